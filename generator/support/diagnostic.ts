// Errors and warnings about the input: how they are printed, collected and thrown.
import picocolors from "picocolors";
import { byPlace, formatPosition, lineAt, locate, type Position } from "./position.js";

export interface Diagnostic {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly position: Position;
  /** The likely fix. */
  readonly hint?: string | undefined;
  /** Other positions that are involved, such as the first of two conflicting definitions. */
  readonly related?: readonly { readonly message: string; readonly position: Position }[] | undefined;
}

const FRAME_WIDTH = 120;
const MOST_SHOWN = 100;
const LONGEST_MESSAGE = 1000;

/**
 * Shortens text and removes control characters. Messages quote the user's text, which may be long or contain terminal
 * escapes.
 */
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
  // If the list must be cut short, show the errors before the warnings.
  const isError = ({ severity }: Diagnostic) => Number(severity === "error");
  const ordered =
    diagnostics.length > MOST_SHOWN ? diagnostics.toSorted((a, b) => isError(b) - isError(a)) : diagnostics;
  const blocks = ordered.slice(0, MOST_SHOWN).map((diagnostic) => formatDiagnostic(diagnostic, colour));
  if (diagnostics.length > MOST_SHOWN) blocks.push(`... and ${diagnostics.length - MOST_SHOWN} more`);
  return blocks.join("\n\n");
}

/** An error in the user's input. Its message is the formatted diagnostics, ready to print. */
export class InputError extends Error {
  override readonly name = "InputError";
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(formatDiagnostics(diagnostics));
    // Otherwise, logging the error would print every source file that its diagnostics refer to.
    Object.defineProperty(this, "diagnostics", { enumerable: false });
  }
}

/** Thrown for a subtarget or feature that the description does not have. */
export class SelectionError extends Error {
  override readonly name = "SelectionError";
}

/**
 * Abandons the item that is being read. `Reporter.attempt` catches it, records its diagnostic, and lets reading
 * continue.
 */
export class ReadError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function fail(position: Position, code: string, message: string, hint?: string): never {
  throw new ReadError({ code, severity: "error", message, position, hint });
}

const MOST_ERRORS_MET = 10_000;

/**
 * Collects diagnostics. It keeps one error and one warning for each position, however many subtargets or stages report
 * them. After a limit is exceeded or very many errors are found, reading on would only waste time, so it throws an
 * InputError.
 */
export class Reporter {
  private readonly byPlace = new Map<string, Diagnostic>();
  private errorsMet = 0;

  add(diagnostic: Diagnostic): void {
    const { source, offset } = diagnostic.position;
    const key = `${diagnostic.severity} ${offset} ${source.name}`;
    if (!this.byPlace.has(key)) this.byPlace.set(key, diagnostic);
    if (diagnostic.severity !== "error") return;
    if (diagnostic.code === "limit" || ++this.errorsMet > MOST_ERRORS_MET) this.throwIfErrors();
  }

  error(position: Position, code: string, message: string, hint?: string): void {
    this.add({ code, severity: "error", message, position, hint });
  }

  warn(position: Position, code: string, message: string, hint?: string): void {
    this.add({ code, severity: "warning", message, position, hint });
  }

  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      this.add(error.diagnostic);
      return undefined;
    }
  }

  /** Sorted by file, then by position. */
  get diagnostics(): Diagnostic[] {
    return [...this.byPlace.values()].sort(byPlace);
  }

  throwIfErrors(): void {
    const { diagnostics } = this;
    if (diagnostics.some(({ severity }) => severity === "error")) throw new InputError(diagnostics);
  }
}

/** Runs `read` with a new reporter, and throws an InputError if any error was reported. */
export function orThrow<T>(read: (reporter: Reporter) => T): T {
  const reporter = new Reporter();
  const result = reporter.attempt(() => read(reporter));
  reporter.throwIfErrors();
  return result as T;
}
