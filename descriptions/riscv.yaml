# RISC-V, answering as LLVM 22's GlobalISel back end does.
target: riscv

features:
  rv64: # XLEN is 64 rather than 32
  m: # multiplication and division
  a: # atomics
  f: # single precision
  d: { implies: [f] } # double precision
  zfh: { implies: [f] } # half precision
  zbb: # basic bit manipulation
  v: { implies: [d] } # vectors
  zmmul: # multiplication without division
  zbkb: # bit manipulation for cryptography, which has rotations and the byte swap
  zfa: { implies: [f] } # further float instructions, among them rounding
  unalignedScalarMem: # scalar loads and stores are fast at any alignment

subtargets:
  rv32i: []
  rv32gc: [m, a, f, d]
  rv64gc: [rv64, m, a, f, d]
  rv64gcv-ext: [rv64, m, a, f, d, v, zbb, zfh]

pointers:
  0: { when: rv64, then: 64, else: 32 }

conditions:
  # LLVM's step facts read these conditions.
  takesMisalignedAccess: "mem.type.isVector ? mem.align >= mem.type.elementSize : unalignedScalarMem"
  refusesMisalignedAccess: "!takesMisalignedAccess"

llvm:
  triple: { when: rv64, then: riscv64-linux-gnu, else: riscv32-linux-gnu }
  cpu: { when: rv64, then: generic-rv64, else: generic-rv32 }
  features:
    rv64: { architecture: riscv64 }
    unalignedScalarMem: unaligned-scalar-mem
  requires:
    attributes: [{ anyOf: [+v, -zve32x] }] # the rules do not cover the embedded subsets of V
  subtargets:
    rv32gc: { attributes: +c }
    rv64gc: { attributes: +c }
    rv64gcv-ext: { attributes: +c }

assume: v || !t.isScalableVector # only code for the V extension has scalable vectors

include:
  - riscv/types.yaml
  - riscv/integer.yaml
  - riscv/bits.yaml
  - riscv/float.yaml
  - riscv/values.yaml
  - riscv/memory.yaml
  - riscv/control.yaml
  - riscv/vector.yaml
  - riscv/registers.yaml
