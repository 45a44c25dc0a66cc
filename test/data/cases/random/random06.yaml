target: random06
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    type0:
      legal: [p0, s24, s64, v16s32]
      libcall: [s128]
      custom: [v4s32, v4s8]
  - opcodes: G_MUL
    rules:
      - lowerFor: [v4s32]
      - lowerFor: [nxv4s32, s16, v2s8, v8s16, v8s8]
      - unsupportedFor: [s1, s24]
      - clampMaxNumElementsStrict: [0, s32, 3]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.element == s8 && type0.addressSpace == 0)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - minScalarOrEltIf:
          ["type0.size != type0.lanes && type0.elementSize > type0.lanes && type0.addressSpace == 1", 0, s16]
      - alignNumElementsTo: [0, s8, 2]
      - scalarize: 0
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.element == s32 || isPow2(type0.lanes))"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - widenScalarOrEltToNextPow2: [0, 16]
      - unsupported
  - opcodes: G_SDIV
    rules:
      - lowerFor: [s24, v4s64, v4s8]
      - lowerFor: [s16, s24, v8s16]
      - widenScalarToNextPow2: 0
        when: "!b"
      - clampMaxNumElements: [0, p0, 3]
      - minScalarIf: ["type0.isFixedVector", 0, s24]
      - legalIf: "type0.isPointerVector && type0 in [v2p0] || type0.addressSpace == 1 && type0.size % 2 != 0"
      - maxScalar: [0, s32]
      - if: "type0.isFixedVector && (isPow2(type0.elementSize) && isPow2(type0.elementSize))"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampScalar: [0, s8, s128]
        when: "b"
      - legalFor: [nxv4s32, s16, s24, s32, v2s8]
      - legalFor: [p0, s1, v2p0]
      - custom
  - opcodes: G_UDIV
    type0:
      legal: [p0, s1, s24, s32, v16s32, v2s32, v4s16, v8s16]
      libcall: [v2s8]
  - opcodes: G_SREM
    rules:
      - legalIf: "type0.size * 2 <= type0.elementSize || type0.isScalableVector || type0.elementSize >= 128 && type0.lanes == 16"
      - legalFor: [s128, s32, s64, v2s16]
      - unsupportedFor: [v16s64]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.size > 256 && type0.isPointerVector)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
        when: "a && !c"
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.size <= 64 && type0 in [s32, v8s64])"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - scalarizeIf: ["isPow2(type0.lanes)", 0]
      - custom
  - opcodes: G_UREM
    rules:
      - unsupportedFor: [v3s32]
      - legalFor: [s1, s8, v2s32]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - clampMinNumElements: [0, s16, 2]
      - custom
  - opcodes: G_AND
    rules:
      - unsupportedFor: [p0, v8s64]
      - maxScalarIf:
          [
            "type0.lanes % 2 != 0 && type0.addressSpace == 0 && type0.addressSpace == 0 && type0.lanes <= 16",
            0,
            s128,
          ]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.elementSize == 16)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - legalFor: [p0, s128, s64, v2s16]
      - alwaysLegal
  - opcodes: G_XOR
    rules:
      - legalIf: "!(type0.lanes >= type0.size)"
      - lowerFor: [p0, s24, v4s32, v4s64, v8s8]
      - clampMinNumElements: [0, s8, 4]
      - if: "type0.isFixedVector && (!(type0.element == s8) && type0.size > 32)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampMinNumElements: [0, s32, 2]
      - widenScalarToNextPow2: 0
      - widenScalarOrEltToNextPow2: [0, 16]
      - clampScalarOrElt: [0, s16, s64]
      - libcall
  - opcodes: G_FADD
    rules:
      - customFor: [nxv4s32, p1, s24, v2s64]
      - lowerIf: "!(type0.lanes == 4)"
      - customFor: [s1, s32, v2s8, v8s8]
      - minScalarOrElt: [0, s24]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (!(isPow2(type0.lanes)) && type0.element == s8)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - lower
  - opcodes: G_FMUL
    rules:
      - unsupportedFor: [p0, p1]
      - customIf: "type0.size * 2 == type0.elementSize"
      - clampScalarOrElt: [0, s16, s32]
      - clampScalar: [0, s8, s64]
      - widenScalarToNextPow2: 0
      - clampNumElements: [0, v2p0, v4p0]
      - clampScalar: [0, s8, s64]
      - maxScalarIf:
          ["type0.lanes > 4 && isPow2(type0.lanes) && type0.lanes >= 2 && !(type0.addressSpace == 1)", 0, s64]
      - minScalarOrEltIf:
          ["type0.elementSize >= 8 && type0 in [s1, s32] || type0 in [s8] && type0.lanes >= 16", 0, s8]
      - lower
  - opcodes: G_SMIN
    rules:
      - legalFor: [p1, v16s32, v2s16, v3s32, v4s64, v4s8]
      - lowerFor: [s24, v2s16, v2s32, v4s32]
      - customFor: [s1, s64]
      - widenScalarToNextMultipleOf: [0, 24]
      - widenScalarToNextPow2: 0
      - legalIf: "type0.addressSpace == 0 && type0.elementSize > 32 && type0.lanes > 8 && type0.size * 2 >= type0.elementSize"
      - unsupportedIf: "(!(isPow2(type0.size)) || isPow2(type0.lanes)) && (type0.lanes <= 4 || type0.isScalar)"
      - widenScalarOrEltToNextPow2: [0, 16]
      - clampMaxNumElementsStrict: [0, s64, 8]
        when: "a && !c"
      - scalarize: 0
      - clampScalar: [0, s8, s24]
        when: "b"
      - unsupportedFor: [v4s8]
      - alwaysLegal
  - opcodes: G_SMAX
    rules:
      - legalIf: "type0.addressSpace == 1"
      - lowerIf: "type0.lanes != 3 && type0.size < 8 && type0 in [v8s32] && type0 in [s128, v16s32, v4s8]"
        when: "b"
      - if: "type0.isFixedVector && (isPow2(type0.lanes) && type0.elementSize >= 64)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - scalarize: 0
        when: "b"
      - lowerFor: [nxv4s32, s128, s24]
      - clampScalar: [0, s16, s32]
        when: "!b"
      - unsupportedFor: [s16, v4s16]
        when: "a && !c"
  - opcodes: G_ABS
    rules:
      - legalIf: "type0.lanes < 2 && type0.size > type0.lanes || isPow2(type0.lanes) && !(isPow2(type0.size))"
      - unsupportedFor: [v8s32]
        when: "b || c"
      - alignNumElementsTo: [0, s64, 3]
      - widenScalarOrEltToNextPow2: [0, 16]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.element == p0 && !(type0 in [s8, v16s8]))"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampMaxNumElements: [0, s8, 1]
      - clampScalar: [0, s16, s32]
      - clampMinNumElements: [0, s16, 2]
        when: "a && !c"
      - clampScalar: [0, s16, s32]
      - clampMinNumElements: [0, s8, 3]
        when: "!b"
      - alignNumElementsTo: [0, s32, 8]
        when: "b || c"
      - libcall
  - opcodes: G_FREEZE
    type0:
      legal: [p0, s8]
      custom: [s24]
      strategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_SHL
    rules:
      - unsupportedFor: [s128, s24]
      - if: "type0.isScalar && type0.size > 64 && (!(type0.lanes * 2 >= type1.elementSize) && type0.lanes < 2)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
        when: "a"
      - widenScalarOrEltToNextPow2OrMinSize: [1, 32]
      - minScalarOrEltIf:
          [
            "type1.addressSpace == 1 && type0.elementSize != type1.lanes && !(type0.size % 16 != 0) && type0.lanes % 16 != 0",
            1,
            s8,
          ]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - scalarize: 1
      - clampMinNumElements: [0, s32, 8]
      - widenScalarToNextMultipleOf: [0, 8]
      - if: "type1.isFixedVector && type1.size <= 64 && (!(type1.elementSize == 32))"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - alwaysLegal
  - opcodes: G_LSHR
    rules:
      - legalIf: "isPow2(type0.lanes) && type0.addressSpace == 0 && (type0.size % 3 != 0 || !(type0.elementSize >= 16))"
      - legalFor: [nxv4s32, s32, v3s32, v8s8]
      - clampScalarOrElt: [0, s16, s24]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type1.isScalableVector || type0.size < 100)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - minScalarEltSameAsIf: ["type1 in [s64]", 1, 0]
      - minScalarEltSameAsIf:
          ["type0.addressSpace == 1 || type0.isScalableVector || type0.size > type0.lanes", 0, 1]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - clampScalar: [1, s24, s32]
      - minScalarOrElt: [0, s16]
      - libcallFor: [[s32, v8s32], [v4s32, s128], [s128, s64], [v16s64, v4s16], [s24, v8s32]]
      - clampScalar: [1, s32, s64]
        when: "a"
  - opcodes: G_ASHR
    rules:
      - lowerFor: [s8, v2s16, v2s8]
      - widenScalarOrEltToNextPow2OrMinSize: [1, 8]
      - if: "type1.isFixedVector && type1.size <= 64 && (type0.elementSize != 8 || type1 in [v3s32, v8s16])"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - maxScalarIf: ["type0.addressSpace == 0", 0, s32]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.elementSize * 2 <= type1.lanes)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - if: "type1.isFixedVector && type1.size <= 64 && (type1.isScalableVector && !(type0.isScalableVector))"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - maxScalar: [0, s24]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type1 in [nxv4s32, p0, s128, s24] && type1.lanes == type1.elementSize)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
  - opcodes: G_ICMP
    rules:
      - legalFor: [[s64, nxv4s32], [v16s16, v2s16], [v4s16, s1]]
      - clampMinNumElements: [1, s32, 3]
      - maxScalarOrElt: [1, s16]
      - minScalarSameAs: [1, 0]
      - if: "type1.isScalar && type1.size % 8 != 0 && (type1.element == p0)"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - maxScalarIf:
          [
            "type0.elementSize != type1.elementSize && type0 in [v2p0, v8s32] && type1.lanes > type1.elementSize && type0.lanes == type1.elementSize",
            0,
            s128,
          ]
      - maxScalarSameAs: [0, 1]
      - minScalar: [1, s8]
      - unsupportedFor: [s128, s32]
      - clampScalar: [1, s64, s128]
      - alwaysLegal
  - opcodes: G_SELECT
    type0:
      legal: [p0, s64, s8]
      lower: [s128]
      custom: [s24]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
    type1:
      legal: [p0, s128, v2s64, v2s8, v4s64, v8s8]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_CTPOP
    rules:
      - legalForCartesianProduct: [[s24, s8, v16s32], [v16s64, v4s8]]
      - clampMinNumElements: [0, s8, 8]
      - maxScalarOrElt: [1, s64]
      - widenScalarOrEltToNextPow2: 1
      - scalarizeIf: ["type0.element == s8 && !(type1 in [s16, v2p0])", 0]
      - unsupportedFor: [s24, s32]
      - widenScalarOrEltToNextPow2: 1
      - maxScalarIf:
          ["type1.addressSpace == 270 && isPow2(type0.size) && type1.isVector && isPow2(type0.size)", 0, s64]
      - moreElementsToNextPow2: 0
  - opcodes: G_PTRTOINT
    rules:
      - libcallFor: [[v16s8, v2s64], [s128, s1]]
      - unsupportedFor: [s64]
      - clampMaxNumElements: [1, s64, 1]
      - minScalarSameAs: [0, 1]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
  - opcodes: G_FPEXT
    rules:
      - customFor: [p0]
      - libcallFor: [[s32, nxv4s32], [v2s32, s1], [s64, s32], [v4s16, v2s16], [s64, s16]]
      - if: "type1.isScalar && type1.size > 64 && (!(type0.isPointerVector) && type1.addressSpace == 270)"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - widenScalarToNextPow2: 1
      - clampMinNumElements: [0, s64, 2]
      - minScalar: [1, s8]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (isPow2(type0.lanes) && type0.elementSize % 2 != 0)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - clampMinNumElements: [1, s64, 2]
      - moreElementsToNextPow2: 0
      - moreElementsToNextPow2: 0
      - lower
  - opcodes: G_SITOFP
    rules:
      - legalIf: "type1.addressSpace == 270 || type1 in [s16, s24] || type1.elementSize * 2 != type0.size && type1.addressSpace == 1"
      - legalIf: "type0.lanes * 2 < type1.elementSize && type0.size % 8 != 0 || isPow2(type0.size) && isPow2(type1.elementSize)"
      - legalIf: "type1 in [v2p0, v8s8] && type0.addressSpace == 0 && type0.isVector"
      - alignNumElementsTo: [1, p0, 2]
      - clampScalarOrElt: [0, s8, s24]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type1.lanes > 8)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - fallback
    type0:
      legal: [p0]
      lower: [s128]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, v2s32, v4s32, v8s64]
      custom: [s8]
      lower: [v2s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_BITCAST
    rules:
      - legalForCartesianProduct: [[nxv4s32], [s64]]
      - customFor: [p0, s1, s128, s24, s8, v4s32]
      - widenScalarOrEltToNextPow2OrMinSize: [1, 8]
      - moreElementsToNextPow2: 1
      - minScalarOrEltIf: ["type0.lanes % 16 != 0 && type0 in [p1, s128] && type0.isFixedVector", 1, s24]
      - scalarize: 0
      - minScalarOrEltIf: ["type1 == type0", 0, s16]
      - maxScalarSameAs: [0, 1]
      - fallback
    type0:
      lower: [p0, v16s16]
      legal: [s24, s8, v16s32]
      libcall: [v8s64]
      custom: [v8s8]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s32]
      custom: [s24]
      lower: [v16s32]
      libcall: [v4s8]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: unsupportedForDifferentSizes
  - opcodes: G_MERGE_VALUES
    rules:
      - legalFor: [nxv4s32, s1, s8, v2s16, v3s32]
      - unsupportedFor: [s32, v2s16]
      - legalFor: [s128, s64, v3s32]
      - minScalarSameAs: [1, 0]
      - if: "type0.isScalableVector && type0.lanes > 2 && (!(type1.element == s64) && type0.size * 2 >= type0.lanes)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampScalar: [1, s16, s128]
  - opcodes: G_UNMERGE_VALUES
    rules:
      - lowerIf: "type0.elementSize >= type0.lanes"
      - unsupportedFor: [v2s64]
      - legalFor: [s8, v16s64]
      - legalFor: [v8s32]
        when: "!b"
      - clampScalarOrElt: [1, s8, s16]
      - maxScalarEltSameAsIf: ["type0.isPointer && type1.lanes < 8 && type1.element == s32", 0, 1]
      - minScalar: [1, s8]
        when: "a"
      - minScalarIf:
          [
            "type1.lanes * 2 > type1.elementSize && type0.size < 256 && type0.addressSpace == 0 && type0.elementSize >= 8",
            1,
            s32,
          ]
      - minScalarOrElt: [0, s8]
      - if: "type1.isScalar && type1.size % 8 != 0 && (type1 in [s128, s32, s64, v16s16])"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - customForCartesianProduct: [[p0], [nxv4s32, v16s8, v8s8]]
      - custom
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - lowerFor: [p0]
      - unsupportedFor: [s1]
      - legalFor: [[v2s64, s32, v8s16]]
      - maxScalarEltSameAsIf:
          [
            "type1.element == s64 && type2.element == s64 && type2.size <= 100 && !(type0.elementSize >= type1.size)",
            2,
            0,
          ]
        when: "b || c"
      - maxScalar: [2, s24]
        when: "b || c"
      - alignNumElementsTo: [0, s16, 3]
      - lower
  - opcodes: G_INSERT_VECTOR_ELT
    type0:
      libcall: [p0, v2s16]
      legal: [s8, v2s8, v4s8]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      libcall: [p0, v8s64]
      legal: [s16, s32, v2s32, v4s16]
      custom: [v2s8]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type2:
      legal: [p0, s1, s32]
      libcall: [s8]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - unsupportedFor: [nxv4s32]
      - legalFor: [s16, s24, v2s8]
      - customFor: [s16, s32, s8]
      - clampScalarOrElt: [1, s16, s128]
      - moreElementsToNextPow2: 0
        when: "a && !c"
      - maxScalarSameAs: [0, 1]
      - lower
  - opcodes: G_LOAD
    rules:
      - legalForTypesWithMemDesc:
          [
            [s1, p0, s1, 4294967296],
            [s24, p1, s24, 4294967296],
            [v16s64, p1, s16, 8],
            [v2s16, p0, s8, 16],
            [v8s16, p1, s16, 64],
          ]
      - legalFor: [[s1, s128]]
      - unsupportedIfMemSizeNotPow2
      - scalarizeIf: ["type0 in [v8s8]", 0]
      - maxScalarSameAs: [1, 0]
      - lowerIfMemSizeNotByteSizePow2
      - alwaysLegal
  - opcodes: G_STORE
    rules:
      - legalIf: "mem.align % 16 != 0 && mem.align == 256"
      - unsupportedFor: [nxv2s64, s64]
      - legalFor: [p0, s16, s8, v2s8, v4s32, v8s16]
      - libcallFor: [s1, s128, v2s16, v4s16]
      - if: "type1.isFixedVector && type1.size <= 64 && (isPow2(mem.align))"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - unsupportedIfMemSizeNotPow2
      - lowerIfMemSizeNotByteSizePow2
      - legalForTypesWithMemDesc:
          [
            [v16s16, p1, v16s16, 8],
            [v2s64, p0, v2s64, 64],
            [v2s8, p1, s8, 8],
            [v4s64, p0, s16, 8],
            [v4s8, p1, s8, 8],
            [v8s8, p1, v8s8, 4294967296],
          ]
        when: "a && !c"
      - alwaysLegal
  - opcodes: G_SEXTLOAD
    rules:
      - legalForTypesWithMemDesc: [[s128, p0, s128, 32], [s32, p0, s8, 4294967296]]
      - legalForTypesWithMemDesc:
          [[s128, p1, s16, 8], [s32, p0, s32, 4294967296], [v16s32, p1, s16, 16], [v8s8, p0, s8, 16]]
      - unsupportedFor: [s24]
      - if: "type1.isScalar && type1.size % 8 != 0 && (!(mem.align > 128))"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - moreElementsToNextPow2: 0
        when: "!b"
      - widenScalarOrEltToNextPow2: 1
      - alignNumElementsTo: [0, s8, 8]
      - maxScalarSameAs: [1, 0]
      - legalForTypesWithMemDesc: [[s1, p0, s1, 64], [s16, p0, s16, 32]]
      - minScalarEltSameAsIf:
          [
            "type0.addressSpace == 1 && mem.size < mem.align && (type0.lanes * 2 == mem.align || type0.elementSize < 33)",
            0,
            1,
          ]
      - if: "type1.isFixedVector && (type1.size <= 33 && mem.size < 100)"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - unsupportedIfMemSizeNotPow2
      - unsupported
  - opcodes: G_ZEXTLOAD
    rules:
      - unsupportedFor: [s1, s8]
      - widenVectorEltsToVectorMinSize: [1, 64]
        when: "b"
      - clampMinNumElements: [0, s16, 8]
      - if: "type1.isScalar && type1.size % 8 != 0 && (atLeast(mem.ordering, release) || isPow2(mem.align))"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - custom
