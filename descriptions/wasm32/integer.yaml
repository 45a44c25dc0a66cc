# Integer arithmetic. Every scalar instruction exists for i32 and i64, but each lane size has only some of them.

opcodes:
  # A vector shift moves every lane by the same amount, which is an i32.
  - names: [VECTOR_SHL, VECTOR_LSHR, VECTOR_ASHR]
    defs: [type0]
    uses: [type0, type1]
    wellFormed: type0.isFixedVector && type0.isInteger && type1 == i32

ruleLists:
  # The rules for an operation that has an instruction for vectors but none for scalars.
  vectorsOnly(lanes):
    - legalIf: isFull(type0, lanes)
    - use: resizeVector(type0, 128, type0.element in lanes)
    - lower

  sameSizeAs(t, other):
    - minScalarEltSameAsIf: [t.isScalar, t, other]
    - maxScalarEltSameAsIf: [t.isScalar, t, other]

legalize:
  - opcodes: [G_ADD, G_SUB, G_AND, G_OR, G_XOR]
    mustHandle: isFixedInteger(type0)
    rules:
      - legalFor: words
      - legalIf: isFull(type0, integerLanes)
      - use: toVector(type0, integerLanes)
      - use: toWord(type0)

  - opcodes: G_MUL
    mustHandle: isFixedInteger(type0)
    rules:
      - legalFor: words
      # There is no i8x16.mul.
      - { minScalarOrEltIf: [type0.isFixedVector, 0, i16], when: simd }
      - legalIf: isFull(type0, integerLanes)
      - use: toVector(type0, integerLanes)
      - use: toWord(type0)

  - opcodes: [G_SDIV, G_UDIV, G_SREM, G_UREM]
    mustHandle: isFixedInteger(type0) && type0.elementSize <= 128
    rules:
      - legalFor: words
      - libcallFor: [i64, i128]
      - use: unroll(type0)
      - minScalar: [0, i32]
      - minScalar: [0, i64]
      - minScalar: [0, i128]

  # There are no carry or overflow flags, and no multiplication with a double-width result.
  - opcodes: [G_UADDO, G_UADDE, G_USUBO, G_USUBE, G_SADDO, G_SADDE, G_SSUBO, G_SSUBE, G_UMULO, G_SMULO,
      G_UMULH, G_SMULH, G_SDIVREM, G_UDIVREM]
    mustHandle: isFixedInteger(type0)
    rules:
      - lower

  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    mustHandle: isFixedInteger(type0) && type1.isInteger
    rules:
      - legalIf: type0 in words && type1 == type0
      # A vector shift becomes a VECTOR_ opcode if all lanes shift by the same amount, and scalar shifts otherwise.
      - customIf: isFull(type0, integerLanes)
        emits:
          - { if: opcode == G_SHL, emits: "VECTOR_SHL(type0, i32)" }
          - { if: opcode == G_LSHR, emits: "VECTOR_LSHR(type0, i32)" }
          - { if: opcode == G_ASHR, emits: "VECTOR_ASHR(type0, i32)" }
      - use: toVector(type0, integerLanes)
      - use: toWord(type0)
      - use: sameSizeAs(type1, type0)
  - opcodes: [VECTOR_SHL, VECTOR_LSHR, VECTOR_ASHR]
    when: simd
    mustHandle: isFull(type0, integerLanes)
    rules:
      - legalIf: isFull(type0, integerLanes) && type1 == i32

  - opcodes: [G_ROTL, G_ROTR]
    mustHandle: isFixedInteger(type0) && type1.isInteger
    rules:
      - lowerIf: "!(type0 in words)"
      - legalIf: type1 == type0
      - use: sameSizeAs(type1, type0)

  - opcodes: [G_CTLZ, G_CTTZ, G_CTLZ_ZERO_UNDEF, G_CTTZ_ZERO_UNDEF]
    mustHandle: type0.isInteger && isFixedInteger(type1)
    rules:
      - legalIf: type1 in words && type0 == type1
      - use: unroll(type1)
      - use: toWord(type1)
      - use: sameSizeAs(type0, type1)
  - opcodes: G_CTPOP
    mustHandle: type0.isInteger && isFixedInteger(type1)
    rules:
      - legalIf: (type1 in words || isFull(type1, [i8])) && type0 == type1
      - use: resizeVector(type1, 128, type1.element == i8 && type0.element == i8)
      - use: unroll(type1)
      - use: toWord(type1)
      - use: sameSizeAs(type0, type1)

  # i64x2 has no unsigned comparison, but a query has no predicate, so instruction selection flips the sign bits.
  - opcodes: G_ICMP
    mustHandle: type0.isInteger && (isFixedInteger(type1) || type1 == p0)
    rules:
      - legalForCartesianProduct: [[i32], [words, p0]]
      - legalIf: isFull(type1, integerLanes) && type0 == type1
      - use: toVector(type1, integerLanes)
      - use: toWord(type1)
      - use: toCondition(type0, type1)

  - opcodes: [G_SMIN, G_SMAX, G_UMIN, G_UMAX]
    mustHandle: isFixedInteger(type0)
    rules:
      - use: vectorsOnly([i8, i16, i32])
  - opcodes: [G_SADDSAT, G_UADDSAT, G_SSUBSAT, G_USUBSAT, G_UAVGCEIL]
    mustHandle: isFixedInteger(type0)
    rules:
      - use: vectorsOnly(subwords)
  - opcodes: G_ABS
    mustHandle: isFixedInteger(type0)
    rules:
      - use: vectorsOnly(integerLanes)

  - opcodes: [G_SCMP, G_UCMP]
    mustHandle: isFixedInteger(type0) && type1.isInteger
    rules:
      - lower

  - opcodes: [G_BSWAP, G_BITREVERSE, G_FSHL, G_FSHR, G_ABDS, G_ABDU, G_SSHLSAT, G_USHLSAT,
      G_UAVGFLOOR, G_SAVGFLOOR, G_SAVGCEIL, G_SBFX, G_UBFX]
    mustHandle: isFixedInteger(type0)
    rules:
      - lower
