import { expect, it } from "vitest";
import { NAMED_RULES, usageOf } from "../../generator/front/language/named-rules.js";

const INTRODUCTION = `# Named rules

<!-- Made from generator/lower/named-rules.ts by \`npx vitest run rule-reference --update\`. -->

Each has the name, meaning and argument order of a method of LLVM 22's \`LegalizeRuleSet\`. A rule without
arguments is a bare word, one argument is a bare value, and several are a list. Any rule may have \`when\`. LLVM's
methods that take a mutation are [written out](descriptions.md#rules) with \`if\`, \`action\` and \`to\`.

| Argument | Is | Example |
| --- | --- | --- |
| \`index\`, \`other\` | a type index | \`0\` |
| \`type\`, \`least\`, \`most\`, \`element\` | a type | \`s32\` |
| \`bits\`, \`minBits\`, \`lanes\` | a number; \`minBits\` may be left out | \`64\` |
| \`condition\` | an [expression](descriptions.md#expressions), quoted inside a list | \`"type0 == s32"\` |
| \`types\` | a list of types, or of tuples | \`[[s32, p0], [s64, p0]]\` |
| \`product\` | a list of types for each type index | \`[[s32, s64], [p0]]\` |
| \`accesses\` | a list of memory accesses | \`[[s32, p0, s16, 8]]\` |

| Rule | Meaning |
| --- | --- |
`;

it("docs/rules.md lists the named rules as they are", async () => {
  const rows = [...NAMED_RULES].map(([name, rule]) => `| \`${usageOf(name, rule)}\` | ${rule.summary} |\n`);
  await expect(INTRODUCTION + rows.join("")).toMatchFileSnapshot("../../docs/rules.md");
});
