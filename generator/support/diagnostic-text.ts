import picocolors from "picocolors";
import { formatPosition, lineAt, locate, type Position } from "./position.js";

export interface Diagnostic {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly position: Position;
  /** The likely fix. */
  readonly hint?: string | undefined;
  /** Other places that take part, such as the first of two definitions. */
  readonly related?: readonly { readonly message: string; readonly position: Position }[] | undefined;
}

const FRAME_WIDTH = 120;
const MOST_SHOWN = 100;
const LONGEST_MESSAGE = 1000;

/** Messages quote the user's text, which may be long or hold a terminal's escape sequences. */
export function printable(text: string): string {
  const half = LONGEST_MESSAGE / 2;
  const short = text.length > LONGEST_MESSAGE ? `${text.slice(0, half)}...${text.slice(-half)}` : text;
  return short.replace(/\p{Cc}/gu, " ");
}

function codeFrame(position: Position, paint: (text: string) => string): string[] {
  const { line, column } = locate(position);
  const whole = lineAt(position);
  if (!whole.trim()) return [];
  const skipped = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const shown = printable(whole.slice(skipped, skipped + FRAME_WIDTH));
  const indent = column - 1 - skipped;
  const marker = "^".repeat(Math.max(1, Math.min(position.length, shown.length - indent)));
  const gutter = " ".repeat(String(line).length);
  return [`  ${line} | ${shown}`, `  ${gutter} | ${" ".repeat(indent)}${paint(marker)}`];
}

export function formatDiagnostic(diagnostic: Diagnostic, colour = false): string {
  const { red, yellow, cyan, bold } = picocolors.createColors(colour);
  const { position, severity, message, code, hint, related = [] } = diagnostic;
  const paint = severity === "error" ? red : yellow;
  return [
    `${bold(printable(formatPosition(position)))}: ${paint(severity)}: ${printable(message)} [${code}]`,
    ...codeFrame(position, paint),
    ...related.flatMap((note) => [
      printable(`  ${formatPosition(note.position)}: ${note.message}`),
      ...codeFrame(note.position, cyan),
    ]),
    ...(hint ? [`  ${cyan("hint")}: ${hint.split("\n").map(printable).join("\n    ")}`] : []),
  ].join("\n");
}

export function formatDiagnostics(diagnostics: readonly Diagnostic[], colour = false): string {
  // Warnings must not crowd out the errors.
  const isError = ({ severity }: Diagnostic) => Number(severity === "error");
  const ordered =
    diagnostics.length > MOST_SHOWN ? diagnostics.toSorted((a, b) => isError(b) - isError(a)) : diagnostics;
  const blocks = ordered.slice(0, MOST_SHOWN).map((diagnostic) => formatDiagnostic(diagnostic, colour));
  if (diagnostics.length > MOST_SHOWN) blocks.push(`... and ${diagnostics.length - MOST_SHOWN} more`);
  return blocks.join("\n\n");
}
