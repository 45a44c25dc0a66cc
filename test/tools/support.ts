import * as fs from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { vi } from "vitest";
import { isFile } from "../../generator/support/files.js";
import { addBuildCommand } from "../../generator/tools/cli/build.js";
import { printFailure } from "../../generator/tools/cli/terminal.js";
import { withRules } from "../front/support.js";

/** Runs in this process, which loads ts-morph only once. */
export async function build(folder, paths, ...flags) {
  let output = "";
  const spies = ["log", "error"].map((name) =>
    vi.spyOn(console, name).mockImplementation((line) => (output += `${line}\n`)),
  );
  const program = new Command();
  addBuildCommand(program);
  const args = ["build", ...paths.map((path) => join(folder, path)), "--out", join(folder, "out"), ...flags];
  const status = await program
    .parseAsync(args, { from: "user" })
    .then(() => process.exitCode ?? 0, printFailure);
  process.exitCode = undefined;
  for (const spy of spies) spy.mockRestore();
  return { status, output: output.replaceAll(`${folder}/`, "").replace(/^(note|not verified): .*\n/gm, "") };
}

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
