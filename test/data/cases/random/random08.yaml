target: random08
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    rules:
      - legalIf: "type0.size % 8 != 0 && type0.addressSpace == 0 && type0.lanes * 2 >= type0.elementSize"
      - legalFor: [s128, s32, v16s16, v16s8]
      - minScalarIf: ["type0 in [s16, s24, s64] && type0.size % 3 != 0 && type0 in [s24, s8, v8s64]", 0, s16]
      - alwaysLegal
  - opcodes: G_MUL
    rules:
      - unsupportedFor: [s1, v16s32]
      - legalFor: [s64, v2s8, v4s64]
      - maxScalarOrElt: [0, s64]
        when: "a && !c"
      - clampScalar: [0, s24, s32]
      - clampMaxNumElements: [0, p0, 1]
        when: "b"
      - alignNumElementsTo: [0, s8, 8]
      - maxScalar: [0, s128]
        when: "!b"
      - clampScalarOrElt: [0, s64, s128]
      - clampMaxNumElementsStrict: [0, s64, 3]
      - legalFor: [v4s8]
        when: "!b"
      - alwaysLegal
  - opcodes: G_SDIV
    rules:
      - legalFor: [nxv2s64, v2s8, v3s32]
      - legalFor: [s1, s32, s64, v4s32, v8s64]
      - legalIf: "type0 in [s16]"
      - clampScalar: [0, s32, s64]
        when: "b || c"
      - scalarizeIf: ["(type0.size % 3 != 0 || type0.element == s16) && type0.element == p0", 0]
      - clampScalarOrElt: [0, s64, s128]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.isPointerVector && isPow2(type0.size))"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampNumElements: [0, v2s32, v8s32]
        when: "b"
      - widenScalarToNextMultipleOf: [0, 8]
      - clampScalar: [0, s16, s64]
        when: "b || c"
  - opcodes: G_UDIV
    rules:
      - unsupportedFor: [p0]
      - unsupportedFor: [s64]
      - legalIf: "type0.lanes % 3 != 0 && !(type0.lanes != 8) || isPow2(type0.elementSize) && type0.lanes != type0.elementSize"
      - widenScalarOrEltToNextPow2: [0, 16]
      - legalIf: "type0.addressSpace == 0"
      - scalarize: 0
      - maxScalarOrElt: [0, s64]
      - widenScalarToNextPow2: [0, 32]
      - clampMinNumElements: [0, s32, 3]
      - widenScalarOrEltToNextPow2: [0, 16]
        when: "a && !c"
      - clampMaxNumElements: [0, s64, 8]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.size <= 32)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - libcall
  - opcodes: G_SREM
    rules:
      - libcallFor: [nxv2s64, s24, s64, v2s8]
      - customIf: "type0.isVector || type0.addressSpace == 1 && type0.elementSize < 16"
      - minScalarIf: ["!(type0.size <= 33) && type0 in [s16]", 0, s8]
        when: "b || c"
      - unsupportedIf: "type0.addressSpace == 270 || type0.lanes * 2 < type0.size && type0.size < 33"
      - widenScalarToNextMultipleOf: [0, 32]
  - opcodes: G_UREM
    rules:
      - customFor: [s16, s24, v2s32, v3s32, v8s16]
      - customFor: [s32, s8, v8s64]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - clampScalarOrElt: [0, s8, s16]
      - if: "type0.isScalar && type0.size > 64 && (type0.lanes > 3 && type0 in [v16s32])"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - widenScalarToNextMultipleOf: [0, 24]
      - clampScalar: [0, s16, s32]
      - fallback
    type0:
      legal: [p0, s1, s16, s64, v2s8, v4s16]
      custom: [v4s32]
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_AND
    rules:
      - unsupportedFor: [s32, v4s16]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - widenVectorEltsToVectorMinSize: [0, 64]
        when: "b || c"
      - custom
  - opcodes: G_XOR
    rules:
      - lowerFor: [s16, s24, v4s16]
      - unsupportedFor: [s8]
      - clampScalar: [0, s8, s64]
      - if: "type0.isScalar && type0.size > 64 && (!(type0.addressSpace == 270))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - minScalar: [0, s8]
      - clampScalarOrElt: [0, s8, s128]
      - widenScalarToNextMultipleOf: [0, 32]
      - lowerFor: [s24, s32, v4s8]
      - unsupportedFor: [s8]
      - lower
  - opcodes: G_FADD
    rules:
      - unsupportedFor: [s64, v2s8]
      - lowerFor: [p1, s1, s8, v2s16]
        when: "a"
      - legalFor: [p1, s16, s32, v16s32, v16s8]
      - widenScalarToNextMultipleOf: [0, 8]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.size > type0.lanes)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - lower
  - opcodes: G_FMUL
    rules:
      - unsupportedFor: [v16s8]
      - legalFor: [s32, s64]
      - scalarizeIf:
          ["type0.lanes <= 8 && type0.size <= 33 && type0.element == s8 && type0.elementSize % 3 != 0", 0]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.size <= 16 || type0.elementSize > 256)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - maxScalarIf: ["(isPow2(type0.lanes) || type0.elementSize >= 8) && type0.element == s8", 0, s64]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.element == s8 && type0.lanes > 4)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - scalarizeIf: ["!(type0.element == s8)", 0]
        when: "!b"
      - widenScalarToNextPow2: [0, 8]
      - lower
  - opcodes: G_SMIN
    rules:
      - legalFor: [s64, v2s16]
      - libcallFor: [s32, v16s8]
      - clampScalar: [0, s8, s24]
      - scalarizeIf: ["type0.element == s8 && type0.elementSize < 64 && type0.lanes == 4", 0]
      - legalFor: [s16]
      - libcall
  - opcodes: G_SMAX
    rules:
      - legalIf: "!(type0.elementSize % 2 != 0)"
      - unsupportedFor: [v2p0]
      - legalFor: [s24]
      - minScalarIf:
          [
            "!(isPow2(type0.elementSize)) || type0.size >= 100 || !(type0.addressSpace == 1) || type0.elementSize * 2 != type0.lanes",
            0,
            s16,
          ]
        when: "a && !c"
      - scalarizeIf: ["type0.size < 256 && type0.elementSize > 33 && type0.lanes < 16", 0]
      - moreElementsToNextPow2: 0
      - unsupportedFor: [p0]
      - custom
  - opcodes: G_ABS
    rules:
      - legalIf: "!(type0 in [nxv4s32, s16, s64])"
      - unsupportedFor: [s128, s64]
      - unsupportedIf: "(type0 in [p1, v8s32, v8s8] || type0.isVector) && isPow2(type0.lanes)"
      - clampMaxNumElements: [0, s16, 1]
      - clampScalar: [0, s8, s64]
      - fallback
    type0:
      legal: [p0, s1, s24, s32, v16s16, v16s32, v4s32, v8s16, v8s32, v8s8]
      strategy: widenToLargerTypesUnsupportedOtherwise
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_FREEZE
    rules:
      - customFor: [nxv2s64, v2s16, v8s32, v8s8]
      - customIf: "type0 in [p0, v4s16, v4s32] && !(type0.size < 256) && type0.size % 8 != 0"
      - unsupportedFor: [s128, v4s16]
      - clampScalar: [0, s16, s64]
        when: "b || c"
      - if: "type0.isScalar && type0.size > 64 && (type0.element == s16)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.isPointer)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - minScalar: [0, s32]
      - legalIf: "!(type0.lanes != 3)"
      - unsupported
  - opcodes: G_SHL
    rules:
      - libcallFor: [[s16, s32]]
      - legalFor: [s1, s128, s16, s24, v16s32]
      - minScalarOrEltIf:
          ["type0.isScalableVector && (isPow2(type0.lanes) || type1.elementSize == 33)", 1, s32]
      - widenScalarToNextMultipleOf: [0, 8]
  - opcodes: G_LSHR
    rules:
      - legalFor: [s128, v16s8, v2s64, v2s8, v3s32]
      - legalIf: "type1.lanes % 16 != 0 && type1.size >= 128 && type1 in [p1, v16s8, v2s16]"
      - legalFor: [[v16s64, p1], [s32, v8s16], [s128, s128], [s8, v8s64]]
      - widenScalarToNextPow2: 1
      - scalarSameSizeAs: [0, 1]
        when: "!b"
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - unsupportedFor: [s8]
      - minScalarOrEltIf:
          [
            "isPow2(type1.lanes) && type1.element == p0 || type1.addressSpace == 270 && type1.size % 32 != 0",
            0,
            s32,
          ]
      - widenScalarOrEltToNextPow2: [1, 16]
  - opcodes: G_ASHR
    rules:
      - legalForCartesianProduct: [[s128, v16s32], [s32, s8, v4s32]]
      - legalFor: [[s1, v8s32], [s1, v16s32]]
      - clampScalarOrElt: [0, s8, s128]
      - clampMaxNumElementsStrict: [1, s32, 8]
      - libcall
  - opcodes: G_ICMP
    type0:
      custom: [p0, s64, v8s8]
      legal: [s1, s128, v16s16, v16s64]
      lower: [v8s32]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: unsupportedForDifferentSizes
    type1:
      legal: [p0, s64, v16s64]
      custom: [v4s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_SELECT
    rules:
      - libcallForCartesianProduct: [[s1, s128, v4s64], [s1, s32, v3s32]]
      - legalForCartesianProduct: [[s16, s64, v2p0, v3s32], [s128]]
      - clampMaxNumElementsStrict: [1, s8, 2]
      - clampScalar: [0, s16, s128]
      - scalarSameSizeAs: [0, 1]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.elementSize > 16 && type1.size % 3 != 0)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
        when: "!b"
      - unsupported
  - opcodes: G_CTPOP
    rules:
      - libcallFor: [s1, s128, s32, s8]
      - customFor: [s1, s128, v3s32]
      - maxScalarEltSameAsIf: ["type0.element == p0 || isPow2(type0.size) || type1 == type0", 1, 0]
      - moreElementsToNextPow2: 0
      - clampMinNumElements: [0, s32, 3]
      - clampScalar: [1, s8, s32]
      - legalFor: [s1, s128]
  - opcodes: G_PTRTOINT
    rules:
      - legalForCartesianProduct: [[s128, s8, v8s64], [s16, s64, v4s32]]
      - legalFor: [nxv4s32, s1, v3s32]
      - unsupportedFor: [s1]
      - maxScalarEltSameAsIf:
          ["type0.element == s16 && type1.element == p0 || type1 in [s16, v4s8] && isPow2(type1.lanes)", 0, 1]
      - clampScalar: [0, s64, s128]
        when: "a && !c"
      - scalarSameSizeAs: [0, 1]
      - scalarSameSizeAs: [0, 1]
      - clampMinNumElements: [0, s16, 2]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type1.element == s16 && !(type1.addressSpace == 1))"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - minScalarOrEltIf:
          [
            "!(type1.addressSpace == 1) && type1.size % 3 != 0 && (type1.elementSize > type1.size || type0 in [v3s32, v4s8])",
            0,
            s24,
          ]
      - scalarize: 1
        when: "a"
      - minScalarIf: ["type1.element == s8", 1, s8]
      - libcall
  - opcodes: G_FPEXT
    rules:
      - unsupportedFor: [s16]
      - legalFor: [s64]
      - if: "type0.isScalar && type0.size > 64 && (type0.lanes != 2 || type0 == type1)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - widenVectorEltsToVectorMinSize: [1, 64]
      - minScalarIf: ["isPow2(type0.elementSize) && !(type0.elementSize > 16) || type1.isPointer", 0, s16]
        when: "a && !c"
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.addressSpace == 0)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
        when: "!b"
      - maxScalarIf: ["type0.size * 2 >= type0.lanes", 0, s24]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type1.addressSpace == 0)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - minScalarOrEltIf:
          [
            "type0.element == p0 && type0.size <= 100 && isPow2(type1.size) && type1.elementSize % 3 != 0",
            0,
            s64,
          ]
      - if: "type0.isFixedVector && type0.size <= 64 && (type1.isFixedVector)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - minScalarSameAs: [1, 0]
  - opcodes: G_SITOFP
    rules:
      - unsupportedFor: [s32, v2s16]
      - libcallFor: [s128, s32, v16s32, v2s64, v8s16]
      - unsupportedFor: [p0]
      - clampScalarOrElt: [1, s64, s128]
      - minScalarEltSameAsIf: ["type1.element == s8", 0, 1]
      - lowerForCartesianProduct: [[v16s32], [v3s32]]
      - minScalarOrElt: [1, s16]
      - clampScalarOrElt: [0, s24, s128]
        when: "b"
      - minScalarOrEltIf: ["type0.size != 100 && isPow2(type1.size) && type1.elementSize % 8 != 0", 0, s16]
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type1.isFixedVector || type0.elementSize * 2 == type0.size)"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
      - widenScalarOrEltToNextPow2OrMinSize: [1, 8]
      - libcall
  - opcodes: G_BITCAST
    rules:
      - unsupportedIf: "type0 == type1 && (!(type1.elementSize % 8 != 0) || isPow2(type0.elementSize))"
      - maxScalar: [0, s24]
      - libcallFor: [[v4s32, s24], [s16, v2s16], [v4s8, s1]]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.size != type1.size && type1 == type0)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - minScalarOrEltIf: ["type0.lanes * 2 < type0.size", 0, s24]
      - scalarize: 1
        when: "!b"
      - clampScalar: [0, s16, s64]
      - libcallIf: "type1 == type0"
      - widenVectorEltsToVectorMinSize: [0, 64]
  - opcodes: G_MERGE_VALUES
    rules:
      - unsupportedIf: "type1.lanes <= 2"
      - unsupportedFor: [v4s64, v8s32]
        when: "b"
      - clampScalar: [0, s8, s128]
      - widenScalarToNextPow2: [0, 8]
        when: "b || c"
      - minScalarOrEltIf: ["type1.elementSize == 128 && type1.elementSize >= 256", 0, s32]
      - if: "type0.isFixedVector && (type0.lanes <= 8 && type1.elementSize % 3 != 0)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - clampScalarOrElt: [1, s24, s64]
      - if: "type0.isScalar && type0.size > 64 && (type1 == type0)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - if: "type1.isScalableVector && type1.lanes > 2 && (!(type0.addressSpace == 0) || type0.isScalar)"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
      - widenVectorEltsToVectorMinSize: [0, 128]
        when: "a && !c"
      - legalFor: [[v4s8, v8s64], [s32, v2s64]]
      - libcall
  - opcodes: G_UNMERGE_VALUES
    rules:
      - libcallFor: [s32, v16s32, v2p0]
      - legalFor: [[v3s32, v8s8], [p0, nxv4s32]]
        when: "b"
      - legalFor: [[nxv4s32, p1], [v4s8, s128], [s16, s128], [v2s32, s32], [nxv2s64, v3s32]]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.size < 33 && type0.lanes % 16 != 0)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - legalFor: [s24, v2s16, v4s32]
      - clampMaxNumElementsStrict: [1, p0, 3]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type1.isFixedVector && type1.size * 2 >= type0.elementSize)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - minScalar: [1, s24]
        when: "!b"
      - moreElementsToNextPow2: 1
      - maxScalarSameAs: [0, 1]
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - unsupportedFor: [v4s16]
      - clampScalar: [1, s24, s128]
        when: "!b"
      - minScalarOrEltIf: ["type0.elementSize % 2 != 0", 1, s8]
        when: "b"
      - clampMinNumElements: [2, s8, 3]
      - legalFor: [[p0, s8, s16], [p1, s64, s64], [v4s64, v2s8, s64], [s16, s24, nxv2s64]]
      - clampMinNumElements: [2, s64, 4]
      - legalFor: [[v4s8, nxv4s32, s128]]
      - maxScalar: [2, s128]
        when: "a && !c"
      - widenScalarToNextPow2: 2
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - customFor: [[s32, v2p0], [s128, v8s64]]
      - legalFor: [[v16s8, v4s32, s1], [v16s32, s1, p0], [v8s8, s1, s24], [s64, s1, nxv2s64]]
      - maxScalarIf: ["isPow2(type1.lanes) && type2.elementSize % 3 != 0", 1, s128]
      - scalarSameSizeAs: [0, 1]
      - minScalarEltSameAsIf: ["type0.size % 32 != 0", 1, 2]
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - unsupportedFor: [v3s32]
      - widenScalarOrEltToNextPow2: 2
      - widenScalarOrEltToNextPow2: 1
      - widenVectorEltsToVectorMinSize: [2, 64]
      - scalarize: 0
        when: "b"
  - opcodes: G_LOAD
    rules:
      - lowerFor: [p1, s8]
      - legalForTypesWithMemDesc: [[s24, p0, s24, 8], [v8s64, p1, v8s64, 16]]
      - libcallFor: [p0, s128, s24]
      - moreElementsToNextPow2: 0
      - if: "type1.isScalar && type1.size > 64 && (!(isPow2(type0.size)) && type0.addressSpace == 1)"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - clampNumElements: [1, v2s32, v4s32]
      - unsupported
  - opcodes: G_STORE
    rules:
      - legalForCartesianProduct: [[p1, s24, v16s32], [v16s32, v16s64]]
      - legalForTypesWithMemDesc: [[s128, p0, s16, 16], [v4s64, p1, v4s64, 8], [v8s8, p0, v8s8, 64]]
        when: "b"
      - legalForTypesWithMemDesc: [[s1, p0, s1, 32]]
      - minScalarOrElt: [0, s8]
      - legalFor: [s32, s8]
      - clampNumElements: [0, v2s64, v8s64]
      - if: "type1.isFixedVector && type1.elementSize < 32 && (type0.element == s16 && atLeast(mem.ordering, seq_cst))"
        action: WidenScalar
        to:
          type1: vector(type1.lanes, scalar(type1.elementSize * 2))
      - libcall
  - opcodes: G_SEXTLOAD
    rules:
      - legalForTypesWithMemDesc:
          [[v16s16, p0, v16s16, 32], [v16s8, p0, s8, 8], [v4s16, p0, s8, 32], [v4s64, p0, s8, 32]]
      - legalForTypesWithMemDesc:
          [
            [s64, p0, s16, 8],
            [v16s32, p1, v16s32, 64],
            [v4s16, p1, v4s16, 8],
            [v8s64, p1, v8s64, 8],
            [v8s8, p0, v8s8, 16],
          ]
        when: "!b"
      - legalForTypesWithMemDesc: [[v2s8, p0, s8, 8]]
      - lowerFor: [[v8s16, s24]]
      - widenScalarToNextMultipleOf: [0, 32]
        when: "!b"
      - lowerIfMemSizeNotPow2
      - libcall
  - opcodes: G_ZEXTLOAD
    rules:
      - legalForTypesWithMemDesc: [[s16, p0, s16, 8], [v4s64, p0, s8, 4294967296]]
      - if: "type0.isScalar && type0.size % 8 != 0 && (isPow2(type0.elementSize) && type1.addressSpace == 1)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - minScalar: [0, s8]
      - widenScalarToNextPow2: [1, 32]
      - if: "type0.isFixedVector && (!(type1 == type0) && atLeast(mem.ordering, unordered))"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - minScalarOrEltIf: ["mem.size > 32", 0, s24]
      - if: "type0.isScalar && type0.size % 8 != 0 && (mem.align < 16)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
        when: "b || c"
      - clampMinNumElements: [0, s16, 4]
      - if: "type0.isFixedVector && (type0.isFixedVector)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
        when: "b"
      - custom
