// Finds traps: text that the author meant as one string, but that YAML reads as something else.
//
// Examples are `!simd`, which YAML takes for a tag, and `[1,32[`, which opens a list. The parser's own errors for these
// are baffling or absent. So the file's tokens are scanned first, and each trap is reported and then masked with a
// plain word, which lets the rest of the file be checked too.
import { CST, Lexer } from "yaml";
import { fail } from "../../support/diagnostic.js";
import { grouped, MAX_YAML_DEPTH, MAX_YAML_TOKENS } from "../../support/limits.js";
import type { Position, Source } from "../../support/position.js";

export interface Trap {
  readonly position: Position;
  readonly cause: string;
}

interface YamlToken {
  readonly type: string;
  readonly text: string;
  readonly offset: number;
  /** The number of `[ ]` and `{ }` that are open at the token. */
  readonly flowDepth: number;
}

const LONGEST_EXPRESSION = 2000;
const BLANKS = new Set(["space", "newline", "comment", "doc-mode", "flow-error-end"]);
const STANDARD_TAG = /^!!(str|int|float|bool|null|seq|map|merge)$/;
const INTERVAL = /\[ *\d+ *, *(?:\d+|\+?inf|\+?∞) *[[\])](?:(?= *:)| *(?:->|→) *\w+)/giy;

/** Lexes the text. It also enforces the limit on tokens, because building a tree afterwards takes far more memory. */
function* tokensOf(source: Source, text: string): Generator<YamlToken> {
  let [offset, flowDepth, count, atScalar] = [0, 0, 0, false];
  for (const lexeme of new Lexer().lex(text)) {
    const type: string = atScalar ? "plain" : (CST.tokenType(lexeme) ?? "");
    atScalar = type === "scalar";
    if (type === "flow-error-end") flowDepth = 0;
    if (atScalar || type === "doc-mode" || type === "flow-error-end") continue;
    if (!BLANKS.has(type)) yield { type, text: lexeme, offset, flowDepth };
    if (type === "flow-seq-start" || type === "flow-map-start") flowDepth++;
    if (type === "flow-seq-end" || type === "flow-map-end") flowDepth = Math.max(0, flowDepth - 1);
    // A blank token takes about a quarter of the memory of any other.
    count += BLANKS.has(type) ? 0.25 : 1;
    if (count > MAX_YAML_TOKENS)
      fail(
        { source, offset, length: 1 },
        "limit",
        `the file has more than ${grouped(MAX_YAML_TOKENS)} tokens`,
      );
    offset += lexeme.length;
  }
}

/** The whole expression that the author meant to start at this token. Undefined if its brackets do not match. */
function expressionAt(text: string, { type, text: word, offset, flowDepth }: YamlToken): string | undefined {
  const rest = text.slice(offset, offset + LONGEST_EXPRESSION);
  if (flowDepth === 0) return /^.*?(?=\s#|$)/m.exec(rest)![0].trimEnd();
  const closers: string[] = [];
  for (const { 0: mark, index } of rest.matchAll(/[()[\]{},"']|\s#/g)) {
    if (mark === "(" || mark === "[") closers.push(mark === "(" ? ")" : "]");
    else if (closers.length === 0 && mark !== ")") return rest.slice(0, index).trimEnd();
    else if (mark !== "," && closers.pop() !== mark) break;
  }
  // A tag is always reported, since YAML would otherwise drop it silently.
  return type === "tag" ? word : undefined;
}

function expressionCause(
  text: string,
  { type, text: word, offset, flowDepth }: YamlToken,
): string | undefined {
  if (type === "tag" && !STANDARD_TAG.test(word))
    return 'YAML reads a leading "!" as a tag, and would drop it from this expression';
  if (type !== "plain") return undefined;
  const next = /^\s*(\S?)/.exec(text.slice(offset + word.length, offset + word.length + 80))![1];
  if (next === ":" && word.includes("?") && !word.includes("\n"))
    return 'YAML reads the ":" of this expression as the end of a key';
  if (flowDepth === 0) return undefined;
  if (next === "[" && /\bin$/.test(word))
    return "YAML splits this expression at its [ ], because it is inside a [ ] list or a { } map";
  if ((next === "," || next === "[") && word.split("(").length > word.split(")").length)
    return "YAML splits this expression at its commas, because it is inside a [ ] list or a { } map";
  return undefined;
}

/** Replaces each trap with a plain word of the same length, so that YAML can parse the rest. */
export function masked(text: string, traps: readonly Trap[]): string {
  let [result, end] = ["", 0];
  for (const { offset, length } of traps.map(({ position }) => position)) {
    result += text.slice(end, offset) + "x".repeat(length);
    end = offset + length;
  }
  return result + text.slice(end);
}

function scan(source: Source, text: string): { intervals: Trap[]; expressions: Trap[] } {
  const intervals: Trap[] = [];
  const expressions: Trap[] = [];
  let end = 0;
  for (const token of tokensOf(source, text)) {
    const { offset } = token;
    if (offset < end) continue;
    INTERVAL.lastIndex = offset;
    const interval = token.type === "flow-seq-start" ? INTERVAL.exec(text)?.[0] : undefined;
    const cause = interval
      ? "YAML reads the [ of this interval as the start of a list"
      : expressionCause(text, token);
    const meant = interval ?? (cause && token.flowDepth <= MAX_YAML_DEPTH && expressionAt(text, token));
    if (!cause || !meant) continue;
    (interval ? intervals : expressions).push({ position: { source, offset, length: meant.length }, cause });
    end = offset + meant.length;
  }
  return { intervals, expressions };
}

/** Returns the traps in the order of their positions. */
export function findTraps(source: Source): Trap[] {
  const { intervals, expressions } = scan(source, source.text);
  if (intervals.length === 0) return expressions;
  // An interval's unclosed bracket confuses the lexer about the rest of the file, so mask the intervals and scan again.
  const traps = [...intervals, ...scan(source, masked(source.text, intervals)).expressions];
  let end = 0;
  return traps
    .sort((a, b) => a.position.offset - b.position.offset)
    .filter(({ position }) => {
      if (position.offset < end) return false;
      end = position.offset + position.length;
      return true;
    });
}
