// How commands print failures and counts, and with which status they end.
import { type Diagnostic, InputError, SelectionError } from "../../support/diagnostic.js";
import { formatDiagnostics, printable } from "../../support/diagnostic-text.js";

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
  if (error instanceof InputError) printDiagnostics(error.diagnostics);
  else console.error(`error: ${printable(error instanceof Error ? error.message : String(error))}`);
  return error instanceof SelectionError ? EXIT_USAGE : EXIT_FAULT;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
