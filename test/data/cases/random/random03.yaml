target: random03
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    rules:
      - lowerFor: [s16, s8, v3s32, v8s64]
      - libcallFor: [s128, v2p0, v2s32, v4s16]
      - libcallFor: [p1, v2p0]
        when: "!b"
      - if: "type0.isFixedVector && (type0.elementSize < 16 || type0.size > type0.lanes)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampScalarOrElt: [0, s16, s64]
      - widenScalarOrEltToNextPow2: 0
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.addressSpace == 270)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
        when: "!b"
      - scalarize: 0
      - maxScalarIf: ["type0.element == p0", 0, s24]
      - minScalarOrElt: [0, s24]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0 in [s64, v16s8] && type0.size > 16)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
        when: "!b"
  - opcodes: G_MUL
    rules:
      - unsupportedFor: [nxv2s64, v3s32]
      - unsupportedFor: [s64, s8]
      - lowerFor: [nxv4s32, s24, s32, v2s16, v4s32]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.element == s32 && type0.element == s32)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
        when: "b || c"
      - unsupportedFor: [s1, s128]
      - lowerFor: [p0, p1, s24, s64, v4s16]
        when: "!b"
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.lanes != 16)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - scalarizeIf:
          [
            "type0.elementSize <= 256 && isPow2(type0.lanes) && type0.size % 3 != 0 && !(type0 in [p1, s16, v8s64])",
            0,
          ]
      - lower
  - opcodes: G_SDIV
    rules:
      - unsupportedFor: [v3s32, v4s8]
      - lowerIf: "type0.element == p0"
      - minScalarIf: ["!(type0.isScalar)", 0, s8]
      - if: "type0.isFixedVector && (type0.addressSpace == 1 && type0.size != 16)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - legalIf: "(type0.elementSize < 16 || type0.isPointer) && type0.size >= 16 && type0 in [v2p0]"
      - scalarizeIf: ["type0.size > type0.elementSize || type0.lanes < 8 || type0.size <= 8", 0]
        when: "b || c"
      - minScalar: [0, s16]
      - scalarize: 0
      - legalFor: [p1, s1]
      - alwaysLegal
  - opcodes: G_UDIV
    rules:
      - unsupportedFor: [nxv2s64, s24]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.elementSize % 16 != 0 && type0.size == 64)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.lanes == 2)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - maxScalarOrElt: [0, s128]
      - lowerFor: [s128, s24]
      - minScalar: [0, s8]
      - clampScalar: [0, s32, s128]
      - scalarize: 0
      - unsupportedFor: [v16s64, v2s32]
  - opcodes: G_SREM
    rules:
      - legalFor: [p0, v4s8]
      - libcallFor: [s16, s32, s8, v2p0, v8s16]
      - customFor: [s64, v16s64]
      - clampScalar: [0, s8, s16]
        when: "b"
      - if: "type0.isScalar && type0.size % 8 != 0 && (!(type0.lanes < 3) && type0.element == s16)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - clampMaxNumElements: [0, p0, 4]
      - clampScalarOrElt: [0, s8, s16]
      - clampMinNumElements: [0, s64, 4]
      - clampNumElements: [0, v2p0, v8p0]
      - custom
  - opcodes: G_UREM
    rules:
      - legalFor: [s16, s64, v3s32]
      - scalarize: 0
        when: "b || c"
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.elementSize * 2 <= type0.size && type0.size >= 100)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.lanes < 8)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampMaxNumElementsStrict: [0, s16, 4]
      - scalarizeIf:
          ["type0.isFixedVector && (type0.size * 2 != type0.lanes || !(type0.size < type0.elementSize))", 0]
        when: "!b"
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (!(type0.lanes != 8))"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
  - opcodes: G_AND
    rules:
      - unsupportedFor: [s1, s16]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.element == s64)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampScalar: [0, s32, s64]
      - maxScalar: [0, s32]
      - maxScalarIf: ["type0.elementSize != type0.lanes", 0, s64]
      - moreElementsToNextPow2: 0
      - clampScalar: [0, s8, s32]
        when: "!b"
      - unsupported
  - opcodes: G_XOR
    rules:
      - legalFor: [s128, s16, s8, v4s16, v4s8, v8s8]
      - unsupportedFor: [v2s64]
      - legalFor: [nxv4s32, p1, s1, s128, v16s16]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0 in [s8, v2p0, v2s8] && type0.size == 33)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
        when: "b || c"
      - scalarize: 0
      - widenScalarOrEltToNextPow2: [0, 16]
      - maxScalarIf:
          [
            "type0.lanes > 3 && type0.lanes * 2 <= type0.size && type0.element == p0 && isPow2(type0.elementSize)",
            0,
            s64,
          ]
        when: "a"
      - maxScalar: [0, s24]
      - unsupportedFor: [v2p0]
        when: "a"
      - if: "type0.isFixedVector && type0.size <= 64 && (isPow2(type0.elementSize))"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - widenVectorEltsToVectorMinSize: [0, 128]
      - clampScalar: [0, s8, s24]
      - unsupported
  - opcodes: G_FADD
    rules:
      - lowerFor: [nxv2s64, s8, v16s16, v2s8, v4s8]
      - legalFor: [s24, v16s16, v16s8, v4s8]
      - clampScalar: [0, s24, s64]
        when: "a && !c"
      - legalFor: [nxv2s64, nxv4s32, s16, s32, v16s8]
      - lower
  - opcodes: G_FMUL
    rules:
      - unsupportedIf: "isPow2(type0.lanes) && type0.elementSize < 128 && type0.isScalableVector && type0.elementSize * 2 == type0.lanes"
      - unsupportedFor: [p0]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.addressSpace == 0 || type0.addressSpace == 0)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - clampMinNumElements: [0, s8, 4]
        when: "b || c"
      - alignNumElementsTo: [0, s32, 4]
      - legalIf: "type0.elementSize == 32 && !(type0.isPointerVector)"
      - widenVectorEltsToVectorMinSize: [0, 64]
      - minScalarIf:
          [
            "(type0.element == s32 || isPow2(type0.elementSize)) && type0.elementSize < 8 && type0.addressSpace == 1",
            0,
            s24,
          ]
      - clampMinNumElements: [0, p0, 3]
      - moreElementsToNextPow2: 0
  - opcodes: G_SMIN
    type0:
      legal: [p0, s16, s32, v8s8]
      lower: [v16s16, v8s32]
      libcall: [v16s32, v4s64]
      custom: [v8s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SMAX
    rules:
      - legalIf: "!(type0.lanes % 32 != 0) && (type0.lanes % 2 != 0 || type0.isPointerVector)"
      - legalFor: [s32, s64, s8, v2p0]
        when: "a && !c"
      - legalFor: [p1, s128, s24, v16s16]
        when: "b"
      - widenScalarToNextMultipleOf: [0, 24]
      - maxScalar: [0, s128]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.elementSize * 2 >= type0.lanes && type0.lanes * 2 >= type0.size)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.lanes * 2 >= type0.size || type0.size < 256)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - maxScalarIf:
          ["type0.elementSize >= 32 && type0.isVector && type0.element == p0 && type0.size == 32", 0, s128]
      - custom
  - opcodes: G_ABS
    rules:
      - unsupportedFor: [v2s8]
      - legalFor: [p0, s16, s24, v16s16, v4s8]
      - lowerFor: [s32, s8, v2s64, v8s16, v8s8]
      - legalFor: [s128, s24, v16s16, v2p0]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.elementSize == 256 && !(type0.lanes <= 8))"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - unsupportedFor: [s64]
      - alwaysLegal
  - opcodes: G_FREEZE
    rules:
      - unsupportedIf: "type0.size == 32"
      - unsupportedFor: [s24]
      - legalFor: [p0, s1, s32, s64, s8, v2s16]
      - legalIf: "type0.isScalableVector && type0.lanes != type0.elementSize && !(type0.element == s16) && type0.element == p0"
      - if: "type0.isFixedVector && (type0 in [s128, s8] && type0.elementSize >= 256)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
        when: "a && !c"
  - opcodes: G_SHL
    type0:
      legal: [p0, s128, s32, s8, v16s32, v2s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
    type1:
      legal: [p0, s32, v2s8]
      libcall: [s16]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: unsupportedForDifferentSizes
  - opcodes: G_LSHR
    rules:
      - legalFor: [[s24, v8s8]]
      - customFor: [s32]
      - widenScalarOrEltToNextPow2: [1, 16]
        when: "a"
      - minScalarSameAs: [1, 0]
      - scalarSameSizeAs: [1, 0]
      - maxScalarSameAs: [1, 0]
      - clampMaxNumElements: [0, s32, 3]
      - widenScalarToNextPow2: [0, 32]
      - widenScalarToNextMultipleOf: [0, 32]
      - unsupportedFor: [s1, v8s16]
      - widenScalarToNextMultipleOf: [1, 32]
      - alwaysLegal
  - opcodes: G_ASHR
    rules:
      - legalForCartesianProduct: [[s128, v4s64], [s128, v16s64, v2p0]]
      - legalForCartesianProduct: [[p0, s128, v4s16], [p1, s32]]
      - maxScalarEltSameAsIf:
          [
            "(!(type0.size * 2 != type1.elementSize) || type0.element == s32) && !(type0.size <= 33) && type1.isScalableVector",
            1,
            0,
          ]
      - if: "type0.isFixedVector && type0.size <= 64 && (type1.element == s16 || type0.element == s32)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - widenVectorEltsToVectorMinSize: [0, 128]
      - minScalarIf: ["!(isPow2(type0.size)) && type1.element == s8 && !(type0.isVector)", 1, s24]
      - legalFor: [s1, s64, v16s64, v2p0, v4s16, v8s64]
      - maxScalarIf: ["type1.element == s32", 1, s64]
      - legalFor: [[s128, p0]]
      - unsupported
  - opcodes: G_ICMP
    rules:
      - customFor: [s1, v16s32]
      - clampNumElements: [0, v2s32, v4s32]
      - clampScalar: [1, s16, s24]
      - minScalarOrEltIf:
          [
            "(type0.lanes * 2 > type1.size || type1.size <= type1.lanes) && (type1 in [s1, s8] || type1.size != 32)",
            0,
            s8,
          ]
      - widenScalarToNextPow2: [0, 32]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - alwaysLegal
  - opcodes: G_SELECT
    type0:
      legal: [p0, s1, s64, v4s32, v4s64]
      strategy: unsupportedForDifferentSizes
      elementStrategy: unsupportedForDifferentSizes
    type1:
      legal: [p0, s1, s128, s16, v4s8, v8s16, v8s32]
      libcall: [s32, v16s64]
      lower: [v16s32]
      custom: [v2s64]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: unsupportedForDifferentSizes
  - opcodes: G_CTPOP
    rules:
      - legalFor: [s16, s32, s8, v16s16, v4s8]
      - legalForCartesianProduct: [[v8s8], [v2s64, v2s8]]
        when: "a"
      - minScalar: [0, s8]
      - widenScalarToNextPow2: 0
      - clampNumElements: [0, v2s32, v8s32]
        when: "a && !c"
      - clampMaxNumElements: [1, s16, 1]
      - scalarizeIf:
          [
            "type0 in [s16] && type0.elementSize <= 64 && (type1 in [p0, v16s16, v2s16, v2s64] || type0.addressSpace == 270)",
            0,
          ]
      - scalarizeIf:
          [
            "type1.element == s32 && isPow2(type1.size) && type1 in [s128, v4s16, v8s64] && type1.elementSize % 3 != 0",
            1,
          ]
        when: "a && !c"
      - minScalarOrEltIf:
          [
            "type1.elementSize % 3 != 0 && type1 in [p0, p1, s8] && type0.lanes * 2 >= type0.elementSize && type1.lanes < 3",
            0,
            s32,
          ]
        when: "b || c"
      - widenScalarOrEltToNextPow2: 0
      - unsupported
  - opcodes: G_PTRTOINT
    rules:
      - legalFor: [nxv2s64, v3s32]
      - legalForCartesianProduct: [[s1, s24, s32, v4s8], [v2s32, v4s16]]
      - widenScalarToNextPow2: [1, 32]
      - unsupportedFor: [v4s64]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - clampMaxNumElementsStrict: [0, s32, 3]
      - scalarize: 0
      - libcall
  - opcodes: G_FPEXT
    rules:
      - unsupportedFor: [s8, v4s8]
      - libcallForCartesianProduct: [[nxv2s64], [s24, s64, s8, v2p0]]
      - legalForCartesianProduct: [[s24, s32, s64, v4s32], [s1]]
        when: "a"
      - widenScalarOrEltToNextPow2: [0, 16]
      - if: "type1.isFixedVector && type1.size <= 64 && (type1.size % 16 != 0 && type0.size == 33)"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - minScalarEltSameAsIf:
          [
            "type1.size > type1.elementSize && type1.addressSpace == 0 && isPow2(type1.elementSize) && !(type0 in [v3s32])",
            0,
            1,
          ]
      - scalarSameSizeAs: [1, 0]
      - maxScalarEltSameAsIf: ["isPow2(type1.lanes)", 1, 0]
      - if: "type0.isFixedVector && (type0.elementSize * 2 >= type1.lanes || type0.addressSpace == 270)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampScalar: [1, s32, s64]
        when: "a && !c"
      - unsupported
  - opcodes: G_SITOFP
    rules:
      - unsupportedFor: [v8s32]
      - libcallIf: "type1.lanes * 2 != type0.elementSize && type1.lanes == type1.size && type0.addressSpace == 1"
        when: "a"
      - minScalar: [0, s8]
      - libcallForCartesianProduct: [[s16, v16s32, v2s32, v3s32], [s16, v16s64, v2s16]]
      - maxScalarSameAs: [0, 1]
      - if: "type0.isScalar && type0.size > 64 && (type0 in [s24, v4s16])"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - clampMinNumElements: [1, s32, 8]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type1.element == s8 || type0.addressSpace == 1)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
  - opcodes: G_BITCAST
    type0:
      legal: [p0]
      custom: [s128]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
    type1:
      custom: [p0, v2s8]
      legal: [s16, v16s16, v16s32, v2s32, v4s32]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_MERGE_VALUES
    rules:
      - libcallFor: [s8]
      - legalFor: [s64, v16s64, v16s8]
      - widenScalarToNextPow2: 0
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type1.size * 2 == type0.elementSize)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
        when: "b || c"
      - if: "type1.isScalar && type1.size % 8 != 0 && (type1.lanes >= 8 && type0.addressSpace == 1)"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
        when: "!b"
      - lower
  - opcodes: G_UNMERGE_VALUES
    type0:
      custom: [p0]
      legal: [s128, s64, s8, v4s8]
      elementStrategy: unsupportedForDifferentSizes
    type1:
      legal: [p0, s16, s32, v16s8, v2s16, v2s8, v8s32, v8s8]
      lower: [s1]
      custom: [v16s16]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - libcallFor: [p0, s8, v3s32, v8s32]
      - legalFor: [s16, s8, v4s32]
      - if: "type1.isFixedVector && type1.size <= 64 && (!(type2.size < type0.lanes) || type0.size * 2 < type1.elementSize)"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - minScalar: [1, s24]
      - clampScalar: [2, s8, s128]
      - fallback
    type0:
      custom: [p0]
      lower: [s128]
      legal: [s64]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
    type1:
      lower: [p0, s1]
      legal: [s32, s8, v16s16, v2s64]
      libcall: [v2s16]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type2:
      lower: [p0]
      custom: [s8]
      legal: [v2s32, v8s8]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: unsupportedForDifferentSizes
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - unsupportedIf: "type2.element == s16 || type0 in [s24, s32, s8, v16s16] || type0 in [p0, s16, s24] && type2.elementSize <= 128"
      - legalIf: "type2.isPointerVector && type0.isVector || type0.element == s64"
      - minScalarOrEltIf:
          [
            "type2 == type0 || type1 in [p0, v4s16, v4s64, v8s16] || type1.lanes <= type0.elementSize && type2.lanes == type0.lanes",
            0,
            s16,
          ]
      - minScalarOrEltIf:
          [
            "!(type1 in [p1, v16s16, v2s32]) && type2.size % 16 != 0 || type2.lanes >= type1.lanes && type1.elementSize % 2 != 0",
            1,
            s8,
          ]
      - legalFor: [s1, v4s16]
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - libcallFor: [[s32, nxv4s32], [s8, v16s64], [v8s32, s16], [v16s32, v2p0]]
      - legalFor: [[s32, nxv2s64, v3s32], [nxv4s32, s8, s64], [s128, v2p0, v8s16]]
        when: "b || c"
      - maxScalarOrElt: [2, s128]
        when: "b || c"
      - unsupportedFor: [s1]
        when: "!b"
      - custom
  - opcodes: G_LOAD
    rules:
      - legalForTypesWithMemDesc: [[v8s16, p0, s16, 32]]
      - legalForTypesWithMemDesc:
          [[v2s8, p1, s8, 8], [v4s16, p0, v4s16, 32], [v4s32, p1, v4s32, 32], [v8s8, p1, v8s8, 8]]
      - maxScalarIf:
          [
            "!(atLeast(mem.ordering, unordered)) || type1.lanes * 2 <= mem.align && isPow2(mem.align)",
            1,
            s128,
          ]
        when: "a"
      - clampNumElements: [1, v2s64, v4s64]
      - libcall
  - opcodes: G_STORE
    rules:
      - libcallFor: [[s64, v2s8], [v4s16, s16], [s32, v2s16], [p1, s24]]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0 == type1)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - clampNumElements: [0, v2p0, v8p0]
      - minScalarEltSameAsIf: ["type0.lanes % 8 != 0 && mem.size % 8 != 0 && mem.align <= 64", 0, 1]
      - if: "type1.isFixedVector && type1.size <= 64 && (type1.isVector || atLeast(mem.ordering, release))"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - alwaysLegal
  - opcodes: G_SEXTLOAD
    rules:
      - legalForTypesWithMemDesc: [[v8s32, p0, s8, 4294967296]]
      - legalForTypesWithMemDesc:
          [[s1, p1, s8, 4294967296], [s64, p0, s64, 16], [v16s64, p0, s8, 16], [v8s32, p1, v8s32, 4294967296]]
      - legalForTypesWithMemDesc: [[v4s16, p0, v4s16, 32], [v8s64, p0, s8, 4294967296]]
      - customFor: [[v16s8, v16s32], [v2s32, v8s64], [s32, s8]]
      - if: "type1.isFixedVector && type1.size <= 64 && (type1.isFixedVector && mem.align < mem.size)"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - clampScalar: [0, s24, s64]
      - if: "type0.isScalar && type0.size > 64 && (isPow2(mem.size) && mem.align * 2 > mem.size)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - legalForTypesWithMemDesc: [[v16s64, p0, s8, 32], [v8s8, p0, v8s8, 32]]
      - legalFor: [p0, s128, s8, v16s8, v8s64]
      - unsupported
  - opcodes: G_ZEXTLOAD
    rules:
      - customFor: [s128, v2s16, v8s16, v8s32]
      - legalForCartesianProduct: [[s1, s64, s8, v8s64], [s16, s24, v3s32, v4s32]]
      - unsupportedFor: [s128]
      - if: "type1.isScalar && type1.size > 64 && (!(type0 in [v2s16, v8s64]))"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - clampScalarOrElt: [0, s32, s64]
      - unsupportedIf: "type1.addressSpace == 1 || type0.lanes * 2 < mem.size && !(type1.isVector)"
      - libcall
