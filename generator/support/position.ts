// Positions in source text, and their conversion to lines and columns.
import { rankOf } from "./piecewise.js";

/** A text that legalgen reads, and the name that messages use for it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Position {
  readonly source: Source;
  readonly offset: number;
  readonly length: number;
}

export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStartsOf(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf("\n"); at >= 0; at = source.text.indexOf("\n", at + 1))
      starts.push(at + 1);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

/** Lines and columns count from 1. */
export function locate({ source, offset }: Position): Location {
  const starts = lineStartsOf(source);
  const line = rankOf(starts, offset);
  return { file: source.name, line, column: offset - starts[line - 1]! + 1 };
}

export function formatPosition(position: Position): string {
  const { file, line, column } = locate(position);
  return `${file}:${line}:${column}`;
}

/** The whole line that the position starts in. */
export function lineAt(position: Position): string {
  const starts = lineStartsOf(position.source);
  const { line } = locate(position);
  const next = starts[line];
  return position.source.text.slice(starts[line - 1], next && next - 1);
}

export const textAt = ({ source, offset, length }: Position): string =>
  source.text.slice(offset, offset + length);

export const partOf = (position: Position, offset: number, length: number): Position => ({
  source: position.source,
  offset: position.offset + offset,
  length,
});

export const startOf = (source: Source): Position => ({ source, offset: 0, length: 0 });

/** Compares by file, then by position in the file. */
export const byPlace = (
  { position: a }: { position: Position },
  { position: b }: { position: Position },
): number => a.source.name.localeCompare(b.source.name) || a.offset - b.offset;

/** A map key that is equal for equal positions. */
export const positionKey = ({ source, offset }: Position): string => `${offset} ${source.name}`;
