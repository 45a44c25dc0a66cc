target: random04
pointers: { 0: 64, 1: 32, 270: 32 }
features: [a, b, c]
subtargets:
  main: [a, c]
legalize:
  - opcodes: G_SUB
    rules:
      - legalFor: [nxv4s32, s128, s24, s32, v16s8, v4s8]
      - unsupportedIf: "type0.size <= 33 && type0.elementSize % 3 != 0 && type0.elementSize < 128 && type0 in [nxv2s64, p0, s1, s32]"
      - legalIf: "type0 in [s8, v16s16] && type0.elementSize == 16 && !(type0.addressSpace == 1) && type0.size % 8 != 0"
        when: "a && !c"
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.element == s16 && type0.addressSpace == 1)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - minScalar: [0, s16]
        when: "a"
  - opcodes: G_MUL
    rules:
      - lowerFor: [nxv2s64, nxv4s32, s128, v2s8]
      - unsupportedFor: [v3s32]
      - legalFor: [s1, s128]
      - alignNumElementsTo: [0, s32, 2]
      - alignNumElementsTo: [0, p0, 2]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.element == s32)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - customIf: "type0.lanes % 2 != 0 && type0.lanes * 2 < type0.elementSize || type0.element == s16"
      - scalarizeIf:
          [
            "isPow2(type0.size) && type0 in [s8, v8s8] && (type0.size * 2 != type0.lanes || type0.addressSpace == 1)",
            0,
          ]
        when: "a"
      - if: "type0.isFixedVector && (type0 in [s8, v16s32, v8s16, v8s32] || type0.lanes % 2 != 0)"
        action: FewerElements
        to:
          type0: vector(type0.lanes / 2, type0.element)
      - minScalar: [0, s16]
  - opcodes: G_SDIV
    rules:
      - legalFor: [s24, v2s8]
      - clampScalar: [0, s8, s64]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - if: "type0.isScalar && type0.size > 64 && (isPow2(type0.size))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
        when: "a"
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.addressSpace == 0 || type0.lanes == 16)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
        when: "b"
  - opcodes: G_UDIV
    rules:
      - unsupportedFor: [s24]
      - unsupportedFor: [v2s8]
      - clampScalar: [0, s8, s128]
      - clampMinNumElements: [0, p0, 4]
      - clampMinNumElements: [0, s8, 4]
      - clampScalar: [0, s16, s24]
      - widenScalarToNextMultipleOf: [0, 8]
      - unsupportedFor: [nxv2s64, v2s16]
      - minScalar: [0, s24]
      - clampMinNumElements: [0, s8, 4]
      - widenScalarToNextPow2: [0, 32]
      - alwaysLegal
  - opcodes: G_SREM
    rules:
      - unsupportedFor: [s16, v2p0]
      - legalFor: [nxv4s32]
      - lowerFor: [v8s16]
      - clampNumElements: [0, v2s64, v4s64]
      - widenScalarToNextMultipleOf: [0, 32]
      - moreElementsToNextPow2: 0
      - clampNumElements: [0, v2p0, v4p0]
      - lower
  - opcodes: G_UREM
    type0:
      lower: [p0, s16]
      legal: [s24, s32]
  - opcodes: G_AND
    rules:
      - lowerIf: "type0.addressSpace == 1 && type0.size % 32 != 0 && isPow2(type0.lanes)"
      - unsupportedFor: [nxv2s64, s64]
      - legalFor: [nxv2s64, s128, v4s16]
      - clampScalarOrElt: [0, s8, s16]
      - if: "type0.isScalar && type0.size % 8 != 0 && (type0.elementSize != 32 && type0.element == p0)"
        action: WidenScalar
        to:
          type0: scalar(alignTo(type0.size, 8))
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.addressSpace == 1 && !(type0.lanes < 4))"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - clampScalar: [0, s32, s64]
      - minScalarOrEltIf:
          [
            "type0.elementSize < 256 && type0.size > 32 || type0.element == s64 && type0.addressSpace == 270",
            0,
            s24,
          ]
      - clampScalar: [0, s16, s64]
        when: "!b"
  - opcodes: G_XOR
    rules:
      - lowerFor: [s1, s32, v4s32]
      - if: "type0.isScalar && type0.size > 64 && (!(type0.addressSpace == 0))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - clampScalarOrElt: [0, s8, s32]
      - clampMinNumElements: [0, s8, 3]
      - maxScalar: [0, s128]
      - clampMinNumElements: [0, s64, 8]
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type0.element == s8 || type0.lanes % 8 != 0)"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
  - opcodes: G_FADD
    rules:
      - unsupportedFor: [v8s64]
      - scalarize: 0
      - scalarizeIf: ["type0.isFixedVector && type0.size > 100 && type0.elementSize == 8", 0]
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.isVector && type0.isFixedVector)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - maxScalar: [0, s128]
      - widenVectorEltsToVectorMinSize: [0, 128]
      - lowerFor: [s32, s8, v16s32, v4s32]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.isPointer || type0.element == s8)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - lower
  - opcodes: G_FMUL
    type0:
      custom: [p0]
      legal: [s128, v4s64, v8s16]
      libcall: [s24]
      lower: [s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SMIN
    rules:
      - customFor: [p0, s128, s32, s64, v16s16]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0.lanes * 2 <= type0.elementSize && type0 in [s32, v4s8, v8s32])"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
        when: "!b"
      - maxScalarIf: ["type0.element == s16 && type0.isVector && type0.elementSize % 2 != 0", 0, s32]
      - if: "type0.isScalar && type0.size > 64 && (isPow2(type0.lanes) && type0.element == s64)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - alignNumElementsTo: [0, s64, 3]
        when: "b"
      - if: "type0.isFixedVector && type0.size <= 64 && (type0.element == s8 || type0.elementSize % 2 != 0)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - minScalarIf: ["type0.element == s64", 0, s16]
      - alwaysLegal
  - opcodes: G_SMAX
    type0:
      legal: [p0, s16, v16s64, v2s8]
      custom: [v16s16]
      libcall: [v8s64]
      strategy: narrowToSmallerAndUnsupportedIfTooSmall
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
  - opcodes: G_ABS
    rules:
      - unsupportedIf: "type0.element == p0 && type0.lanes <= 3 && (type0 in [s8, v2p0, v8s64] || type0.size % 2 != 0)"
      - legalFor: [s128, s64, v2p0, v2s16]
      - clampNumElements: [0, v2p0, v8p0]
      - minScalar: [0, s24]
      - libcallFor: [p0, v3s32]
      - clampScalar: [0, s24, s128]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
        when: "a"
      - scalarizeIf: ["isPow2(type0.size)", 0]
      - widenScalarOrEltToNextPow2: 0
      - clampMaxNumElementsStrict: [0, s64, 4]
      - scalarizeIf:
          [
            "isPow2(type0.lanes) && type0.element == s8 || type0.elementSize % 2 != 0 && type0.isPointerVector",
            0,
          ]
  - opcodes: G_FREEZE
    rules:
      - customFor: [p0, s8]
      - maxScalarOrElt: [0, s32]
      - minScalarOrEltIf:
          ["type0.element == s32 && type0.lanes != 8 || type0.size != type0.elementSize", 0, s24]
      - minScalar: [0, s16]
      - widenScalarToNextPow2: [0, 32]
        when: "b || c"
      - widenScalarOrEltToNextPow2: [0, 16]
        when: "a"
      - scalarize: 0
      - scalarize: 0
        when: "b"
      - maxScalar: [0, s128]
      - widenScalarOrEltToNextPow2: [0, 16]
      - fallback
    type0:
      legal: [p0, s128, s64, s8, v16s64, v4s16, v4s8, v8s64]
      libcall: [v2s16]
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SHL
    rules:
      - legalIf: "type1 in [v16s16]"
      - legalIf: "type1.element == s64"
        when: "b"
      - customFor: [s1, s24, s8, v8s64]
      - if: "type0.isScalableVector && type0.lanes > 2 && (!(type1.elementSize * 2 != type0.size) && type1.lanes != type0.size)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - if: "type0.isScalar && type0.size > 64 && (type1.isPointerVector)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - minScalar: [1, s16]
      - if: "type1.isScalar && type1.size % 8 != 0 && (type1.size <= type0.elementSize && type0.addressSpace == 270)"
        action: WidenScalar
        to:
          type1: scalar(alignTo(type1.size, 8))
      - alignNumElementsTo: [1, s32, 8]
  - opcodes: G_LSHR
    rules:
      - unsupportedFor: [s32, s64]
      - if: "type1.isFixedVector && (isPow2(type1.elementSize) || isPow2(type0.size))"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
        when: "b || c"
      - widenVectorEltsToVectorMinSize: [1, 128]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 32]
      - maxScalarSameAs: [1, 0]
      - legalFor: [v16s8]
      - custom
  - opcodes: G_ASHR
    rules:
      - legalFor: [s128, v16s32]
      - libcallFor: [p0, s128, s64]
      - moreElementsToNextPow2: 0
        when: "b || c"
      - alignNumElementsTo: [0, p0, 2]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (type0 == type1 && type1.element == p0)"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - if: "type0.isFixedVector && type0.elementSize < 32 && (type1.isPointer && !(type0.size < 16))"
        action: WidenScalar
        to:
          type0: vector(type0.lanes, scalar(type0.elementSize * 2))
      - legalIf: "(!(type1.lanes != 16) || !(type0.addressSpace == 270)) && !(type1.addressSpace == 270) && type1.isVector"
      - minScalarEltSameAsIf: ["type0 in [v8s32] && !(type1.size <= 256) || type0.lanes % 32 != 0", 0, 1]
        when: "a && !c"
      - libcall
  - opcodes: G_ICMP
    type0:
      legal: [p0, s24]
      custom: [v16s16]
      strategy: unsupportedForDifferentSizes
      elementStrategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s128, s64, s8, v16s16, v16s8, v4s32]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_SELECT
    rules:
      - legalFor: [s24]
      - unsupportedIf: "type0.lanes % 8 != 0 && type1.size < type1.lanes && type0.lanes % 8 != 0"
      - legalForCartesianProduct: [[nxv4s32, s8, v2s32], [s1, s32, s64]]
      - if: "type1.isScalar && type1.size > 64 && (type0 in [s16, s64, v2s16, v8s16])"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - moreElementsToNextPow2: 1
      - widenScalarToNextPow2: 0
      - maxScalarIf: ["type1.lanes >= 2 && isPow2(type1.size) && type1.elementSize < type1.size", 0, s64]
      - legalFor: [[v16s32, v2p0], [p1, s16], [s128, s1], [s128, s64], [s1, v2s32]]
      - unsupportedFor: [v16s32]
      - unsupportedFor: [s1, v3s32]
      - unsupported
  - opcodes: G_CTPOP
    type0:
      custom: [p0]
      libcall: [s128]
      legal: [s24, s32]
      strategy: widenToLargerTypesAndNarrowToLargest
    type1:
      legal: [p0, s128, s64, s8, v4s16]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: unsupportedForDifferentSizes
  - opcodes: G_PTRTOINT
    rules:
      - unsupportedIf: "type0.lanes <= 4 && type1.isScalableVector && type0.element == s8"
      - legalFor: [[p0, s1], [s24, s8], [v2s32, v3s32], [s128, s128]]
      - clampNumElements: [0, v2s32, v4s32]
      - if: "type0.isScalableVector && type0.lanes > 2 && (type0.addressSpace == 0)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - clampScalarOrElt: [1, s32, s128]
        when: "a"
      - if: "type0.isScalar && type0.size > 64 && (type0.elementSize * 2 >= type1.lanes && type0.lanes % 2 != 0)"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
        when: "a && !c"
      - minScalarEltSameAsIf:
          [
            "type1.isScalar && type1.elementSize >= 32 || type1.isPointer && type0.lanes * 2 < type1.lanes",
            1,
            0,
          ]
      - widenVectorEltsToVectorMinSize: [1, 64]
        when: "a"
      - lower
  - opcodes: G_FPEXT
    rules:
      - lowerIf: "type0.lanes > type1.lanes && type1.elementSize > type0.lanes || type1.element == p0 && type1.size * 2 >= type0.size"
      - maxScalar: [0, s16]
      - widenVectorEltsToVectorMinSize: [0, 64]
      - widenScalarToNextPow2: [0, 8]
      - if: "type1.isScalar && type1.size > 64 && (type0 in [v16s64] || type1.lanes <= 4)"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - minScalarOrEltIf: ["type1.size * 2 != type0.size && type0.elementSize * 2 <= type0.lanes", 0, s8]
        when: "b || c"
      - minScalarOrEltIf:
          [
            "type1.elementSize != 128 && type1.elementSize * 2 < type0.elementSize && !(type1 in [s16, s64, v16s16])",
            0,
            s24,
          ]
      - maxScalar: [1, s64]
  - opcodes: G_SITOFP
    rules:
      - unsupportedFor: [v8s64]
      - scalarizeIf: ["type1.size % 16 != 0 && type0.size > type1.lanes && isPow2(type1.elementSize)", 0]
        when: "b || c"
      - widenScalarToNextPow2: 0
      - alignNumElementsTo: [0, p0, 3]
        when: "!b"
      - if: "type1.isScalar && type1.size > 64 && (type1.isPointer || type0.size >= type1.lanes)"
        action: NarrowScalar
        to:
          type1: scalar(max(64, nextPow2(type1.size) / 2))
      - minScalarOrElt: [0, s16]
      - unsupportedIf: "isPow2(type1.elementSize)"
      - unsupported
  - opcodes: G_BITCAST
    rules:
      - legalFor: [p0, s24, v4s32]
      - unsupportedFor: [s24]
      - legalFor: [[v2s64, s24], [nxv2s64, v8s32], [s1, v4s8]]
      - unsupportedFor: [s64, v2s16]
        when: "b"
      - if: "type0.isScalableVector && type0.lanes > 2 && (!(type0.addressSpace == 270) && type0.lanes == type1.size)"
        action: FewerElements
        to:
          type0: scalableVector(2, type0.element)
      - unsupportedIf: "!(type1.addressSpace == 270) && isPow2(type1.size) && type0.isScalableVector"
      - if: "type0.isFixedVector && type0.size <= 64 && (isPow2(type0.elementSize) && type1.element == s16)"
        action: Bitcast
        to:
          type0: scalar(type0.size)
        when: "!b"
      - widenScalarToNextPow2: [1, 32]
      - unsupported
  - opcodes: G_MERGE_VALUES
    rules:
      - legalForCartesianProduct: [[s64], [p0, v8s32]]
      - legalForCartesianProduct: [[s32, v3s32], [v4s8]]
        when: "b"
      - widenScalarToNextPow2: 1
      - minScalarSameAs: [1, 0]
      - unsupportedFor: [p0, v16s16]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - if: "type1.isScalableVector && type1.lanes > 2 && (type1 in [s24, v16s32, v2s8, v3s32] && type0.element == s32)"
        action: FewerElements
        to:
          type1: scalableVector(2, type1.element)
      - widenScalarOrEltToNextPow2OrMinSize: [1, 8]
      - custom
  - opcodes: G_UNMERGE_VALUES
    rules:
      - lowerForCartesianProduct: [[s1, v4s16], [nxv2s64, p1, s128]]
      - minScalar: [1, s16]
      - clampScalar: [0, s32, s64]
      - if: "type1.isFixedVector && (type1.element == s64 && type1 == type0)"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - if: "type1.isFixedVector && type1.lanes % 2 == 1 && (type1.lanes < type0.lanes && type0.elementSize >= 33)"
        action: MoreElements
        to:
          type1: vector(type1.lanes + 1, type1.element)
      - widenScalarToNextPow2: 1
      - minScalarOrEltIf: ["!(type1 in [p0, s16, v8s16])", 0, s8]
        when: "a"
      - maxScalarIf:
          [
            "type0.lanes > 8 && type0.addressSpace == 270 && type1.isPointerVector && type0 in [nxv4s32, s1, s32, v8s32]",
            0,
            s32,
          ]
      - widenScalarToNextPow2: [0, 32]
      - clampNumElements: [1, v2s64, v8s64]
  - opcodes: G_EXTRACT_VECTOR_ELT
    rules:
      - legalForCartesianProduct: [[v16s32], [s8, v4s32], [v8s32]]
      - legalFor: [[v8s8, p0], [v16s64, v16s64], [s128, v2s8], [s128, s16], [s128, p1]]
      - legalFor: [[s64, s64, v4s16]]
      - widenScalarOrEltToNextPow2: 1
      - widenScalarOrEltToNextPow2: 1
      - maxScalarOrElt: [0, s128]
      - widenScalarToNextPow2: 1
      - clampMaxNumElementsStrict: [0, s8, 3]
      - minScalarOrEltIf:
          ["isPow2(type2.elementSize) && (type1.addressSpace == 0 || !(type0 == type2))", 0, s32]
      - maxScalarSameAs: [0, 1]
      - unsupported
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - unsupportedFor: [s8]
      - lowerFor: [nxv4s32, v16s16, v4s64]
      - clampScalar: [1, s16, s128]
      - unsupportedIf: "type0 == type2"
      - clampMaxNumElements: [0, p0, 1]
      - custom
  - opcodes: G_VECREDUCE_SEQ_FADD
    rules:
      - legalFor: [v4s16, v4s32, v4s8]
      - maxScalarIf:
          ["!(type2.size <= type1.size) && !(type0.lanes == type0.size) && type1 == type0", 1, s128]
      - if: "type1.isFixedVector && (isPow2(type1.elementSize) && !(type1.element == s8))"
        action: FewerElements
        to:
          type1: vector(type1.lanes / 2, type1.element)
      - maxScalarEltSameAsIf:
          [
            "type0 in [p0] && type1.size * 2 < type1.elementSize || type0.elementSize >= 128 || type1.isFixedVector",
            2,
            0,
          ]
      - maxScalarSameAs: [2, 1]
      - alignNumElementsTo: [1, s16, 3]
      - unsupportedFor: [s32, v8s16]
        when: "!b"
      - minScalarOrElt: [2, s64]
      - custom
  - opcodes: G_LOAD
    rules:
      - lowerFor: [p0, s1, v16s32, v4s32, v4s8]
      - legalFor: [v3s32]
      - widenScalarOrEltToNextPow2OrMinSize: [1, 8]
      - if: "type0.isFixedVector && type0.size <= 64 && (type1.elementSize * 2 != type1.size || atLeast(mem.ordering, acquire))"
        action: Bitcast
        to:
          type0: scalar(type0.size)
      - minScalar: [1, s8]
      - custom
  - opcodes: G_STORE
    rules:
      - legalFor: [s24, v2s64, v4s16]
      - legalFor: [s16, s8, v4s64]
      - maxScalarEltSameAsIf:
          [
            "(atLeast(mem.ordering, unordered) || isPow2(mem.size)) && atLeast(mem.ordering, release) && mem.align * 2 > mem.size",
            0,
            1,
          ]
      - widenScalarOrEltToNextPow2OrMinSize: [1, 32]
      - legalForTypesWithMemDesc: [[s128, p1, s128, 64], [v8s64, p0, v8s64, 64], [v8s8, p1, v8s8, 4294967296]]
        when: "b || c"
      - maxScalar: [0, s128]
      - if: "type0.isScalar && type0.size > 64 && (!(mem.size > 32))"
        action: NarrowScalar
        to:
          type0: scalar(max(64, nextPow2(type0.size) / 2))
      - libcall
  - opcodes: G_SEXTLOAD
    rules:
      - legalFor: [s8, v16s64, v2s8]
      - if: "type0.isFixedVector && type0.lanes % 2 == 1 && (!(type1.size != mem.align))"
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - widenScalarOrEltToNextPow2: 1
      - lowerIfMemSizeNotPow2
      - if: "type1.isFixedVector && type1.size <= 64 && (type1.addressSpace == 0 && isPow2(mem.align))"
        action: Bitcast
        to:
          type1: scalar(type1.size)
      - lower
  - opcodes: G_ZEXTLOAD
    rules:
      - legalForTypesWithMemDesc: [[s1, p0, s1, 32], [s16, p0, s16, 8], [s8, p0, s8, 4294967296]]
      - legalForTypesWithMemDesc: [[v16s32, p1, s16, 64]]
      - clampMinNumElements: [0, s32, 4]
        when: "a"
      - alignNumElementsTo: [0, p0, 8]
      - legalForTypesWithMemDesc: [[v2s16, p0, v2s16, 64], [v8s16, p1, s8, 8]]
      - unsupported
