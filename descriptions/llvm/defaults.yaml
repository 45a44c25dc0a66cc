# The answers of LLVM 22 when a back end gives these opcodes no rules. Every scalar gets the same action, and vectors
# are NotFound. To replace one of these entries, write an entry with `override: true`.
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
