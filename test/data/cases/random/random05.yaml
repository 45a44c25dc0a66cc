target: random05
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    type0:
      legal: [p0, s64, s8, v4s8]
      lower: [s128]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_MUL
    rules:
      - unsupportedFor: [p1]
      - clampNumElements: [0, v2s64, v8s64]
        when: "a"
      - minScalarOrElt: [0, s8]
      - minScalarIf: ["type0.lanes >= type0.elementSize", 0, s8]
      - widenScalarOrEltToNextPow2: [0, 16]
        when: "a"
      - if: "type0.isScalar && type0.size > 64 && (type0.isScalar && type0.addressSpace == 1)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - scalarize: 0
      - minScalarOrEltIf:
          [
            "type0.isPointerVector && type0.lanes == 4 && (type0.lanes * 2 <= type0.elementSize || type0.elementSize <= 64)",
            0,
            s8,
          ]
      - alignNumElementsTo: [0, s32, 2]
      - scalarize: 0
  - opcodes: G_SDIV
    rules:
      - unsupportedFor: [s16, v4s8]
      - lowerIf: "type0.element == p0 && type0.isVector && type0.size % 32 != 0 && type0.element == s16"
      - clampMaxNumElementsStrict: [0, s16, 8]
      - clampScalar: [0, s24, s128]
      - clampScalar: [0, s64, s128]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.elementSize % 3 != 0)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
        when: "a && !c"
      - clampScalar: [0, s8, s24]
      - minScalarOrEltIf: ["type0.size % 8 != 0", 0, s24]
      - alignNumElementsTo: [0, s32, 4]
      - if: "type0.isFixedVector && (type0.elementSize % 8 != 0 && type0.size <= 32)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
        when: "a && !c"
      - unsupportedIf: "(!(type0.elementSize > 32) || type0.lanes <= type0.elementSize) && (type0 in [s16, v8s16] || isPow2(type0.lanes))"
      - lower
  - opcodes: G_UDIV
    rules:
      - unsupportedFor: [p1]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.addressSpace == 0 && type0.lanes >= 3)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - clampScalarOrElt: [0, s8, s128]
      - clampMinNumElements: [0, s64, 8]
      - customFor: [nxv4s32]
      - moreElementsToNextPow2: 0
      - widenScalarToNextPow2: [0, 8]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.size >= type0.elementSize && type0.addressSpace == 0)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - maxScalarIf: ["type0.size == type0.lanes && type0.elementSize * 2 != type0.size", 0, s64]
      - libcall
  - opcodes: G_SREM
    rules:
      - unsupportedFor: [v8s64]
      - unsupportedIf: "type0.size * 2 >= type0.lanes && type0 in [s24, s32] && isPow2(type0.elementSize)"
      - unsupportedFor: [s64]
      - if: "type0.isScalar && type0.size > 64 && (!(type0.element == s8))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - moreElementsToNextPow2: 0
        when: "b || c"
      - unsupportedFor: [s1, s128]
      - alwaysLegal
  - opcodes: G_UREM
    rules:
      - libcallIf: "type0 in [s64] || type0.lanes >= type0.elementSize || isPow2(type0.elementSize)"
      - libcallFor: [p1, s16, s24, v2s8, v8s16]
      - unsupportedFor: [nxv2s64]
        when: "b"
      - customFor: [p0, s8, v8s16]
      - widenVectorEltsToVectorMinSize: [0, 64]
      - clampMinNumElements: [0, s16, 4]
      - widenScalarOrEltToNextPow2: [0, 16]
      - custom
  - opcodes: G_AND
    rules:
      - unsupportedIf: "!(type0 in [s1, s64, v8s32, v8s8])"
      - clampScalar: [0, s24, s64]
      - widenScalarToNextMultipleOf: [0, 8]
      - widenScalarOrEltToNextPow2: 0
        when: "b"
      - maxScalarOrElt: [0, s128]
      - unsupported
  - opcodes: G_XOR
    rules:
      - legalFor: [v16s32, v2s32, v8s64]
      - legalFor: [s24, s8, v2p0, v2s32, v4s32]
        when: "!b"
      - customFor: [v2p0]
        when: "a && !c"
      - maxScalarIf:
          ["type0 in [s1, s16, s24, v4s8] && type0 in [s16, s8, v3s32] && type0.elementSize == 32", 0, s128]
      - clampMinNumElements: [0, s8, 3]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (!(type0.addressSpace == 0) && type0.elementSize * 2 >= type0.size)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
        when: "!b"
      - lower
  - opcodes: G_FADD
    rules:
      - unsupportedIf: "type0.element == s8"
      - legalFor: [s1, s24, s32]
      - unsupportedFor: [s8]
      - clampScalarOrElt: [0, s64, s128]
      - minScalarIf: ["type0 in [s1, v4s8]", 0, s32]
      - legalFor: [p1, s128, v2s16, v2s32, v2s8]
      - libcall
  - opcodes: G_FMUL
    rules:
      - legalFor: [v2s8]
      - legalIf: "isPow2(type0.elementSize) && type0.lanes != 8 && type0.size != 100 && type0.size <= 256"
      - legalIf: "type0.size * 2 >= type0.elementSize && !(type0.elementSize % 16 != 0) && type0.elementSize > type0.lanes && type0.isFixedVector"
        when: "!b"
      - scalarize: 0
      - widenScalarToNextPow2: 0
      - scalarizeIf: ["type0.elementSize == type0.lanes && type0.lanes % 16 != 0 && type0.element == s8", 0]
      - minScalarIf:
          [
            "type0.elementSize % 8 != 0 && type0.addressSpace == 0 && type0.lanes < 3 && type0.elementSize == type0.size",
            0,
            s8,
          ]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.elementSize >= 16 && type0.size >= type0.elementSize)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - libcallFor: [s1, s32, s8, v16s32, v2p0]
      - widenScalarToNextPow2: 0
      - if: "type0.isScalableVector && type0.lanes > 2 && (!(type0.size % 32 != 0) && type0.element == s8)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - alwaysLegal
  - opcodes: G_SMIN
    rules:
      - legalFor: [nxv2s64]
      - libcallFor: [p0, s32, s8, v16s32, v2p0, v8s16]
      - scalarize: 0
      - maxScalar: [0, s128]
      - clampMaxNumElements: [0, s16, 3]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.lanes == type0.size && type0.addressSpace == 0)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - maxScalarOrElt: [0, s32]
  - opcodes: G_SMAX
    rules:
      - legalIf: "type0.isVector && type0.lanes * 2 < type0.elementSize || type0.lanes % 3 != 0 || type0.element == s8"
      - lowerFor: [v16s8, v2s8, v4s64]
      - widenScalarOrEltToNextPow2: 0
        when: "b || c"
      - if: "type0.isFixedVector && (type0.element == s64 && type0.element == p0)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - libcallFor: [s16, s64, v2s16, v2s64]
      - scalarizeIf: ["type0 in [p0, s8, v8s32] && type0.isScalar && type0.addressSpace == 270", 0]
      - custom
  - opcodes: G_ABS
    rules:
      - legalFor: [s32, s8]
      - libcallIf: "!(type0 in [s16, v16s64, v4s16])"
      - minScalarOrElt: [0, s8]
      - clampMaxNumElements: [0, s8, 2]
      - widenScalarToNextPow2: [0, 32]
      - minScalar: [0, s24]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.isScalableVector && type0.addressSpace == 270)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - widenVectorEltsToVectorMinSize: [0, 64]
      - clampScalar: [0, s24, s128]
        when: "!b"
      - custom
  - opcodes: G_FREEZE
    rules:
      - unsupportedIf: "type0.lanes * 2 <= type0.elementSize && type0.elementSize != 64 && type0.element == p0"
      - libcallFor: [s128, v2s16]
      - legalFor: [s64, s8, v8s8]
        when: "b"
      - maxScalarIf: ["type0 in [v8s32] && (type0.lanes < 8 || type0.element == s8)", 0, s128]
      - if: "type0.isScalar && type0.size > 64 && (type0.element == p0)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - clampScalar: [0, s64, s128]
      - if: "type0.isScalableVector && type0.lanes > 2 && (isPow2(type0.elementSize) && isPow2(type0.size))"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - scalarizeIf: ["type0.lanes < 8", 0]
      - customFor: [s8, v4s16, v4s32, v8s16]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
        when: "b || c"
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - fallback
    type0:
      legal: [p0, s16, v4s32]
      lower: [s8, v4s64]
      custom: [v4s16]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SHL
    rules:
      - legalFor: [[s8, v16s32], [s16, s16]]
      - minScalar: [1, s32]
      - widenScalarToNextMultipleOf: [1, 8]
      - custom
  - opcodes: G_LSHR
    rules:
      - unsupportedIf: "(type1.size * 2 == type0.elementSize || type0.elementSize % 2 != 0) && isPow2(type0.elementSize)"
      - legalFor: [s64, s8, v2p0, v2s16, v2s64, v8s32]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type1.size >= 32 || type0.addressSpace == 1)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - minScalarSameAs: [1, 0]
      - minScalarIf: ["type1.elementSize * 2 != type1.size && type1.isVector || !(type0.lanes < 4)", 0, s24]
      - clampNumElements: [0, v2p0, v8p0]
      - lower
  - opcodes: G_ASHR
    rules:
      - unsupportedFor: [s1, s32]
      - minScalar: [0, s8]
      - widenScalarToNextPow2: [1, 8]
      - clampMaxNumElementsStrict: [1, s32, 2]
      - widenScalarToNextPow2: [0, 8]
        when: "!b"
      - scalarize: 1
      - clampMaxNumElements: [0, s8, 1]
      - minScalarIf: ["type1.lanes * 2 < type1.size", 0, s24]
      - scalarize: 0
      - fallback
    type0:
      legal: [p0]
      lower: [s32, s8]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s128, s32, v16s64]
      lower: [v4s16]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_ICMP
    rules:
      - customForCartesianProduct: [[s128, v16s16, v2s64], [s128, v2p0, v2s16]]
      - maxScalar: [0, s64]
      - widenScalarOrEltToNextPow2: [0, 16]
      - minScalarOrElt: [0, s24]
        when: "b"
      - widenScalarOrEltToNextPow2: [1, 16]
        when: "a && !c"
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type1.lanes % 3 != 0 && type0.isPointerVector)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
        when: "a"
      - if: "type1.isFixedVector && type1.size <= 64 && (type0.elementSize > 128 || !(type1 in [p1, s128, s32, v4s32]))"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - maxScalarSameAs: [0, 1]
      - fallback
    type0:
      legal: [p0, v4s8]
      lower: [s128, v8s16]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      lower: [p0, s24]
      libcall: [s128]
      custom: [s16]
      legal: [v2s16, v4s64]
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_SELECT
    rules:
      - lowerForCartesianProduct: [[v8s16], [v4s64]]
      - customFor: [[nxv4s32, nxv4s32]]
      - legalForCartesianProduct: [[nxv4s32, s1], [nxv2s64, s128, s24, v2s64]]
      - minScalar: [1, s16]
        when: "!b"
      - clampScalarOrElt: [0, s32, s128]
      - maxScalarSameAs: [0, 1]
      - scalarizeIf:
          [
            "type0.size * 2 <= type1.lanes && !(type1.elementSize != type0.elementSize) && type1.addressSpace == 270",
            1,
          ]
      - clampMaxNumElementsStrict: [0, s64, 4]
      - widenScalarToNextPow2: 0
      - if: "type0.isFixedVector && (type1 == type0)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - custom
  - opcodes: G_CTPOP
    rules:
      - unsupportedFor: [s128, v2s32]
      - widenVectorEltsToVectorMinSize: [1, 64]
      - widenScalarToNextMultipleOf: [0, 8]
      - widenScalarOrEltToNextPow2: 1
      - clampScalar: [1, s8, s32]
      - scalarize: 0
      - libcall
  - opcodes: G_PTRTOINT
    rules:
      - legalFor: [s64]
      - legalFor: [s16, s32, v2s8]
      - minScalarOrEltIf: ["type0 in [s64, v3s32]", 1, s8]
      - unsupportedIf: "type1.size != 100 && type0 in [v16s16]"
      - unsupportedFor: [nxv4s32, s64]
      - maxScalarEltSameAsIf:
          [
            "isPow2(type0.lanes) && isPow2(type1.elementSize) && isPow2(type1.elementSize) && !(type1.isPointerVector)",
            1,
            0,
          ]
  - opcodes: G_FPEXT
    type0:
      legal: [p0, s128, s32, v16s16, v2s64, v4s8]
      libcall: [v16s64]
      strategy: unsupportedForDifferentSizes
      elementStrategy: unsupportedForDifferentSizes
    type1:
      legal: [p0, s64, s8]
      lower: [s1]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SITOFP
    rules:
      - lowerFor: [s32]
      - minScalarIf: ["type1 == type0", 1, s16]
      - maxScalar: [0, s64]
        when: "b"
      - moreElementsToNextPow2: 1
      - if: "type1.isScalableVector && type1.lanes > 2 && (type0.isPointer && type1.elementSize % 32 != 0)"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
      - unsupportedIf: "type0.lanes % 2 != 0 && type1.size % 16 != 0 && !(type0.isPointerVector)"
      - alignNumElementsTo: [0, s8, 4]
      - libcall
  - opcodes: G_BITCAST
    type0:
      legal: [p0, s128, v16s16, v2s64, v8s16, v8s32]
      lower: [s16]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s1, s128, s24, s32]
  - opcodes: G_MERGE_VALUES
    rules:
      - legalFor: [p1, s32, v4s16]
      - customFor: [[s16, s1], [s8, nxv2s64], [p0, v2s16]]
      - maxScalarOrElt: [0, s64]
      - clampScalar: [1, s32, s64]
      - minScalarEltSameAsIf:
          [
            "(type1.elementSize * 2 != type0.size || !(type1.isPointerVector)) && type1.addressSpace == 270 && !(isPow2(type0.lanes))",
            0,
            1,
          ]
      - maxScalarSameAs: [0, 1]
      - clampScalar: [1, s16, s128]
      - if: "type1.isScalableVector && type1.lanes > 2 && (type0.addressSpace == 1)"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
      - widenScalarOrEltToNextPow2: 1
        when: "b"
      - if: "type1.isFixedVector && type1.size <= 64 && (type1.lanes == 16)"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - fallback
    type0:
      libcall: [p0]
      legal: [s1, s24, v2s32, v8s64]
      custom: [s16]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: unsupportedForDifferentSizes
    type1:
      legal: [p0, v16s16, v16s8, v2s16, v2s32]
      libcall: [s1]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_UNMERGE_VALUES
    rules:
      - legalFor: [v8s8]
      - unsupportedFor: [s16]
      - legalIf: "type0.element == s8 && !(type1 == type0) && type0.lanes < type1.elementSize && type1.size > 256"
      - maxScalarSameAs: [1, 0]
      - widenScalarOrEltToNextPow2OrMinSize: [1, 32]
      - libcallIf: "type0.elementSize < 256"
      - maxScalarEltSameAsIf: ["type1.isScalar && type1.addressSpace == 270 || type0.addressSpace == 0", 0, 1]
        when: "a && !c"
      - clampNumElements: [1, v2s32, v8s32]
      - minScalarIf:
          [
            "type0.elementSize * 2 <= type1.size && type1.size == 8 && type0 in [s1, s128, s32, v4s32] && type1.size % 8 != 0",
            1,
            s64,
          ]
      - clampScalar: [1, s16, s64]
      - libcallForCartesianProduct: [[v4s64, v8s8], [s128]]
        when: "b || c"
      - unsupported
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - libcallFor: [s1]
      - unsupportedFor: [s24]
      - legalForCartesianProduct: [[s128, s16, v3s32], [s16, s32], [nxv2s64, s32]]
      - maxScalarOrElt: [0, s24]
      - clampScalar: [2, s32, s64]
      - scalarizeIf:
          [
            "(type2.lanes < type0.elementSize || type0.elementSize < type2.lanes) && (!(isPow2(type0.size)) || isPow2(type2.elementSize))",
            2,
          ]
      - maxScalarEltSameAsIf:
          [
            "type0.element == s16 && !(isPow2(type1.elementSize)) && (!(isPow2(type2.elementSize)) || !(type1 == type2))",
            1,
            0,
          ]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type1 in [v2s16] && type2.isScalableVector)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - maxScalarIf:
          [
            "type2.element == s64 && !(type2.elementSize * 2 >= type1.lanes) || isPow2(type1.lanes) && !(type2.isPointerVector)",
            2,
            s32,
          ]
      - unsupported
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - legalFor: [s32, v8s64]
      - legalFor: [s1, s16, s8, v2s16, v8s8]
      - clampScalarOrElt: [0, s8, s16]
      - clampMaxNumElementsStrict: [1, p0, 8]
      - widenScalarToNextPow2: 0
      - clampScalar: [2, s8, s64]
      - maxScalar: [0, s32]
      - clampScalar: [0, s8, s128]
      - maxScalar: [0, s64]
        when: "b"
      - widenScalarToNextMultipleOf: [1, 8]
      - fallback
    type0:
      legal: [p0, v4s16]
      lower: [s128]
      libcall: [v16s64]
      custom: [v2s16]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s32]
      strategy: widenToLargerTypesAndNarrowToLargest
    type2:
      legal: [p0, s8, v8s64]
      custom: [s24]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - customFor: [[s24, v8s16], [v8s64, s24], [s32, s16]]
      - scalarize: 2
      - if: "type2.isScalableVector && type2.lanes > 2 && (type0.size > type2.lanes)"
        action: FewerElements
        to:
          type2: scalableVector(2, type2.element)
      - widenScalarToNextMultipleOf: [2, 32]
      - alwaysLegal
  - opcodes: G_LOAD
    rules:
      - legalForTypesWithMemDesc:
          [
            [s128, p0, s128, 32],
            [s16, p0, s16, 16],
            [s32, p0, s8, 32],
            [v4s16, p1, v4s16, 64],
            [v8s32, p0, s16, 8],
            [v8s64, p1, v8s64, 16],
          ]
      - legalForTypesWithMemDesc:
          [[s64, p1, s8, 32], [v16s16, p0, s16, 4294967296], [v2s64, p0, s8, 16], [v2s8, p1, s8, 64]]
      - legalFor: [s32, s64, v8s32]
      - moreElementsToNextPow2: 1
      - lowerIfMemSizeNotByteSizePow2
      - scalarize: 0
      - minScalarOrElt: [1, s24]
      - legalForCartesianProduct: [[p1, s24, s32], [s32, v16s16]]
      - clampScalar: [0, s16, s64]
      - clampScalarOrElt: [1, s8, s16]
      - minScalarOrEltIf:
          ["mem.size == 256 && type0 == type1 && mem.size % 32 != 0 && type0.elementSize % 2 != 0", 0, s32]
      - clampScalar: [1, s24, s64]
      - libcall
  - opcodes: G_STORE
    rules:
      - legalForTypesWithMemDesc: [[v16s16, p1, s16, 8], [v2s16, p0, s16, 32]]
      - legalForTypesWithMemDesc:
          [[s1, p0, s16, 64], [s64, p0, s16, 8], [v16s16, p1, s16, 16], [v2s64, p1, s16, 64]]
      - if: "type1.isFixedVector && type1.size <= 64 && (isPow2(type1.elementSize) && type0.lanes <= mem.align)"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - legalForCartesianProduct: [[s16], [s32]]
      - if: "type0.isScalar && type0.size > 64 && (type1.addressSpace == 270)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - clampNumElements: [0, v2s32, v4s32]
      - lowerIfMemSizeNotByteSizePow2
      - widenScalarToNextMultipleOf: [1, 32]
      - clampNumElements: [0, v2p0, v4p0]
      - maxScalar: [0, s24]
        when: "a && !c"
      - widenScalarOrEltToNextPow2OrMinSize: [1, 8]
      - libcall
  - opcodes: G_SEXTLOAD
    rules:
      - legalFor: [s64, s8]
      - legalFor: [s16, v16s64]
      - if: "type1.isScalableVector && type1.lanes > 2 && (isPow2(mem.align) && atLeast(mem.ordering, acq_rel))"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
        when: "a"
      - legalForTypesWithMemDesc:
          [[v2s16, p1, v2s16, 32], [v2s64, p0, s16, 64], [v4s16, p1, v4s16, 64], [v4s64, p1, v4s64, 8]]
      - clampMaxNumElements: [1, s16, 2]
      - minScalarOrEltIf:
          ["type1.isVector && atLeast(mem.ordering, acquire) && mem.align < 33 && !(mem.align >= 32)", 1, s16]
      - widenVectorEltsToVectorMinSize: [1, 64]
      - minScalarEltSameAsIf:
          ["isPow2(mem.size) && type0.addressSpace == 270 && type1.addressSpace == 270", 0, 1]
      - clampScalar: [1, s32, s64]
      - moreElementsToNextPow2: 1
      - unsupported
  - opcodes: G_ZEXTLOAD
    rules:
      - legalFor: [s64, v8s64]
      - legalForTypesWithMemDesc:
          [
            [s32, p1, s16, 32],
            [v16s8, p1, s16, 8],
            [v2s64, p1, v2s64, 4294967296],
            [v8s64, p1, v8s64, 4294967296],
          ]
      - clampNumElements: [1, v2s64, v8s64]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type1.isPointer && mem.size % 16 != 0)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - minScalar: [0, s8]
      - libcall
