import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readSource } from "../../../generator/support/files.js";
import { scratchFolder } from "../../support/files.js";
import { answerWith, failuresOf } from "../../support/modules.js";
import { casesIn } from "../../support/recorded.js";
import { shippedTarget } from "../../support/shipped.js";

const RELEASED = "test/data/released";
const modules = readdirSync(RELEASED).filter((name) => name.startsWith("format-"));
const scratch = scratchFolder();
const cases = casesIn("test/data/cases/targets/x86.x86-64.cases.gz");

function importReleased(name) {
  const path = join(scratch, name.replace(/\.gz$/, ""));
  writeFileSync(path, readSource(join(RELEASED, name)).text);
  return import(path);
}

it.each(modules)("%s still gives LLVM's answers and its registers", async (name) => {
  const module = await importReleased(name);
  expect(failuresOf(module, cases)).toEqual([]);
  const { overlaps, Register } = module;
  expect([overlaps(Register.AH, Register.RAX), overlaps(Register.AH, Register.AL)]).toEqual([true, false]);
});

it("a released module with features at run time still gives LLVM's answers", async () => {
  const module = await importReleased("features-format-2.x86.js.gz");
  const { features } = shippedTarget("x86", "x86-64");
  expect(failuresOf({ ...module, ...module.select(features) }, cases)).toEqual([]);
});

it.each(Object.entries(JSON.parse(readSource("test/data/released-exports.json").text)))(
  "%s still has all that it exported when it was released",
  async (entry, names) => {
    const module = await (entry === "legalgen" ? import("legalgen") : import("legalgen/runtime"));
    expect(names.filter((name) => module[name] === undefined)).toEqual([]);
  },
);

it.each(modules)("%s answers for operands that have since become common", async (name) => {
  const today = await import("../../../generated/x86.x86-64.js");
  const queries = ["p1:64", "p3:32", "p7:64", "v3s32", "s256"].flatMap((type) => [
    `G_PHI ${type}`,
    `G_PTR_ADD ${type} s64`,
    `G_PTRTOINT s64 ${type}`,
    `G_LOAD s32 ${type} mem(s32,32)`,
    `G_LOAD ${type} p0 mem(${type},256)`,
  ]);
  expect(
    failuresOf(
      await importReleased(name),
      queries.map((query) => [query, answerWith(today, query)]),
    ),
  ).toEqual([]);
});
