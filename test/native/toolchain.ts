// What the native tests add to the product's way of building a program around generated modules.

import { setImmediate } from "node:timers/promises";
import { buildAllVariants, nativeTablesOf } from "../../generator/pipeline.js";
import { asVariants } from "../../generator/tables/variant-tables.js";
import * as program from "../../generator/tools/bench/native/program.js";
import { tablesOf } from "../support/modules.js";

export { run, writeC, writeRust } from "../../generator/tools/bench/native/program.js";

export const C_WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

export const compileC = (folder, main, sources, flags) =>
  program.compileC(folder, main, sources, [...C_WARNINGS, ...flags]);

export const compileRust = (folder, main, flags) =>
  program.compileRust(folder, main, ["-Dwarnings", ...flags]);

/** Pauses between modules, since a test runner gives up on a worker that is silent for long. */
export async function modulesOf(targets, descriptions = [], layout = "auto") {
  const [fixed, anyFeatures] = [[], []];
  for (const target of targets)
    fixed.push(await setImmediate(nativeTablesOf(asVariants(tablesOf(target)), { layout })));
  for (const description of descriptions)
    anyFeatures.push(await setImmediate(nativeTablesOf(buildAllVariants(description), { layout })));
  return { fixed, anyFeatures };
}
