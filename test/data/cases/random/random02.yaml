target: random02
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    rules:
      - legalFor: [v16s32]
      - libcallFor: [s24, v2s64]
      - clampNumElements: [0, v2p0, v8p0]
      - legalFor: [s64]
      - clampScalar: [0, s8, s64]
      - if: "type0.isFixedVector && (!(type0.element == p0) && type0.size > 256)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
        when: "a && !c"
      - clampScalar: [0, s8, s24]
      - minScalarOrEltIf:
          ["type0.size > 16 && type0.element == s64 && !(type0.size * 2 >= type0.elementSize)", 0, s8]
        when: "!b"
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.elementSize > 100 && type0.element == s64)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
        when: "b || c"
      - lower
  - opcodes: G_MUL
    rules:
      - legalFor: [s128]
      - customIf: "!(type0.size < 128)"
      - lowerFor: [p1, s128]
      - maxScalarIf: ["isPow2(type0.size)", 0, s32]
      - libcallFor: [p0]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - clampMinNumElements: [0, s64, 2]
      - scalarizeIf: ["type0.isPointerVector", 0]
      - libcall
  - opcodes: G_SDIV
    rules:
      - libcallFor: [nxv2s64, p0, s64, v16s16, v8s32]
      - legalIf: "type0 in [p0, p1, s32, v8s32]"
        when: "b"
      - unsupportedIf: "isPow2(type0.size)"
      - if: "type0.isFixedVector && type0.elementSize < 32 && (!(type0.size % 32 != 0) && type0.lanes <= 2)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
        when: "a"
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - alignNumElementsTo: [0, s16, 4]
      - alwaysLegal
  - opcodes: G_UDIV
    type0:
      libcall: [p0]
      legal: [s24, s8]
      strategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_SREM
    rules:
      - legalFor: [nxv4s32, p1, s64, s8, v16s8]
      - scalarizeIf: ["(type0.element == s32 || type0.size != 33) && type0.element == s8", 0]
      - clampScalar: [0, s16, s128]
      - clampScalar: [0, s8, s32]
      - custom
  - opcodes: G_UREM
    rules:
      - unsupportedIf: "type0.elementSize * 2 == type0.lanes"
      - unsupportedFor: [s8]
      - libcallFor: [v2p0, v4s64]
        when: "a"
      - if: "type0.isScalableVector && type0.lanes > 2 && (!(type0 in [s1, v2s16]))"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
        when: "a"
      - maxScalarIf: ["type0.size % 32 != 0 && type0.elementSize > 256 && type0 in [nxv4s32, s16]", 0, s24]
      - widenScalarOrEltToNextPow2: [0, 16]
        when: "!b"
      - clampMinNumElements: [0, p0, 3]
      - clampScalar: [0, s24, s64]
  - opcodes: G_AND
    rules:
      - unsupportedIf: "isPow2(type0.lanes)"
      - customFor: [s16, s24, v2s32, v4s64]
      - scalarize: 0
      - clampNumElements: [0, v2s64, v8s64]
  - opcodes: G_XOR
    rules:
      - legalIf: "type0.size >= type0.elementSize && type0.isPointer && type0.elementSize % 16 != 0 && type0.isPointerVector"
      - unsupportedIf: "isPow2(type0.elementSize) && isPow2(type0.elementSize)"
      - minScalar: [0, s16]
      - lowerFor: [v8s64]
      - maxScalar: [0, s64]
      - maxScalar: [0, s128]
      - clampMaxNumElementsStrict: [0, s16, 2]
        when: "b || c"
      - fallback
    type0:
      lower: [p0]
      legal: [s16]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_FADD
    rules:
      - lowerFor: [s32, s8]
      - minScalarOrEltIf: ["type0.elementSize > 8", 0, s32]
      - widenScalarToNextPow2: 0
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.size % 3 != 0)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - moreElementsToNextPow2: 0
      - widenVectorEltsToVectorMinSize: [0, 64]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.element == s8 || type0.elementSize != type0.lanes)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
        when: "a"
      - scalarize: 0
      - fallback
    type0:
      legal: [p0, s128, v16s16, v2s16]
      libcall: [v8s32]
      strategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_FMUL
    type0:
      libcall: [p0]
      legal: [s16, s24]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SMIN
    rules:
      - libcallIf: "type0.addressSpace == 270 && type0.lanes >= type0.size && type0.size != 8"
      - widenScalarToNextPow2: 0
        when: "b"
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.element == p0)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - libcallFor: [p1]
      - maxScalarOrElt: [0, s128]
      - minScalar: [0, s8]
      - custom
  - opcodes: G_SMAX
    type0:
      lower: [p0, s8, v4s32]
      legal: [s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: narrowToSmallerAndUnsupportedIfTooSmall
  - opcodes: G_ABS
    rules:
      - legalFor: [v3s32]
      - unsupportedFor: [s128, s16]
        when: "a"
      - legalFor: [v4s32]
      - minScalarOrElt: [0, s24]
      - widenScalarOrEltToNextPow2: 0
      - if: "type0.isFixedVector && (type0.elementSize > type0.size && type0.isVector)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampMaxNumElements: [0, s16, 1]
      - lower
  - opcodes: G_FREEZE
    rules:
      - libcallFor: [v2s64, v4s32]
      - legalFor: [p0, s128, s24, s32]
      - widenScalarToNextPow2: 0
      - clampNumElements: [0, v2s64, v4s64]
      - clampScalar: [0, s24, s32]
      - widenScalarToNextPow2: 0
  - opcodes: G_SHL
    type0:
      legal: [p0, s1, s24]
      lower: [s64]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s32, v2s64]
      lower: [s64]
      custom: [v2s32]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_LSHR
    rules:
      - customFor: [[s16, v3s32], [v2s16, s32], [v3s32, s16]]
      - libcallForCartesianProduct: [[s128, s32, s8], [s16, s24, s32, s64]]
      - unsupportedIf: "type1.elementSize * 2 < type0.elementSize"
      - customForCartesianProduct: [[v2p0], [s32]]
      - minScalarOrElt: [1, s16]
  - opcodes: G_ASHR
    rules:
      - legalFor: [s1, s16]
      - clampMinNumElements: [0, p0, 4]
        when: "b"
      - clampNumElements: [1, v2s8, v4s8]
      - minScalarEltSameAsIf:
          ["isPow2(type1.elementSize) && (type0.size * 2 <= type1.size || !(type0.elementSize <= 128))", 1, 0]
      - libcallFor: [nxv4s32, p1, s1, s128, v2p0]
      - clampScalar: [0, s8, s16]
      - alignNumElementsTo: [0, s32, 2]
  - opcodes: G_ICMP
    rules:
      - legalFor: [[nxv2s64, s24], [v8s16, v16s8], [s8, v16s64], [s16, s16]]
      - widenScalarToNextPow2: [0, 8]
      - alignNumElementsTo: [0, s64, 3]
      - legalFor: [[s16, s64], [s16, v16s16], [v16s32, s1], [s8, p0], [s16, v2s32]]
        when: "a"
      - clampScalarOrElt: [1, s32, s64]
      - custom
  - opcodes: G_SELECT
    type0:
      legal: [p0, s64]
    type1:
      legal: [p0, v2s64, v4s8]
      lower: [s8, v16s8]
      libcall: [v8s16]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_CTPOP
    rules:
      - unsupportedIf: "isPow2(type0.size) && type1.lanes % 16 != 0 || type0.size <= 100"
      - customForCartesianProduct: [[v2s8], [s1, s128, v16s32]]
      - unsupportedIf: "type1.size < 16 && type1 == type0 && type0.addressSpace == 270"
      - if: "type1.isScalableVector && type1.lanes > 2 && (type0.isPointer && isPow2(type1.lanes))"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
      - maxScalarOrElt: [0, s128]
      - scalarize: 1
      - lowerFor: [s16, v16s16, v2s64]
      - widenScalarOrEltToNextPow2: 0
  - opcodes: G_PTRTOINT
    rules:
      - legalIf: "type0 in [p0, s24]"
      - legalForCartesianProduct: [[p0, s128, v16s32, v2s16], [nxv4s32, p0, v16s8]]
        when: "a && !c"
      - maxScalar: [1, s128]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - libcall
  - opcodes: G_FPEXT
    rules:
      - legalForCartesianProduct: [[v16s32, v2s32], [s1, v16s16, v2s8]]
      - legalFor: [[v2s64, v2s8], [s8, p0], [nxv2s64, s16]]
      - legalForCartesianProduct: [[s128, s24, s32, s64], [p0, s16]]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.lanes > 8 && type1.addressSpace == 0)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - customFor: [[v3s32, s128], [s1, v16s64], [s128, s16]]
      - scalarSameSizeAs: [0, 1]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.lanes < 3 || type0.isFixedVector)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
        when: "a && !c"
      - clampScalar: [1, s8, s32]
      - legalIf: "type0.element == s64"
      - scalarizeIf: ["type1.size <= 100", 1]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (!(type1.addressSpace == 1))"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - moreElementsToNextPow2: 0
      - lower
  - opcodes: G_SITOFP
    rules:
      - libcallFor: [[nxv4s32, s32], [s64, v3s32], [nxv4s32, s24], [v16s64, s24], [s1, nxv2s64]]
      - legalFor: [[s64, s24], [s32, s1], [s64, s16], [s1, v2s8], [s32, v16s64]]
      - legalForCartesianProduct: [[s24, s32], [v2s64, v3s32]]
      - widenScalarToNextPow2: 0
      - scalarizeIf:
          [
            "type1.isScalableVector && type1.element == s32 && type1.isVector && type1 in [p0, v4s16, v4s32]",
            0,
          ]
      - custom
  - opcodes: G_BITCAST
    rules:
      - unsupportedFor: [s128, s8]
      - customFor: [s64, v2s8, v4s16, v8s16]
      - legalFor: [s1, s128, s8, v4s8]
        when: "b"
      - maxScalarIf:
          [
            "type0.element == s8 && type1.elementSize * 2 >= type0.size || isPow2(type0.size) && type0.elementSize * 2 > type1.elementSize",
            0,
            s32,
          ]
      - scalarize: 1
      - minScalarOrEltIf: ["type0.size != type1.lanes", 1, s8]
      - fallback
    type0:
      legal: [p0, s24, s32]
      strategy: widenToLargerTypesUnsupportedOtherwise
    type1:
      legal: [p0, s24]
      strategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_MERGE_VALUES
    rules:
      - unsupportedFor: [s8]
      - unsupportedIf: "type0.addressSpace == 0"
      - customFor: [v2p0, v8s64]
      - clampScalar: [1, s16, s32]
        when: "!b"
      - if: "type0.isFixedVector && type0.size <= 64 && (type1.lanes % 8 != 0 && type0 in [s128])"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - scalarize: 0
      - alignNumElementsTo: [1, s8, 4]
      - customIf: "type1.addressSpace == 1"
      - legalFor: [[v8s16, s8], [v8s8, v4s8], [v16s32, s1], [s16, v3s32]]
      - clampScalar: [0, s16, s24]
      - minScalarOrEltIf: ["type0.elementSize == 33 && isPow2(type0.size) && type1.element == s8", 1, s16]
      - lower
  - opcodes: G_UNMERGE_VALUES
    rules:
      - legalFor: [p1, s1, v4s64, v4s8]
      - minScalarEltSameAsIf:
          ["type1 in [v2s32, v2s64, v4s8] || type1.size * 2 >= type1.elementSize || type1 == type0", 0, 1]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.elementSize >= 256 && type1.size >= 64)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - maxScalarSameAs: [1, 0]
        when: "!b"
      - widenScalarOrEltToNextPow2: 0
        when: "b"
      - lowerIf: "type1.lanes <= type0.elementSize"
      - maxScalarIf: ["!(type0.size % 3 != 0) && isPow2(type0.elementSize)", 0, s64]
      - minScalarOrEltIf:
          [
            "type1.elementSize * 2 >= type0.elementSize && type0.addressSpace == 1 && type1.size * 2 < type0.size",
            0,
            s8,
          ]
      - lower
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - legalFor: [[s24, v16s32, s128], [v2s8, s64, s16], [v2s32, v16s8, v8s16], [s1, s24, v4s32]]
      - if: "type2.isFixedVector && (type2.isPointerVector)"
        action: FewerElements
        to:
          type2: vector(type2.lanes / 2, type2.element)
        when: "!b"
      - scalarizeIf: ["isPow2(type2.lanes)", 2]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type1.addressSpace == 0 && type0.element == s16)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - widenVectorEltsToVectorMinSize: [0, 64]
      - clampMinNumElements: [2, s64, 4]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type2.element == s32 && type0.lanes == 4)"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - maxScalarOrElt: [1, s64]
      - customIf: "isPow2(type1.lanes) && !(type0.elementSize > type1.lanes) && type2.addressSpace == 1"
      - libcall
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - legalFor: [s32]
      - legalFor: [[v16s8, s128, p1], [v4s64, s1, s16]]
      - unsupportedFor: [s24, v8s8]
        when: "a && !c"
      - clampMinNumElements: [1, p0, 8]
      - widenScalarToNextPow2: 1
      - maxScalarSameAs: [2, 0]
      - clampScalar: [2, s24, s128]
      - minScalarEltSameAsIf:
          ["type2.isPointer && (type2.lanes * 2 > type0.elementSize || type2.size * 2 != type1.size)", 0, 2]
      - moreElementsToNextPow2: 2
      - legalFor: [[nxv4s32, s1, nxv4s32], [v8s32, v4s32, s16], [v4s32, s1, v8s8]]
      - widenScalarToNextMultipleOf: [2, 32]
      - widenVectorEltsToVectorMinSize: [1, 64]
        when: "b"
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - unsupportedFor: [nxv4s32, v2s32]
      - maxScalar: [0, s24]
      - widenScalarToNextPow2: 1
      - scalarizeIf: ["type2.addressSpace == 0 && type0.elementSize * 2 == type1.lanes", 0]
      - minScalarEltSameAsIf: ["type0.elementSize % 16 != 0", 0, 2]
      - clampNumElements: [0, v2s64, v8s64]
      - scalarSameSizeAs: [0, 2]
      - maxScalarIf:
          ["(type2.addressSpace == 1 || type1.size > 33) && type0.element == s8 && type2 == type0", 2, s64]
      - customForCartesianProduct: [[p0, s1, v16s8], [s1, s128, v4s32], [s24, v2p0]]
      - alwaysLegal
  - opcodes: G_LOAD
    rules:
      - libcallFor: [s1, v16s16, v16s32]
      - legalForTypesWithMemDesc: [[v16s32, p0, s8, 8], [v2s64, p0, s8, 64]]
      - alignNumElementsTo: [0, s32, 3]
        when: "a && !c"
      - clampMaxNumElements: [0, s32, 1]
      - legalForTypesWithMemDesc:
          [[s1, p1, s8, 32], [s16, p0, s16, 8], [s32, p1, s16, 32], [v2s16, p1, v2s16, 32]]
      - widenScalarOrEltToNextPow2: 1
      - unsupported
  - opcodes: G_STORE
    rules:
      - customFor: [[v2s8, s64], [v8s16, s128]]
      - clampMaxNumElementsStrict: [0, p0, 2]
      - lowerIfMemSizeNotPow2
      - scalarizeIf:
          [
            "atLeast(mem.ordering, unordered) && type0.elementSize > 32 && !(mem.size < 100) && atLeast(mem.ordering, release)",
            0,
          ]
        when: "b"
      - legalForTypesWithMemDesc:
          [
            [s128, p1, s16, 4294967296],
            [s16, p0, s16, 32],
            [v2s8, p1, v2s8, 8],
            [v4s8, p0, v4s8, 64],
            [v8s8, p0, s16, 4294967296],
          ]
      - unsupportedIfMemSizeNotPow2
      - lowerFor: [[v8s8, v4s32], [s128, s32], [v2s8, s1], [s1, v2p0]]
        when: "a"
      - moreElementsToNextPow2: 0
      - unsupported
  - opcodes: G_SEXTLOAD
    rules:
      - unsupportedIf: "type0.size * 2 <= mem.align && type0 in [s8] && !(mem.align % 3 != 0) && type1 in [s128, s24, v2s8]"
      - legalForTypesWithMemDesc:
          [[s64, p1, s16, 32], [v2s64, p0, s8, 16], [v8s64, p1, v8s64, 8], [v8s8, p1, s8, 32]]
      - legalForTypesWithMemDesc:
          [
            [s128, p0, s128, 16],
            [s8, p1, s8, 8],
            [v16s16, p1, s8, 64],
            [v16s32, p1, s16, 8],
            [v4s8, p1, v4s8, 64],
            [v8s32, p0, v8s32, 4294967296],
          ]
      - lowerIfMemSizeNotPow2
      - widenVectorEltsToVectorMinSize: [1, 64]
      - maxScalarEltSameAsIf:
          ["atLeast(mem.ordering, seq_cst) && (isPow2(mem.size) || type1.element == s16)", 0, 1]
      - alwaysLegal
  - opcodes: G_ZEXTLOAD
    rules:
      - libcallFor: [p0, s32]
      - unsupportedFor: [s128, s64]
      - legalFor: [nxv4s32, s64, v4s16]
      - moreElementsToNextPow2: 0
      - if: "type0.isFixedVector && type0.elementSize < 32 && (mem.size <= 64 || !(mem.align == 256))"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - unsupportedIf: "type1.isVector && !(type1.elementSize < 16) && type1.element == s16"
      - if: "type1.isScalar && type1.size > 64 && (type1.isPointerVector)"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - widenScalarToNextMultipleOf: [0, 32]
        when: "a"
      - legalForTypesWithMemDesc: [[v2s32, p0, s8, 32], [v4s16, p0, s8, 8], [v8s32, p0, v8s32, 32]]
      - custom
