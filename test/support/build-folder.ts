// Runs `legalgen build` in a temporary folder, and reads what it wrote.

import * as fs from "node:fs";
import { join } from "node:path";
import { isFile } from "../../generator/support/files.js";
import { legalgen } from "./cli.js";
import { withRules } from "./descriptions.js";

/** Builds the descriptions at `paths` into the folder's `out`. The output is given without its closing advice. */
export async function build(folder, paths, ...flags) {
  const { status, output } = await legalgen(folder, ["build", ...paths, "--out", "out", ...flags]);
  return { status, output: withoutAdvice(output) };
}

export const withoutAdvice = (output) => output.replace(/^(note|not verified): .*\n/gm, "");

export const namesIn = (folder) =>
  fs
    .readdirSync(join(folder, "out"), { recursive: true })
    .filter((name) => isFile(join(folder, "out", name)))
    .sort();
export const contentsOf = (folder) =>
  Object.fromEntries(
    namesIn(folder).map((name) => [name, fs.readFileSync(join(folder, "out", name), "utf8")]),
  );

export const named = (name, rule = "lower") => withRules(rule).replace("target: t", `target: ${name}`);
export const FRAGMENT = withRules("lower").replace("target: t\n", "");
export const TWO = `${named("t")}subtargets: { a: [], b: [] }`;
