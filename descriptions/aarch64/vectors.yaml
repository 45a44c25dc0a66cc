# Building, indexing, shuffling and reducing vectors.
legalize:
  - opcodes: G_BUILD_VECTOR
    mustHandle: isVectorOf(type0, [s32, s64]) || type0 in vectors
    rules:
      - legalIf: type0 in [vectors, v2p0] && type1 == type0.element
      - clampMinNumElements: [0, s32, 4]
      - use: splitTo(128, type0, isVectorOf(type0, [s32, s64]))
      - minScalarOrElt: [0, s8]
      # This differs from LLVM, which "widens" some lanes to the size that they already have, such as those of v3s21.
      - minScalarOrEltIf: [type0.isVector && type0.size < 64, 0, scalar(64 / type0.lanes)]
      - widenScalarOrEltToNextPow2: 0
      - minScalarSameAs: [1, 0]

  - opcodes: [G_BUILD_VECTOR_TRUNC, G_VECTOR_COMPRESS]
    mustHandle: type0 in vectors
    rules: [lower]

  - opcodes: G_SPLAT_VECTOR
    when: sve
    mustHandle: type0 in [nxv4s32, nxv2s64] && type1 == type0.element
    rules:
      - legalFor: [[nxv4s32, s32], [nxv2s64, s64]]

  - opcodes: G_CONCAT_VECTORS
    mustHandle: type0 in vectors128 && type1 in vectors64
    rules:
      - legalFor: [[v16s8, v8s8], [v8s16, v4s16], [v4s32, v2s32]]
      # The bitcast turns each source vector into one lane of the result.
      - if: type0.isFixedVector && type0.size <= 128 && type1.size <= 64
        action: Bitcast
        to: { type0: "vector(type0.size / type1.size, scalar(type1.size))" }

  - opcodes: G_EXTRACT_SUBVECTOR
    mustHandle: type0 in vectors64 && type1 in vectors128
    rules:
      - legalFor: [[v8s8, v16s8], [v4s16, v8s16], [v2s32, v4s32]]
      - widenScalarOrEltToNextPow2: 0

  - opcodes: G_EXTRACT_VECTOR_ELT
    mustHandle: hasMachineLanes(type1) && type1.size >= 64
    rules:
      - legalFor: [[s16, [nxv16s8, nxv8s16], s64], [s32, nxv4s32, s64], [s64, nxv2s64, s64]]
        when: sve
      - unsupportedIf: type1.isFixedVector && type0 != type1.element
      - minScalar: [2, s64]
      - customIf: type1 in [vectors, v2p0, v2s16]
      # The lanes are widened until they fill a Q register. Unlike LLVM, this does not widen a 32-bit pointer.
      - minScalarIf: [type1.isFixedVector && type1.lanes <= 2, 0, s64]
      - minScalarIf: [type1.isFixedVector && type1.lanes <= 4, 0, s32]
      - minScalarIf: [type1.isFixedVector && type1.lanes <= 8, 0, s16]
      - minScalar: [0, s8]
      - use: lanesToPow2(type1)
      - use: splitTo(128, type1, hasMachineOrPointerLanes(type1))
      - use: scalarizeWideLanes(type1)

  - opcodes: G_INSERT_VECTOR_ELT
    mustHandle: hasMachineOrPointerLanes(type0)
    rules:
      - legalIf: type0 in [vectors, v2p0]
      - legalFor: [[[nxv16s8, nxv8s16, nxv4s32], s32, s64], [nxv2s64, s64, s64]]
        when: sve
      - use: lanesToPow2(type0)
      - widenVectorEltsToVectorMinSize: [0, 64]
      - use: splitTo(128, type0, hasMachineOrPointerLanes(type0))
      - use: scalarizeWideLanes(type0)

  # The sources and the result are first given the same number of lanes.
  - opcodes: G_SHUFFLE_VECTOR
    mustHandle: hasMachineLanes(type0) && type1 == type0
    rules:
      - legalIf: type0 in vectors && type1 == type0
      - if: type0.lanes > type1.lanes
        action: MoreElements
        to: { type1: type0 }
      - use: lanesToPow2(type0)
      - if: type0.lanes < type1.lanes
        action: MoreElements
        to: { type0: type1 }
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - use: fitRegister(type0, hasMachineLanes(type0))
      - use: scalarizeWideLanes(type0)
      # This differs from LLVM, which casts 32-bit pointers to s64 as well.
      - if: type0.isPointerVector
        action: Bitcast
        to: { type0: "withElement(type0, scalar(type0.elementSize))" }

  - opcodes: G_VECREDUCE_ADD
    mustHandle: type1 in vectors && type0 == type1.element
    rules:
      - legalIf: type1 in vectors && type0 == type1.element
      - use: lanesToPow2(type1)
      - use: splitTo(128, type1, hasMachineLanes(type1))
      - widenVectorEltsToVectorMinSize: [1, 64]
      - scalarize: 1

  - opcodes: [G_VECREDUCE_SMIN, G_VECREDUCE_SMAX, G_VECREDUCE_UMIN, G_VECREDUCE_UMAX]
    mustHandle: hasMachineLanes(type1)
    rules:
      - legalIf: type1 in narrowLaneVectors && type0 == type1.element
      - if: isPadded(type1) && isTooLongToPad(type1)
        action: FewerElements
        to: { type1: "vector(32768, type1.element)" }
      - if: isPadded(type1)
        action: MoreElements
        to: { type1: "vector(nextPow2(type1.lanes), type1.element)" }
      - use: splitTo(128, type1, hasMachineLanes(type1))
      - use: reduceByLane

  # No instruction multiplies across lanes.
  - opcodes: G_VECREDUCE_MUL
    mustHandle: hasMachineLanes(type1)
    rules:
      - use: splitTo(64, type1, hasNarrowLanes(type1))
      - use: reduceByLane

  # The two halves of the vector are combined by a vector instruction, for as long as each half fills a register.
  - opcodes: [G_VECREDUCE_AND, G_VECREDUCE_OR, G_VECREDUCE_XOR]
    mustHandle: hasMachineLanes(type1)
    rules:
      - if: type1.isFixedVector && isPow2(type1.lanes) && type1.size > 64
        action: FewerElements
        to: { type1: "vector(type1.lanes / 2, type1.element)" }
      - use: reduceByLane

  - opcodes: G_VECREDUCE_FADD
    mustHandle: hasFloatLanes(type1)
    rules:
      - legalIf: type1 in floatVectors && type0 == type1.element
      - minScalarOrElt: [0, leastFloat]
      - use: splitTo(128, type1, hasFloatLanes(type1))
      - use: lanesToPow2(type1)
      - use: reduceByLane

  - opcodes: [G_VECREDUCE_FMIN, G_VECREDUCE_FMAX, G_VECREDUCE_FMINIMUM, G_VECREDUCE_FMAXIMUM]
    mustHandle: hasFloatLanes(type1)
    rules:
      - legalIf: type1 in floatVectors && type0 == type1.element
      - minScalarOrElt: [0, leastFloat]
      - use: splitTo(128, type1, hasFloatLanes(type1))
      - use: reduceByLane

  - opcodes: G_VECREDUCE_FMUL
    mustHandle: hasFloatLanes(type1)
    rules:
      - minScalarOrElt: [0, leastFloat]
      - use: splitTo(128, type1, hasFloatLanes(type1))
      - use: splitTo(64, type1, isVectorOf(type1, [s16, s32]))
      - use: reduceByLane

  # These reductions must combine the lanes in order, because the order affects rounding.
  - opcodes: [G_VECREDUCE_SEQ_FADD, G_VECREDUCE_SEQ_FMUL]
    mustHandle: hasFloatLanes(type2)
    rules:
      - scalarize: 2
      - lower

conditions:
  isPadded(t): t.isFixedVector && t.lanes % 2 == 1 && t.element != s8

ruleLists:
  reduceByLane:
    - scalarize: 1
    - lower
