// Descriptions that the tests of the report share with the tests of its page in a browser.

export const WITH_IMMEDIATES = `target: t
opcodes: [{ names: field, defs: type0, uses: [imm, imm], wellFormed: "imm1 > 0" }, { names: call, uses: imm }]
legalize:
  - opcodes: G_SEXT_INREG
    rules:
      - legalIf: type0 == s64 && imm0 in [8, 16]
      - minScalarIf: [imm0 > 0, 0, s64]
      - lower
  - opcodes: field
    rules: [legalIf: type0 == s32 && imm0 >= -4 && imm0 + imm1 <= type0.size]
  - opcodes: call
    rules: [legalIf: imm0 == 9007199254740991]
`;

/** Sets `hacked` if any of it is taken for markup or code. */
export const HOSTILE =
  "</script><script>hacked=1</script><!--<script> */ '\"`$" + "{hacked=1} <img src=x onerror=hacked=1> $&";
const HOSTILE_FILE = "<img src=x onerror=hacked=1>'`.yaml";

/** `main.yaml` has hostile text in each place that the page quotes, and JavaScript's own words as names. */
export const HOSTILE_PROJECT = {
  "main.yaml": `target: __proto__
include: ${JSON.stringify(HOSTILE_FILE)}
builtinOpcodes: false
features: [constructor]
subtargets: { __proto__: [constructor], toString: [] }
opcodes: [{ names: [__proto__, class], defs: type0 }]
`,
  [HOSTILE_FILE]: `legalize:
  - opcodes: [__proto__, class]
    rules:
      - legalFor: s32 # ${HOSTILE}
      - lower
`,
};
export const HOSTILE_CITATION = { file: HOSTILE_FILE, line: 4, text: `- legalFor: s32 # ${HOSTILE}` };
