import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { InputError, interpret, locate, parseDescription, parseQuery } from "legalgen";
import { formatStep } from "legalgen/runtime";
import { afterEach, onTestFinished } from "vitest";

// Vitest's worker times out if a run of synchronous tests keeps it from its messages for a minute.
afterEach(() => setImmediate());

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/generator/tools/cli/main.js");

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder with these files, which is removed after the test. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "legalgen-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export const run = (cwd, args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8", ...options });

/** A description whose first rule stands on line 5, column 9. */
export const withRules = (...rules) =>
  `target: t\nlegalize:\n  - opcodes: G_ADD\n    rules:\n${rules.map((rule) => `      - ${rule}\n`).join("")}`;

export const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

/** The answer of a description, or of its text. */
export function answer(description, query, selection?) {
  const loaded = typeof description === "string" ? parseDescription(description) : description;
  const target = loaded.select(selection);
  return formatStep(target.pointers, interpret(target, parseQuery(target, query)));
}

export function summarize({ position, code, message, hint }) {
  const { file, line, column } = locate(position);
  return { file, at: `${line}:${column}`, code, message, hint };
}

/** The errors of a description's text, or of a function that reads one. */
export function errorsOf(input) {
  try {
    if (typeof input === "string") parseDescription(input);
    else input();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.filter(({ severity }) => severity === "error").map(summarize);
  }
}

/** As `folderWith`, with this checkout installed. */
export function projectWith(files = {}) {
  const project = folderWith({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(project, "node_modules"));
  symlinkSync(ROOT, join(project, "node_modules/legalgen"), "junction");
  return project;
}
