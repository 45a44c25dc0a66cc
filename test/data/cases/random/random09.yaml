target: random09
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    type0:
      legal: [p0, s1, s16, v16s8, v4s8, v8s16, v8s32]
      custom: [s64]
      lower: [v16s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_MUL
    rules:
      - unsupportedIf: "isPow2(type0.lanes) && type0.isScalableVector"
      - clampMaxNumElementsStrict: [0, p0, 8]
      - alignNumElementsTo: [0, s16, 4]
      - clampScalar: [0, s16, s32]
      - scalarizeIf: ["type0.lanes > 8", 0]
      - fallback
    type0:
      libcall: [p0]
      legal: [s1]
      custom: [s32]
      lower: [v4s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_SDIV
    rules:
      - libcallFor: [s128, s16, s32]
      - legalFor: [p0, s1, s16, s8, v4s8, v8s16]
      - unsupportedFor: [s16]
      - if: "type0.isFixedVector && (type0.lanes < 2 && type0.element == s64)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.isScalar && type0.element == s8)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - widenScalarOrEltToNextPow2: [0, 16]
      - unsupported
  - opcodes: G_UDIV
    rules:
      - libcallFor: [s8]
      - legalIf: "type0.size < 8 && type0.isPointerVector && !(type0.elementSize % 3 != 0) && type0.size > 33"
      - clampNumElements: [0, v2p0, v8p0]
      - clampScalar: [0, s16, s64]
      - clampNumElements: [0, v2s16, v4s16]
      - widenScalarOrEltToNextPow2: 0
      - widenScalarToNextPow2: [0, 8]
      - clampScalar: [0, s16, s64]
      - unsupported
  - opcodes: G_SREM
    rules:
      - legalFor: [s128, s64]
      - legalFor: [nxv4s32, s128, s32, v4s64, v8s64, v8s8]
      - clampMaxNumElementsStrict: [0, p0, 4]
      - if: "type0.isScalar && type0.size > 64 && (type0.size % 2 != 0 && type0 in [s64, v16s32])"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - maxScalar: [0, s64]
      - unsupported
  - opcodes: G_UREM
    rules:
      - legalFor: [s128, s32, v16s32]
      - legalIf: "type0.size == type0.lanes || type0.addressSpace == 270 || !(type0.lanes == 2)"
      - unsupportedFor: [p0, v3s32]
      - legalFor: [s16, s24, v4s32]
      - clampMaxNumElementsStrict: [0, s16, 4]
      - widenScalarOrEltToNextPow2: [0, 16]
      - scalarizeIf: ["type0.size * 2 <= type0.lanes", 0]
      - lowerFor: [p0, s16, s64, s8, v4s32]
      - widenScalarOrEltToNextPow2: [0, 16]
      - widenScalarToNextMultipleOf: [0, 8]
      - maxScalarIf:
          [
            "type0.addressSpace == 1 && type0.lanes * 2 > type0.size || type0.addressSpace == 0 && type0.lanes <= 4",
            0,
            s128,
          ]
      - unsupported
  - opcodes: G_AND
    rules:
      - unsupportedFor: [s8, v8s16]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.lanes >= 16 && type0.element == s32)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - if: "type0.isScalar && type0.size > 64 && (isPow2(type0.size) && type0.size <= 16)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
        when: "b"
      - alignNumElementsTo: [0, s16, 2]
      - clampMaxNumElementsStrict: [0, p0, 3]
      - moreElementsToNextPow2: 0
      - maxScalarOrElt: [0, s32]
      - lower
  - opcodes: G_XOR
    rules:
      - libcallFor: [p0, s16, s32, s64, s8, v2s8]
      - widenScalarOrEltToNextPow2: 0
      - customIf: "type0.elementSize > 64"
      - clampScalar: [0, s24, s64]
        when: "b || c"
      - widenVectorEltsToVectorMinSize: [0, 64]
        when: "a"
      - clampScalarOrElt: [0, s16, s32]
      - scalarize: 0
      - lowerFor: [nxv4s32, s64, v4s64, v8s64]
        when: "!b"
      - alwaysLegal
  - opcodes: G_FADD
    type0:
      lower: [p0]
      legal: [s1, s8, v16s64, v2s64]
      libcall: [s128, v8s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_FMUL
    rules:
      - lowerIf: "type0.size <= 33"
      - unsupportedFor: [s24]
        when: "b || c"
      - clampScalarOrElt: [0, s16, s64]
      - if: "type0.isFixedVector && (type0.isFixedVector || type0.size % 32 != 0)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - if: "type0.isScalar && type0.size > 64 && (type0 in [s64, v16s64, v4s64])"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - scalarizeIf: ["type0.size < 100 && type0.size == 8 && type0.size >= type0.elementSize", 0]
      - alignNumElementsTo: [0, s32, 4]
      - minScalarOrEltIf:
          ["type0 in [s128] && type0.lanes != 8 && type0.elementSize != 100 && type0.lanes % 16 != 0", 0, s32]
      - widenScalarToNextPow2: [0, 32]
      - unsupported
  - opcodes: G_SMIN
    rules:
      - legalFor: [p0, s32, v16s32]
      - unsupportedFor: [s16, s24]
      - scalarizeIf: ["type0.elementSize != 8", 0]
      - if: "type0.isScalar && type0.size > 64 && (type0 in [v16s16])"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - widenScalarToNextPow2: [0, 32]
      - legalFor: [s1, s24, s8, v8s32]
      - custom
  - opcodes: G_SMAX
    rules:
      - libcallFor: [nxv4s32, s1, s128]
      - widenScalarToNextPow2: [0, 8]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.size % 8 != 0 && type0.element == p0)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - clampScalar: [0, s16, s128]
      - clampMaxNumElements: [0, s16, 3]
        when: "!b"
      - minScalar: [0, s8]
      - maxScalarOrElt: [0, s128]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.element == s32 || type0.size < 256)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
  - opcodes: G_ABS
    rules:
      - legalFor: [s16, s32, s8, v16s32]
      - unsupportedFor: [v16s16]
      - legalFor: [v16s8]
        when: "!b"
      - widenScalarToNextPow2: 0
      - widenScalarToNextPow2: 0
        when: "b || c"
      - fallback
    type0:
      custom: [p0]
      libcall: [s128, s8]
      strategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_FREEZE
    rules:
      - unsupportedIf: "type0.lanes == type0.elementSize && type0.elementSize <= 64 || type0.addressSpace == 0 && type0 in [s16]"
      - legalFor: [s32, s64]
      - minScalarOrEltIf:
          [
            "type0.addressSpace == 0 && type0.isVector || type0.size * 2 != type0.lanes || type0.elementSize <= type0.lanes",
            0,
            s32,
          ]
      - minScalar: [0, s24]
      - widenScalarToNextMultipleOf: [0, 8]
      - widenScalarToNextMultipleOf: [0, 24]
      - if: "type0.isFixedVector && (!(type0.elementSize != type0.lanes) && type0.lanes >= 16)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - libcall
  - opcodes: G_SHL
    rules:
      - legalIf: "type1.addressSpace == 1"
      - legalFor: [s16]
        when: "a && !c"
      - minScalarIf: ["type1.size >= 32", 0, s8]
        when: "b"
      - widenScalarToNextMultipleOf: [1, 32]
      - minScalar: [1, s24]
      - widenScalarOrEltToNextPow2: [1, 16]
      - if: "type1.isFixedVector && (type0 == type1 || type0 == type1)"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - widenScalarOrEltToNextPow2: 1
      - minScalarEltSameAsIf:
          [
            "type0.elementSize < type1.size && type0.isFixedVector && type0.isScalableVector && type0.lanes % 16 != 0",
            1,
            0,
          ]
      - moreElementsToNextPow2: 1
      - alwaysLegal
  - opcodes: G_LSHR
    rules:
      - legalFor: [s8, v16s16, v16s64, v2s8, v4s64, v8s16]
      - legalForCartesianProduct: [[s1], [p1, s16, s24]]
        when: "b"
      - libcallFor: [[s16, p0], [v8s64, v3s32]]
      - legalFor: [[v8s8, v8s64], [s24, s24], [s8, s128], [v2s16, v16s16]]
      - clampScalar: [0, s24, s32]
      - if: "type0.isScalar && type0.size % 8 != 0 && (isPow2(type0.elementSize) && !(isPow2(type0.lanes)))"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - legalForCartesianProduct: [[s16, s24, s32, v8s32], [v16s16, v2s64]]
      - legalIf: "type1.addressSpace == 0"
      - maxScalar: [0, s64]
      - maxScalar: [1, s32]
      - unsupported
  - opcodes: G_ASHR
    type0:
      lower: [p0]
      libcall: [s1]
      legal: [s16]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      libcall: [p0]
      legal: [s1]
      strategy: unsupportedForDifferentSizes
  - opcodes: G_ICMP
    rules:
      - unsupportedFor: [s24, s64]
      - legalFor: [v16s16, v2s8, v4s32, v4s64, v8s32]
      - widenVectorEltsToVectorMinSize: [1, 64]
        when: "a"
      - minScalar: [0, s16]
        when: "a && !c"
      - clampMaxNumElementsStrict: [0, s8, 3]
      - widenScalarToNextPow2: 1
      - maxScalarOrElt: [1, s32]
      - libcall
  - opcodes: G_SELECT
    rules:
      - lowerFor: [s32, s64, v16s8, v4s16, v8s16]
      - libcallIf: "isPow2(type0.elementSize) && !(type1.size <= 32) && type1 in [s128, s32] && !(isPow2(type1.lanes))"
      - legalFor: [p1, s1, v8s64]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type0.addressSpace == 0 || type1.addressSpace == 1)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - alignNumElementsTo: [0, s8, 2]
      - scalarize: 1
        when: "!b"
      - widenVectorEltsToVectorMinSize: [1, 64]
      - clampNumElements: [0, v2s32, v8s32]
      - scalarizeIf:
          [
            "type1 in [s16, v4s32, v8s64, v8s8] || !(type0.addressSpace == 1) || type0 in [s128, s32, v8s32] && type1.isScalar",
            1,
          ]
      - maxScalar: [0, s128]
      - unsupportedFor: [s128, v16s16]
      - unsupported
  - opcodes: G_CTPOP
    rules:
      - unsupportedFor: [s8, v8s64]
      - legalFor: [s8]
      - alignNumElementsTo: [0, s16, 3]
      - legalFor: [p0, s8, v2s16]
      - widenVectorEltsToVectorMinSize: [0, 128]
        when: "b || c"
      - maxScalarEltSameAsIf: ["!(type1.element == s16) && type1.element == s16", 0, 1]
      - custom
  - opcodes: G_PTRTOINT
    rules:
      - customFor: [s128, s16, s24, v16s32, v2s8]
      - legalFor: [p0, s1, s24, s8, v8s64]
      - unsupportedFor: [v4s64]
      - widenScalarOrEltToNextPow2: [1, 16]
      - widenVectorEltsToVectorMinSize: [0, 64]
      - clampMaxNumElements: [1, p0, 1]
      - minScalarOrElt: [0, s8]
      - minScalarOrElt: [0, s8]
      - maxScalarIf: ["type0 in [nxv2s64, s64, s8]", 0, s128]
      - clampNumElements: [1, v2s32, v8s32]
      - custom
  - opcodes: G_FPEXT
    rules:
      - lowerFor: [nxv4s32, s16, v8s16]
      - legalForCartesianProduct: [[v16s64, v2p0, v4s16], [s64, v3s32]]
      - clampMaxNumElements: [1, s32, 1]
      - moreElementsToNextPow2: 1
      - libcallForCartesianProduct: [[s64, v4s64], [s64]]
      - maxScalarIf:
          [
            "type0.elementSize >= 32 && !(type1.element == s8) && type0.elementSize <= 64 && type1.elementSize != 32",
            1,
            s128,
          ]
      - alwaysLegal
  - opcodes: G_SITOFP
    type0:
      lower: [p0, v2s16, v4s16]
      legal: [s128, v2s8]
      libcall: [s32]
      custom: [v8s32, v8s8]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
    type1:
      custom: [p0]
      libcall: [s1, s16, s32]
      lower: [s8]
      legal: [v4s32, v4s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_BITCAST
    rules:
      - unsupportedIf: "type1.elementSize * 2 <= type1.size"
      - unsupportedFor: [v16s16]
      - scalarSameSizeAs: [0, 1]
      - alwaysLegal
  - opcodes: G_MERGE_VALUES
    rules:
      - lowerFor: [[nxv4s32, v4s8], [s64, s128]]
      - legalFor: [s64, v16s16]
      - lowerFor: [[s1, s32], [s64, v4s16], [v16s32, nxv4s32], [v8s8, nxv2s64]]
      - maxScalarOrElt: [0, s128]
        when: "b || c"
      - moreElementsToNextPow2: 0
        when: "a && !c"
      - clampScalar: [1, s8, s64]
      - widenScalarToNextMultipleOf: [0, 24]
      - widenScalarOrEltToNextPow2: [0, 16]
      - custom
  - opcodes: G_UNMERGE_VALUES
    rules:
      - legalFor: [s1, s64]
      - legalFor: [[v4s16, s24], [v8s16, p0], [v2s16, s24], [v8s16, s32], [v2s32, v2s32]]
      - widenScalarOrEltToNextPow2: 0
      - customFor: [[nxv2s64, s8], [s128, s64], [v2s16, v4s8]]
      - clampMinNumElements: [0, p0, 4]
      - maxScalarOrElt: [1, s16]
      - maxScalarSameAs: [1, 0]
  - opcodes: G_EXTRACT_VECTOR_ELT
    type0:
      legal: [p0, s16]
      custom: [s128]
      strategy: widenToLargerTypesUnsupportedOtherwise
    type1:
      custom: [p0]
      libcall: [s16]
    type2:
      legal: [p0, s1, v2s16, v4s32, v8s8]
      custom: [s24]
      lower: [v2s8]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - unsupportedFor: [s64]
      - legalFor: [[p0, s32, s24], [v2s16, s8, nxv4s32]]
      - legalFor: [s1]
      - minScalarIf: ["isPow2(type2.elementSize)", 1, s32]
      - clampMaxNumElementsStrict: [0, s8, 8]
      - maxScalar: [1, s128]
        when: "a"
      - maxScalarEltSameAsIf:
          [
            "(!(type2 in [s8]) || type0.size * 2 < type2.elementSize) && type1.addressSpace == 0 && type0.size != type0.lanes",
            2,
            0,
          ]
      - minScalarOrEltIf:
          ["!(type0.addressSpace == 1) && isPow2(type0.elementSize) && type1.isFixedVector", 0, s24]
        when: "!b"
      - legalFor: [s16, v16s16, v2s64, v3s32, v4s16, v4s64]
      - scalarSameSizeAs: [0, 1]
      - minScalarOrEltIf:
          ["type0 in [p1, s128, s16] && (type0.addressSpace == 270 || type2 == type1)", 0, s24]
      - clampMaxNumElementsStrict: [1, s32, 2]
      - custom
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - legalFor: [nxv2s64]
      - unsupportedFor: [v16s16]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type2.size > type2.elementSize && type0.size * 2 > type1.elementSize)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - legalFor: [p0, s1, s16, s32, v4s16]
        when: "a"
      - minScalar: [1, s24]
      - minScalarSameAs: [2, 1]
      - libcall
  - opcodes: G_LOAD
    rules:
      - legalForCartesianProduct: [[v16s8, v4s16, v8s8], [v4s64]]
      - libcallFor: [s64, v8s16]
      - scalarizeIf:
          ["type1.addressSpace == 270 && mem.size == 128 && !(mem.align < 256) && type0.element == s16", 0]
      - if: "type0.isScalar && type0.size > 64 && (type1.elementSize <= 33)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - custom
  - opcodes: G_STORE
    rules:
      - legalFor: [[nxv4s32, s16], [nxv2s64, v16s16], [nxv4s32, v8s16], [v4s32, s32], [v2s8, s24]]
      - legalForTypesWithMemDesc:
          [
            [s32, p0, s8, 8],
            [v16s32, p0, s16, 64],
            [v2s32, p0, s8, 8],
            [v8s32, p1, s16, 64],
            [v8s8, p0, v8s8, 4294967296],
          ]
      - unsupportedFor: [v4s64]
      - widenVectorEltsToVectorMinSize: [0, 64]
      - maxScalarEltSameAsIf:
          ["atLeast(mem.ordering, monotonic) && mem.size % 16 != 0 && type0.element == s64", 1, 0]
        when: "a"
      - lowerIfMemSizeNotPow2
      - if: "type1.isFixedVector && type1.elementSize < 32 && (!(mem.size * 2 == mem.align))"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
        when: "a"
      - minScalarIf: ["type1.element == s8", 1, s8]
      - alignNumElementsTo: [1, s16, 2]
      - clampNumElements: [0, v2s32, v8s32]
        when: "a"
      - custom
  - opcodes: G_SEXTLOAD
    rules:
      - legalForTypesWithMemDesc:
          [[s128, p0, s128, 8], [s24, p1, s8, 8], [s32, p0, s32, 32], [v8s64, p1, s8, 8]]
      - scalarize: 1
      - widenScalarToNextPow2: 1
      - scalarizeIf: ["!(mem.align % 2 != 0)", 0]
      - legalForTypesWithMemDesc: [[s1, p1, s1, 4294967296], [v16s64, p0, v16s64, 4294967296]]
      - if: "type1.isFixedVector && (type0.isScalar || type0.addressSpace == 270)"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - alignNumElementsTo: [0, s8, 4]
        when: "b"
      - maxScalarEltSameAsIf:
          ["(mem.size % 8 != 0 || mem.size % 2 != 0) && mem.align != 16 && !(type0.isFixedVector)", 1, 0]
        when: "a && !c"
      - if: "type1.isFixedVector && (type0.elementSize % 8 != 0 && type1.elementSize < 33)"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - if: "type0.isFixedVector && type0.size <= 64 && (type1 in [p1, v2s32, v4s32])"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - lower
  - opcodes: G_ZEXTLOAD
    rules:
      - unsupportedFor: [v16s64]
      - legalForTypesWithMemDesc:
          [[s16, p0, s16, 4294967296], [s8, p0, s16, 32], [v2s8, p0, v2s8, 4294967296]]
      - customFor: [s32, v16s64]
        when: "b"
      - minScalar: [1, s32]
      - if: "type0.isFixedVector && (type0.elementSize % 2 != 0 && !(atLeast(mem.ordering, unordered)))"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampScalarOrElt: [0, s24, s32]
      - minScalarSameAs: [0, 1]
      - if: "type0.isScalar && type0.size > 64 && (mem.align != 128)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - lowerIfMemSizeNotByteSizePow2
      - unsupportedIfMemSizeNotPow2
      - if: "type1.isScalar && type1.size % 8 != 0 && (mem.align == 16)"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - scalarSameSizeAs: [0, 1]
      - lower
