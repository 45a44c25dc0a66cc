import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { compile, emit, LAYOUT_NAMES, loadDescription } from "legalgen";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../support/files.js";
import { failuresOf, writeModule } from "../../support/modules.js";
import { casesIn } from "../../support/recorded.js";
import { shippedDescription, shippedTarget } from "../../support/shipped.js";

const scratch = scratchFolder();
const target = shippedTarget("riscv", "rv64gc");
const cases = casesIn("test/data/cases/targets/riscv.rv64gc.cases.gz");

const USER_CODE = `
import { Action, actionOf, getAction, memory, newTypeOf, Opcode, type Operand, pointer, scalar, type Step, type Type } from "./riscv.rv64gc.js";
const s32 = scalar(32);
const step: Step = getAction(Opcode.G_ADD, s32);
export const next: Type | undefined = actionOf(step) === Action.WidenScalar ? newTypeOf(step) : undefined;
getAction(Opcode.G_ADD, s32, 0, 0, 0);
getAction(Opcode.G_LOAD, s32, pointer(0), memory(s32, 32));
getAction(Opcode.G_BR);
getAction(Opcode.G_SEXT_INREG, s32);
getAction(Opcode.G_SEXT_INREG, s32, 8);
export const anyOpcode = (opcode: Opcode, a: Operand, b: Operand) => getAction(opcode, a, b);
// @ts-expect-error too few types
getAction(Opcode.G_SHL, s32);
// @ts-expect-error too many types
getAction(Opcode.G_ADD, s32, s32);
// @ts-expect-error a number is no type
getAction(Opcode.G_ADD, 32);
// @ts-expect-error nor is it where the opcode is unknown
export const plain = (opcode: Opcode) => getAction(opcode, 32);
// @ts-expect-error no memory operand
getAction(Opcode.G_LOAD, s32, pointer(0));
// @ts-expect-error a type is no memory operand
getAction(Opcode.G_LOAD, s32, pointer(0), s32);
// @ts-expect-error a type is no step
actionOf(s32);
`;

describe.each([
  { format: "ts", standalone: false },
  { format: "js", standalone: false },
  { format: "ts", standalone: true },
  { format: "js", standalone: true },
])("a module with %o", (options) => {
  const path = writeModule(scratch, target, options);

  it("answers as LLVM does, and exports what the in-memory API gives", async () => {
    const module = await import(path);
    expect(failuresOf(module, cases)).toEqual([]);
    expect(Object.keys(module).sort()).toEqual(Object.keys(compile(target)).sort());
  });

  it("passes strict TypeScript, which refuses wrong calls", () => {
    const user = join(dirname(path), "user.ts");
    writeFileSync(user, USER_CODE);
    const program = ts.createProgram([user], {
      strict: true,
      noUncheckedIndexedAccess: true,
      noUnusedLocals: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      types: [],
      lib: ["lib.es2022.d.ts"],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
    });
    const errors = ts
      .getPreEmitDiagnostics(program)
      .map(
        ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      );
    expect(errors).toEqual([]);
  });

  it("imports nothing only if it stands alone", () => {
    expect(ts.preProcessFile(readFileSync(path, "utf8")).importedFiles.length === 0).toBe(options.standalone);
  });
});

it("the text does not depend on what the process did before", () => {
  const fresh = `
    import { emit, loadDescription } from "legalgen";
    process.stdout.write(emit(loadDescription("descriptions/x86.yaml").targets[1])[0].text);`;
  const text = execFileSync(process.execPath, ["--input-type=module"], { input: fresh, encoding: "utf8" });
  expect(emit(loadDescription("descriptions/x86.yaml").targets[1])[0].text).toBe(text);
});

it.each([
  ["auto", ["findScan", "probeRows"]],
  ["sorted", ["findSorted"]],
  ["eytzinger", ["findEytzinger"]],
  ["direct", ["findScan", "probeDirect"]],
  ["hash", ["findScan", "probeHash"]],
])("a module of the layout %s carries only its own lookups", (layout, lookups) => {
  const lookupsIn = (text) =>
    [
      ...new Set(text.match(/(find(Sorted|Eytzinger|Scan)|probe(Trie|Rows|Direct|Hash)|loadGraph)\b/g)),
    ].sort();
  const bundle = buildSync({
    entryPoints: [writeModule(scratch, target, { layout })],
    bundle: true,
    format: "esm",
    write: false,
  });
  expect(LAYOUT_NAMES).toContain(layout);
  expect(lookupsIn(bundle.outputFiles[0].text)).toEqual(lookups);
  expect(
    lookupsIn(readFileSync(writeModule(scratch, target, { layout, format: "js", standalone: true }), "utf8")),
  ).toEqual(lookups);
});

it("compiles a set of features that no subtarget has", () => {
  const riscv = shippedDescription("riscv");
  const multiply = (features) => {
    const { getAction, formatStep, Opcode, scalar } = compile(riscv.select({ features }));
    return formatStep(getAction(Opcode.G_MUL, scalar(64)));
  };
  expect([multiply(["rv64"]), multiply(["rv64", "m"])]).toEqual(["Libcall", "Legal"]);
});
