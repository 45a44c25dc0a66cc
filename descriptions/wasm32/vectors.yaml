# Building vectors and taking them apart. Lowering these opcodes splits the vector into scalars.

legalize:
  # splat and replace_lane
  - opcodes: G_BUILD_VECTOR
    mustHandle: isValue(type0)
    rules:
      - legalIf: isHeld(type0) && type1 == type0.element
      - lower
  - opcodes: G_BUILD_VECTOR_TRUNC
    mustHandle: isValue(type0)
    rules:
      - legalIf: isFull(type0, subwords) && type1 == i32
      - lower

  # The lane index is an immediate, so instruction selection goes through memory if the index is not a constant.
  - opcodes: G_EXTRACT_VECTOR_ELT
    mustHandle: isValue(type1) && type2.isInteger
    rules:
      - legalIf: isHeld(type1) && type0 == type1.element && type2 == i32
      - clampScalar: [2, i32, i32]
      - lower
  - opcodes: G_INSERT_VECTOR_ELT
    mustHandle: isValue(type0) && type2.isInteger
    rules:
      - legalIf: isHeld(type0) && type1 == type0.element && type2 == i32
      - clampScalar: [2, i32, i32]
      - lower

  # i8x16.shuffle picks any bytes of two vectors.
  - opcodes: [G_SHUFFLE_VECTOR, G_CONCAT_VECTORS, G_EXTRACT_SUBVECTOR, G_INSERT_SUBVECTOR]
    mustHandle: isValue(type0)
    rules:
      - legalIf: isHeld(type0) && isHeld(type1)
      - lower

  - opcodes: [G_VECREDUCE_ADD, G_VECREDUCE_MUL, G_VECREDUCE_AND, G_VECREDUCE_OR, G_VECREDUCE_XOR,
      G_VECREDUCE_SMIN, G_VECREDUCE_SMAX, G_VECREDUCE_UMIN, G_VECREDUCE_UMAX, G_VECREDUCE_FADD,
      G_VECREDUCE_FMUL, G_VECREDUCE_FMIN, G_VECREDUCE_FMAX, G_VECREDUCE_FMINIMUM, G_VECREDUCE_FMAXIMUM,
      G_VECREDUCE_SEQ_FADD, G_VECREDUCE_SEQ_FMUL, G_VECTOR_COMPRESS]
    mustHandle: isValue(type1)
    rules:
      - lower
