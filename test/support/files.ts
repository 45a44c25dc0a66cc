// Temporary folders for tests, and the root of this checkout.

import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import { packageFile } from "../../generator/support/files.js";

export const ROOT = packageFile("");

/** `files` maps each path within the folder to its content. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A new folder outside the checkout that holds these files. It is removed after the test. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "legalgen-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** Like `folderWith`, but the folder is an npm project in which this checkout is installed. */
export function projectWith(files = {}) {
  const project = folderWith({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(project, "node_modules"));
  symlinkSync(ROOT, join(project, "node_modules/legalgen"), "junction");
  return project;
}

/** A new folder inside the checkout, so that its modules can import `legalgen/runtime`. It is removed after the test file. */
export function scratchFolder() {
  mkdirSync(join(ROOT, ".tmp"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, ".tmp/test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
