import { explain, loadDescription, parseQuery } from "legalgen";
import { expect, test } from "vitest";
import { describeEntries } from "../../support/descriptions.js";
import { scratchFolder } from "../../support/files.js";
import { writeModule } from "../../support/modules.js";
import { chainInTables } from "./findings.js";

const folder = scratchFolder();
const target = describeEntries([
  { opcodes: "G_SDIV", rules: [{ libcallFor: ["s32"] }, { widenScalarToNextPow2: 0 }] },
  { opcodes: "G_SELECT", rules: [{ lowerIf: "type0.lanes == 2" }, { clampMaxNumElements: [0, "s8", 2] }] },
  {
    opcodes: "G_LOAD",
    rules: [
      { lowerFor: ["s32", "v2s8"] },
      { clampScalar: [0, "s32", "s32"] },
      { if: "type0 == v4s8", action: "Bitcast", to: { type0: "s32" } },
      { clampMaxNumElements: [0, "s8", 2] },
    ],
  },
  { opcodes: "G_STORE", rules: [{ lowerFor: ["v4s8"] }, { moreElementsToNextPow2: 0 }] },
  { opcodes: "G_EXTRACT_VECTOR_ELT", rules: [{ minScalar: [0, "s32"] }, "lower"] },
  { opcodes: "G_CTPOP", rules: [{ minScalar: [1, "s32"] }, "lower"] },
]).select();

test.each([
  ["G_SDIV s17", "G_SDIV s32 -> Libcall"],
  ["G_SELECT v8s8 v8s1", "G_SELECT v2s8 v2s1 -> Lower"],
  ["G_SELECT v8s8 s1", "G_SELECT v2s8 s1 -> Lower"],
  ["G_LOAD s8 p0 mem(s8,8)", "G_LOAD s32 p0 mem(s8,8) -> Lower"],
  ["G_LOAD s64 p0 mem(s64,64,acquire)", "G_LOAD s32 p0 mem(s32,64,acquire) -> Lower"],
  ["G_LOAD s64 p0 mem(s16,8)", "G_LOAD s32 p0 mem(s16,8) -> Lower"],
  ["G_LOAD v4s8 p0 mem(v4s8,8)", "G_LOAD s32 p0 mem(s32,8) -> Lower"],
  ["G_LOAD v8s8 p0 mem(v8s1,8)", "G_LOAD v2s8 p0 mem(v2s1,8) -> Lower"],
  ["G_STORE v3s8 p0 mem(v3s8,8)", "G_STORE v4s8 p0 mem(v3s8,8) -> Lower"],
  ["G_EXTRACT_VECTOR_ELT s8 v4s8 s64", "G_EXTRACT_VECTOR_ELT s32 v4s32 s64 -> Lower"],
  ["G_CTPOP s64 s8", "G_CTPOP s32 s32 -> Lower"],
])("%s ends in %s, in the tables and in explain", (query, last) => {
  const { lines, end } = chainInTables(target, query);
  expect([lines.length, lines[1], end]).toEqual([2, last, "done"]);
  const { steps } = explain(target, parseQuery(target, query));
  expect(steps.map((step) => `${step.query} -> ${step.answer}`)).toEqual(lines);
});

test("explain gives each step's rule and line, as plain data", () => {
  const file = "test/data/cases/faults/sound-scalars.yaml";
  const sound = loadDescription(file).select();
  const explanation = JSON.parse(JSON.stringify(explain(sound, parseQuery(sound, "G_ADD s40"))));
  expect(explanation).toEqual({
    end: "done",
    steps: [
      {
        query: "G_ADD s40",
        answer: "WidenScalar 0 s64",
        rule: "widenScalarToNextPow2",
        source: { file, line: 10, column: 9, text: "- widenScalarToNextPow2: 0" },
      },
      {
        query: "G_ADD s64",
        answer: "Legal",
        rule: "legalFor",
        source: { file, line: 8, column: 9, text: "- legalFor: [s32, s64]" },
      },
    ],
  });
  expect(explain(sound, parseQuery(sound, "G_SUB s8")).steps).toMatchObject([
    { answer: "NotFound", rule: "no entry" },
  ]);
});

test.each([{}, { standalone: true }])(
  "a generated module stops at a cycle and at the limit (%j)",
  async (options) => {
    const looping = loadDescription("test/data/cases/faults/widen-narrow-loop.yaml").select();
    const { getChain, Opcode, scalar, formatStep } = await import(writeModule(folder, looping, options));
    const { links, end } = getChain(Opcode.G_ADD, [scalar(17)]);
    expect([...links.map(({ step }) => formatStep(step)), end]).toEqual([
      "WidenScalar 0 s32",
      "NarrowScalar 0 s24",
      "WidenScalar 0 s32",
      "cycle",
    ]);
    expect(getChain(Opcode.G_ADD, [scalar(17)], 2)).toEqual({ links: links.slice(0, 2), end: "limit" });
    expect(getChain(Opcode.G_ADD, [scalar(7)], 2).end).toBe("done");
    expect(formatStep(getChain(60000, [scalar(7)]).links[0].step)).toBe("NotFound");
  },
);
