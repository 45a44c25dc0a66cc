# Generic opcodes that LLVM has added since version 22. A target has such an opcode only if one of its entries names it.
# These opcodes are numbered after all others, so that using one changes no other opcode's number.
include: opcodes.yaml

opcodes:
  - names: G_CTLS
    defs: [type0]
    uses: [type1]
    wellFormed: ofIntegers
    sameLanes: [0, 1]
  - names: G_CLMUL
    defs: [type0]
    uses: [type0, type0]
    wellFormed: integers(type0)
  - names: G_FPEXTLOAD
    defs: [type0]
    uses: [type1]
    memory: true
    wellFormed: type1.isPointer && floats(type0) && accesses(type0) && isLoad && mem.type.elementSize < type0.elementSize
  - names: G_FPTRUNCSTORE
    uses: [type0, type1]
    memory: true
    wellFormed: type1.isPointer && floats(type0) && accesses(type0) && isStore && mem.type.elementSize < type0.elementSize
  - names: [G_ATOMICRMW_FMAXIMUMNUM, G_ATOMICRMW_FMINIMUMNUM]
    defs: [type0]
    uses: [type1, type0]
    memory: true
    wellFormed: type1.isPointer && floats(type0) && updates(type0)
  - names: [G_STRICT_FCMP, G_STRICT_FCMPS]
    defs: [type0]
    uses: [other, type1, type1]
    wellFormed: lanewise && integers(type0) && floats(type1)
    sameLanes: [0, 1]
  - names: G_MEMSET_INLINE
    uses: [type0, type1, type2]
    memory: true
    wellFormed: type0.isPointer && oneInteger(type1) && oneInteger(type2) && isPlainAccess
