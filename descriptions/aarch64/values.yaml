# Constants, undefined values, phis, and the opcodes that merge and split values.
legalize:
  - opcodes: G_CONSTANT
    mustHandle: type0.isScalar || type0 == p0
    rules:
      - legalFor: [s8, s16, words, p0]
      - widenScalarToNextPow2: 0
      - clampScalar: [0, s8, s64]

  - opcodes: [G_IMPLICIT_DEF, G_FREEZE, G_CONSTANT_FOLD_BARRIER]
    mustHandle: isValue(type0)
    rules:
      - legalFor: [s8, s16, words, p0, vectors, v2p0, v2s8, v4s8, v2s16]
      - widenScalarToNextPow2: 0
      - clampScalar: [0, s8, s64]
      - use: lanesToPow2(type0)
      - widenVectorEltsToVectorMinSize: [0, 64]
      - use: splitTo(128, type0, hasMachineOrPointerLanes(type0))
      - use: scalarizeWideLanes(type0)

  - opcodes: G_PHI
    mustHandle: isValue(type0)
    rules:
      - legalFor: [s16, words, p0, vectors, v2p0]
      - widenScalarToNextPow2: 0
      - clampScalar: [0, s16, s64]
      - use: lanesToPow2(type0)
      - use: fitRegister(type0, hasMachineOrPointerLanes(type0))
      - use: scalarizeWideLanes(type0)

  - opcodes: G_MERGE_VALUES
    mustHandle: type0.isScalar && type1.isScalar
    rules:
      - use: wholeAndParts(type0, type1)

  - opcodes: G_UNMERGE_VALUES
    mustHandle: type0.isScalar && type1.isScalar
    rules:
      - use: wholeAndParts(type1, type0)

  - opcodes: G_EXTRACT
    mustHandle: type0.isScalar && type1.isScalar
    rules:
      - legalIf: type0 in [s16, words, p0] && type1 in [words, s128, p0] && type0.size < type1.size
      - widenScalarToNextPow2: 1
      - clampScalar: [1, s32, s128]
      - widenScalarToNextPow2: 0
      - minScalar: [0, s16]
      - maxScalarIf: [type1 == s32, 0, s16]
      - maxScalarIf: ["type1 in [s64, p0]", 0, s32]
      - maxScalarIf: [type1 == s128, 0, s64]

  - opcodes: G_INSERT
    mustHandle: type0.isScalar && type1.isScalar
    rules:
      - legalIf: type0 in [words, p0] && type1 in [s8, s16, s32] && type1.size < type0.size
      - use: toWord(type0)
      - widenScalarToNextPow2: 1
      - minScalar: [1, s8]
      - maxScalarIf: [type0 == s32, 1, s16]
      - maxScalarIf: ["type0 in [s64, p0]", 1, s32]

ruleLists:
  wholeAndParts(whole, part):
    - widenScalarToNextPow2: [part, 8]
    - widenScalarToNextPow2: [whole, 32]
    - clampScalar: [part, s8, s64]
    - clampScalar: [whole, s32, s128]
    - legalIf: isPow2(whole.size) && whole.size >= 32 && whole.size <= 128 && isPow2(part.size) && part.size >= 8 && part.size <= 64
      allow: { code: unheld-type, where: whole.isVector, reason: "LLVM looks only at sizes, whatever the lanes" }
