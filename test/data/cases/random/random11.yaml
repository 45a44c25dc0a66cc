target: random11
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    rules:
      - unsupportedFor: [p1, s128]
      - libcallFor: [nxv2s64]
      - alignNumElementsTo: [0, s64, 8]
      - scalarize: 0
      - if: "type0.isFixedVector && (type0.elementSize <= 64 && type0 in [p1, v16s8, v3s32])"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampMaxNumElementsStrict: [0, s16, 2]
      - unsupportedFor: [p0, s64]
      - minScalarOrEltIf: ["!(type0.lanes == 8) && type0.elementSize * 2 > type0.lanes", 0, s16]
      - clampScalar: [0, s32, s128]
        when: "a && !c"
      - alwaysLegal
  - opcodes: G_MUL
    rules:
      - unsupportedFor: [s64]
      - legalFor: [s128, s64, v4s64]
      - alignNumElementsTo: [0, p0, 2]
      - clampNumElements: [0, v2s32, v8s32]
      - clampMaxNumElements: [0, p0, 3]
      - clampNumElements: [0, v2p0, v4p0]
      - clampNumElements: [0, v2s64, v4s64]
      - minScalar: [0, s16]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.size % 16 != 0 && isPow2(type0.size))"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - clampScalar: [0, s32, s64]
      - minScalar: [0, s8]
      - alwaysLegal
  - opcodes: G_SDIV
    rules:
      - legalFor: [s32, v8s16]
      - unsupportedFor: [s32, v2p0]
      - legalIf: "(type0.elementSize <= type0.lanes || type0.isPointerVector) && type0.elementSize % 8 != 0 && type0.lanes * 2 == type0.size"
        when: "b"
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0 in [v3s32] && type0.lanes > 3)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
        when: "a && !c"
      - moreElementsToNextPow2: 0
      - clampScalar: [0, s8, s128]
      - maxScalar: [0, s32]
      - fallback
    type0:
      legal: [p0, v16s16, v2s32, v4s32]
      libcall: [s8]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_UDIV
    rules:
      - legalIf: "type0.addressSpace == 1 && type0.element == p0 && type0.lanes > 8 && type0.isPointerVector"
      - unsupportedFor: [s32]
        when: "a && !c"
      - minScalarOrElt: [0, s24]
      - legalIf: "isPow2(type0.lanes) && isPow2(type0.size)"
      - moreElementsToNextPow2: 0
        when: "a && !c"
      - widenScalarToNextPow2: 0
      - maxScalarOrElt: [0, s64]
      - alwaysLegal
  - opcodes: G_SREM
    rules:
      - legalIf: "type0.elementSize * 2 < type0.size && type0.lanes % 16 != 0 && (type0.elementSize >= 32 || type0.addressSpace == 0)"
      - lowerIf: "isPow2(type0.lanes)"
      - moreElementsToNextPow2: 0
      - maxScalarIf: ["type0 in [s128]", 0, s128]
      - clampMaxNumElementsStrict: [0, s32, 3]
      - if: "type0.isScalar && type0.size > 64 && (type0.isPointerVector || type0.lanes <= type0.size)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - custom
  - opcodes: G_UREM
    rules:
      - legalFor: [s24, s32, v8s16, v8s32]
      - unsupportedFor: [v2s8, v8s8]
      - legalFor: [nxv2s64, s24, s64, s8, v3s32]
      - widenScalarToNextPow2: [0, 32]
        when: "b"
      - unsupportedFor: [s128]
      - libcallIf: "!(type0.size >= 64) && isPow2(type0.lanes) && (type0 in [s128, v3s32] || isPow2(type0.elementSize))"
        when: "a"
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0 in [v8s16, v8s64])"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - unsupported
  - opcodes: G_AND
    type0:
      libcall: [p0]
      legal: [s64, v16s64, v2s32]
      custom: [v2s64, v2s8]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_XOR
    rules:
      - unsupportedFor: [v16s16, v8s8]
      - customFor: [s24]
      - legalIf: "type0.lanes % 8 != 0 && (type0.isVector || type0.addressSpace == 1)"
      - widenScalarOrEltToNextPow2: [0, 16]
      - clampScalarOrElt: [0, s64, s128]
        when: "!b"
      - unsupportedFor: [nxv4s32]
      - alignNumElementsTo: [0, s32, 2]
      - if: "type0.isScalar && type0.size > 64 && (!(type0 in [v4s64]))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
        when: "!b"
      - widenVectorEltsToVectorMinSize: [0, 128]
      - alwaysLegal
  - opcodes: G_FADD
    rules:
      - legalFor: [s24, s64, s8, v2p0, v4s8, v8s8]
      - moreElementsToNextPow2: 0
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.element == s32 && type0.size == type0.elementSize)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
        when: "b"
      - maxScalarIf: ["type0.lanes != 8 && type0 in [s8, v4s8, v8s32]", 0, s128]
      - widenScalarToNextPow2: [0, 8]
      - maxScalarOrElt: [0, s64]
      - minScalarIf: ["type0.elementSize % 32 != 0", 0, s24]
      - fallback
    type0:
      legal: [p0]
      custom: [s16]
      lower: [s24, s32]
      libcall: [s64]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_FMUL
    rules:
      - lowerFor: [nxv2s64, s1, s16, s32, v2p0, v2s16]
      - minScalarOrElt: [0, s24]
      - minScalarIf: ["!(type0 in [v16s8]) && !(type0.size > type0.lanes) && type0.lanes >= 4", 0, s16]
      - moreElementsToNextPow2: 0
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.lanes >= type0.elementSize && type0.size == 33)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.elementSize >= 128 && isPow2(type0.size))"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampNumElements: [0, v2s32, v8s32]
        when: "b || c"
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.lanes > 4 && type0.element == s8)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0 in [s64])"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - custom
  - opcodes: G_SMIN
    rules:
      - legalFor: [s64, v4s16, v4s8]
      - unsupportedFor: [s16, s32]
      - customFor: [s24, v8s8]
      - unsupportedIf: "type0.elementSize != 100 && type0.lanes >= 8 && type0.lanes % 3 != 0 && type0.isVector"
      - widenScalarToNextMultipleOf: [0, 32]
      - legalIf: "!(type0.lanes * 2 > type0.size) && type0.element == s16 && type0.addressSpace == 1 && type0.addressSpace == 0"
      - custom
  - opcodes: G_SMAX
    rules:
      - libcallFor: [v2s8]
      - lowerIf: "!(type0.lanes <= type0.size) && type0.element == s32 || type0.lanes * 2 > type0.size && type0.elementSize > 16"
      - legalFor: [v16s16, v2s16, v8s64]
        when: "b"
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.size >= 8)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
        when: "a && !c"
      - scalarize: 0
      - scalarize: 0
      - alwaysLegal
  - opcodes: G_ABS
    type0:
      legal: [p0, s1, v8s16]
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_FREEZE
    rules:
      - unsupportedFor: [s8]
      - alignNumElementsTo: [0, s8, 8]
        when: "b || c"
      - maxScalarOrElt: [0, s128]
      - scalarizeIf:
          [
            "isPow2(type0.size) && !(type0.addressSpace == 0) && type0.isPointerVector && isPow2(type0.lanes)",
            0,
          ]
      - minScalar: [0, s16]
      - if: "type0.isFixedVector && (type0.addressSpace == 270 && type0.addressSpace == 0)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampScalar: [0, s8, s32]
      - alignNumElementsTo: [0, p0, 4]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.element == s8 || type0.size == type0.lanes)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampMaxNumElements: [0, s16, 8]
      - alwaysLegal
  - opcodes: G_SHL
    rules:
      - lowerFor: [[v16s32, s128], [s8, s24], [v16s8, v3s32], [v16s32, p0], [s64, v4s64]]
      - libcallFor: [s16]
      - libcallForCartesianProduct: [[s32], [s24, v4s64]]
      - if: "type0.isFixedVector && (type1.elementSize % 2 != 0 || type0.size * 2 <= type0.elementSize)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampScalar: [0, s16, s32]
      - maxScalarSameAs: [0, 1]
      - clampMaxNumElements: [1, p0, 1]
      - clampScalar: [1, s8, s24]
      - widenVectorEltsToVectorMinSize: [0, 128]
        when: "!b"
      - minScalarEltSameAsIf: ["!(type1.element == s64) && type1.element == s32 || type0.lanes == 4", 1, 0]
      - if: "type0.isScalar && type0.size > 64 && (isPow2(type1.elementSize) && type0.element == s64)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
        when: "b || c"
  - opcodes: G_LSHR
    rules:
      - legalForCartesianProduct: [[v16s16], [s16, s8, v2p0, v2s32]]
      - maxScalarEltSameAsIf: ["type0.isVector && isPow2(type0.elementSize) && type0.isScalar", 0, 1]
        when: "a && !c"
      - lowerFor: [p0, s8, v8s64]
      - legalForCartesianProduct: [[s1, s16, v4s16], [v8s64]]
      - unsupportedIf: "type1.isPointerVector && (type1.isFixedVector || type1 in [s1, s128, s8])"
      - maxScalar: [1, s32]
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type0.addressSpace == 270)"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
      - minScalarSameAs: [1, 0]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
  - opcodes: G_ASHR
    rules:
      - customFor: [p1, s128, s8, v16s64]
      - legalFor: [s32, s8, v2s8]
      - if: "type1.isScalableVector && type1.lanes > 2 && (type1 in [nxv2s64, s1, v2s8, v4s8])"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type1.addressSpace == 0)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - minScalarOrEltIf:
          [
            "type0.element == s16 && type1 in [nxv4s32, v2s64] && type0.size > type1.size && !(isPow2(type0.lanes))",
            1,
            s24,
          ]
        when: "a"
      - libcallFor: [[s64, v4s32], [s128, v2s16], [p0, s1]]
      - libcallForCartesianProduct: [[s8, v4s16, v4s32, v8s16], [v2s32]]
      - legalFor: [[s64, v16s16]]
      - fallback
    type0:
      legal: [p0, s24, v16s32, v2s64]
      libcall: [v4s32]
      lower: [v4s64, v8s32]
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      libcall: [p0, s1, s16]
      custom: [s32]
      legal: [v16s32, v16s8, v2s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: unsupportedForDifferentSizes
  - opcodes: G_ICMP
    rules:
      - unsupportedFor: [s64]
      - legalForCartesianProduct: [[s128, s32, s8, v2p0], [s128, s24, s8, v3s32]]
      - minScalarSameAs: [0, 1]
      - clampNumElements: [1, v2p0, v8p0]
      - maxScalar: [1, s32]
      - clampMaxNumElements: [0, s16, 1]
      - fallback
    type0:
      legal: [p0, s8]
      libcall: [s1]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
    type1:
      legal: [p0, s16]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SELECT
    rules:
      - unsupportedFor: [v16s32, v4s64]
      - legalFor: [nxv2s64, s32, s64, v2s8, v8s64]
      - maxScalarOrElt: [1, s32]
        when: "a && !c"
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (!(type0.elementSize >= type1.lanes))"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - clampScalar: [1, s24, s32]
      - widenScalarOrEltToNextPow2: [1, 16]
      - if: "type0.isScalar && type0.size > 64 && (type0.isScalar || type0.size > 32)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - lower
  - opcodes: G_CTPOP
    type0:
      legal: [p0, s24]
      custom: [s1]
      strategy: unsupportedForDifferentSizes
    type1:
      legal: [p0, s1, s24]
      lower: [s128]
      libcall: [v16s32]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_PTRTOINT
    rules:
      - legalIf: "isPow2(type0.lanes) && type1.size != 8"
      - legalFor: [s32, s64, v16s16, v8s8]
      - if: "type1.isScalar && type1.size % 8 != 0 && (type1.size >= 256 && type0.addressSpace == 1)"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - scalarize: 1
        when: "a && !c"
      - widenScalarOrEltToNextPow2OrMinSize: [1, 32]
      - scalarizeIf: ["isPow2(type1.elementSize) && type1.isVector", 0]
      - scalarizeIf:
          ["type1 in [p0, p1] && !(type0 in [v4s8, v8s16]) && !(type1.lanes == 3) && type1 in [v8s32]", 0]
      - if: "type1.isScalableVector && type1.lanes > 2 && (type0 == type1 && isPow2(type1.size))"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
        when: "b"
      - clampScalar: [0, s16, s32]
      - maxScalarEltSameAsIf: ["type1.size * 2 == type0.lanes", 0, 1]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - alwaysLegal
  - opcodes: G_FPEXT
    rules:
      - libcallFor: [s128]
      - legalForCartesianProduct: [[v16s16], [s16]]
      - scalarizeIf: ["type1.size >= type1.elementSize", 0]
      - clampMaxNumElementsStrict: [1, s32, 3]
      - maxScalarIf: ["type0.lanes != 16 && type1.isFixedVector && type1.lanes < 2", 1, s128]
      - clampMaxNumElementsStrict: [1, s64, 8]
      - minScalarOrEltIf:
          [
            "type1.element == p0 && type1.elementSize * 2 >= type0.size && type1.size * 2 >= type1.lanes && type0.lanes % 8 != 0",
            0,
            s32,
          ]
      - if: "type0.isScalar && type0.size > 64 && (type0.addressSpace == 1 && type1.element == s64)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - clampNumElements: [1, v2s8, v8s8]
      - minScalar: [0, s32]
  - opcodes: G_SITOFP
    rules:
      - legalFor: [s1, v2s64, v8s16]
      - lowerFor: [s1, s128, s16, s32, v16s32, v2s16]
      - clampMinNumElements: [1, s64, 8]
      - clampScalar: [1, s8, s24]
      - clampScalar: [1, s16, s64]
      - clampScalarOrElt: [0, s16, s128]
      - widenScalarToNextPow2: 0
      - widenScalarToNextMultipleOf: [1, 24]
      - unsupportedIf: "type1.element == s16 || type1 == type0 || type1 in [nxv4s32, s1, v8s64] || type0 in [p1, s8]"
      - minScalarEltSameAsIf:
          [
            "!(type0 in [v16s32, v4s16]) && type0.lanes >= 8 && (type0.isPointerVector || type0.size % 2 != 0)",
            0,
            1,
          ]
        when: "a && !c"
      - maxScalarOrElt: [1, s128]
      - libcall
  - opcodes: G_BITCAST
    rules:
      - libcallForCartesianProduct: [[s32, v16s16, v8s16, v8s8], [p0, v2p0, v4s16]]
      - alignNumElementsTo: [1, s16, 4]
      - alignNumElementsTo: [0, s64, 4]
        when: "!b"
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type1.elementSize > type1.lanes && type0.size == 16)"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
      - fallback
    type0:
      legal: [p0, s1, s24, v2s16, v2s64, v4s8]
      libcall: [s8]
      lower: [v16s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s16, v2s32]
      custom: [s8, v2s8]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_MERGE_VALUES
    rules:
      - lowerIf: "type0.elementSize % 2 != 0"
      - moreElementsToNextPow2: 1
      - if: "type0.isScalableVector && type0.lanes > 2 && (type1 == type0 || type0.lanes % 8 != 0)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - minScalarOrElt: [0, s8]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - clampNumElements: [1, v2p0, v4p0]
      - if: "type1.isFixedVector && type1.size <= 64 && (!(type1.isScalableVector) && type1 in [s32, v16s32, v4s8])"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - scalarSameSizeAs: [1, 0]
        when: "b || c"
      - widenVectorEltsToVectorMinSize: [1, 128]
      - alwaysLegal
  - opcodes: G_UNMERGE_VALUES
    rules:
      - legalForCartesianProduct: [[s24], [s16]]
      - clampMaxNumElementsStrict: [0, s64, 4]
      - maxScalarSameAs: [1, 0]
      - minScalarIf: ["isPow2(type0.lanes)", 0, s16]
        when: "!b"
      - fallback
    type0:
      custom: [p0]
      legal: [s128, s32, v2s8, v8s32, v8s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: unsupportedForDifferentSizes
    type1:
      legal: [p0, s24]
      lower: [s32]
      strategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_EXTRACT_VECTOR_ELT
    type0:
      legal: [p0, v16s16, v4s8, v8s32]
      custom: [s32]
      strategy: unsupportedForDifferentSizes
      elementStrategy: unsupportedForDifferentSizes
    type1:
      custom: [p0]
      lower: [s24]
      legal: [s64, v16s16, v16s32, v2s32, v4s64]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type2:
      lower: [p0, v16s8]
      custom: [s128]
      legal: [s24, s8, v16s16, v2s32, v4s16, v4s64, v8s8]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - unsupportedIf: "type1.addressSpace == 270"
      - legalFor: [nxv4s32, p1, s8]
      - legalIf: "type1 == type2"
      - scalarize: 0
      - maxScalarEltSameAsIf:
          ["type2 in [v4s8] && !(type2.addressSpace == 0) && type2.size == 8 && type0.element == p0", 0, 2]
      - minScalarSameAs: [2, 1]
      - clampScalar: [0, s24, s64]
      - scalarizeIf: ["type1.addressSpace == 0", 2]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type2.isPointerVector && type2 in [s64])"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - if: "type2.isFixedVector && type2.lanes % 2 == 1 && (type1.elementSize * 2 > type1.lanes)"
        action: MoreElements
        to:
          type2: vector(type2.lanes + 1, type2.element)
      - widenScalarToNextPow2: [2, 8]
        when: "a && !c"
      - fallback
    type0:
      legal: [p0, s128, s24, v16s16, v8s16]
      custom: [s1]
      lower: [s64, v4s32]
      libcall: [v8s64]
      strategy: unsupportedForDifferentSizes
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
    type1:
      legal: [p0, s24]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
    type2:
      legal: [p0, s16, v2s8, v4s64, v8s16]
      custom: [s1]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - legalFor: [p0, s1, s32, v16s8, v4s64]
      - unsupportedFor: [v16s32]
      - minScalarSameAs: [1, 0]
      - maxScalarEltSameAsIf: ["type1.lanes < 16 && type1.isPointer && type0.addressSpace == 270", 2, 1]
      - scalarize: 2
      - legalFor: [s16, s24, v16s32, v2s8]
      - clampScalar: [0, s8, s128]
      - minScalarIf:
          ["isPow2(type1.lanes) && type0.isPointerVector && type0.elementSize * 2 == type2.lanes", 0, s24]
        when: "a && !c"
      - widenVectorEltsToVectorMinSize: [0, 128]
      - if: "type1.isScalar && type1.size % 8 != 0 && (!(type0.elementSize != 32) && isPow2(type1.size))"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type1.addressSpace == 1 && type2.size < 32)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
        when: "a"
      - fallback
    type0:
      libcall: [p0]
      legal: [s1, s64, v16s32, v16s64, v8s8]
      lower: [s24]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s32]
      strategy: widenToLargerTypesUnsupportedOtherwise
    type2:
      libcall: [p0]
      legal: [s1, s24, s8]
  - opcodes: G_LOAD
    rules:
      - legalForTypesWithMemDesc:
          [
            [s1, p0, s1, 32],
            [s128, p0, s128, 4294967296],
            [v16s16, p1, v16s16, 8],
            [v2s32, p0, v2s32, 8],
            [v4s16, p1, v4s16, 32],
            [v8s8, p0, s8, 64],
          ]
      - legalForTypesWithMemDesc:
          [
            [s16, p0, s16, 4294967296],
            [v2s16, p0, s8, 32],
            [v2s64, p0, v2s64, 64],
            [v2s8, p0, v2s8, 16],
            [v8s32, p0, v8s32, 4294967296],
          ]
      - if: "type1.isFixedVector && (type0.element == s16)"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - legalForTypesWithMemDesc:
          [[s16, p0, s16, 64], [s8, p0, s16, 64], [v16s64, p0, s8, 16], [v4s8, p1, s8, 8]]
        when: "b"
      - minScalarEltSameAsIf:
          ["type1.addressSpace == 270 && type1.isScalar || type0.lanes == type1.elementSize", 0, 1]
      - maxScalar: [1, s32]
        when: "!b"
      - libcallForCartesianProduct: [[s8], [v16s32, v2s16, v8s16]]
      - lowerIfMemSizeNotPow2
      - lowerIfMemSizeNotByteSizePow2
      - legalFor: [[s8, s8], [v2s32, s24], [p0, s8], [v2s32, s1], [s32, p0]]
  - opcodes: G_STORE
    rules:
      - legalFor: [p0, s128, v16s16, v4s32, v8s64]
      - legalForTypesWithMemDesc: [[s16, p1, s16, 4294967296], [v16s8, p1, v16s8, 8], [v8s64, p1, s16, 16]]
      - maxScalarIf: ["type0.isPointer", 1, s64]
      - scalarizeIf: ["!(type0.lanes > 2)", 0]
      - if: "type1.isFixedVector && (type1.size > type0.size || type1.addressSpace == 1)"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - legalForTypesWithMemDesc: [[s24, p1, s24, 16], [v2s32, p1, s8, 8], [v8s8, p0, s8, 8]]
      - custom
  - opcodes: G_SEXTLOAD
    rules:
      - legalFor: [nxv4s32]
      - legalForTypesWithMemDesc: [[s24, p0, s24, 64], [v16s16, p0, s16, 32], [v8s8, p1, v8s8, 64]]
      - legalForTypesWithMemDesc: [[v2s64, p0, v2s64, 8]]
      - legalForTypesWithMemDesc: [[s1, p0, s8, 4294967296]]
  - opcodes: G_ZEXTLOAD
    rules:
      - customFor: [[v4s16, s1], [v2s32, v3s32]]
      - legalForTypesWithMemDesc: [[v8s32, p1, v8s32, 16], [v8s64, p1, v8s64, 4294967296]]
      - customIf: "type0.isScalar && type0 in [s128, v2s32, v8s8] && atLeast(mem.ordering, seq_cst) && mem.size < 128"
      - clampScalar: [1, s8, s24]
      - clampScalarOrElt: [0, s24, s128]
      - minScalarSameAs: [0, 1]
      - lowerIfMemSizeNotByteSizePow2
      - alwaysLegal
