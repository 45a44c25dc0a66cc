// Takes a scalar, and tells where each part of its text stands in the file, through quotes, escapes and folded lines.
import { type Position, partOf, textAt } from "../../support/position.js";
import { type Node, textOf } from "./tree.js";

/** For each style of scalar: what opens it, and how it writes one character that is not blank. */
const STYLES: readonly (readonly [opening: RegExp, character: RegExp])[] = [
  [/^"/, /\\(?:x.{2}|u.{4}|.)|\S/gs],
  [/^'/, /''|\S/g],
  [/^[>|].*/, /\S/g],
  [/^/, /\S/g],
];
const ESCAPED_BLANK = /^\\[\snrt]/;

/** The character that a piece of the file stands for. */
const characterOf = (piece: string): string =>
  piece.length > 2 ? String.fromCharCode(Number.parseInt(piece.slice(2), 16)) : piece.at(-1)!;

/** By offset in the text, the offset in `written`, and one more for the end. Undefined if the two do not match. */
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

/** If the file does not hold the text, as when a named rule supplies it, every part is at the node as a whole. */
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
