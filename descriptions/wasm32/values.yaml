# Constants, and the opcodes that pass a value on without computing anything.

ruleLists:
  toLocal(t):
    - use: toVector(t, allLanes)
    - use: floatAsInteger(t)
    - use: toWord(t)

legalize:
  - opcodes: G_CONSTANT
    mustHandle: isValue(type0) && !type0.isVector
    rules:
      - legalFor: [words, p0]
      - use: toWord(type0)
  - opcodes: G_FCONSTANT
    mustHandle: type0.isFloat
    rules:
      - legalFor: reals
      - lower

  - opcodes: [G_IMPLICIT_DEF, G_FREEZE, G_PHI, G_CONSTANT_FOLD_BARRIER]
    mustHandle: isValue(type0)
    rules:
      - legalFor: [words, reals, p0]
      - legalIf: isFull(type0, allLanes)
      - use: toLocal(type0)

  # `select` takes an i32 condition for any type, and v128.bitselect takes a mask.
  - opcodes: G_SELECT
    mustHandle: isValue(type0) && type1.isInteger
    rules:
      - legalForCartesianProduct: [[words, reals, p0], [i32]]
      - use: unrollIfNoMask(type1, type0)
      - legalIf: isFull(type0, allLanes) && (type1 == i32 || type1 == withElement(type0, integer(type0.elementSize)))
      - use: toLocal(type0)
      - use: toCondition(type1, type0)

  - opcodes: [G_MERGE_VALUES, G_UNMERGE_VALUES, G_EXTRACT, G_INSERT]
    mustHandle: isValue(type0) && isValue(type1)
    rules:
      - lower
