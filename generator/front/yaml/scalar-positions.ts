// Maps offsets in a YAML scalar's text to positions in the file, so that an error can point inside an expression.
//
// Quotes, escapes and folded lines make the two differ. Their non-blank characters are the same and in the same order,
// so they are matched up one by one.
import { type Position, partOf, textAt } from "../../support/position.js";
import { type Node, textOf } from "./tree.js";

/** For each style of scalar, a pattern for its opening, and a pattern for one non-blank character of its text. */
const STYLES: readonly (readonly [opening: RegExp, character: RegExp])[] = [
  [/^"/, /\\(?:x.{2}|u.{4}|.)|\S/gs],
  [/^'/, /''|\S/g],
  [/^[>|].*/, /\S/g],
  [/^/, /\S/g],
];
const ESCAPED_BLANK = /^\\[\snrt]/;

/** The character that a piece of source text, such as an escape sequence, stands for. */
const characterOf = (piece: string): string =>
  piece.length > 2 ? String.fromCharCode(Number.parseInt(piece.slice(2), 16)) : piece.at(-1)!;

/**
 * For each offset in `text`, and for its end, the matching offset in `written`. Undefined if the two cannot be matched.
 */
function align(text: string, written: string): number[] | undefined {
  const [opening, character] = STYLES.find(([each]) => each.test(written))!;
  let end = opening.exec(written)![0].length;
  const start = end;
  const offsets: number[] = [];
  const skipBlanks = () => {
    while (/\s/.test(text[offsets.length] ?? "")) offsets.push(end);
  };
  for (const { 0: piece, index } of written.slice(start).matchAll(character)) {
    skipBlanks();
    if (offsets.length === text.length) break;
    if (ESCAPED_BLANK.test(piece)) continue;
    if (characterOf(piece) !== text[offsets.length]) return undefined;
    offsets.push(start + index);
    end = start + index + piece.length;
  }
  skipBlanks();
  return offsets.length === text.length ? [...offsets, end] : undefined;
}

/**
 * Returns a function from a range of the node's text to its position. If the text cannot be found in the file, the
 * function returns the whole node's position.
 */
export function positionsIn(node: Node): (offset: number, length: number) => Position {
  const { position } = node;
  const text = textOf(node);
  const quote = [0, 1].find((skip) => position.source.text.startsWith(text, position.offset + skip));
  if (quote !== undefined) return (offset, length) => partOf(position, quote + offset, length);
  const offsets = align(text, textAt(position));
  if (!offsets) return () => position;
  const at = (offset: number) => offsets[Math.min(offset, text.length)]!;
  return (offset, length) => partOf(position, at(offset), Math.max(1, at(offset + length) - at(offset)));
}
