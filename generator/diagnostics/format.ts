import picocolors from "picocolors";
import type { Diagnostic } from "./diagnostic.js";
import { formatPosition, lineAt, locate, type Position } from "./position.js";

const FRAME_WIDTH = 120;
const MOST_SHOWN = 100;

function codeFrame(position: Position, paint: (text: string) => string): string[] {
  const { line, column } = locate(position);
  const whole = lineAt(position);
  if (!whole.trim()) return [];
  const skipped = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const shown = whole.slice(skipped, skipped + FRAME_WIDTH).replace(/\p{Cc}/gu, " ");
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
    `${bold(formatPosition(position))}: ${paint(severity)}: ${message} [${code}]`,
    ...codeFrame(position, paint),
    ...related.flatMap((note) => [
      `  ${formatPosition(note.position)}: ${note.message}`,
      ...codeFrame(note.position, cyan),
    ]),
    ...(hint ? [`  ${cyan("hint")}: ${hint}`] : []),
  ].join("\n");
}

export function formatDiagnostics(diagnostics: readonly Diagnostic[], colour = false): string {
  const blocks = diagnostics.slice(0, MOST_SHOWN).map((diagnostic) => formatDiagnostic(diagnostic, colour));
  if (diagnostics.length > MOST_SHOWN) blocks.push(`... and ${diagnostics.length - MOST_SHOWN} more`);
  return blocks.join("\n\n");
}
