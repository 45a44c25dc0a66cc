target: random07
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    rules:
      - customIf: "type0 in [s16, s8] && !(type0.element == s32)"
      - clampMaxNumElements: [0, s16, 1]
      - if: "type0.isFixedVector && (type0.elementSize == type0.lanes && type0 in [p0, s64, v2s8])"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - if: "type0.isFixedVector && (type0.element == s32 && !(type0.elementSize % 2 != 0))"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
        when: "!b"
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.element == s64 || type0.isVector)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - clampScalar: [0, s8, s32]
      - widenScalarOrEltToNextPow2: [0, 16]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.elementSize * 2 < type0.lanes && type0.size % 32 != 0)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - libcall
  - opcodes: G_MUL
    rules:
      - customFor: [p1, s128, s8, v2p0, v8s64]
      - libcallFor: [s64]
      - minScalarOrEltIf:
          [
            "type0.isScalar && isPow2(type0.elementSize) && (isPow2(type0.elementSize) || type0.lanes >= 8)",
            0,
            s8,
          ]
      - maxScalarIf: ["type0.isFixedVector", 0, s64]
      - if: "type0.isFixedVector && (type0.lanes * 2 > type0.size && type0.elementSize <= 8)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - libcall
  - opcodes: G_SDIV
    rules:
      - lowerFor: [v3s32]
      - unsupportedFor: [nxv2s64, v16s8]
      - legalFor: [s24, v2s32]
      - legalIf: "(type0.elementSize <= type0.lanes || type0.lanes > type0.size) && type0.addressSpace == 0 && type0.addressSpace == 270"
      - clampMaxNumElements: [0, s64, 1]
      - custom
  - opcodes: G_UDIV
    rules:
      - lowerFor: [nxv4s32, s1, s32, v2s8, v4s64, v4s8]
      - unsupportedFor: [s8, v16s8]
      - lowerIf: "(type0 in [s8, v16s32, v2s64] || type0 in [v3s32]) && type0.elementSize <= 16 && type0.lanes * 2 > type0.elementSize"
      - scalarize: 0
      - unsupportedIf: "type0.size < 64 && type0.element == s64 || type0.size <= type0.elementSize && type0.lanes < type0.size"
      - alwaysLegal
  - opcodes: G_SREM
    rules:
      - unsupportedFor: [v2s64, v8s32]
      - legalFor: [s1, s128, s16, v8s64]
      - legalFor: [nxv2s64, s16, s24]
      - widenScalarOrEltToNextPow2: 0
      - clampMinNumElements: [0, s16, 4]
      - widenScalarToNextPow2: 0
      - minScalarOrElt: [0, s64]
        when: "!b"
      - maxScalar: [0, s16]
      - custom
  - opcodes: G_UREM
    type0:
      legal: [p0, s128, s8, v2s64, v8s8]
      libcall: [v8s64]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_AND
    rules:
      - legalFor: [s8, v3s32]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.elementSize >= 16 && !(type0.elementSize >= 16))"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - widenScalarToNextPow2: [0, 8]
      - scalarize: 0
      - unsupportedFor: [nxv4s32]
      - maxScalar: [0, s64]
      - unsupportedIf: "type0.lanes > 3 && type0.element == s8 && type0.lanes * 2 != type0.elementSize"
      - if: "type0.isFixedVector && type0.elementSize < 32 && (!(type0.element == s8) && type0 in [v16s8])"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - widenScalarOrEltToNextPow2: [0, 16]
      - maxScalarIf: ["type0.elementSize * 2 < type0.size", 0, s32]
        when: "b || c"
      - lower
  - opcodes: G_XOR
    rules:
      - legalFor: [p1, s1, s32, v16s64, v8s64, v8s8]
      - maxScalarOrElt: [0, s128]
      - widenScalarToNextPow2: 0
      - if: "type0.isScalableVector && type0.lanes > 2 && (!(isPow2(type0.lanes)) && type0.addressSpace == 1)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - legalFor: [nxv4s32, s1, v16s16, v16s32, v4s16, v4s64]
      - unsupportedFor: [s32, s64]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.elementSize * 2 != type0.size && type0.isScalar)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - unsupported
  - opcodes: G_FADD
    rules:
      - unsupportedFor: [s16, v16s32]
      - customFor: [nxv2s64, p1, s1, v16s64]
      - legalFor: [p0, s1, s16, s8, v4s32, v8s16]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - libcallFor: [s1, s24, s32, v4s16]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.element == s64 && !(type0.size <= 128))"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - clampMinNumElements: [0, s32, 8]
      - minScalarOrElt: [0, s32]
      - unsupported
  - opcodes: G_FMUL
    rules:
      - unsupportedIf: "type0.addressSpace == 270 && type0.addressSpace == 270"
      - lowerIf: "type0.elementSize % 32 != 0 && type0.element == s64 && type0 in [s128, s32, s8, v8s8]"
      - clampScalarOrElt: [0, s8, s16]
      - custom
  - opcodes: G_SMIN
    rules:
      - libcallFor: [p1, s1]
      - legalFor: [p0, s128, s64]
      - legalFor: [s1, s128, v16s64]
        when: "b || c"
      - maxScalarIf:
          [
            "type0.addressSpace == 1 || type0.addressSpace == 0 || isPow2(type0.elementSize) || type0 in [s16]",
            0,
            s128,
          ]
      - legalFor: [s16, s32, v8s64]
        when: "b || c"
      - maxScalar: [0, s16]
      - clampMaxNumElementsStrict: [0, p0, 2]
      - widenScalarOrEltToNextPow2: [0, 16]
      - custom
  - opcodes: G_SMAX
    rules:
      - legalFor: [s8]
      - lowerFor: [s24, v2s16, v8s16]
        when: "a && !c"
      - unsupportedIf: "type0.elementSize <= 33"
      - clampMaxNumElements: [0, s16, 1]
      - maxScalarIf:
          [
            "type0.elementSize >= 128 && type0.size % 16 != 0 && type0.elementSize <= type0.lanes && isPow2(type0.lanes)",
            0,
            s128,
          ]
      - moreElementsToNextPow2: 0
      - clampMaxNumElementsStrict: [0, p0, 3]
      - maxScalar: [0, s64]
      - scalarizeIf:
          [
            "type0.element == s16 && isPow2(type0.lanes) && type0.addressSpace == 1 && type0.addressSpace == 1",
            0,
          ]
      - unsupported
  - opcodes: G_ABS
    type0:
      legal: [p0, s8]
      libcall: [s64]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_FREEZE
    rules:
      - unsupportedFor: [s24, v8s64]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - widenVectorEltsToVectorMinSize: [0, 64]
      - scalarizeIf:
          [
            "type0.size % 8 != 0 || type0.elementSize < 33 || type0 in [p0] || type0.lanes <= type0.elementSize",
            0,
          ]
      - libcall
  - opcodes: G_SHL
    type0:
      legal: [p0, s1, s24, v8s16]
      libcall: [s8, v4s64]
      custom: [v16s32, v2s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s32, s64, v2s16, v4s32]
      libcall: [s16]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_LSHR
    rules:
      - unsupportedFor: [nxv2s64, v8s8]
      - clampNumElements: [1, v2s8, v8s8]
      - if: "type1.isScalar && type1.size % 8 != 0 && (type1.elementSize % 32 != 0 || type0.elementSize > 32)"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
        when: "a"
      - minScalarOrEltIf: ["type0.isPointerVector", 0, s32]
      - clampMaxNumElementsStrict: [0, s64, 8]
        when: "b || c"
      - minScalarSameAs: [0, 1]
      - minScalar: [1, s16]
      - clampMinNumElements: [0, s32, 8]
      - custom
  - opcodes: G_ASHR
    rules:
      - unsupportedFor: [s1, s128]
      - legalForCartesianProduct: [[s128], [v2s16, v4s64]]
      - libcallForCartesianProduct: [[v2p0, v2s32, v2s8, v3s32], [s1]]
      - if: "type1.isScalar && type1.size > 64 && (type0.elementSize <= 33 && type0 in [s128])"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - clampMinNumElements: [1, s8, 2]
      - if: "type1.isFixedVector && type1.size <= 64 && (type1 in [s1, v16s8, v4s16] || type0 in [s128, v16s64])"
        action: Bitcast
        to:
          type1: scalar(type1.size)
        when: "a"
      - if: "type1.isFixedVector && type1.size <= 64 && (type1.isVector && type1.element == s64)"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - if: "type1.isScalar && type1.size % 8 != 0 && (isPow2(type1.elementSize) && type1.element == p0)"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - maxScalarSameAs: [0, 1]
      - libcall
  - opcodes: G_ICMP
    type0:
      legal: [p0, s128, s16]
      lower: [s24]
      libcall: [v8s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
    type1:
      legal: [p0, s32, v4s8]
      custom: [v2s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SELECT
    rules:
      - legalFor: [s1, s128, s16, s32, v2p0, v8s8]
      - lowerIf: "type0.size < type1.lanes && isPow2(type1.lanes) && type1.size % 16 != 0"
      - libcallFor: [[v8s16, s128], [s32, s16], [s1, v16s16], [v16s32, s32]]
      - if: "type1.isFixedVector && type1.size <= 64 && (type0.elementSize <= type0.size && type0.isFixedVector)"
        action: Bitcast
        to:
          type1: scalar(type1.size)
        when: "b || c"
      - alignNumElementsTo: [1, s16, 4]
      - maxScalarIf:
          [
            "!(type1.size < type0.elementSize) && type0.addressSpace == 0 && (type0 == type1 || type1 in [s16])",
            1,
            s16,
          ]
      - lowerIf: "type0 in [nxv2s64, s8]"
        when: "a"
      - maxScalarEltSameAsIf:
          [
            "type0.lanes == 2 && !(type0.size * 2 <= type1.size) && type1 in [s1, v16s64, v4s8] && isPow2(type1.lanes)",
            1,
            0,
          ]
        when: "b || c"
      - custom
  - opcodes: G_CTPOP
    rules:
      - customFor: [s1, s8, v2s16]
      - unsupportedFor: [s1, v8s16]
      - clampMinNumElements: [0, s32, 3]
      - clampScalarOrElt: [0, s24, s32]
        when: "a"
      - if: "type0.isFixedVector && (type1.isVector || type0 in [s1, s16, v2s64])"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - unsupported
  - opcodes: G_PTRTOINT
    rules:
      - unsupportedFor: [s24, v4s32]
      - minScalarSameAs: [0, 1]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.element == p0 && type1.element == s16)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - clampMaxNumElementsStrict: [0, s8, 3]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type0.element == s8 && type0.lanes >= type0.size)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - minScalarOrEltIf:
          [
            "type1.elementSize > 256 && type1.elementSize * 2 >= type0.elementSize && type1.elementSize >= type1.size && isPow2(type0.lanes)",
            0,
            s8,
          ]
      - libcallForCartesianProduct: [[p1, s128, s16, v4s16], [s24, s8, v3s32]]
      - alwaysLegal
  - opcodes: G_FPEXT
    rules:
      - legalFor: [[s1, v16s32], [v4s32, nxv2s64], [s8, s16], [v16s32, s64]]
      - widenScalarOrEltToNextPow2: [0, 16]
      - scalarizeIf: ["type1.lanes < 2 && type0.elementSize % 8 != 0 && isPow2(type1.size)", 0]
      - scalarizeIf: ["type0.lanes >= 16", 1]
      - clampMinNumElements: [1, s16, 8]
      - widenScalarToNextMultipleOf: [1, 8]
      - legalIf: "!(type0 in [v4s8]) && type0 == type1"
        when: "b"
      - clampScalar: [1, s24, s64]
        when: "!b"
      - scalarSameSizeAs: [0, 1]
      - maxScalarSameAs: [1, 0]
      - fallback
    type0:
      custom: [p0]
      legal: [s128, v16s16]
      libcall: [s8]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s8, v4s32, v4s8]
      custom: [v16s8]
      libcall: [v8s64]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SITOFP
    rules:
      - customFor: [p0, v16s32, v4s32]
      - maxScalarIf: ["type1.elementSize % 32 != 0 || type0 in [s24, v4s16]", 1, s64]
      - maxScalarEltSameAsIf:
          ["type1.size >= 33 && type1.lanes < 2 && (!(type1.isVector) || type0 in [s8])", 1, 0]
        when: "!b"
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.size >= 16 && !(type0.isPointerVector))"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - alwaysLegal
  - opcodes: G_BITCAST
    rules:
      - legalIf: "type0 == type1 && isPow2(type1.elementSize) && (type0.size >= 8 || type1.elementSize != 8)"
      - widenScalarToNextPow2: [1, 8]
      - minScalarOrEltIf: ["isPow2(type0.size)", 0, s16]
        when: "!b"
      - clampMaxNumElementsStrict: [0, p0, 4]
      - minScalarOrElt: [1, s8]
      - custom
  - opcodes: G_MERGE_VALUES
    rules:
      - libcallForCartesianProduct: [[v16s16], [s32, v8s16]]
      - legalFor: [s32, v2s8, v4s64]
      - legalFor: [s128, s64, v16s8, v2p0, v4s64]
        when: "a"
      - alignNumElementsTo: [0, s64, 4]
      - if: "type1.isScalar && type1.size > 64 && (type0.element == s16 || type0.isScalableVector)"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - minScalarSameAs: [0, 1]
        when: "a"
      - libcall
  - opcodes: G_UNMERGE_VALUES
    rules:
      - unsupportedIf: "type0.isScalableVector"
      - libcallIf: "type1.isPointer && type0.lanes < 3 && type0 == type1 && type0.addressSpace == 0"
      - moreElementsToNextPow2: 0
      - clampScalar: [0, s64, s128]
      - maxScalarEltSameAsIf: ["type0 == type1", 0, 1]
      - fallback
    type0:
      legal: [p0, s24]
      lower: [s1]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s1, v16s8, v4s32, v8s64]
      lower: [s32, s8]
      libcall: [s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - legalFor: [s24, s8, v16s32, v16s64, v3s32, v8s8]
      - legalFor: [[s32, v16s16], [nxv4s32, s16], [v2s32, s128], [v16s8, s24], [v4s8, v2p0]]
      - libcallForCartesianProduct: [[s64, v4s32, v8s16], [s32, s8]]
      - widenVectorEltsToVectorMinSize: [0, 64]
      - scalarSameSizeAs: [1, 0]
      - libcallFor: [s1, s32]
      - if: "type2.isScalar && type2.size % 8 != 0 && (isPow2(type0.elementSize) && type2.addressSpace == 0)"
        action: WidenScalar
        to:
          type2: scalar(alignTo(type2.size, 8))
      - maxScalar: [1, s64]
      - unsupportedFor: [v16s32, v8s32]
      - unsupported
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - legalFor: [[v8s16, v2s64, s64], [v16s8, s24, s32], [v16s64, s24, s64], [s24, v4s32, s16]]
      - legalFor: [[nxv2s64, s32, v8s64], [s16, s8, v16s16]]
      - legalFor: [p0, s16, s8, v4s8]
        when: "!b"
      - if: "type1.isScalar && type1.size > 64 && (type1.lanes % 32 != 0 || type2.size != 8)"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
        when: "a && !c"
      - clampScalar: [0, s32, s128]
      - minScalarEltSameAsIf:
          [
            "type1.addressSpace == 0 || type2.size <= type0.lanes || type2 in [p0, s1, s16, v4s64] && type1.isPointer",
            1,
            2,
          ]
      - scalarSameSizeAs: [2, 0]
      - clampMaxNumElements: [1, s8, 1]
      - maxScalarIf:
          [
            "(type1 in [p1, s1, s32, s64] || type2.size % 2 != 0) && (type0 == type2 || type0.element == s8)",
            1,
            s24,
          ]
      - lower
  - opcodes: G_VECREDUCE_SEQ_FADD
    type0:
      libcall: [p0, s32]
      legal: [s1, s64, v8s16]
      lower: [s24]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s1, s128, s24, s8, v2s16, v2s8, v4s32, v8s32]
      custom: [v16s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: unsupportedForDifferentSizes
    type2:
      legal: [p0, s1, v2s8]
      custom: [v4s64]
      strategy: unsupportedForDifferentSizes
      elementStrategy: unsupportedForDifferentSizes
  - opcodes: G_LOAD
    rules:
      - legalForTypesWithMemDesc:
          [[v16s16, p1, s8, 8], [v16s32, p0, v16s32, 32], [v8s16, p0, s8, 64], [v8s8, p0, s16, 32]]
      - legalForTypesWithMemDesc: [[v16s8, p0, v16s8, 8], [v2s16, p0, s8, 4294967296]]
      - legalForTypesWithMemDesc: [[v16s32, p0, s16, 8]]
      - minScalarEltSameAsIf:
          [
            "(type1.isPointer || type0.size < mem.align) && type0.size < mem.size && type1.addressSpace == 1",
            0,
            1,
          ]
      - widenScalarToNextMultipleOf: [1, 8]
      - minScalarSameAs: [0, 1]
  - opcodes: G_STORE
    rules:
      - legalFor: [[v16s16, p1], [s8, s8]]
      - legalForTypesWithMemDesc: [[v16s8, p1, v16s8, 64], [v4s32, p0, s8, 16], [v4s64, p0, s16, 8]]
        when: "b || c"
      - unsupportedFor: [v8s32]
      - maxScalarEltSameAsIf: ["isPow2(mem.align) && mem.size % 3 != 0 && isPow2(mem.size)", 1, 0]
      - clampMaxNumElements: [0, s32, 3]
      - lowerIfMemSizeNotByteSizePow2
      - widenVectorEltsToVectorMinSize: [1, 64]
      - scalarSameSizeAs: [1, 0]
      - minScalar: [0, s8]
        when: "b"
  - opcodes: G_SEXTLOAD
    rules:
      - legalForCartesianProduct: [[s128], [v16s16, v4s8]]
      - legalForTypesWithMemDesc:
          [
            [s1, p0, s1, 16],
            [s16, p0, s16, 32],
            [s32, p1, s32, 16],
            [v16s8, p0, s16, 8],
            [v4s64, p1, v4s64, 64],
          ]
      - legalForTypesWithMemDesc: [[s16, p1, s8, 16], [s24, p0, s16, 8], [v4s8, p0, v4s8, 8]]
      - moreElementsToNextPow2: 1
  - opcodes: G_ZEXTLOAD
    rules:
      - legalForTypesWithMemDesc: [[v8s16, p1, s16, 4294967296], [v8s64, p1, s16, 4294967296]]
      - libcallForCartesianProduct: [[nxv2s64, s32], [v16s16]]
      - maxScalarEltSameAsIf: ["type1 in [p0, s1, s32]", 1, 0]
      - legalFor: [s128, s64, v4s16]
      - clampMaxNumElements: [1, s32, 1]
      - lower
