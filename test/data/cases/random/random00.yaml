target: random00
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    rules:
      - customFor: [s128, s64, v16s8]
      - legalFor: [v2s8]
      - unsupportedFor: [v16s8, v4s16]
      - clampScalar: [0, s8, s24]
      - widenScalarToNextPow2: [0, 32]
        when: "a && !c"
      - minScalarIf:
          [
            "type0 in [s32] && type0.isPointerVector && (isPow2(type0.elementSize) || type0.element == s32)",
            0,
            s24,
          ]
      - minScalarOrEltIf:
          ["type0.elementSize < 100 && isPow2(type0.elementSize) && !(type0.addressSpace == 270)", 0, s16]
      - if: "type0.isScalar && type0.size > 64 && (type0.size != 8 && type0.element == p0)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - if: "type0.isScalar && type0.size > 64 && (!(type0.elementSize % 2 != 0) && isPow2(type0.size))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - widenScalarToNextPow2: [0, 32]
      - minScalar: [0, s24]
      - lowerIf: "type0.addressSpace == 1"
  - opcodes: G_MUL
    rules:
      - unsupportedFor: [v8s32]
      - unsupportedFor: [s32, s64]
      - clampScalar: [0, s16, s24]
      - if: "type0.isScalar && type0.size > 64 && (type0.elementSize % 8 != 0 && type0.elementSize > 256)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
        when: "!b"
      - clampScalar: [0, s16, s24]
        when: "b || c"
      - unsupportedIf: "type0.element == s32 && !(type0.lanes != type0.elementSize) && (type0.lanes % 32 != 0 || isPow2(type0.lanes))"
      - lower
  - opcodes: G_SDIV
    rules:
      - legalIf: "!(type0.addressSpace == 1) && isPow2(type0.size) && type0.size <= 8"
      - legalFor: [s16, s24, s8, v16s16, v8s64]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - widenVectorEltsToVectorMinSize: [0, 64]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0 in [s1, v2s8] && type0.size <= 33)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
        when: "b || c"
      - scalarizeIf:
          [
            "type0 in [p1, v2s8, v4s8] && type0 in [s128, v16s64] && (type0.size % 16 != 0 || type0.lanes != 4)",
            0,
          ]
      - lowerFor: [nxv4s32, s128, v2s8, v8s16]
  - opcodes: G_UDIV
    rules:
      - unsupportedFor: [v2s8]
      - if: "type0.isFixedVector && (type0.isScalar && !(type0.isVector))"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - widenVectorEltsToVectorMinSize: [0, 128]
      - clampScalar: [0, s8, s16]
        when: "a"
      - if: "type0.isScalar && type0.size > 64 && (type0.addressSpace == 1)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
  - opcodes: G_SREM
    rules:
      - customIf: "type0.size == 16 && type0.lanes != 8 && type0.lanes <= 8"
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.lanes <= 3 && type0.lanes != 16)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampNumElements: [0, v2s16, v8s16]
      - widenScalarOrEltToNextPow2: [0, 16]
      - lower
  - opcodes: G_UREM
    rules:
      - legalFor: [s128, v4s16]
      - legalIf: "type0.elementSize >= 256 && type0.element == s16 && type0.addressSpace == 270 && type0.lanes % 2 != 0"
      - lowerFor: [nxv4s32, p1, s16, s64]
      - minScalarOrEltIf:
          [
            "type0 in [s16, v2s64] && type0.size % 2 != 0 && type0.isScalar && type0.addressSpace == 1",
            0,
            s24,
          ]
        when: "!b"
      - clampScalar: [0, s8, s24]
      - alwaysLegal
  - opcodes: G_AND
    rules:
      - legalFor: [s128, s16, v2s16]
      - minScalar: [0, s8]
      - unsupportedFor: [s24, v8s8]
  - opcodes: G_XOR
    rules:
      - legalIf: "type0.elementSize != 16"
      - clampScalarOrElt: [0, s8, s24]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.elementSize * 2 == type0.size && type0.elementSize * 2 >= type0.size)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - scalarizeIf: ["type0.elementSize != type0.lanes && type0.isScalar && type0.elementSize <= 32", 0]
      - clampScalar: [0, s64, s128]
      - if: "type0.isFixedVector && (type0.elementSize == 16)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
  - opcodes: G_FADD
    rules:
      - legalFor: [s8, v16s32]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0 in [s128, s16, s8] && type0.elementSize * 2 < type0.size)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - widenScalarOrEltToNextPow2: 0
      - fallback
    type0:
      legal: [p0, s16, v8s16, v8s64]
      custom: [s1, v8s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_FMUL
    rules:
      - legalFor: [p1, s24]
      - legalFor: [s128, s16, s24, v16s8, v3s32]
      - scalarizeIf: ["type0.addressSpace == 270", 0]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.addressSpace == 0 && type0.lanes > 16)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.size % 2 != 0 && type0 in [s24, s8, v2s16, v8s64])"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - clampMinNumElements: [0, s64, 4]
      - maxScalar: [0, s32]
      - alignNumElementsTo: [0, s64, 3]
  - opcodes: G_SMIN
    type0:
      libcall: [p0, s24]
      legal: [s128, s64, v2s8]
      lower: [v2s64]
      custom: [v8s32]
  - opcodes: G_SMAX
    rules:
      - legalFor: [s24, s32]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - clampMinNumElements: [0, p0, 3]
      - moreElementsToNextPow2: 0
      - minScalar: [0, s32]
  - opcodes: G_ABS
    rules:
      - legalIf: "!(type0.lanes <= 4)"
      - legalIf: "type0.lanes % 32 != 0 || type0.lanes > 3"
      - clampMaxNumElementsStrict: [0, s32, 8]
      - maxScalarOrElt: [0, s24]
      - unsupportedFor: [v8s64]
        when: "a"
      - libcallFor: [p0, s16]
        when: "b"
      - maxScalarIf: ["type0 in [s1] && !(isPow2(type0.lanes)) && type0.elementSize % 32 != 0", 0, s128]
      - clampScalar: [0, s8, s32]
      - custom
  - opcodes: G_FREEZE
    rules:
      - unsupportedFor: [p0, s16]
      - unsupportedFor: [s24]
      - customFor: [p1, s1, s16, s64, v2s64]
      - widenScalarToNextPow2: [0, 8]
      - libcallIf: "type0.size <= 100 && type0 in [s16, s24, s8] && (type0.lanes <= 3 || !(type0.elementSize > type0.size))"
      - if: "type0.isScalar && type0.size > 64 && (type0.lanes % 32 != 0 && !(type0.addressSpace == 0))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - legalIf: "type0.element == s16 && (type0.isFixedVector || type0.elementSize <= type0.size)"
      - custom
  - opcodes: G_SHL
    rules:
      - legalFor: [[s1, s24]]
      - libcallFor: [v4s64]
      - legalFor: [v2s64, v4s32, v8s64, v8s8]
        when: "!b"
      - legalForCartesianProduct: [[v4s32], [v16s16, v16s8, v4s32]]
      - maxScalarEltSameAsIf:
          ["type0.elementSize < 256 && type1.isPointer && type0 in [v2p0, v2s32] && isPow2(type1.size)", 1, 0]
        when: "!b"
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0 == type1 && type0.lanes * 2 >= type1.size)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - unsupportedFor: [s24, v8s32]
      - scalarize: 0
      - minScalarEltSameAsIf:
          [
            "(!(type0.size % 2 != 0) || type0.addressSpace == 1) && isPow2(type0.size) && type0.lanes > 8",
            1,
            0,
          ]
        when: "a"
  - opcodes: G_LSHR
    rules:
      - customFor: [s64]
      - legalFor: [s32, s8]
      - customForCartesianProduct: [[s8], [s16]]
      - widenScalarOrEltToNextPow2: 1
      - minScalarSameAs: [0, 1]
        when: "a && !c"
      - clampMinNumElements: [1, p0, 8]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (isPow2(type1.size) || type1 in [s128, s8, v2s64])"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - clampScalarOrElt: [0, s32, s64]
      - moreElementsToNextPow2: 1
      - libcall
  - opcodes: G_ASHR
    rules:
      - unsupportedFor: [s128, s32]
      - libcallFor: [s64, v2s64]
      - legalFor: [[p0, s128], [s16, s24], [s24, v4s16]]
      - minScalarEltSameAsIf:
          [
            "(type1.elementSize <= type0.lanes || type0.elementSize >= type0.lanes) && type1.element == s16",
            0,
            1,
          ]
      - widenScalarToNextMultipleOf: [1, 8]
      - lower
  - opcodes: G_ICMP
    rules:
      - legalFor: [v4s64]
      - widenScalarOrEltToNextPow2: [0, 16]
      - widenScalarToNextPow2: [0, 32]
      - libcallFor: [s1, s16, s64]
      - unsupported
  - opcodes: G_SELECT
    rules:
      - lowerFor: [s128, v4s8, v8s64]
      - if: "type0.isFixedVector && (isPow2(type0.elementSize) && type0.isPointer)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
        when: "b"
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
        when: "b || c"
      - maxScalar: [0, s64]
        when: "b"
      - clampScalar: [1, s16, s32]
      - if: "type0.isFixedVector && (type1.element == s32 && type0 in [s32, v2s32])"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
        when: "!b"
      - widenVectorEltsToVectorMinSize: [0, 64]
      - libcallFor: [s24, s32]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type1 == type0 && type0.addressSpace == 270)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
        when: "!b"
      - custom
  - opcodes: G_CTPOP
    rules:
      - lowerFor: [nxv2s64, p0, s1, v4s64]
      - lowerFor: [s32, s64, v16s16]
      - clampMaxNumElementsStrict: [1, s32, 8]
      - widenScalarOrEltToNextPow2: [1, 16]
      - widenScalarOrEltToNextPow2: 1
      - clampScalar: [0, s8, s32]
      - alwaysLegal
  - opcodes: G_PTRTOINT
    type0:
      custom: [p0, s1, v16s64]
      lower: [s16]
      legal: [s24, v4s16]
      libcall: [s64, v4s32, v4s8]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      custom: [p0]
      legal: [s16, s64, v16s8]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_FPEXT
    rules:
      - lowerFor: [v2p0, v2s16, v2s64]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - widenScalarToNextPow2: [0, 8]
        when: "a"
      - minScalarOrEltIf: ["type1.lanes > type0.lanes && type1 in [s24] && isPow2(type0.lanes)", 0, s16]
      - clampScalar: [1, s24, s32]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.lanes == type0.elementSize && type0.elementSize != 16)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - scalarSameSizeAs: [0, 1]
      - unsupported
  - opcodes: G_SITOFP
    rules:
      - legalForCartesianProduct: [[s1], [nxv2s64, s32, v16s32, v16s64]]
      - minScalarOrElt: [0, s16]
      - widenScalarOrEltToNextPow2: [0, 16]
      - legalIf: "(type1 in [s128, s16, s64, v2s8] || type1.addressSpace == 0) && type0.lanes % 8 != 0"
      - minScalarOrEltIf:
          [
            "type1.isScalableVector && type0.lanes == type0.elementSize && type0.lanes != type0.elementSize && !(type1.element == s8)",
            1,
            s16,
          ]
      - libcall
  - opcodes: G_BITCAST
    rules:
      - unsupportedFor: [v4s16]
      - customIf: "type1.addressSpace == 1 && !(type0.isFixedVector)"
      - lowerFor: [[s32, p0], [s16, v2s8]]
      - minScalarEltSameAsIf: ["type1.addressSpace == 1 && isPow2(type0.size) && type1.element == p0", 1, 0]
        when: "!b"
      - minScalarOrElt: [1, s8]
      - fallback
    type0:
      custom: [p0]
      legal: [s32, v4s16, v4s8, v8s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0]
      lower: [s128]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_MERGE_VALUES
    rules:
      - legalFor: [s128, s24, v8s64]
      - unsupportedIf: "!(type0 == type1) && type1 in [s16, s8, v4s16, v4s8] && !(isPow2(type0.size))"
      - lowerFor: [nxv2s64, s64, v3s32]
      - legalForCartesianProduct: [[p0, s128, s24, v16s32], [v2s64]]
      - unsupported
  - opcodes: G_UNMERGE_VALUES
    rules:
      - legalForCartesianProduct: [[s64, v3s32], [s1, s24, s8, v4s32]]
      - unsupportedFor: [v16s8]
      - maxScalarIf:
          [
            "type0.element == s64 && type0.elementSize % 2 != 0 && (type1.isScalableVector || type1.elementSize != type0.size)",
            0,
            s64,
          ]
      - legalForCartesianProduct: [[s128, v8s16], [p1, v8s32]]
      - maxScalarEltSameAsIf:
          [
            "type1.elementSize >= type0.size && type0.size * 2 == type0.elementSize || type0.elementSize * 2 < type1.size",
            0,
            1,
          ]
      - maxScalarSameAs: [0, 1]
        when: "b || c"
      - moreElementsToNextPow2: 0
      - minScalarOrEltIf:
          [
            "(type1.lanes != 2 || type0.addressSpace == 0) && type1.lanes == 2 && type1.addressSpace == 1",
            0,
            s16,
          ]
      - scalarize: 1
        when: "b || c"
      - scalarizeIf:
          [
            "type0 == type1 && type0.elementSize > 32 && (!(type0.size * 2 != type1.lanes) || type0.lanes >= 16)",
            1,
          ]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - fallback
    type0:
      legal: [p0, s128, s32, s8]
      libcall: [s64]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
    type1:
      legal: [p0, s16, s8, v16s16, v2s64, v8s8]
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - legalForCartesianProduct: [[s16, s64, v16s8], [nxv2s64, p1, s1], [v2s16]]
      - if: "type1.isFixedVector && (!(type0.elementSize % 32 != 0))"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - legalForCartesianProduct: [[s64, v3s32, v4s32], [v16s16], [v16s64, v2s64]]
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type1.isFixedVector)"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
      - libcall
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - libcallIf: "type1.element == s64"
      - legalForCartesianProduct: [[s1, s32, s8], [s128, s64], [s24, s32]]
      - maxScalarEltSameAsIf: ["isPow2(type1.lanes) && (type2.element == p0 || type2.size != 64)", 0, 2]
      - if: "type0.isScalar && type0.size % 8 != 0 && (!(type1.addressSpace == 0) && type0.elementSize != type2.elementSize)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - minScalarIf:
          [
            "isPow2(type2.size) && type2.addressSpace == 0 && (type0 in [s24, v2p0] || type0.elementSize == 128)",
            1,
            s24,
          ]
      - widenScalarOrEltToNextPow2: 0
      - unsupported
  - opcodes: G_VECREDUCE_SEQ_FADD
    type0:
      legal: [p0, s128, s64, v2s8, v4s8]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s24, s32, s64]
      lower: [s128, v4s32]
      strategy: widenToLargerTypesAndNarrowToLargest
    type2:
      legal: [p0, s24, v2s64, v4s8, v8s64]
      custom: [s16, s8]
      lower: [v4s16]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_LOAD
    rules:
      - legalForTypesWithMemDesc: [[s32, p0, s32, 4294967296]]
      - legalFor: [nxv2s64, v3s32]
      - scalarizeIf: ["!(mem.size % 16 != 0)", 1]
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type0.addressSpace == 270 || mem.align != type0.lanes)"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
      - legalForTypesWithMemDesc: [[s24, p1, s24, 8], [v4s16, p0, v4s16, 8]]
        when: "b || c"
      - clampNumElements: [0, v2p0, v8p0]
      - unsupportedIfMemSizeNotPow2
      - lowerIfMemSizeNotByteSizePow2
  - opcodes: G_STORE
    rules:
      - legalForTypesWithMemDesc: [[v16s16, p0, v16s16, 8], [v2s16, p0, s16, 32]]
      - legalForCartesianProduct: [[s128, v16s16], [v16s64]]
      - legalForTypesWithMemDesc: [[v16s32, p0, v16s32, 8], [v16s8, p1, v16s8, 8], [v2s16, p0, v2s16, 16]]
      - scalarize: 0
      - scalarize: 0
      - legalForTypesWithMemDesc:
          [[s16, p0, s16, 64], [v16s64, p1, v16s64, 16], [v16s8, p0, v16s8, 8], [v2s32, p0, v2s32, 16]]
      - widenScalarToNextPow2: 1
      - custom
  - opcodes: G_SEXTLOAD
    rules:
      - legalForTypesWithMemDesc:
          [[s128, p0, s128, 8], [v2s32, p0, s16, 8], [v4s64, p0, v4s64, 8], [v8s32, p1, v8s32, 8]]
      - legalForTypesWithMemDesc:
          [
            [v16s16, p0, v16s16, 16],
            [v16s32, p0, v16s32, 4294967296],
            [v16s8, p1, s8, 8],
            [v2s64, p0, v2s64, 64],
          ]
      - lowerIfMemSizeNotPow2
      - legalForTypesWithMemDesc: [[v16s32, p1, v16s32, 64], [v2s16, p0, v2s16, 32]]
        when: "a && !c"
      - minScalarEltSameAsIf:
          [
            "(type0.element == s16 || type1.lanes * 2 == type0.size) && type1.elementSize >= 128 && type1.elementSize * 2 == type0.size",
            1,
            0,
          ]
      - clampScalar: [1, s24, s128]
  - opcodes: G_ZEXTLOAD
    rules:
      - unsupportedFor: [s1, s16]
      - legalForTypesWithMemDesc: [[v4s16, p1, v4s16, 32], [v8s64, p1, v8s64, 4294967296]]
      - legalForTypesWithMemDesc:
          [
            [s1, p0, s1, 32],
            [s128, p0, s128, 64],
            [s24, p1, s24, 32],
            [v16s64, p0, v16s64, 64],
            [v8s32, p0, s8, 64],
          ]
      - lowerIfMemSizeNotPow2
      - widenScalarOrEltToNextPow2: [0, 16]
      - legalForTypesWithMemDesc: [[s8, p1, s8, 16], [v4s64, p0, s8, 32], [v8s32, p0, v8s32, 4294967296]]
      - widenScalarOrEltToNextPow2: 0
      - if: "type1.isFixedVector && type1.size <= 64 && (!(isPow2(mem.size)))"
        action: Bitcast
        to:
          type1: scalar(type1.size)
        when: "b"
      - legalFor: [[v8s32, v4s32], [v8s32, s8], [s8, v16s32], [s64, s32]]
      - unsupportedIfMemSizeNotPow2
      - lower
