// Compiles targets into modules, in memory or on disk, and asks a module queries as a user would.

import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildTables, LAYOUT_NAMES } from "legalgen";
import { instantiate } from "../../generator/emit/typescript/module.js";
import { emitTables } from "../../generator/pipeline.js";
import { layoutNamed } from "../../generator/tables/layouts.js";

const builtTables = new WeakMap();

/** Builds a target's tables once. With `shippedTarget`, all the test files of a worker share them. */
export function tablesOf(target) {
  if (!builtTables.has(target)) builtTables.set(target, buildTables(target));
  return builtTables.get(target);
}

/** The target compiled in memory, as `[layout, module]` for each layout. */
export const inEveryLayout = (target) =>
  LAYOUT_NAMES.map((layout) => [layout, instantiate(tablesOf(target), layoutNamed(layout))]);

/** Writes the target's generated module into a new folder within `parent`, and returns its path. */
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

/** The cases, given as `[query, answer]`, that the module answers wrongly. */
export const failuresOf = (module, cases) =>
  cases
    .map(([query, expected]) => ({ query, expected, got: answerWith(module, query) }))
    .filter(({ expected, got }) => got !== expected);
