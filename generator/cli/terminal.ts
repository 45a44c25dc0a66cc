import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { formatDiagnostics } from "../diagnostics/format.js";

/** A fault in the input, or a failed case. */
export const EXIT_FAULT = 1;
export const EXIT_USAGE = 2;

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  console.error(formatDiagnostics(diagnostics, !!process.stderr.isTTY && !process.env.NO_COLOR));
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
