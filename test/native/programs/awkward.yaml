# Names that are keywords, or that clash once they are identifiers, and rules that read every kind of operand.
target: loop
pointers: { 0: 64 }
features: [self, a-b, a_b, 3d]
subtargets: { "1": [self] }
opcodes:
  - { names: [type, Self, i32.add, i32_add, I32_ADD, opcode_count, reg_x, ALL], defs: type0 }
  - { names: three, uses: [imm, imm, imm] }
  - { names: many, uses: [imm...] }
registers:
  - { names: [x, X, None, fn], size: 32, asm: ['a"b', 'c\d', "??/", "é"] }
legalize:
  - { opcodes: [type, i32.add], rules: [alwaysLegal] }
  - { opcodes: [Self, i32_add], rules: [lower] }
  - { opcodes: [G_ADD, G_SHL, G_INSERT_VECTOR_ELT, G_CTLZ_ZERO_POISON], rules: [alwaysLegal] }
  - { opcodes: [three, many], rules: [legalIf: imm0 == 1, lower] }
  - { opcodes: G_LOAD, rules: [legalIf: mem.size >= 8 && mem.align >= 8, lower] }
  - { opcodes: G_SEXT_INREG, rules: [customIf: imm0 * imm0 == 676, legalIf: imm0 * imm0 > 0, lower] }
