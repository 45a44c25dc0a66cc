// Brings a folder of generated files up to date: all of them, or none.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { ModuleFile } from "../../emit/module-file.js";
import { causeOf, identityOf } from "../../support/files.js";

export interface Change {
  readonly path: string;
  readonly text: string;
  /** What the file holds now; undefined if it is new. */
  readonly before: Buffer | undefined;
}

function writing<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new Error(`cannot write ${path}: ${causeOf(error)}`, { cause: error });
  }
}

/** The files that differ from those in the folder. Git may have turned their line ends into CRLF. */
export const changesIn = (folder: string, files: readonly ModuleFile[]): Change[] =>
  files.flatMap(({ name, text }) => {
    const path = join(folder, name);
    const before = existsSync(path) ? writing(path, () => readFileSync(path)) : undefined;
    return before?.toString().replaceAll("\r\n", "\n") === text ? [] : [{ path, text, before }];
  });

/** Writes each file beside its place, and only then renames them, so that no reader sees half of one. */
export function applyChanges(changes: readonly Change[]): void {
  const staged = changes.map((change) => {
    const place = identityOf(change.path);
    return { ...change, place, draft: join(dirname(place), `.${basename(place)}.${process.pid}.tmp`) };
  });
  let renamed = 0;
  try {
    for (const { path, text, draft } of staged) {
      writing(path, () => {
        mkdirSync(dirname(draft), { recursive: true });
        writeFileSync(draft, text);
      });
    }
    for (const { path, place, draft } of staged) {
      writing(path, () => renameSync(draft, place));
      renamed++;
    }
  } catch (error) {
    for (const { place, draft, before } of staged.slice(0, renamed)) {
      if (before) {
        writeFileSync(draft, before);
        renameSync(draft, place);
      } else rmSync(place);
    }
    throw error;
  } finally {
    for (const { draft } of staged) if (existsSync(draft)) rmSync(draft);
  }
}
