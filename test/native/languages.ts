// The two native languages, each with a way to build programs/answer around some modules and to ask it.

import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { compileC, compileRust, run, writeC, writeRust } from "./toolchain.js";

export const SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

export const LANGUAGES = [
  {
    language: "C",
    build: (folder, modules) =>
      compileC(folder, "test/native/programs/answer.c", writeC(folder, modules), [
        ...SANITIZERS,
        "-Wno-unused",
      ]),
  },
  {
    language: "Rust",
    build(folder, modules) {
      writeRust(folder, modules);
      // Unoptimized, so that an overflow panics.
      return compileRust(folder, "test/native/programs/answer.rs", ["-Adead_code", "-Aunused"]);
    },
  },
];

/** Gives a function from the words that choose a module, and lines to ask it, to its replies. */
export async function askerIn(scratch, { build }, modules) {
  const program = await build(mkdtempSync(join(scratch, "native-")), modules);
  return async (choice, lines) =>
    (await run(program, [], { input: `@ ${choice}\n${lines.join("\n")}\n` })).split("\n").slice(1, -1);
}

/** The first few of `cases`, which are pairs of a query and its answer, that the module gets wrong. */
export async function wrongAnswers(ask, choice, cases) {
  const queries = cases.map(([query]) => query);
  const replies = await ask(choice, queries);
  const results = cases.map(([query, expected], at) => ({ query, expected, got: replies[at] }));
  return results.filter(({ expected, got }) => got !== expected).slice(0, 10);
}
