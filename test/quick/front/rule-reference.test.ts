import { join } from "node:path";
import { expect, it } from "vitest";
import { NAMED_RULES, usageOf } from "../../../generator/front/language/named-rules.js";
import { ROOT } from "../../support/files.js";

const INTRODUCTION = `# Named rules

<!-- Made from generator/front/language/named-rules.ts by \`npx vitest run rule-reference --update\`. -->

Each has the name, meaning and argument order of a method of LLVM 22's \`LegalizeRuleSet\`. A rule without
arguments is a bare word, one argument is a bare value, and several are a list. Any rule may have \`when\`. Where
LLVM's method takes a mutation, the rule ends in the type index and the new type.

| Argument | Is | Example |
| --- | --- | --- |
| \`index\`, \`other\` | a type index | \`0\` |
| \`type\`, \`least\`, \`most\`, \`element\` | a type | \`s32\` |
| \`newType\` | any expression that gives a type | \`type0.element\` |
| \`bits\`, \`minBits\`, \`lanes\` | a number; \`minBits\` may be left out | \`64\` |
| \`condition\` | an [expression](descriptions.md#expressions), quoted inside a list | \`"type0 == s32"\` |
| \`types\` | a list of types, or of tuples | \`[[s32, p0], [s64, p0]]\` |
| \`product\` | a list of types for each type index | \`[[s32, s64], [p0]]\` |
| \`accesses\` | a list of memory accesses | \`[[s32, p0, s16, 8]]\` |

| Rule | Meaning |
| --- | --- |
`;

const NEWER_LLVM = `
## Later versions of LLVM

\`widenScalarFor\` is from after LLVM 22. So are [some opcodes](opcodes.md#declaring-opcodes), and immediates in
queries: LLVM's \`immIs\` and \`immInSet\` are written \`imm0 == 8\` and \`imm0 in [8, 16]\`.

Where a later LLVM gives a name another meaning, the rule keeps that of LLVM 22. The two differ only for vectors.

| Rule | In a later LLVM | Write that as |
| --- | --- | --- |
| \`minScalarSameAs: [0, 1]\` | compares both element sizes ([#223945](https://github.com/llvm/llvm-project/pull/223945)) | \`widenScalarIf: [type1.elementSize > type0.elementSize, 0, "withElement(type0, scalar(type1.elementSize))"]\` |
| \`maxScalarSameAs: [0, 1]\` | the same | \`narrowScalarIf\`, with \`<\` |
| \`scalarSameSizeAs: [0, 1]\` | both of those | the two rules above |
| \`minScalarEltSameAsIf\` | keeps the lanes of the type that it widens | the first rule above, with the condition added |
`;

it("docs/reference/rules.md lists the named rules as they are", async () => {
  const rows = [...NAMED_RULES].map(([name, rule]) => `| \`${usageOf(name, rule)}\` | ${rule.summary} |\n`);
  await expect(INTRODUCTION + rows.join("") + NEWER_LLVM).toMatchFileSnapshot(
    join(ROOT, "docs/reference/rules.md"),
  );
});
