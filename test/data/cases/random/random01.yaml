target: random01
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    rules:
      - legalFor: [nxv4s32, s16, s24, s64, v16s64, v3s32]
      - customFor: [s24, s32, v2s16, v4s32]
      - legalFor: [v16s32, v2s32, v8s64]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.size >= 33 || !(type0 in [s16, v4s8, v8s64]))"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
        when: "a && !c"
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.elementSize % 2 != 0 && type0.element == s32)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - minScalarOrElt: [0, s24]
  - opcodes: G_MUL
    type0:
      custom: [p0]
      libcall: [s64]
      legal: [v4s64]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SDIV
    type0:
      legal: [p0, s1, s24, v16s32, v16s64, v2s64]
      custom: [v16s8]
      libcall: [v8s32]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_UDIV
    type0:
      legal: [p0, s128, s24, v16s64, v2s8]
      libcall: [s16]
      lower: [v2s64]
      custom: [v8s32, v8s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SREM
    type0:
      lower: [p0]
      legal: [s128, s8]
      custom: [v16s32]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_UREM
    rules:
      - lowerFor: [s24, s64, s8, v8s16]
      - legalFor: [v8s16]
      - maxScalarOrElt: [0, s128]
        when: "a && !c"
      - clampScalarOrElt: [0, s16, s32]
      - maxScalar: [0, s24]
  - opcodes: G_AND
    rules:
      - libcallIf: "type0.lanes >= 16 && type0 in [s128, s16, s24, v8s16] && type0.isFixedVector"
      - minScalarOrElt: [0, s32]
      - widenScalarToNextMultipleOf: [0, 8]
      - clampScalar: [0, s24, s64]
      - minScalarIf:
          [
            "type0.isPointer && type0.elementSize <= type0.lanes && !(type0.size * 2 <= type0.elementSize) && type0 in [nxv2s64, v4s16]",
            0,
            s8,
          ]
      - custom
  - opcodes: G_XOR
    rules:
      - unsupportedFor: [s128, s64]
      - unsupportedFor: [s8]
      - legalFor: [s8]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.size <= 32 && type0.lanes % 8 != 0)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - unsupportedFor: [p1]
      - widenScalarOrEltToNextPow2: 0
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.element == s64 && type0.size < 64)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - clampMinNumElements: [0, s32, 8]
        when: "a"
      - custom
  - opcodes: G_FADD
    rules:
      - customFor: [s1, s16]
      - legalFor: [s24, s64, s8]
      - minScalarOrEltIf: ["type0.element == s64", 0, s32]
      - minScalar: [0, s16]
      - unsupported
  - opcodes: G_FMUL
    type0:
      legal: [p0, s32, v16s16, v16s64, v2s32, v2s64, v8s32]
      lower: [s16]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SMIN
    rules:
      - legalIf: "type0.size <= 128"
      - scalarizeIf:
          ["type0 in [v2s64, v4s16] && type0.lanes > 3 && type0.lanes > 16 && isPow2(type0.size)", 0]
      - widenScalarToNextPow2: 0
      - customFor: [s128, v16s16, v4s32, v8s8]
      - clampMaxNumElementsStrict: [0, s8, 3]
      - unsupportedFor: [v2s16, v2s8]
      - alignNumElementsTo: [0, s8, 4]
      - moreElementsToNextPow2: 0
      - alignNumElementsTo: [0, s64, 3]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (isPow2(type0.size) && type0 in [s1, v3s32])"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
  - opcodes: G_SMAX
    rules:
      - unsupportedIf: "type0 in [p0, s32, v8s16]"
      - if: "type0.isFixedVector && (type0.size <= 256 && isPow2(type0.size))"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - customFor: [s24, v16s8, v3s32]
      - widenScalarOrEltToNextPow2: 0
        when: "b || c"
      - scalarize: 0
      - fallback
    type0:
      lower: [p0]
      legal: [s128, s16, s8]
      strategy: unsupportedForDifferentSizes
  - opcodes: G_ABS
    type0:
      custom: [p0, s16, v16s8, v4s16]
      lower: [s64, v2s32, v8s16]
      legal: [v8s8]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_FREEZE
    rules:
      - unsupportedFor: [v8s32]
      - legalIf: "type0.isScalableVector && type0.size >= 128 || type0.addressSpace == 0 && isPow2(type0.elementSize)"
      - libcallFor: [s128, s16, v4s16, v4s32, v4s64]
      - unsupportedFor: [nxv4s32]
      - legalFor: [s128, s16, v16s32, v2s32]
      - if: "type0.isFixedVector && (type0.elementSize % 32 != 0 || type0 in [s8, v2p0])"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - fallback
    type0:
      libcall: [p0]
      legal: [s1, s24, v16s64, v4s16, v4s32, v4s64]
      custom: [s8]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_SHL
    rules:
      - legalForCartesianProduct: [[s8, v4s32], [s1, s32, s8, v8s32]]
      - scalarizeIf: ["type0.lanes != 3 || !(type1.lanes % 16 != 0) || type1.addressSpace == 270", 0]
      - clampMaxNumElementsStrict: [0, s32, 4]
        when: "b"
      - widenScalarOrEltToNextPow2: [1, 16]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type0.addressSpace == 0 && type1 in [s128, v16s16])"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - widenScalarToNextPow2: [1, 32]
      - minScalarSameAs: [0, 1]
      - alignNumElementsTo: [0, p0, 8]
      - widenScalarToNextPow2: 0
      - custom
  - opcodes: G_LSHR
    rules:
      - unsupportedFor: [p1, s64]
      - legalFor: [s128, v16s16, v8s16]
      - legalForCartesianProduct: [[p1, s8, v4s16], [p1, s128, s16, v2s64]]
      - scalarize: 0
      - widenScalarOrEltToNextPow2: 1
      - lower
  - opcodes: G_ASHR
    rules:
      - unsupportedFor: [s16, v16s8]
      - unsupportedFor: [p0]
      - widenScalarToNextPow2: 1
      - if: "type0.isFixedVector && (type0.lanes * 2 != type1.elementSize && isPow2(type1.elementSize))"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - widenScalarToNextPow2: [1, 32]
      - unsupportedIf: "type0.addressSpace == 0"
        when: "!b"
      - clampScalar: [1, s16, s32]
      - clampScalarOrElt: [1, s8, s128]
      - lower
  - opcodes: G_ICMP
    rules:
      - libcallFor: [[s8, v8s64], [v8s8, s128], [v2s32, s64], [v16s16, v16s8]]
      - unsupportedFor: [s1, s64]
      - maxScalarIf: ["type1.element == s16 && type1.isFixedVector || isPow2(type1.lanes)", 0, s128]
      - minScalar: [0, s24]
      - widenScalarToNextPow2: 0
      - minScalarOrEltIf:
          [
            "type0 in [p1, v2p0] && type1.elementSize >= 8 && (type0.elementSize > 128 || type0 == type1)",
            1,
            s8,
          ]
      - if: "type1.isScalar && type1.size > 64 && (type1.size <= 64 || type1 in [s1, s32, s64])"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type1.size == type0.size && isPow2(type0.elementSize))"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
      - maxScalarOrElt: [0, s128]
      - minScalarIf: ["type1.isScalar", 1, s32]
      - custom
  - opcodes: G_SELECT
    rules:
      - unsupportedFor: [v16s16]
      - minScalar: [1, s8]
      - clampMaxNumElementsStrict: [1, s8, 8]
      - widenVectorEltsToVectorMinSize: [0, 64]
      - maxScalarOrElt: [1, s64]
        when: "b"
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.element == s16 && !(type0.element == s32))"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - unsupportedFor: [s32, v8s64]
      - widenScalarToNextMultipleOf: [1, 24]
      - widenScalarToNextPow2: [1, 8]
  - opcodes: G_CTPOP
    rules:
      - unsupportedFor: [s16, v2s16]
      - libcallFor: [s1, s24, s8, v16s16, v2s64, v8s16]
        when: "b"
      - legalForCartesianProduct: [[s128], [s32, v16s64]]
      - if: "type1.isFixedVector && (type0 in [v2s64, v3s32] && !(type1.size % 32 != 0))"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - clampMaxNumElementsStrict: [0, s32, 8]
      - if: "type1.isScalableVector && type1.lanes > 2 && (type0.addressSpace == 0 || type1 in [v4s32])"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
      - if: "type1.isScalableVector && type1.lanes > 2 && (type0.isPointerVector && type1.elementSize > 33)"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
      - unsupported
  - opcodes: G_PTRTOINT
    rules:
      - legalFor: [s32]
      - clampScalar: [0, s8, s32]
      - if: "type1.isScalar && type1.size % 8 != 0 && (type1 in [s128, s8, v3s32, v4s8] && type0.element == s16)"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - moreElementsToNextPow2: 0
      - maxScalarIf: ["type1.elementSize % 2 != 0", 0, s24]
      - minScalarIf:
          [
            "type0.lanes != type0.size && isPow2(type0.lanes) && type0.size == 8 && type1.size * 2 <= type0.elementSize",
            1,
            s8,
          ]
      - legalFor: [s1]
      - legalFor: [[v3s32, s8], [v4s8, p0], [s8, s32], [nxv4s32, v4s64], [v4s64, v4s64]]
      - widenScalarOrEltToNextPow2: [1, 16]
        when: "b || c"
      - alwaysLegal
  - opcodes: G_FPEXT
    rules:
      - legalFor: [s1, s8, v2p0]
      - clampScalar: [1, s32, s128]
      - maxScalar: [1, s128]
      - if: "type1.isScalar && type1.size % 8 != 0 && (type1 in [s128, s32, v2s32, v4s64] || !(type0.size < 16))"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
        when: "b"
      - minScalarIf:
          [
            "!(type1.addressSpace == 1) && type0.size * 2 >= type0.lanes && type1.isFixedVector && type0.element == p0",
            0,
            s32,
          ]
      - clampMaxNumElementsStrict: [1, s8, 8]
      - lower
  - opcodes: G_SITOFP
    rules:
      - unsupportedFor: [s1]
      - libcallFor: [s32, s64, s8]
      - widenScalarToNextMultipleOf: [0, 24]
        when: "a"
      - clampMaxNumElements: [0, s8, 1]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type1.elementSize >= 128)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - minScalar: [0, s32]
      - widenScalarToNextMultipleOf: [1, 8]
      - legalFor: [s32, v3s32]
      - legalFor: [[s1, v16s16], [s64, v3s32], [v8s32, s16]]
      - clampMaxNumElementsStrict: [1, s32, 8]
  - opcodes: G_BITCAST
    rules:
      - unsupportedFor: [p0]
      - minScalarSameAs: [0, 1]
      - minScalarOrEltIf:
          ["type1.isPointer && !(type1.element == s32) || type1.lanes % 8 != 0 && type0 == type1", 1, s16]
      - clampScalarOrElt: [1, s16, s32]
      - clampNumElements: [1, v2s64, v4s64]
      - libcall
  - opcodes: G_MERGE_VALUES
    rules:
      - legalFor: [[s32, v2s32], [s32, s8], [nxv4s32, v16s32], [s1, s24], [v8s64, s24]]
      - customFor: [nxv2s64, v8s16]
      - legalForCartesianProduct: [[p0, v16s32], [s24]]
        when: "a && !c"
      - maxScalarEltSameAsIf: ["type1.lanes >= 2", 0, 1]
      - moreElementsToNextPow2: 0
      - widenScalarToNextPow2: 0
      - alignNumElementsTo: [0, p0, 3]
      - unsupportedIf: "type0 in [v16s16, v8s8]"
      - widenScalarOrEltToNextPow2: [0, 16]
      - minScalarIf: ["type0.element == s32", 1, s16]
      - fallback
    type0:
      lower: [p0, s128]
      legal: [s8, v16s16, v2s32]
      libcall: [v16s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s32]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_UNMERGE_VALUES
    rules:
      - legalFor: [s1, v16s16, v4s32]
      - libcallFor: [[v2s64, v2p0], [s8, v4s8], [s1, s1], [v16s8, s16]]
      - legalFor: [s24, v2s8, v4s16, v8s64]
      - maxScalar: [1, s16]
      - clampMaxNumElementsStrict: [1, p0, 2]
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - legalFor: [s128]
      - legalFor: [s24, v16s8]
      - unsupportedFor: [s128, s64]
      - clampScalarOrElt: [2, s16, s24]
      - minScalarIf:
          ["(type1.element == p0 || !(type1 in [s16, v16s8])) && type0.size != type1.lanes", 0, s24]
      - scalarSameSizeAs: [1, 2]
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - legalIf: "(!(type0.element == s32) || isPow2(type1.elementSize)) && (type2.elementSize <= 100 || type0 == type2)"
      - unsupportedFor: [s8, v16s16]
      - lowerFor: [s24, v4s64, v8s8]
      - if: "type2.isFixedVector && type2.elementSize < 32 && (type0 == type2)"
        action: WidenScalar
        to:
          type2: vector(type2.lanes, scalar(type2.elementSize * 2))
      - maxScalarOrElt: [0, s24]
        when: "!b"
      - minScalarOrEltIf:
          [
            "(!(type1.element == s16) || type2.elementSize > type0.lanes) && type1 in [s24] && type2.addressSpace == 270",
            1,
            s24,
          ]
      - widenScalarToNextMultipleOf: [0, 8]
      - moreElementsToNextPow2: 1
      - clampScalar: [0, s8, s32]
        when: "a && !c"
      - libcall
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - legalForCartesianProduct: [[s32], [s32, s64, v4s64], [s24, v16s64, v2s32, v2s64]]
      - legalFor: [[nxv4s32, v2s8]]
      - lowerFor: [[v2s8, s16], [s1, v16s8]]
      - if: "type0.isScalableVector && type0.lanes > 2 && (isPow2(type1.lanes))"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
        when: "b || c"
      - maxScalarEltSameAsIf: ["type2.lanes != 8", 0, 2]
      - widenScalarOrEltToNextPow2: [0, 16]
      - maxScalarEltSameAsIf:
          [
            "type2.elementSize == type2.size && type2.elementSize > 32 && type2.size * 2 < type2.lanes && type2.size < type0.elementSize",
            2,
            1,
          ]
        when: "!b"
      - unsupported
  - opcodes: G_LOAD
    rules:
      - legalFor: [nxv4s32, s64, v8s32]
      - unsupportedFor: [v2s16, v8s8]
      - minScalarEltSameAsIf:
          ["type0.addressSpace == 0 || type1.element == s32 && !(type0.element == s32)", 0, 1]
      - maxScalar: [1, s64]
      - maxScalarSameAs: [1, 0]
      - clampNumElements: [0, v2s64, v8s64]
      - widenScalarToNextPow2: [0, 32]
      - legalIf: "mem.size < 100"
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (atLeast(mem.ordering, unordered) && isPow2(type1.size))"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - lowerIfMemSizeNotPow2
  - opcodes: G_STORE
    rules:
      - lowerFor: [[v4s16, s24], [v8s64, s24]]
      - legalForCartesianProduct: [[s8, v8s8], [s16, s8]]
        when: "b || c"
      - legalForTypesWithMemDesc: [[v8s32, p0, s8, 8]]
      - unsupportedFor: [s32]
      - minScalarOrElt: [0, s16]
      - minScalarOrElt: [0, s8]
      - clampScalar: [0, s16, s32]
  - opcodes: G_SEXTLOAD
    rules:
      - legalForTypesWithMemDesc: [[s128, p0, s8, 32]]
      - widenScalarOrEltToNextPow2: [0, 16]
      - clampMinNumElements: [0, s8, 4]
        when: "b || c"
      - lowerIfMemSizeNotPow2
  - opcodes: G_ZEXTLOAD
    rules:
      - legalFor: [s24, v2s32, v3s32]
      - clampMaxNumElements: [1, s8, 2]
      - clampMinNumElements: [0, s16, 8]
      - libcall
