// Writes output files safely: either all of them change or none does, and a file that legalgen did not generate is never replaced.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { GENERATED_MARK, type ModuleFile } from "../../emit/module-file.js";
import { causeOf, identityOf, isFile, isFolder } from "../../support/files.js";

/** Text, or a binary such as a shared library. */
export type OutputFile = ModuleFile | { readonly name: string; readonly bytes: Uint8Array };

export interface Change {
  readonly path: string;
  readonly content: Buffer;
  /** The file's present content. Undefined if the file is new. */
  readonly before: Buffer | undefined;
}

/** The mark must open a comment, in any language's syntax. A user's script may have put a licence header above it. */
const MARKED = new RegExp(`^[^\\w\\n]*${GENERATED_MARK.replace(/^\W+/, "")}\\b`, "m");
const MARKED_WITHIN = 2000;
const DRAFT = /^\..+\.(\d+)\.legalgen-draft$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const isBinary = (content: Buffer) => content.includes(0);

export const contentOf = (file: OutputFile): Buffer => Buffer.from("text" in file ? file.text : file.bytes);

/** Git may have converted a text file to CRLF line ends, which must not count as a change. */
export const withUnixLineEnds = (content: Buffer): Buffer =>
  isBinary(content) || !content.includes("\r\n")
    ? content
    : Buffer.from(content.toString("latin1").replaceAll("\r\n", "\n"), "latin1");

/** Whether a file says that legalgen wrote it. In a binary, the mark may be anywhere. */
export const hasMark = (content: Buffer): boolean =>
  isBinary(content)
    ? content.includes(GENERATED_MARK)
    : MARKED.test(content.toString("utf8", 0, MARKED_WITHIN));

/** Runs a file operation, and turns its failure into a message that names the path. */
export function writing<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new Error(`cannot write ${path}: ${causeOf(error)}`, { cause: error });
  }
}

/** Undefined if there is no such file. */
export function readOutput(path: string): Buffer | undefined {
  if (!existsSync(path)) return undefined;
  return writing(path, () => {
    // Reading a pipe would wait for ever, and a rename would replace a device.
    if (!isFile(path) && !isFolder(path)) throw new Error("it is not a regular file");
    return readFileSync(path);
  });
}

/** A change for each of these files that is missing from the folder, or has other content there. */
export const changesIn = (folder: string, files: readonly OutputFile[]): Change[] =>
  files.flatMap((file) => {
    const [path, content] = [join(folder, file.name), contentOf(file)];
    const before = readOutput(path);
    return before && withUnixLineEnds(before).equals(withUnixLineEnds(content))
      ? []
      : [{ path, content, before }];
  });

/** Throws if a change would replace a non-empty file that `isGenerated` does not recognise. */
export function refuseToOverwrite(
  changes: readonly Change[],
  isGenerated: (content: Buffer) => boolean = hasMark,
): void {
  const paths = changes.flatMap(({ path, before }) => (before?.length && !isGenerated(before) ? [path] : []));
  if (paths.length === 0) return;
  const them = paths.length > 1 ? "them" : "it";
  throw new Error(
    `will not overwrite ${paths.join(", ")}: this command did not generate ${them}; move or delete ${them}, or write elsewhere`,
  );
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Removes the drafts, or temporary files, of any process that was killed while it was writing. */
export function removeAbandonedDrafts(folder: string): void {
  for (const name of isFolder(folder) ? readdirSync(folder) : []) {
    const pid = DRAFT.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
  }
}

/** Writes a draft beside each file and then renames them all, so that no reader sees a partial file. A failure is rolled back. */
export function applyChanges(changes: readonly Change[]): void {
  const staged = changes.map((change) => {
    const place = identityOf(change.path);
    return {
      ...change,
      place,
      draft: join(dirname(place), `.${basename(place)}.${process.pid}.legalgen-draft`),
    };
  });
  for (const folder of new Set(staged.map(({ place }) => dirname(place)))) removeAbandonedDrafts(folder);
  let renamed = 0;
  try {
    for (const { path, content, draft } of staged) {
      writing(path, () => {
        mkdirSync(dirname(draft), { recursive: true });
        writeFileSync(draft, content);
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

/** Runs `work`, and delays Ctrl+C and similar signals until it has ended. */
export async function withoutInterruption<T>(work: () => T | Promise<T>): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals) => {
    received ??= signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    return await work();
  } finally {
    // Node delivers a signal when its event loop next polls, which always happens between two immediates.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
