// Registers and signatures in a generated module.

import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { expect, it } from "vitest";
import { toy } from "../../../support/descriptions.js";
import { scratchFolder } from "../../../support/files.js";
import { writeModule } from "../../../support/modules.js";
import { recordedLines } from "../../../support/recorded.js";
import { registerDifferences, typeDifferences } from "../../../support/registers.js";
import { shippedTarget } from "../../../support/shipped.js";

const folder = scratchFolder();
const arm = shippedTarget("arm", "armv7");

it.each([{ format: "ts" }, { format: "js" }, { format: "js", standalone: true }])(
  "answers as LLVM does, with %o",
  async (options) => {
    const module = await import(writeModule(folder, arm, options));
    expect(registerDifferences(module, recordedLines("registers/arm.armv7.registers.gz"))).toEqual([]);
    expect(typeDifferences(module, recordedLines("registers/arm.armv7.types.gz"))).toEqual([]);
    expect(module.getInstructionAction(module.Opcode.G_ADD, Array(3).fill(module.scalar(32)))).toBe(
      module.Action.Legal,
    );
  },
);

it("leaves to a bundle only what it uses", () => {
  const path = writeModule(folder, arm, { format: "js" });
  const MARKS = {
    names: '"APSR_NZCV"',
    classes: '"GPRnopc"',
    tables: "overlapBits",
    actions: "alwaysSplit",
    signatures: "tiedTo",
  };
  const keptFor = (names) => {
    const stdin = { contents: `export { ${names} } from ${JSON.stringify(path)};`, resolveDir: folder };
    const [{ text }] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles;
    return Object.keys(MARKS).filter((part) => text.includes(MARKS[part]));
  };
  expect(keptFor("getAction, Opcode, scalar, formatStep")).toEqual([]);
  expect(keptFor("Register, overlaps")).toEqual(["names", "tables"]);
  expect(keptFor("RegisterClass, legalizeType")).toEqual(["classes", "actions"]);
  expect(keptFor("getInstructionAction")).toEqual(["signatures"]);
});

it("has types that keep registers, classes and numbers apart", () => {
  const user = join(dirname(writeModule(folder, arm, { format: "ts" })), "user.ts");
  const accepted = [
    'import { allocationOrder, classContains, overlaps, Register, RegisterClass, registerName } from "./arm.armv7.js";',
    "const order: readonly Register[] = allocationOrder(RegisterClass.GPR);",
    'overlaps(Register.Q1, order[0]!) && registerName(Register.SP) === "SP";',
  ];
  const refused = [
    "Register.Q16;",
    "overlaps(1, 2);",
    "classContains(Register.R0, RegisterClass.GPR);",
    "order.pop();",
  ];
  writeFileSync(user, [...accepted, ...refused].join("\n"));
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([user], options));
  expect(
    errors.map(({ file, start }) => file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line]),
  ).toEqual(refused);
});

it("keeps any name as text", async () => {
  const spellings = ["*/`$", '"</script>\\'];
  const target = toy(`
registers: [{ names: [__proto__, class], size: 8, asm: ${JSON.stringify(spellings)} }]
registerClasses: { constructor: { members: __proto__ } }`).select();
  const module = await import(writeModule(folder, target, { format: "js" }));
  const registers = Object.values(module.Register);
  expect(registers.map(module.registerName)).toEqual(["__proto__", "class"]);
  expect(registers.map(module.assemblyNameOf)).toEqual(spellings);
  expect(module.membersOf(module.RegisterClass.constructor)).toEqual([registers[0]]);
});
