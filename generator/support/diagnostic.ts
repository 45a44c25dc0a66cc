import { type Diagnostic, formatDiagnostics } from "./diagnostic-text.js";
import { byPlace, type Position } from "./position.js";

export type { Diagnostic };

/** Bad input. The message is ready to print. */
export class InputError extends Error {
  override readonly name = "InputError";
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(formatDiagnostics(diagnostics));
    // Printing the error would otherwise print every source file that it points into.
    Object.defineProperty(this, "diagnostics", { enumerable: false });
  }
}

/** A subtarget or feature that the description does not offer. */
export class SelectionError extends Error {
  override readonly name = "SelectionError";
}

/** Gives up on the item being read. `Reporter.attempt` records it and goes on with the next. */
export class Fault extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function fail(position: Position, code: string, message: string, hint?: string): never {
  throw new Fault({ code, severity: "error", message, position, hint });
}

const MOST_ERRORS_MET = 10_000;

/**
 * Collects diagnostics: one of each severity for a place, however many subtargets or stages meet it.
 * Once a limit is passed or errors abound, reading on would only cost time, so it throws an InputError.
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
      if (!(error instanceof Fault)) throw error;
      this.add(error.diagnostic);
      return undefined;
    }
  }

  /** By file, then from top to bottom. */
  get diagnostics(): Diagnostic[] {
    return [...this.byPlace.values()].sort(byPlace);
  }

  throwIfErrors(): void {
    const { diagnostics } = this;
    if (diagnostics.some(({ severity }) => severity === "error")) throw new InputError(diagnostics);
  }
}

/** Runs `read` with a reporter of its own, and throws an InputError if it met any error. */
export function orThrow<T>(read: (reporter: Reporter) => T): T {
  const reporter = new Reporter();
  const result = reporter.attempt(() => read(reporter));
  reporter.throwIfErrors();
  return result as T;
}
