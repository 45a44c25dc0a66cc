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
  # LLVM's step facts read these conditions.
  widestIntegerInCalls: 32
  widestFloatInCalls: 64
  takesMisalignedAccess: mem.type.isVector && mem.size == 128 && mem.align == 64
  refusesMisalignedAccess: mem.type.isVector

llvm:
  triple: armv7-linux-gnueabihf
  cpu: generic
  features:
    hwdiv: hwdiv-arm
    # LLVM's rules are the same for a unit with only 16 registers or only single precision.
    vfp2: vfp2sp
    vfp4: vfp4d16sp
    eabi: { environments: [eabi, eabihf, gnueabi, gnueabihf, gnueabit64, gnueabihft64, musleabi, musleabihf] }
  requires:
    attributes: [+v5t, -thumb-mode, { anyOf: [-soft-float, -vfp2sp] }]
  subtargets:
    armv7-div: { attributes: +vfp4 }

assume: "!t.isScalableVector" # 32-bit Arm has no scalable vectors

include:
  - llvm/defaults.yaml
  - arm/integer.yaml
  - arm/float.yaml
  - arm/memory.yaml
  - arm/registers.yaml
