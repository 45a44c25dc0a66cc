# 32-bit Arm (ARMv7-A in ARM state), as LLVM 22's GlobalISel legalizes it.
target: arm

pointers: { 0: 32 }

features:
  hwdiv:
  eabi: # the run-time library has the EABI's helpers, such as __aeabi_idivmod
  vfp2:
  vfp3: { implies: [vfp2] }
  vfp4: { implies: [vfp3] }
  neon: { implies: [vfp3] }

subtargets:
  armv7: [eabi, vfp3, neon]
  armv7-div: [eabi, vfp4, neon, hwdiv]

conditions:
  # For LLVM's step facts.
  widestIntegerInCalls: 32
  widestFloatInCalls: 64
  takesMisalignedAccess: mem.type.isVector && mem.size == 128 && mem.align == 64
  refusesMisalignedAccess: mem.type.isVector

llvm:
  triple: armv7-linux-gnueabihf
  cpu: generic
  features:
    hwdiv: hwdiv-arm
    eabi: { environments: [eabi, eabihf, gnueabi, gnueabihf, gnueabit64, gnueabihft64, musleabi, musleabihf] }

assume: "!t.isScalableVector" # 32-bit Arm has none, so no front end makes them

include:
  - llvm/defaults.yaml
  - arm/integer.yaml
  - arm/float.yaml
  - arm/memory.yaml
  - arm/registers.yaml
