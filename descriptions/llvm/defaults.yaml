# What LLVM 22 answers for a back end that gives these opcodes no rules: any scalar will do, and nothing is
# known of vectors. An entry with `override: true` replaces either.
ruleLists:
  noRuleForVectors(t):
    - if: t.isVector
      action: NotFound
      to: { t: t }

legalize:
  - opcodes: G_TRUNC
    allow: { code: unheld-type, reason: LLVM leaves odd sizes to the instructions that make and use them }
    rules:
      - use: noRuleForVectors(type0)
      - if: type0.isScalar && type1.isVector
        action: NotFound
        to: { type1: type1 }
      - fallback
    type0: { intervals: { "[1,inf[": Legal } }
    type1: { intervals: { "[1,inf[": Legal } }

  - opcodes: G_FNEG
    rules:
      - use: noRuleForVectors(type0)
      - fallback
    type0: { intervals: { "[1,inf[": Lower } }
