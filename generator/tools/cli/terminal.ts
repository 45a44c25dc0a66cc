// What all commands print on standard error (progress, diagnostics and failures), and their exit statuses.
import {
  type Diagnostic,
  formatDiagnostics,
  InputError,
  printable,
  SelectionError,
} from "../../support/diagnostic.js";
import { isFolder } from "../../support/files.js";
import type { Progress } from "../../verify/audit/audit.js";

/** The exit status for a fault in the input, or a failed test case. */
export const EXIT_FAULT = 1;
/** The exit status for wrong arguments or flags. */
export const EXIT_USAGE = 2;

const CLEAR_LINE = "\r\x1b[K";
const DEFAULT_COLUMNS = 80;
/** Work that ends within this time shows no progress. */
const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

let isProgressShown = false;

/** Replaces the progress line. Nothing is printed unless standard error is a terminal, so logs and pipes stay clean. */
export function showProgress(text: string, fraction?: number): void {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb") return;
  const line = printable(fraction === undefined ? text : `${Math.floor(fraction * 100)}%: ${text}`);
  stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || DEFAULT_COLUMNS) - 1));
  isProgressShown = true;
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

export type OnProgress = (progress: Progress) => void;

/** Runs a verification of the description `name`, and shows which opcode it has reached if it turns out to be slow. */
export function withProgress<T>(name: string, work: (onProgress: OnProgress) => T): T {
  let due = performance.now() + PROGRESS_DELAY_MS;
  try {
    return work(({ opcode, fraction }) => {
      if (performance.now() < due) return;
      due = performance.now() + PROGRESS_INTERVAL_MS;
      showProgress(`working on ${opcode} of ${name}`, fraction);
    });
  } finally {
    clearProgress();
  }
}

/** Node's `hasColors` takes NO_COLOR and TERM=dumb into account. */
export const hasColour = (stream: NodeJS.WriteStream): boolean => !!stream.isTTY && stream.hasColors();

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  console.error(formatDiagnostics(diagnostics, hasColour(process.stderr)));
}

/** Prints why a command failed, and returns the exit status for that failure. */
export function printFailure(error: unknown): number {
  clearProgress();
  if (error instanceof InputError) printDiagnostics(error.diagnostics);
  else console.error(`error: ${printable(error instanceof Error ? error.message : String(error))}`);
  return error instanceof SelectionError ? EXIT_USAGE : EXIT_FAULT;
}

/** Quotes a path if necessary, for a command that a message suggests to the user. */
export const shellWord = (path: string): string =>
  /^[\w./\\:+-]+$/.test(path) ? path : JSON.stringify(path);

/** Whether an argument is an existing folder, or ends in a slash and so names a folder to create. */
export const namesFolder = (path: string): boolean => isFolder(path) || /[/\\]$/.test(path);
