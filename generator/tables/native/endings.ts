// Takes a link of the graph, and says how the lookup of small types gets the answer from there.

import { KIND_INTEGER } from "../../../runtime/format.js";
import { typeFromPlain } from "../plain.js";
import type { DecisionGraph, Link, PlainStep, PlainType, TableField } from "../target-tables.js";
import { packType } from "./format.js";

// The parts of a packed small type.
const LANES_PART = 0xffffn;
const COUNT_PART = 0x1fffffn;
const BITS_PART = 0xffffn << 24n;
const ELEMENT_PART = BITS_PART | (7n << 21n);

/** An answer whose new type is put together from a constant and the old type, with no search and no program. */
export interface ReadyAnswer extends Pick<PlainStep, "action" | "typeIndex"> {
  readonly constant: bigint;
  /** A mask of the parts that the old type gives. */
  readonly kept: bigint;
  /** Whether the new type's lanes, or its bits, are then rounded up to a power of two. */
  readonly roundsLanes: boolean;
  readonly roundsBits: boolean;
}

type Share = Omit<ReadyAnswer, "action" | "typeIndex">;
const NOTHING: Share = { constant: 0n, kept: 0n, roundsLanes: false, roundsBits: false };
const NO_PARTS: PlainType = { count: 0, kind: 0, bits: 0, addressSpace: -1 };

/** Undefined unless the new type exists for every small old type. */
function sharesOf({ values }: DecisionGraph, recipe: PlainType, operand: number): Share | undefined {
  const constantAt = (index: number) => {
    const value = values[index]!;
    return value.op === "constant" ? value.value : Number.NaN;
  };
  const isField = (index: number, field: TableField) => {
    const value = values[index]!;
    return value.op === "field" && value.operand === operand && value.field === field;
  };
  const isRounded = (index: number, field: TableField) => {
    const value = values[index]!;
    return value.op === "nextPow2" && isField(value.args[0]!, field);
  };
  const fixed = (parts: Partial<PlainType>) => ({
    ...NOTHING,
    constant: packType({ ...NO_PARTS, ...parts }),
  });

  function countShare(): Share | undefined {
    if (isField(recipe.count, "count")) return { ...NOTHING, kept: COUNT_PART };
    if (isRounded(recipe.count, "lanes")) return { ...NOTHING, kept: LANES_PART, roundsLanes: true };
    const count = constantAt(recipe.count);
    return typeFromPlain({ ...NO_PARTS, count, bits: 1 }) ? fixed({ count }) : undefined;
  }

  function elementShare(): Share | undefined {
    const parts = ["kind", "bits", "addressSpace"] as const;
    if (parts.every((part) => isField(recipe[part], part))) return { ...NOTHING, kept: ELEMENT_PART };
    const [kind, bits, addressSpace] = parts.map((part) => constantAt(recipe[part])) as [
      number,
      number,
      number,
    ];
    if (Number.isNaN(kind + addressSpace)) return undefined;
    if (kind <= KIND_INTEGER && isRounded(recipe.bits, "bits"))
      return { ...fixed({ kind }), kept: BITS_PART, roundsBits: true };
    const element = { kind, bits, addressSpace };
    return typeFromPlain({ count: 1, ...element }) ? fixed(element) : undefined;
  }

  const [count, element] = [countShare(), elementShare()];
  if (!count || !element) return undefined;
  return {
    constant: count.constant | element.constant,
    kept: count.kept | element.kept,
    roundsLanes: count.roundsLanes,
    roundsBits: element.roundsBits,
  };
}

/** Undefined if the graph must take over. */
export function readyAnswerAt(graph: DecisionGraph, link: Link): ReadyAnswer | undefined {
  if (link >= 0) return undefined;
  const { action, typeIndex, newType, recipe } = graph.leaves[~link]!;
  const shares = recipe ? sharesOf(graph, recipe, typeIndex) : { ...NOTHING, constant: packType(newType) };
  return shares && typeIndex < 2 ? { action, typeIndex, ...shares } : undefined;
}
