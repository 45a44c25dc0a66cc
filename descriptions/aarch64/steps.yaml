# What AArch64's Custom steps emit, and the steps whose outcome LLVM's general facts leave to the back end.
# As in those facts, artifacts and target instructions are left out, and operands are not constants.
conditions:
  asBytes(t): vector(max(8, t.size / 8), s8)
  naturalAlign(t): max(8, nextPow2(t.size))
  asFlags(t): withElement(t, s1)
  pointersAsIntegers: withElement(type0, s64)

stepLists:
  # A library routine passes the value through a stack slot.
  viaStackSlot(access): [G_FRAME_INDEX(p0), "access(type0, p0, mem(type0, naturalAlign(type0)))"]
  # An atomic access of 128 bits becomes a target instruction.
  customAccess(from, to):
    if: type0.isVector
    emits:
      - G_BITCAST(to, from)
      - same(pointersAsIntegers, type1, mem(pointersAsIntegers, mem.align, mem.ordering))

steps:
  # These are kept, or replaced by target instructions.
  - opcodes: [G_SHL, G_LSHR, G_ASHR, G_ATOMIC_CMPXCHG, G_PREFETCH]
    Custom: []
  - opcodes: [G_SBFX, G_UBFX]
    Custom: { unknown: it is possible only if the position and width are constants }
  - opcodes: G_ICMP
    Custom:
      if: type0.elementSize != type1.elementSize || !(type1 in [vectors, v2p0])
      impossible: the operands must fill a register, and the mask must be as wide as they are

  - opcodes: [G_FSHL, G_FSHR]
    Custom: ["G_SHL(type0, type1)", "G_LSHR(type0, type1)", G_OR(type0), G_CONSTANT(type1), G_AND(type1), G_XOR(type1)]
  - opcodes: G_ROTR
    Custom: same(type0, s64)
  - opcodes: G_CTTZ
    Custom: [G_BITREVERSE(type1), "G_CTLZ(type0, type1)"]
  - opcodes: G_CTPOP
    Custom:
      if: cssc && type1 == s128
      emits: ["same(s64, s64)", G_ADD(s64)]
      else:
        - "G_BITCAST(asBytes(type1), type1 == s32 ? s64 : type1)"
        - same(asBytes(type1), asBytes(type1))
        - G_INTRINSIC
  - opcodes: G_ABS
    Custom: [G_CONSTANT(type0), G_SUB(type0), "G_ICMP(s1, type0)", "G_SELECT(type0, s1)"]
  - opcodes: [G_SCMP, G_UCMP]
    Lower:
      - G_CONSTANT(type0.element)
      - G_ICMP(asFlags(type1), type1)
      - { if: type0.isVector, emits: G_SUB(type0), else: "G_SELECT(type0, s1)" }

  - opcodes: G_FPTRUNC
    Custom: "same(vector(min(type0.lanes, 4), s16), vector(min(type0.lanes, 4), s32))"
  - opcodes: [G_LROUND, G_LLROUND, G_INTRINSIC_LRINT, G_INTRINSIC_LLRINT]
    Libcall: { if: "!(type0 == s64 && type1 in libraryFloats)", unknown: no routine has these types }
  - opcodes: G_FMODF
    Libcall: viaStackSlot(G_LOAD)
  - { opcodes: [G_GET_FPENV, G_GET_FPMODE], Libcall: viaStackSlot(G_LOAD) }
  - { opcodes: [G_SET_FPENV, G_SET_FPMODE], Libcall: viaStackSlot(G_STORE) }
  - { opcodes: [G_RESET_FPENV, G_RESET_FPMODE], Libcall: [G_CONSTANT(s64), "G_INTTOPTR(p0, s64)"] }

  - opcodes: G_BITCAST
    Custom:
      - G_FRAME_INDEX(p0)
      - G_STORE(type1, p0, mem(type1, naturalAlign(type1)))
      - G_LOAD(type0, p0, mem(type0, naturalAlign(type1)))
  - opcodes: G_EXTRACT_VECTOR_ELT
    Custom:
      - G_FRAME_INDEX(p0)
      - G_STORE(type1, p0, mem(type1, naturalAlign(type1)))
      - G_CONSTANT(s64)
      - G_AND(s64)
      - G_MUL(s64)
      - G_PTR_ADD(p0, s64)
      - G_LOAD(type0, p0, mem(type0, naturalAlign(type0)))
  - { opcodes: G_LOAD, Custom: "customAccess(pointersAsIntegers, type0)" }
  - { opcodes: G_STORE, Custom: "customAccess(type0, pointersAsIntegers)" }

  - opcodes: [G_STACKSAVE, G_STACKRESTORE]
    Lower: { if: type0.size != 64, impossible: the stack pointer has 64 bits }
  - opcodes: [G_MEMCPY, G_MEMMOVE, G_MEMSET]
    Libcall: []
  - opcodes: G_BZERO
    Libcall: { unknown: only some systems have bzero }
  - opcodes: G_DYN_STACKALLOC
    Custom:
      - { if: type0 != p0 || type1 != s64, unknown: only a p0 with a size of 64 bits is described }
      - G_PTRTOINT(s64, p0)
      - G_SUB(s64)
      - G_CONSTANT(s64)
      - G_AND(s64)
      - G_INTTOPTR(p0, s64)
  - opcodes: G_VAARG
    Custom:
      - G_LOAD(p0, p0, mem(p0, 64))
      - G_CONSTANT(s64)
      - G_PTR_ADD(p0, s64)
      - G_PTRMASK(p0, s64)
      - G_LOAD(type0, p0, mem(type0, 64))
      - G_STORE(p0, p0, mem(p0, 64))
