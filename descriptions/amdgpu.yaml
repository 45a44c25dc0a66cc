# AMD's GFX9 and GFX11 GPUs, as LLVM 22's GlobalISel back end legalizes them for the HSA runtime.
target: amdgpu

pointers:
  0: 64 # flat: reaches global, local and private memory
  1: 64 # global
  2: 32 # region (GDS)
  3: 32 # local (LDS)
  4: 64 # constant
  5: 32 # private (scratch)
  6: 32 # constant, with the high half of the address implied
  7: 160 # a buffer's descriptor and an offset
  8: 128 # a buffer's descriptor
  9: 192 # a buffer's descriptor, an index and an offset

features:
  realTrue16: # each half of a vector register is a register of its own
  madMacF32Insts: # multiply-add that rounds twice
  architectedFlatScratch: # private memory can be accessed up to 128 bits at a time
  flatAtomicFaddF32Inst:
  atomicFaddRtnInsts: # float addition in global memory
  atomicFminFmaxGlobalF32:

subtargets:
  gfx900: [madMacF32Insts]
  gfx1100: [realTrue16, architectedFlatScratch, flatAtomicFaddF32Inst, atomicFaddRtnInsts,
    atomicFminFmaxGlobalF32]

llvm:
  triple: amdgcn-amd-amdhsa
  cpu: gfx900
  features:
    realTrue16: real-true16
    madMacF32Insts: mad-mac-f32-insts
    architectedFlatScratch: architected-flat-scratch
    flatAtomicFaddF32Inst: flat-atomic-fadd-f32-inst
    atomicFaddRtnInsts: atomic-fadd-rtn-insts
    atomicFminFmaxGlobalF32: atomic-fmin-fmax-global-f32
  requires:
    attributes:
      # Exactly one of the two generations that the rules cover, with the features that belong to it.
      - anyOf: [+gfx9, +gfx11]
      - anyOf: [-gfx9, -gfx11]
      - -southern-islands,-sea-islands,-volcanic-islands,-gfx10
      - anyOf: [+gfx11, -real-true16]
      - anyOf: [+gfx11, +mad-mac-f32-insts]
      - anyOf: [+gfx9, -mad-mac-f32-insts]
      # The HSA runtime's defaults for memory accesses.
      - +enable-ds128,+unaligned-access-mode,-enable-flat-scratch,-relaxed-buffer-oob-mode,-lds-misaligned-bug
      # Instructions that the rules do not cover.
      - -gfx90a-insts,-gfx1250-insts,-packed-fp32-ops,-cvt-pk-f16-f32-inst,-ieee-minimum-maximum-insts
      - -atomic-fmin-fmax-flat-f64
      # Atomic instructions that the rules cover only together.
      - anyOf: [-atomic-fadd-no-rtn-insts, +atomic-fadd-rtn-insts]
      - anyOf: [-atomic-fmin-fmax-flat-f32, +atomic-fmin-fmax-global-f32]
      - anyOf: [+atomic-fmin-fmax-flat-f32, -atomic-fmin-fmax-global-f32]
  subtargets:
    gfx900: { attributes: +wavefrontsize64 }
    gfx1100: { cpu: gfx1100, attributes: +wavefrontsize32 }

# No front end makes scalable vectors for a GPU, or values anywhere near this size.
assume: "!t.isScalableVector && t.size <= 32768"

# LLVM's step facts read these types and conditions.
types:
  vectorIndex: s32
  stackAddress: p5
conditions:
  widestIntegerInCalls: 0
  widestFloatInCalls: 0

include:
  - amdgpu/common.yaml
  - amdgpu/values.yaml
  - amdgpu/integer.yaml
  - amdgpu/bits.yaml
  - amdgpu/float.yaml
  - amdgpu/conversions.yaml
  - amdgpu/pieces.yaml
  - amdgpu/vectors.yaml
  - amdgpu/memory.yaml
  - amdgpu/atomics.yaml
  - amdgpu/control.yaml
