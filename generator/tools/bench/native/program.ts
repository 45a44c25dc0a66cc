// Builds a C or Rust program around generated modules.
import { execFile, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { prefixOf } from "../../../emit/c/syntax.js";
import type { ModuleFile } from "../../../emit/module-file.js";
import { moduleNameOf } from "../../../emit/rust/syntax.js";
import { emitCModule, emitCRuntime, emitRustModule, emitRustRoot } from "../../../pipeline.js";
import { packageFile } from "../../../support/files.js";
import type { NativeTables } from "../../../tables/encode/native/tables.js";

/** Gives what the program prints, and rejects unless it succeeds without a word on standard error. */
export const run = (
  program: string,
  args: readonly string[],
  { cwd = ".", input = "" } = {},
): Promise<string> =>
  new Promise((resolve, reject) => {
    const { stdin } = execFile(program, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      if (error || stderr)
        reject(new Error(`${error?.message ?? `${program}: ${stderr}`}${stdout.slice(-2000)}`));
      else resolve(stdout);
    });
    // A program that ends early is reported above.
    stdin!.on("error", () => {}).end(input);
  });

/** The first of these programs that is installed. */
export const findProgram = (...names: string[]): string | undefined =>
  names.find((name) => spawnSync(name, ["--version"]).status === 0);

export function writeFiles(folder: string, files: readonly ModuleFile[]): void {
  for (const { name, text } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** The tables are built once, for both languages. */
export interface Modules {
  readonly fixed: readonly NativeTables[];
  readonly anyFeatures: readonly NativeTables[];
}

const namesOf = (modules: readonly NativeTables[]) => modules.map(({ name }) => name);
const withRegisters = ({ fixed }: Modules) => fixed.filter(({ registers }) => registers);
const sourceOf = (path: string) => readFileSync(packageFile(path), "utf8");

/** Writes the modules, and modules.h, which lists them for a program. Gives the names of their sources. */
export function writeC(folder: string, modules: Modules): string[] {
  const { fixed, anyFeatures } = modules;
  const names = namesOf([...fixed, ...anyFeatures]);
  const list = (macro: string, listed: readonly NativeTables[]) =>
    `#define ${macro}(X) ${listed.map(({ name }) => `X(${prefixOf(name)}, "${name}")`).join(" ")}\n`;
  const index = [
    ...names.map((name) => `#include "${name}.h"\n`),
    list("FIXED_MODULES", fixed),
    list("REGISTER_MODULES", withRegisters(modules)),
    list("FEATURE_MODULES", anyFeatures),
  ];
  writeFiles(folder, [
    ...fixed.flatMap((tables) => emitCModule(tables, "fixed")),
    ...anyFeatures.flatMap((tables) => emitCModule(tables, "any-features")),
    ...emitCRuntime(names),
    { name: "modules.h", text: index.join("") },
  ]);
  return names.map((name) => `${name}.c`);
}

/** Writes the modules into generated/, and modules.rs, which hands their list to a program's `with_modules!`. */
export function writeRust(folder: string, modules: Modules): void {
  const { fixed, anyFeatures } = modules;
  const lists = [fixed, withRegisters(modules), anyFeatures].map(
    (listed) => `[${listed.map(({ name }) => `${moduleNameOf(name)} = "${name}",`).join(" ")}]`,
  );
  writeFiles(join(folder, "generated"), [
    ...fixed.flatMap((tables) => emitRustModule(tables, "fixed")),
    ...anyFeatures.flatMap((tables) => emitRustModule(tables, "any_features")),
    ...emitRustRoot(namesOf([...fixed, ...anyFeatures])),
  ]);
  writeFiles(folder, [{ name: "modules.rs", text: `with_modules! { ${lists.join(" ")} }\n` }]);
}

/** `main` is a path within this package. Gives the path of the program. */
export async function compileC(
  folder: string,
  main: string,
  sources: readonly string[],
  flags: readonly string[],
): Promise<string> {
  await run("cc", ["-std=c11", ...flags, "-I.", packageFile(main), ...sources, "-o", "c-program"], {
    cwd: folder,
  });
  return join(folder, "c-program");
}

/** As `compileC`, in a folder that `writeRust` has filled. */
export async function compileRust(folder: string, main: string, flags: readonly string[]): Promise<string> {
  writeFiles(folder, [{ name: "main.rs", text: sourceOf(main) }]);
  await run("rustc", ["--edition=2021", ...flags, "main.rs", "-o", "rust-program"], {
    cwd: folder,
  });
  return join(folder, "rust-program");
}
