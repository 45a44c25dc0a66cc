// Completes a size table, so that every size has an action and every resizing action has a goal size.
//
// The sizes are cut into segments at both ends of each listed interval. One sweep over the segments tracks the nearest
// usable size on either side. A segment that is not listed takes its action from the strategy.

import { Action } from "legalgen/runtime";
import type { Reporter } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import type { Strategy } from "../language/keywords.js";
import { describeSizes, type Interval, resizes } from "./intervals.js";

const { WidenScalar: Widen, MoreElements, Unsupported } = Action;

/** A listed interval. `kind` is the kind of the listed type, such as integer or float. */
export interface Listed extends Interval {
  readonly kind: number;
}

export interface Segment extends Interval {
  readonly goal?: { readonly size: number; readonly kind: number };
}

const goesUp = (action: Action) => action === Widen || action === MoreElements;
const isGoal = ({ action }: Interval) => !resizes(action) && action !== Unsupported;

export interface SizeTable {
  /** Sorted and without overlap. */
  readonly listed: readonly Listed[];
  /**
   * The sorted sizes that a step may resize to: the listed ones, and for a float also those listed for other float
   * formats.
   */
  readonly goals: readonly Listed[];
  readonly strategy: Strategy;
  readonly strategyPosition: Position;
  readonly largest: number;
}

export function completeTable(
  { listed, goals, strategy, strategyPosition, largest }: SizeTable,
  reporter: Reporter,
): Segment[] {
  const usable = goals.filter(isGoal);
  const starts = new Set([1, ...[...listed, ...goals].flatMap(({ least, most }) => [least, most + 1])]);
  const cuts = [...starts].filter((size) => size <= largest).sort((a, b) => a - b);
  let [nextListed, nextAbove, nextBelow] = [0, 0, 0];

  return cuts.map((least, index): Segment => {
    const most = (cuts[index + 1] ?? largest + 1) - 1;
    while (nextListed < listed.length && listed[nextListed]!.most < least) nextListed++;
    while (nextAbove < usable.length && usable[nextAbove]!.least <= most) nextAbove++;
    while (nextBelow < usable.length && usable[nextBelow]!.most < least) nextBelow++;
    const [above, below] = [usable[nextAbove], usable[nextBelow - 1]];
    const own = (listed[nextListed]?.least ?? Infinity) <= least ? listed[nextListed] : undefined;
    const action = own?.action ?? strategy[!below ? 0 : above ? 1 : 2];
    const segment = { least, most, action, position: own?.position ?? strategyPosition };
    if (!resizes(action)) return segment;
    const goal = goesUp(action) ? above : below;
    if (goal) return { ...segment, goal: { size: goesUp(action) ? goal.least : goal.most, kind: goal.kind } };
    if (own) {
      const [verb, side] = goesUp(action) ? ["widen", "larger"] : ["narrow", "smaller"];
      const hint = `add a ${side} size that is Legal, Lower, Libcall or Custom, or make these sizes Unsupported`;
      reporter.error(
        own.position,
        "interval",
        `there is no ${side} size to ${verb} ${describeSizes(least, most)} to`,
        hint,
      );
    }
    return { ...segment, action: Unsupported };
  });
}
