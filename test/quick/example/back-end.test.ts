import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { check } from "legalgen";
import { describe, expect, test } from "vitest";
import { Builder, type Func, type OpcodeName, print } from "../../../examples/wasm/ir.js";
import { legalize } from "../../../examples/wasm/legalize.js";
import { ask, type TargetModule } from "../../../examples/wasm/target.js";
import * as scalar from "../../../generated/wasm32.scalar.js";
import * as simd from "../../../generated/wasm32.simd.js";
import { emitExpandedOperations, programs } from "../../support/example/programs.js";
import { expectSameAsBigInt, SEED, wasmWith } from "../../support/example/run.js";
import { shippedDescription } from "../../support/shipped.js";

const sample = fc.sample(programs, { seed: SEED, numRuns: 120, unbiased: true });
const valueOfType = (text: string) => ({ type: simd.parseType(text) });

function binaryFunction(opcode: OpcodeName, type: string): Func {
  const parameters = [valueOfType(type), valueOfType(type)] as const;
  const b = new Builder();
  return b.finish(parameters, [b.binary(opcode, ...parameters)]);
}

const resultTypes = ({ body }: Func, opcode: OpcodeName) =>
  body.filter((each) => each.opcode === opcode).map(({ results }) => simd.formatType(results[0]!.type));

const example = (...args: string[]) =>
  spawnSync(process.execPath, ["dist/examples/wasm/main.js", ...args], { encoding: "utf8" });

describe("npm run example", () => {
  test.each([
    [[], "v16i8 = G_ADD"],
    [["--scalar", "--wat"], "(i32.shr_u"],
  ])("with %j shows a function before and after, then runs it", (args, expected) => {
    const { stdout, status } = example(...args);
    const [before, after] = stdout.split("After");
    const square = 1000 ** 2 % 2 ** 17;
    expect(status).toBe(0);
    expect(before).toContain("function($0: i17, $1: i100, $2: v3i8)");
    expect(after).not.toMatch(/i17|i100|v3i8/);
    expect(after).toContain(expected);
    expect(after).toContain(`= ${square}, ${2n ** 64n - 1n + BigInt(square)}, <50 125 ${300 % 256}>`);
  });

  test("refuses an unknown option in one line", () =>
    expect(example("--verbose")).toMatchObject({ status: 2, stderr: "error: unknown option '--verbose'\n" }));
});

describe("the legalizer", () => {
  test.each([
    ["scalar", scalar],
    ["simd", simd],
  ])("leaves only Legal instructions for %s", (_, target) => {
    const body = sample.flatMap((func) => legalize(target, func).body);
    expect(new Set(body.map((each) => simd.formatStep(ask(target, each))))).toEqual(new Set(["Legal"]));
  });

  const wideAddition =
    "legalize: [{ opcodes: G_ADD, override: true, rules: [legalFor: i64, clampScalar: [0, i64, i64]] }]";

  test.each<[string, TargetModule, OpcodeName, string, string[]]>([
    ["as shipped", scalar, "G_ADD", "i17", ["i32"]],
    ["with no i32.add", wasmWith(wideAddition), "G_ADD", "i17", ["i64"]],
    ["as shipped", scalar, "G_XOR", "i100", ["i64", "i64"]],
    ["with no i64", wasmWith("types: { longest: i32 }"), "G_XOR", "i100", ["i32", "i32", "i32", "i32"]],
    ["without SIMD", scalar, "G_FADD", "v3f64", ["f64", "f64", "f64"]],
    ["with SIMD", simd, "G_FADD", "v3f64", ["v2f64", "v2f64"]],
    ["with SIMD", simd, "G_MUL", "v3i8", ["v8i16"]],
  ])("follows the description %s (%#)", async (_, target, opcode, type, expected) => {
    const func = binaryFunction(opcode, type);
    expect(resultTypes(legalize(target, func), opcode)).toEqual(expected);
    await expectSameAsBigInt(target, func);
  });

  test("drops the arithmetic on parts that are 0", () => {
    const [wide, narrow] = [valueOfType("i128"), valueOfType("i64")];
    const b = new Builder();
    const func = b.finish([wide, narrow], [b.binary("G_XOR", wide, b.resize(narrow, wide.type, "G_ZEXT"))]);
    expect(resultTypes(legalize(scalar, func), "G_XOR")).toEqual(["i64"]);
    expect(print(legalize(scalar, func))).not.toContain("G_IMPLICIT_DEF");
  });

  test.each([
    ["[unsupported]", "G_ADD i32 -> Unsupported: this back end cannot do that"],
    ["[libcall]", "G_ADD i32 -> Libcall: this back end cannot do that"],
    ["[{ action: WidenScalar, to: { type0: i32 } }]", "G_ADD i32 -> WidenScalar 0 i32: the steps do not end"],
  ])("names the query that it is stuck on under %s", (rules, message) => {
    const target = wasmWith(`legalize: [{ opcodes: G_ADD, override: true, rules: ${rules} }]`);
    expect(() => legalize(target, binaryFunction("G_ADD", "i32"))).toThrow(message);
  });
});

test("the builder refuses an instruction that has no meaning", () => {
  const b = new Builder();
  const [byte, real, pair] = ["i8", "f32", "v2i8"].map(valueOfType);
  expect(() => b.binary("G_ADD", byte, pair)).toThrow("Cannot combine i8 with v2i8");
  expect(() => b.compare("eq", byte, real)).toThrow("Cannot combine i8 with f32");
  expect(() => b.resize(byte, real.type)).toThrow("Cannot resize i8 to f32");
  expect(() => b.resize(byte, pair.type)).toThrow("Cannot resize i8 to v2i8");
  for (const amount of [-1, 0.5, 8]) expect(() => b.shift("G_SHL", byte, amount)).toThrow("Cannot shift i8");
});

test("the example imports nothing of legalgen but its public API and generated modules", () => {
  const files = readdirSync("examples/wasm", { recursive: true, encoding: "utf8" });
  const imports = files
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => readFileSync(`examples/wasm/${file}`, "utf8").match(/(?<=from ")[^"]+/g) ?? []);
  expect(imports).toContain("../../generated/wasm32.simd.js");
  expect(imports.filter((path) => /generator|runtime/.test(path))).toEqual([]);
});

describe("wasm32.yaml", () => {
  const description = shippedDescription("wasm32");

  test("passes check, with every claim proved", () => {
    const { findings, claims } = check(description);
    expect(findings).toEqual([]);
    expect(new Set(claims.map(({ status }) => status))).toEqual(new Set(["proved"]));
  });

  test.each([
    ["scalar", scalar, "G_UMULH"],
    ["simd", simd, "VECTOR_ASHR"],
  ])("has mustHandle on every opcode that the example asks %s about", (subtarget, module, rareOpcode) => {
    const asked = new Set<number>([module.Opcode.G_IMPLICIT_DEF]);
    const getInstructionAction = (opcode, types) => {
      asked.add(opcode);
      return module.getInstructionAction(opcode, types);
    };
    for (const func of sample) legalize({ ...module, getInstructionAction }, func);
    const { opcodes } = description.select({ subtarget });
    const used = [...asked].map((opcode) => opcodes[opcode]!);
    expect(used.map(({ signature }) => signature.name)).toContain(rareOpcode);
    expect(used.filter(({ entry }) => !entry?.mustHandle).map(({ signature }) => signature.name)).toEqual([]);
  });
});

test("the tutorial shows what the example prints", () => {
  const [, listing] = /```\n(\$[^`]+)\n```/.exec(readFileSync("docs/guide/back-end.md", "utf8"))!;
  expect(example().stdout.replace(/^ +/gm, "")).toContain(listing);
});

test.each(["i1", "i13", "i64", "v2i70"])(
  "minima, averages and saturating arithmetic of %s are right",
  (type) => {
    const parameters = [valueOfType(type), valueOfType(type)] as const;
    const b = new Builder();
    emitExpandedOperations(b, ...parameters);
    const values = b.instructions.flatMap(({ results }) => results);
    return expectSameAsBigInt(scalar, b.finish(parameters, values));
  },
);
