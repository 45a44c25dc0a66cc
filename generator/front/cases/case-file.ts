// Reads case files and traces, which have one query on each line, with or without its answer.
import type { Step } from "legalgen/runtime";
import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import type { Reporter } from "../../support/diagnostic.js";
import type { Position, Source } from "../../support/position.js";
import { QueryReader } from "./query.js";

export interface Case {
  /** The query as it was written. */
  readonly text: string;
  readonly query: Query;
  readonly expected: Step | undefined;
  readonly position: Position;
}

const MOST_REMEMBERED = 100_000;

/**
 * Reports each bad line and continues with the next. With `answers: "ignored"`, the text after the arrow is not parsed.
 * With `"optional"`, a line may omit its answer, and any `=> OUTCOME` after the answer is ignored.
 */
export function* readCases(
  target: Target,
  source: Source,
  reporter: Reporter,
  answers: "required" | "optional" | "ignored",
): Generator<Case> {
  const reader = new QueryReader(target);
  // A trace repeats a few hundred distinct lines many times, so each is parsed only once.
  const seen = new Map<string, Omit<Case, "position">>();

  function readLine(line: string, offset: number): Omit<Case, "position"> {
    const arrow = /->|→/.exec(line);
    const text = line.slice(0, arrow?.index);
    const query = reader.readQuery({ source, offset, length: text.length });
    const start = arrow ? arrow.index + arrow[0].length : line.length;
    const expected =
      answers === "required" || (answers === "optional" && arrow)
        ? reader.readAnswer({ source, offset: offset + start, length: line.length - start })
        : undefined;
    return { text: text.trim(), query, expected };
  }

  for (const match of source.text.matchAll(/^[^#\r\n]+/gm)) {
    const line = (answers === "optional" ? match[0].split("=>")[0]! : match[0]).trimEnd();
    if (!line) continue;
    const parsed = seen.get(line) ?? reporter.attempt(() => readLine(line, match.index));
    if (!parsed) continue;
    if (seen.size < MOST_REMEMBERED) seen.set(line, parsed);
    yield {
      text: parsed.text,
      query: parsed.query,
      expected: parsed.expected,
      position: { source, offset: match.index, length: line.length },
    };
  }
}
