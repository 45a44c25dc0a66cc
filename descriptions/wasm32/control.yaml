# Branches and the stack. There are no code addresses to jump to, so G_BRINDIRECT has no entry.

opcodes:
  - names: RETURN
    uses: [other...]

legalize:
  - opcodes: RETURN
    mustHandle: "true"
    rules:
      - alwaysLegal

  - opcodes: [G_BR, G_TRAP, G_DEBUGTRAP, G_UBSANTRAP] # a trap is the instruction `unreachable`
    rules:
      - alwaysLegal

  - opcodes: G_BRCOND # br_if
    mustHandle: type0.isInteger
    rules:
      - legalFor: i32
      - clampScalar: [0, i32, i32]

  - opcodes: G_JUMP_TABLE
    mustHandle: type0 == p0
    rules:
      - legalFor: p0
  - opcodes: G_BRJT # br_table
    mustHandle: type0 == p0 && type1.isInteger
    rules:
      - legalFor: [[p0, i32]]
      - clampScalar: [1, i32, i32]

  # A variable whose address is taken lives on a stack in linear memory.
  - opcodes: [G_DYN_STACKALLOC, G_STACKSAVE, G_STACKRESTORE, G_VAARG]
    mustHandle: type0 in [words, reals, p0]
    rules:
      - lower
  - opcodes: G_VASTART
    mustHandle: type0 == p0
    rules:
      - customFor: p0
