import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readSource } from "../../../generator/support/files.js";
import { scratchFolder } from "../../support/files.js";
import { answerWith, failuresOf } from "../../support/modules.js";
import { casesIn } from "../../support/recorded.js";

const RELEASED = "test/data/released";
const modules = readdirSync(RELEASED).filter((name) => name.endsWith(".js.gz"));
const scratch = scratchFolder();
const cases = casesIn("test/data/cases/targets/x86.x86-64.cases.gz");

it.each(modules)("%s still gives LLVM's answers and its registers", async (name) => {
  const path = join(scratch, name.replace(/\.gz$/, ""));
  writeFileSync(path, readSource(join(RELEASED, name)).text);
  const module = await import(path);
  expect(failuresOf(module, cases)).toEqual([]);
  const { overlaps, Register } = module;
  expect([overlaps(Register.AH, Register.RAX), overlaps(Register.AH, Register.AL)]).toEqual([true, false]);
});

it.each(Object.entries(JSON.parse(readSource("test/data/released-exports.json").text)))(
  "%s still has all that it exported when it was released",
  async (entry, names) => {
    const module = await (entry === "legalgen" ? import("legalgen") : import("legalgen/runtime"));
    expect(names.filter((name) => module[name] === undefined)).toEqual([]);
  },
);

it.each(modules)("%s answers for pointers that have since become common", async (name) => {
  const path = join(scratch, `pointers.${name.replace(/\.gz$/, "")}`);
  writeFileSync(path, readSource(join(RELEASED, name)).text);
  const today = await import("../../../generated/x86.x86-64.js");
  const queries = ["p1:64", "p3:32", "p7:64"].flatMap((type) => [
    `G_PHI ${type}`,
    `G_PTR_ADD ${type} s64`,
    `G_PTRTOINT s64 ${type}`,
    `G_LOAD s32 ${type} mem(s32,32)`,
  ]);
  expect(
    failuresOf(
      await import(path),
      queries.map((query) => [query, answerWith(today, query)]),
    ),
  ).toEqual([]);
});
