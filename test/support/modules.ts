// Generated modules, written to a folder of the project and imported as a user would.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";
import { buildTables, emitTables } from "../../generator/pipeline.js";
import { readSource } from "../../generator/support/files.js";
import { memoized } from "../../generator/support/memoized.js";

const tablesOf = memoized(buildTables);

/** A folder in which `legalgen/runtime` resolves. It is removed after the test file. */
export function scratchFolder() {
  mkdirSync(".tmp", { recursive: true });
  const folder = mkdtempSync(resolve(".tmp/test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The path of the module, in a new folder within the one given. */
export function writeModule(parent, target, options) {
  const folder = mkdtempSync(join(parent, "module-"));
  const files = emitTables(tablesOf(target), options);
  for (const { name, text } of files) writeFileSync(join(folder, name), text);
  return join(folder, files[0].name);
}

const ORDERINGS = {
  not_atomic: "NotAtomic",
  unordered: "Unordered",
  monotonic: "Monotonic",
  acquire: "Acquire",
  release: "Release",
  acq_rel: "AcquireRelease",
  seq_cst: "SequentiallyConsistent",
};

/** Answers a query line with nothing but the module's own exports. */
export function answerWith(module, query) {
  const [opcode, ...words] = query.trim().split(/\s+/);
  const immediates = words.filter((word) => word.startsWith("imm(")).map((word) => Number(word.slice(4, -1)));
  const operands = words.slice(0, words.length - immediates.length).map((word) => {
    if (!word.startsWith("mem(")) return module.parseType(word);
    const [type, align, ordering] = word.slice(4, -1).split(",");
    return module.memory(module.parseType(type), Number(align), module.Ordering[ORDERINGS[ordering]]);
  });
  const firstMemory = words.findIndex((word) => word.startsWith("mem("));
  return module.formatStep(
    module.getAction(
      module.Opcode[opcode],
      ...operands.slice(0, firstMemory + 1 || undefined),
      ...immediates,
    ),
  );
}

/** Each case of the file, once, as its query and its answer. */
export function casesIn(path) {
  const lines = readSource(path)
    .text.split("\n")
    .map((line) => line.replace(/#.*/, "").trim());
  return [...new Set(lines)].filter(Boolean).map((line) => line.split(/\s*->\s*/));
}

export const failuresOf = (module, cases) =>
  cases
    .map(([query, expected]) => ({ query, expected, got: answerWith(module, query) }))
    .filter(({ expected, got }) => got !== expected);
