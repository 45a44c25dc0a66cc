// Queries, case files, and the commands that read them.

import { formatQuery, parseDescription, parseQuery } from "legalgen";
import { describe, expect, test } from "vitest";
import { legalgen } from "../../support/cli.js";
import { errorsOf, withRules } from "../../support/descriptions.js";
import { folderWith } from "../../support/files.js";

const DESCRIPTION = `${withRules("legalFor: [s32]", "minScalar: [0, s32]")}  - { opcodes: G_LOAD, rules: [legalIf: mem.align >= 8] }
pointers: { 0: 64 }
`;

describe("a query", () => {
  const target = parseDescription(DESCRIPTION).select();

  test.each([
    ["  g_add\t<vscale x 4 x S32> ", "G_ADD nxv4s32"],
    ["G_ADD p0:64", "G_ADD p0"],
    ["G_LOAD s8 p0 mem( <2 x s4>, 8, ACQUIRE, monotonic )", "G_LOAD s8 p0 mem(v2s4,8,acquire)"],
    ["G_LOAD s8 p0 mem(s8,34359738368,not_atomic) mem(s16,8)", "G_LOAD s8 p0 mem(s8,34359738368)"],
  ])("%s", (text, canonical) => expect(formatQuery(target, parseQuery(target, text))).toBe(canonical));

  test.each([
    ["", "1:1", /empty/],
    ["G_ADDD s32", "1:1", /unknown opcode/],
    ["G_ADD s32 s32 s32", "1:1", /takes 1 type, not 3/],
    ["G_ADD s8388609", "1:7", /cannot exist/],
    ["G_ADD v1s32", "1:7", /cannot exist/],
    ["G_ADD p1", "1:7", /has no size/],
    ["G_LOAD s8 p0", "1:1", /need a memory operand/],
    ["G_LOAD s8 p0 mem(s8,3)", "1:14", /not a valid alignment/],
    ["G_LOAD s8 p0 mem(s8,8,aquire)", "1:14", /unknown ordering/],
    ["G_LOAD s8 p0 mem(s8", "1:14", /not a valid memory operand/],
  ])("%j is refused", (text, at, message) => {
    expect(errorsOf(() => parseQuery(target, text))).toMatchObject([
      { at, message: expect.stringMatching(message) },
    ]);
  });
});

describe("the exit status", () => {
  const files = {
    "d.yaml": DESCRIPTION,
    "two.yaml": "target: t\nsubtargets: { a: [], b: [] }",
    "bad.yaml": withRules("lowr"),
    good: "# note\n\nG_ADD s32 -> Legal # note\nG_ADD s8 → WidenScalar 0 s32\n",
    wrong: "G_ADD s32 -> Legal\nG_ADD s8 -> Legal\n",
    faulty: "G_ADD s0 -> Legal\nG_ADD s8\n",
    empty: "# note\n",
  };

  test.each([
    ["test d.yaml good", 0, /^2 cases: 2 passed, 0 failed\n$/],
    ["test d.yaml wrong", 1, /^wrong:2:1: G_ADD s8: expected Legal, got WidenScalar 0 s32\n/],
    [
      "test d.yaml faulty empty absent",
      1,
      /absent:1:1.*no such file.*empty:1:1.*no cases.*faulty:1:7.*faulty:2:9.*answer is missing/s,
    ],
    ["query bad.yaml G_BR", 1, /^bad.yaml:5:9: error/],
    ["query two.yaml G_BR", 2, /choose one of: a, b/],
    ["query two.yaml G_BR --subtarget a --features f", 2, /cannot be used with/],
    ["test d.yaml", 2, /missing required argument/],
    ["qeury", 2, /Did you mean query/],
  ])("of %s is %i", async (call, status, output) => {
    const result = await legalgen(folderWith(files), call.split(" "));
    expect(result.output).toMatch(output);
    expect(result.status).toBe(status);
  });

  test("of queries on standard input is 0, whatever their encoding and answers", async () => {
    const input = Buffer.from("\uFEFFG_ADD s8 -> nonsense\r\nG_BR\r\n", "utf16le");
    expect(await legalgen(folderWith(files), ["query", "d.yaml"], { input })).toMatchObject({
      status: 0,
      stdout: "G_ADD s8 -> WidenScalar 0 s32\nG_BR -> Legal\n",
    });
  });
});
