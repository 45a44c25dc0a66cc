import { join } from "node:path";
import { loadDescription } from "legalgen";
import { ROOT } from "../front/support.js";

export const shippedFile = (name) => join(ROOT, `descriptions/${name}.yaml`);

export const shipped = (name, subtarget) => loadDescription(shippedFile(name)).select({ subtarget });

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
