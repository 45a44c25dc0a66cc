// Writes the depfile of `build --depfile`: the files that a build read, as a Make rule, which Ninja and CMake read too.
//
// The rule's target is the depfile itself, so it also serves as a stamp. The modules cannot be the target, because a build
// does not touch a module that stays the same, and Make would then run the build again every time.
import { existsSync, utimesSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { packageFile } from "../../support/files.js";
import { applyChanges, changesIn, refuseToOverwrite } from "./outputs.js";

/** Installing or rebuilding legalgen renews these, so that an upgrade makes the build run again. */
const LEGALGEN_FILES = [packageFile("package.json"), fileURLToPath(import.meta.url)];

function escaped(path: string): string {
  if (/[\r\n]/.test(path)) throw new Error(`a depfile cannot name ${path}, which contains a line break`);
  return path
    .replaceAll(sep, "/")
    .replace(/[ #]|(?<!^[A-Za-z]):/g, "\\$&")
    .replaceAll("$", () => "$$");
}

/** Throws if `path` holds anything but an earlier depfile. Ninja allows no comment, so the first line identifies one. */
export function requireReplaceableDepfile(path: string): void {
  const isDepfile = (content: Buffer) =>
    content
      .toString()
      .split(/\r?\n/)[0]!
      .endsWith(`${escaped(basename(path))}: \\`);
  refuseToOverwrite(changesIn(dirname(path), [{ name: basename(path), text: "" }]), isDepfile);
}

/** `read` has the files and folders that the build read. A folder is listed so that a new description in it is noticed. */
export function writeDepfile(path: string, read: Iterable<string>): void {
  const prerequisites = [...new Set([...read, ...LEGALGEN_FILES].map((each) => resolve(each)))]
    .filter((each) => existsSync(each))
    .map(escaped);
  const rule = [`${escaped(path)}:`, ...prerequisites].join(" \\\n  ");
  // As with a C compiler's -MP, an empty rule for each prerequisite keeps Make from failing once the file is deleted.
  const text = [rule, ...prerequisites.map((each) => `${each}:`), ""].join("\n");
  applyChanges(changesIn(dirname(path), [{ name: basename(path), text }]));
  // The stamp must be newer than every prerequisite, which may include the folder that was just written to.
  const now = new Date(Date.now() + 1);
  utimesSync(path, now, now);
}
