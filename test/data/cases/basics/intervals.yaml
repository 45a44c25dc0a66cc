target: intervals
legalize:
  - opcodes: G_ADD
    type0:
      intervals:
        "[1,32[": WidenScalar
        "[32,33[": Legal
        "[33,64[": WidenScalar
        "[64,65[": Legal
        "[65,+inf[": NarrowScalar
  - opcodes: G_SUB
    type0:
      intervals: ["[ 1, 31] → Widen", "32→Legal", "33..63 -> Widen", "[64,65) -> Legal", "[65,∞[→Narrow"]
  - opcodes: G_MUL
    type0:
      intervals: ["[1,31[→Widen", "[32,33[→Legal", "[33,64[→Widen", "[64,65[→Legal", "[65,inf[→Narrow"]
      strategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_AND # warns of size 31
    type0:
      intervals: ["[1,31[→Widen", "[32,33[→Legal"]
  - opcodes: G_OR
    type0:
      intervals: { 1..8: Widen, 9..15: Unsupported, 16..32: Legal, 33..64: Libcall, 65..inf: Narrow }
