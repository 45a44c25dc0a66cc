// What commands share in talking to the user: failures, exit statuses and paths.
import {
  type Diagnostic,
  formatDiagnostics,
  InputError,
  printable,
  SelectionError,
} from "../../support/diagnostic.js";
import { isFolder } from "../../support/files.js";
import { clearProgress } from "./progress-line.js";

/** A fault in the input, or a failed case. */
export const EXIT_FAULT = 1;
export const EXIT_USAGE = 2;

/** `hasColors` heeds NO_COLOR and TERM=dumb. */
export const hasColour = (stream: NodeJS.WriteStream): boolean => !!stream.isTTY && stream.hasColors();

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  console.error(formatDiagnostics(diagnostics, hasColour(process.stderr)));
}

/** Prints why a command failed, and gives the exit status for it. */
export function printFailure(error: unknown): number {
  clearProgress();
  if (error instanceof InputError) printDiagnostics(error.diagnostics);
  else console.error(`error: ${printable(error instanceof Error ? error.message : String(error))}`);
  return error instanceof SelectionError ? EXIT_USAGE : EXIT_FAULT;
}

/** A path as the user would type it in a command that a message suggests. */
export const shellWord = (path: string): string =>
  /^[\w./\\:+-]+$/.test(path) ? path : JSON.stringify(path);

/** Whether an argument is a folder, or is written as one that is yet to be made. */
export const namesFolder = (path: string): boolean => isFolder(path) || /[/\\]$/.test(path);
