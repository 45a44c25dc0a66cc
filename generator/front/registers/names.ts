// Reads the basic values of a register file: ranges such as X0..X31, bounded numbers, and references to declared names.

import { constantOf } from "../../core/expr.js";
import { fail } from "../../support/diagnostic.js";
import { grouped } from "../../support/limits.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { exprOf } from "../expression/value.js";
import type { Scope } from "../resolve/scope.js";
import { readItems } from "../resolve/type-sets.js";
import { get, type Node, textOf } from "../yaml/tree.js";

export const MAX_REGISTERS = 16_384;
export const MAX_CLASSES = 1024;
export const MAX_INDICES = 1024;
export const MAX_PART_DEPTH = 32;
/** The largest encoding, DWARF number, size or offset. */
export const MAX_NUMBER = 2 ** 30 - 1;

export function requireAtMost(limit: number, count: number, what: string, position: Position): void {
  if (count > limit) fail(position, "limit", `there are more than ${grouped(limit)} ${what}`);
}

export interface Word {
  readonly text: string;
  readonly position: Position;
}

const MAX_WORD_LENGTH = 200;
/** Recognizes an end such as 0x1F as one number, so that it is not split at the "x". */
const NOT_DECIMAL = /^0(x[\da-f]+|o[0-7]+|b[01]+)$/i;

/**
 * Expands a range into its names. All the numbers that differ between its ends advance together, so D0_D1..D2_D3
 * includes D1_D2.
 */
export function expandRange(text: string, position: Position): string[] {
  if (text.length > MAX_WORD_LENGTH)
    fail(position, "range", `this is over ${MAX_WORD_LENGTH} characters long`);
  if (!text.includes("..")) return [text];
  const refuse = (cause: string, hint = "write one like X0..X31, V7..V0 or V0M2..V30M2 by 2"): never =>
    fail(position, "range", `the range "${text}" ${cause}`, hint);

  const [, ...pieces] =
    /^([^\s.]+) *\.\. *([^\s.]+)(?: +by +([1-9]\d*|0x0*[1-9a-f][\da-f]*))?$/i.exec(text) ??
    refuse("cannot be read");
  const [from = "", to = "", by = "1"] = pieces.map((piece) =>
    NOT_DECIMAL.test(piece) ? `${Number(piece)}` : piece,
  );
  // In `first` and `last`, text and numbers alternate, starting and ending with text.
  const first = from.split(/(\d+)/);
  const last = to.split(/(\d+)/);
  if (first.length !== last.length || first.some((piece, at) => at % 2 === 0 && piece !== last[at])) {
    const meant = /^\d+$/.test(to) && first.length === 3 && `write ${from}..${first[0]}${to}${first[2]}`;
    refuse("has ends that differ in more than their numbers", meant || undefined);
  }
  const spans = first.map((piece, at) => (at % 2 ? Number(last[at]) - Number(piece) : 0));
  const span = spans.find(Boolean) ?? 0;
  if (spans.some((each) => each !== 0 && each !== span)) refuse("has numbers that do not advance together");
  const steps = Math.abs(span) / Number(by);
  requireAtMost(MAX_REGISTERS, steps + 1, "members in this range", position);
  if (!Number.isInteger(steps)) refuse(`steps past ${to}`, "change its end or its step");

  const stride = Math.sign(span) * Number(by);
  const numbered = (at: number, step: number) =>
    String(Number(first[at]) + step * stride).padStart(Math.min(first[at]!.length, last[at]!.length), "0");
  return Array.from({ length: steps + 1 }, (_, step) =>
    first.map((piece, at) => (spans[at] ? numbered(at, step) : piece)).join(""),
  );
}

/**
 * Calls `read` on each word of a list, with ranges expanded. Words that the features leave out are read too, but their
 * results are dropped.
 */
export function readSequence<T>(
  scope: Scope,
  node: Node | undefined,
  read: (word: Word) => readonly T[],
): T[] {
  return readItems(scope, node, (item) => {
    if (item.kind === "list") return readSequence(scope, item, read);
    const { position } = item;
    const texts = expandRange(textOf(item), position);
    scope.budget.spend(texts.length, position);
    return texts.flatMap((text) => read({ text, position }));
  });
}

export const readWords = (scope: Scope, node: Node | undefined): Word[] =>
  readSequence(scope, node, (word) => [word]);

function requireNumber(value: number | undefined, least: number, position: Position): number {
  if (value !== undefined && Number.isInteger(value) && value >= least && value <= MAX_NUMBER) return value;
  return fail(position, "register", `expected a whole number from ${least} to ${grouped(MAX_NUMBER)}`);
}

export const numberIn = ({ text, position }: Word): number =>
  requireNumber(text.trim() ? Number(text) : undefined, 0, position);

/**
 * Reads a number of bits: an expression that does not depend on the query, or a `{when, then, else}` of such
 * expressions.
 */
export function readAmount(scope: Scope, node: Node | undefined, least = 1): number | undefined {
  if (!node) return undefined;
  if (node.kind !== "map")
    return requireNumber(constantOf(exprOf(scope.read(node), "number")), least, node.position);
  const [taken, left] = scope.features.admits(node) ? ["then", "else"] : ["else", "then"];
  scope.dryRun(() => readAmount(scope, get(node, left), least));
  return readAmount(scope, get(node, taken), least);
}

export const readRequiredAmount = (scope: Scope, node: Node): number =>
  readAmount(scope, node) ??
  fail(node.position, "register", "this gives no size for some sets of features", 'add "else"');

export class Names {
  /** A name without a number is declared, but was left out by the features or because its declaration has an error. */
  private readonly numbers = new Map<string, number | undefined>();

  constructor(
    private readonly what: string,
    private readonly section: string,
  ) {}

  declare(name: string, number?: number): void {
    this.numbers.set(name, number ?? this.numbers.get(name));
  }

  has(name: string): boolean {
    return this.numbers.has(name);
  }

  numberOf(name: string): number | undefined {
    return this.numbers.get(name);
  }

  /** Returns the name's number in a list, or an empty list if the name is left out. An unknown name is an error. */
  find({ text, position }: Word): number[] {
    if (!this.numbers.has(text)) {
      const hint = suggest(text, this.numbers.keys()) ?? `declare it under "${this.section}"`;
      fail(position, "unknown-name", `unknown ${this.what} "${text}"`, hint);
    }
    const number = this.numbers.get(text);
    return number === undefined ? [] : [number];
  }
}
