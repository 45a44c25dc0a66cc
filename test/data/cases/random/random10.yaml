target: random10
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    type0:
      legal: [p0, s128, s24, s32]
      lower: [v2s8, v4s16, v8s8]
      libcall: [v8s32]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_MUL
    type0:
      libcall: [p0]
      legal: [s32]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_SDIV
    rules:
      - legalFor: [s64, s8, v16s8, v4s8]
      - legalIf: "type0.lanes * 2 > type0.size && isPow2(type0.elementSize) && type0.elementSize > 64"
        when: "!b"
      - clampScalar: [0, s16, s24]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (!(type0 in [p0, v3s32]) && type0 in [s128, s24, s32])"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
        when: "!b"
      - fallback
    type0:
      lower: [p0]
      legal: [s64]
      strategy: unsupportedForDifferentSizes
  - opcodes: G_UDIV
    rules:
      - lowerIf: "isPow2(type0.lanes) && type0.size < type0.elementSize"
      - customFor: [v2p0, v3s32]
        when: "b || c"
      - clampMaxNumElements: [0, s64, 1]
      - libcallFor: [s16]
      - alwaysLegal
  - opcodes: G_SREM
    rules:
      - unsupportedFor: [v2s16, v4s8]
      - clampMinNumElements: [0, s16, 2]
      - libcallFor: [s64, v3s32, v4s32]
  - opcodes: G_UREM
    rules:
      - lowerFor: [s24, v16s16]
      - widenScalarToNextPow2: 0
      - if: "type0.isFixedVector && (type0.size == type0.lanes && type0.lanes >= 8)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
        when: "b"
      - maxScalarOrElt: [0, s24]
      - legalIf: "type0.addressSpace == 0"
      - fallback
    type0:
      lower: [p0]
      legal: [s1, v16s16, v2s64, v8s64]
      libcall: [s24, v4s32, v8s32]
      custom: [s32]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_AND
    rules:
      - unsupportedIf: "!(type0.size != 64)"
      - legalFor: [s128, s16]
      - clampScalar: [0, s16, s24]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - scalarize: 0
        when: "b || c"
      - minScalarOrElt: [0, s16]
      - minScalarIf: ["!(type0.size == 64)", 0, s8]
      - widenScalarOrEltToNextPow2: [0, 16]
      - if: "type0.isScalar && type0.size > 64 && (type0.lanes % 2 != 0 && !(type0.lanes < 16))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.size <= 33 || type0.size % 8 != 0)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
        when: "!b"
      - unsupportedFor: [v4s16, v4s32]
        when: "a"
      - unsupported
  - opcodes: G_XOR
    rules:
      - legalIf: "type0.lanes % 8 != 0 || type0.elementSize != 256 || type0.element == s16 && type0.lanes % 16 != 0"
      - legalFor: [s1, s32, s64, s8, v2s32, v4s64]
      - unsupportedFor: [v3s32]
      - unsupportedFor: [s1, v8s64]
      - minScalar: [0, s24]
      - clampScalar: [0, s16, s24]
      - clampScalar: [0, s8, s32]
      - legalFor: [p0, s128, s24]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.elementSize >= 16 && type0.lanes * 2 <= type0.elementSize)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - clampNumElements: [0, v2s32, v8s32]
        when: "b || c"
      - clampScalar: [0, s16, s128]
      - scalarizeIf: ["type0 in [s1, s8, v16s8, v2s64] && type0.elementSize > 32 && !(type0.lanes > 3)", 0]
      - lower
  - opcodes: G_FADD
    rules:
      - legalIf: "type0.element == s32 && type0 in [s128, s16, v2s32, v4s8]"
      - legalIf: "(type0 in [s24, v16s16] || type0 in [p0, s8, v3s32, v8s32]) && type0.size == 256 && type0.lanes * 2 == type0.size"
      - clampMaxNumElementsStrict: [0, s64, 4]
        when: "a"
      - legalFor: [p0, s16, s8]
      - widenScalarOrEltToNextPow2: 0
        when: "a && !c"
      - maxScalarOrElt: [0, s24]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
        when: "a"
      - minScalar: [0, s8]
      - widenScalarOrEltToNextPow2: [0, 16]
        when: "b || c"
      - fallback
    type0:
      legal: [p0, s1, s64, s8, v2s16, v4s8, v8s64]
      libcall: [v2s64]
      custom: [v2s8]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: unsupportedForDifferentSizes
  - opcodes: G_FMUL
    rules:
      - legalIf: "isPow2(type0.lanes)"
      - legalIf: "type0.isVector && type0.lanes <= 4 || type0.size >= 8 && type0.size == 100"
      - legalIf: "type0.isPointerVector || type0.lanes <= 16 || type0.addressSpace == 270 && type0 in [s1, s32, v16s16, v8s64]"
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (!(type0.elementSize % 16 != 0) && type0.lanes % 3 != 0)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - clampNumElements: [0, v2s8, v4s8]
      - if: "type0.isScalar && type0.size > 64 && (isPow2(type0.size))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - alignNumElementsTo: [0, s8, 3]
      - clampScalarOrElt: [0, s16, s128]
      - moreElementsToNextPow2: 0
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.lanes <= 4 && type0.isVector)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - minScalarOrElt: [0, s8]
        when: "a"
      - fallback
    type0:
      legal: [p0, s8, v16s32, v8s32]
      lower: [s64, v16s8]
      libcall: [v2s8]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SMIN
    rules:
      - lowerFor: [s1, v16s32, v8s8]
      - lowerFor: [nxv2s64, nxv4s32, p0, s16, v2s32]
      - alignNumElementsTo: [0, s8, 3]
      - minScalar: [0, s16]
  - opcodes: G_SMAX
    rules:
      - lowerFor: [s1, s128, s24, v16s64]
      - legalFor: [p1, s16, s8, v8s8]
      - if: "type0.isScalar && type0.size > 64 && (type0.lanes >= 2 || isPow2(type0.lanes))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - if: "type0.isScalar && type0.size > 64 && (type0.element == s16 && !(type0.size <= type0.elementSize))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
        when: "b"
      - alignNumElementsTo: [0, s32, 2]
      - moreElementsToNextPow2: 0
        when: "a && !c"
      - legalIf: "type0 in [s64, s8] && type0.elementSize * 2 <= type0.size && type0.lanes > 2"
      - libcall
  - opcodes: G_ABS
    rules:
      - unsupportedFor: [s32, s64]
      - unsupportedFor: [v16s16]
      - if: "type0.isScalar && type0.size > 64 && (type0.elementSize <= 64 && isPow2(type0.elementSize))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - scalarize: 0
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.size % 8 != 0 || !(type0 in [s128]))"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.isPointer && type0.element == s16)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - scalarize: 0
      - clampMinNumElements: [0, s64, 3]
      - unsupportedFor: [v8s16]
      - unsupported
  - opcodes: G_FREEZE
    rules:
      - unsupportedFor: [s1, s64]
      - unsupportedFor: [s16]
      - legalFor: [nxv4s32, p0, s64, v16s16]
      - widenScalarOrEltToNextPow2: 0
      - scalarizeIf: ["!(type0.elementSize > 8) && type0.elementSize * 2 < type0.lanes || type0.size > 32", 0]
        when: "a && !c"
      - maxScalarOrElt: [0, s64]
      - scalarize: 0
        when: "a"
      - if: "type0.isFixedVector && (type0.isScalar && type0.lanes < 3)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - libcallFor: [s24, v16s8, v4s64]
      - clampScalarOrElt: [0, s8, s24]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - clampMaxNumElements: [0, s8, 1]
      - libcall
  - opcodes: G_SHL
    rules:
      - legalIf: "type0.addressSpace == 0"
      - legalForCartesianProduct: [[s1], [s128, s64, v3s32]]
      - maxScalar: [0, s16]
      - clampScalarOrElt: [1, s24, s32]
      - fallback
    type0:
      legal: [p0, s1, v16s32, v4s32, v8s16]
      custom: [v2s16]
      elementStrategy: unsupportedForDifferentSizes
    type1:
      legal: [p0, s1, s32, s64]
      lower: [v4s16]
      custom: [v4s64]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_LSHR
    rules:
      - legalForCartesianProduct: [[s1, s8], [p0, v4s64]]
      - legalForCartesianProduct: [[s1, v2s8, v8s16], [s16, s32, v2s32]]
      - maxScalar: [1, s128]
      - scalarSameSizeAs: [1, 0]
        when: "b || c"
      - fallback
    type0:
      legal: [p0, s16, s8]
      strategy: widenToLargerTypesUnsupportedOtherwise
    type1:
      lower: [p0, v16s32]
      legal: [s32, s64, v16s16, v2s8]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_ASHR
    rules:
      - unsupportedFor: [s16]
      - unsupportedFor: [s24, v4s32]
      - minScalarEltSameAsIf: ["!(isPow2(type0.lanes))", 1, 0]
      - lower
  - opcodes: G_ICMP
    rules:
      - legalFor: [[s64, v8s16]]
      - lowerFor: [s1, v16s16, v2s32, v4s64]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type0 in [s24] || type0.lanes >= type1.size)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
        when: "a && !c"
      - unsupportedFor: [s8, v8s16]
        when: "a"
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.elementSize % 32 != 0 && type1.element == s32)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
  - opcodes: G_SELECT
    rules:
      - unsupportedFor: [s128]
      - minScalarSameAs: [1, 0]
      - clampNumElements: [0, v2s32, v8s32]
      - widenScalarToNextPow2: [0, 32]
      - widenVectorEltsToVectorMinSize: [1, 64]
      - clampMaxNumElementsStrict: [1, s16, 2]
        when: "b || c"
      - clampMaxNumElements: [0, s64, 1]
        when: "a"
      - widenScalarToNextPow2: [1, 32]
      - clampMinNumElements: [1, s64, 4]
      - alwaysLegal
  - opcodes: G_CTPOP
    rules:
      - legalFor: [[v2s16, v16s64], [s1, s16], [v16s32, v8s32], [v2p0, s24]]
      - unsupportedFor: [s128, s8]
      - minScalarOrEltIf: ["!(type0.elementSize == 16)", 0, s32]
      - unsupportedFor: [v4s16]
  - opcodes: G_PTRTOINT
    rules:
      - libcallForCartesianProduct: [[s24, v8s16], [nxv2s64]]
      - maxScalarIf:
          [
            "type1 in [s64, v16s8, v3s32] && type0.element == s64 && type0.isVector && !(type0 in [nxv2s64])",
            0,
            s128,
          ]
      - clampNumElements: [0, v2s8, v8s8]
      - libcall
  - opcodes: G_FPEXT
    rules:
      - customIf: "type0 in [s128, s24, v4s16]"
      - libcallFor: [nxv2s64, p1, v2s16, v8s16]
      - unsupportedFor: [s8]
      - legalForCartesianProduct: [[p0, s1, s64, v16s8], [p1, s24, s8]]
      - minScalarIf:
          ["type0.size != type1.elementSize && type1 in [s1, s128, v2s16] && type0 == type1", 1, s24]
      - clampMaxNumElementsStrict: [1, s32, 3]
      - lowerFor: [[v8s16, s1], [s128, v16s16], [p0, s16]]
      - clampMaxNumElements: [1, s32, 4]
      - libcall
  - opcodes: G_SITOFP
    rules:
      - unsupportedFor: [s64, s8]
      - lowerIf: "type1.element == s16 && type1.elementSize != type0.size && type0.elementSize != 33 && isPow2(type0.elementSize)"
        when: "!b"
      - scalarSameSizeAs: [0, 1]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - lower
  - opcodes: G_BITCAST
    rules:
      - legalFor: [s24, s64, s8, v2p0, v2s8]
      - lowerIf: "type1.lanes > 3 && type0.size != 32 && isPow2(type1.elementSize)"
      - libcallFor: [[v8s16, nxv4s32], [v8s16, v2p0], [v2p0, v8s32], [s64, v16s64], [s8, s32]]
      - libcallFor: [s128, s32, v4s16]
      - moreElementsToNextPow2: 0
      - if: "type0.isScalar && type0.size > 64 && (type1.lanes >= type1.elementSize)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - custom
  - opcodes: G_MERGE_VALUES
    rules:
      - legalFor: [p1, s1, s128, s24, s64]
      - lowerIf: "type1.addressSpace == 270 && type0.element == s32 && type0.elementSize != type1.elementSize && !(type1.size % 3 != 0)"
      - legalForCartesianProduct: [[v2p0, v8s16], [s24, s32, v8s32, v8s8]]
      - unsupportedFor: [p0, s1]
        when: "b || c"
      - clampNumElements: [0, v2s16, v4s16]
      - legalForCartesianProduct: [[v16s32, v4s32], [s24]]
      - scalarize: 1
        when: "a && !c"
      - minScalarOrElt: [1, s8]
      - lower
  - opcodes: G_UNMERGE_VALUES
    rules:
      - legalIf: "!(type1.isPointer)"
      - scalarize: 1
      - legalForCartesianProduct: [[s24], [nxv4s32, v8s32]]
      - clampNumElements: [0, v2s8, v4s8]
      - if: "type0.isScalar && type0.size > 64 && (isPow2(type1.size) && isPow2(type1.lanes))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type1.addressSpace == 270)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type1 in [p1, s8] && type1.element == s64)"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
        when: "a"
      - widenScalarToNextMultipleOf: [0, 8]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type1.element == s64 && !(type1.addressSpace == 0))"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - libcallIf: "type1.lanes % 2 != 0 && type1 in [s128, s24]"
      - fallback
    type0:
      legal: [p0, s128, v2s64, v8s16]
      libcall: [s64]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s16, s24, s64, v2s32, v4s8]
      libcall: [s1, v8s16]
      custom: [v8s8]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - legalFor: [[s32, p1, v16s64], [s24, s24, nxv4s32]]
      - libcallFor: [p1, s128, v4s16]
        when: "b"
      - legalFor: [s1, v2s8, v4s16, v4s64, v8s16]
      - maxScalarEltSameAsIf:
          ["(type2.lanes == 8 || type2.elementSize < type0.size) && !(type2.element == s64)", 1, 0]
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type0.size > 256)"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
        when: "a && !c"
      - minScalarOrEltIf:
          [
            "(isPow2(type1.elementSize) || type0.addressSpace == 270) && type2.isScalar && type1.size <= type2.size",
            0,
            s32,
          ]
      - legalFor: [[v4s8, s128, v8s32], [s64, v3s32, s8]]
        when: "a"
      - scalarizeIf: ["type2.elementSize * 2 == type2.lanes && !(type0.size < 100)", 1]
      - minScalarSameAs: [1, 2]
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - legalFor: [[s32, s24, s32], [s24, s8, v2s64], [v4s16, v3s32, s128]]
      - scalarizeIf: ["(isPow2(type0.lanes) || type0.lanes * 2 != type2.lanes) && type0 == type2", 0]
      - minScalarSameAs: [1, 0]
      - legalIf: "!(type0.element == s64) && type2.elementSize >= 8 && type2.size != type2.lanes && isPow2(type0.elementSize)"
      - if: "type2.isFixedVector && (type1.size % 16 != 0)"
        action: FewerElements
        to:
          type2: vector(type2.lanes / 2, type2.element)
      - clampScalar: [1, s24, s64]
      - widenScalarOrEltToNextPow2: [0, 16]
      - widenScalarOrEltToNextPow2: [1, 16]
      - legalFor: [[v8s16, v2s32, s1], [s32, s8, s24], [s24, v8s16, v4s8]]
        when: "b || c"
      - lower
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - legalIf: "type1.size * 2 != type2.elementSize && type1.elementSize > 8 && type1.size % 2 != 0"
      - libcallFor: [nxv2s64, s1, s8, v16s16, v2p0]
        when: "b"
      - unsupportedFor: [s1, v4s16]
      - if: "type1.isFixedVector && (type2.elementSize == 64 && type1.isPointer)"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
        when: "b"
      - minScalarIf:
          [
            "type0.lanes != 16 && type0.elementSize < type1.lanes && type2.elementSize * 2 >= type0.elementSize && type0.lanes * 2 > type2.lanes",
            0,
            s8,
          ]
      - fallback
    type0:
      lower: [p0]
      libcall: [s128, v16s8, v2s64]
      custom: [s64]
      legal: [v16s64, v4s16, v4s32, v8s32]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s16, s24, s64, v16s32, v2s64, v8s16]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
    type2:
      lower: [p0, s64]
      libcall: [s24]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_LOAD
    rules:
      - unsupportedFor: [nxv2s64]
      - legalForTypesWithMemDesc:
          [[v2s64, p0, s8, 8], [v4s32, p1, v4s32, 4294967296], [v8s16, p1, s8, 8], [v8s8, p1, v8s8, 16]]
      - unsupportedFor: [s24, s64]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.lanes > type1.elementSize)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampNumElements: [1, v2s64, v4s64]
      - widenScalarToNextMultipleOf: [1, 32]
  - opcodes: G_STORE
    rules:
      - legalForTypesWithMemDesc:
          [
            [s32, p0, s32, 32],
            [v4s32, p1, v4s32, 8],
            [v8s16, p1, s16, 32],
            [v8s32, p0, v8s32, 4294967296],
            [v8s8, p0, v8s8, 64],
          ]
      - if: "type0.isScalar && type0.size > 64 && (mem.align <= mem.size || mem.align * 2 > mem.size)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - maxScalarIf: ["type0.addressSpace == 270", 0, s64]
      - legalForTypesWithMemDesc: [[s128, p1, s128, 8], [v8s16, p0, v8s16, 16]]
      - scalarSameSizeAs: [0, 1]
      - minScalarOrElt: [0, s16]
        when: "!b"
      - lower
  - opcodes: G_SEXTLOAD
    rules:
      - legalFor: [s1, v16s8]
      - legalForTypesWithMemDesc:
          [[s1, p0, s16, 32], [s64, p0, s64, 8], [v4s8, p1, v4s8, 4294967296], [v8s32, p1, s16, 4294967296]]
      - widenScalarOrEltToNextPow2: [0, 16]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (!(mem.size == 256) && mem.size > 8)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - libcall
  - opcodes: G_ZEXTLOAD
    rules:
      - legalForTypesWithMemDesc: [[s32, p0, s16, 64], [v8s16, p1, s8, 16], [v8s64, p0, s8, 64]]
      - unsupportedFor: [s16, v4s32]
      - clampNumElements: [0, v2s32, v8s32]
      - scalarize: 1
      - lowerIfMemSizeNotByteSizePow2
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type0 == type1)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - clampScalar: [0, s16, s32]
      - lower
