// Parses interval maps, which give an action to each range of scalar sizes.
import { Action } from "legalgen/runtime";
import { MAX_SCALAR_BITS } from "../../../runtime/format.js";
import { fail, type Reporter } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import { inAnyCase, suggest } from "../../support/suggest.js";
import { ACTIONS, INTERVAL_ACTIONS } from "../language/keywords.js";
import { itemsOf, type Node, pairsOf, textOf } from "../yaml/tree.js";

/** Both ends are included. */
export interface Interval {
  readonly least: number;
  readonly most: number;
  readonly action: Action;
  readonly position: Position;
}

const END = String.raw`(\d+|\+?inf|\+?∞)`;
const FORMS = new RegExp(String.raw`^(?:\[(\d+),${END}([[)\]])|(\d+)(?:\.\.${END})?)$`, "i");

export function parseRange(text: string, position: Position): { least: number; most: number } {
  const parts = FORMS.exec(
    text
      .replace(/\b0x[\da-f]+\b/gi, (hex) => `${Number(hex)}`)
      .replace(/\s+/g, " ")
      .replace(/ ?([^\w ]) ?/g, "$1")
      .trim(),
  );
  if (!parts)
    fail(
      position,
      "interval",
      `"${text}" is not a valid interval`,
      'write one like "[1,32[", "[1,31]", 1..31, 32 or "[65,inf["',
    );
  const [, bracketStart, bracketEnd, close = "]", bareStart, dotsEnd] = parts;
  const least = Number(bracketStart ?? bareStart);
  const end = bracketEnd ?? dotsEnd ?? bareStart!;
  const most = /\d/.test(end) ? Number(end) - (close === "]" ? 0 : 1) : MAX_SCALAR_BITS;
  if (least < 1 || Math.max(least, most) > MAX_SCALAR_BITS) {
    fail(
      position,
      "interval",
      `sizes run from 1 to ${MAX_SCALAR_BITS}`,
      "start at 1, and write inf for the open end",
    );
  }
  if (most < least)
    fail(
      position,
      "interval",
      `the interval ${text.trim()} contains no size`,
      "[a,b[ excludes b, and [a,b] includes it",
    );
  return { least, most };
}

function parseAction(text: string, position: Position): Action {
  const name = inAnyCase(text.trim(), INTERVAL_ACTIONS);
  if (!name)
    fail(
      position,
      "interval",
      `"${text.trim()}" is not an action that a range of sizes can have`,
      suggest(text.trim(), INTERVAL_ACTIONS),
    );
  return ACTIONS.get(name)!;
}

function parseItem(node: Node): Interval {
  const { position } = node;
  const [range, action, extra] = textOf(node).split(/→|->/);
  if (action === undefined || extra !== undefined) {
    fail(
      position,
      "interval",
      "expected an interval, an arrow and an action",
      'write it like "[1,32[ -> Widen", in quotes',
    );
  }
  return { ...parseRange(range!, position), action: parseAction(action, position), position };
}

export function readIntervals(node: Node | undefined, reporter: Reporter): Interval[] {
  return itemsOf(node).flatMap((item) => {
    if (item.kind !== "map") return reporter.attempt(() => parseItem(item)) ?? [];
    return pairsOf(item).flatMap(({ key, value }) => {
      const range = reporter.attempt(() => parseRange(textOf(key), key.position));
      const action = reporter.attempt(() => parseAction(textOf(value), value.position));
      return range && action !== undefined ? { ...range, action, position: key.position } : [];
    });
  });
}

export const describeSizes = (least: number, most: number): string =>
  least === most ? `size ${least}` : `sizes ${least} to ${most}`;

export const resizes = (action: Action): boolean =>
  action >= Action.NarrowScalar && action <= Action.MoreElements;
