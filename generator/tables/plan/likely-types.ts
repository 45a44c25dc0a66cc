// Guesses from a target's rules which types its back end will ask about. Only speed and size depend on the guess.
import {
  Action,
  actionOf,
  float,
  integer,
  isScalableVector,
  pointer,
  scalableVector,
  scalar,
  type Type,
  vector,
} from "legalgen/runtime";
import { type OpcodeRules, type Target, tellsKindsApart } from "../../core/model.js";
import type { DecisionGraph } from "../target-tables.js";
import { operandOf, walkerOf } from "./evaluate.js";

// How seldom a type is expected. The rarity of a query is the sum over its distinct types.
const EVERYDAY = 0;
/** A vector on which the target computes, or a pointer in a further address space. */
const NATIVE = 1;
/** A type that source languages offer, though the legalizer may have to take it apart. */
const FROM_SOURCE = 2;
/** Any other vector that is Legal for some opcode. */
const KNOWN_TO_RULES = 3;

const MOST_TYPES = 96;
const MOST_POINTERS = 8;
/** A vector is native if it is Legal for this share of the opcodes that the target's best vector is. */
const NATIVE_SHARE = 1 / 3;

const WORDS = [32, 64, 8, 16];

/** Maps each likely type to its rarity, from the likeliest on. `variants` has the opcode of each of the graph's roots. */
export function likelyTypesOf(
  targets: readonly Target[],
  variants: readonly OpcodeRules[],
  graph: DecisionGraph,
): Map<Type, number> {
  const hasKinds = targets.some(tellsKindsApart);
  const scalarsOf = (sizes: readonly number[]) => [
    ...(hasKinds ? [...sizes.map(integer), ...sizes.filter((bits) => bits >= 16).map(float)] : []),
    ...sizes.map(scalar),
  ];
  const pointers = targets.flatMap((target) =>
    Object.entries(target.pointers).map(([space, bits]) => pointer(Number(space), bits)),
  );
  const vectorsOf = (lanes: readonly number[], elements: readonly Type[], make = vector) =>
    lanes.flatMap((count) => elements.map((element) => make(count, element)));

  const walk = walkerOf(graph);
  const unary = graph.roots.filter((_, at) => {
    const { typeCount, memory } = variants[at]!.signature;
    return typeCount === 1 && memory === "none";
  });
  const elements = [...scalarsOf([...WORDS, 1]), ...pointers.slice(0, 1)];
  const vectors = [
    ...vectorsOf([2, 4, 8, 16, 3, 32, 64], elements),
    ...vectorsOf([2, 4, 8, 16, 1, 32, 64], elements, scalableVector),
  ];
  const legalCounts = vectors.map((type) => {
    const operands = [operandOf(type)];
    return unary.filter((root) => actionOf(walk(root, operands)) === Action.Legal).length;
  });
  const [least, most] = [Math.min(...legalCounts), Math.max(...legalCounts)];
  const legalAbove = (share: number) =>
    vectors.filter((_, at) => legalCounts[at]! - least > share * (most - least));

  // Rules that never mention scalable vectors may accept them by accident, so those count only if they are native.
  const legalFixed = legalAbove(0).filter((type) => !isScalableVector(type));
  const groups: [number, Type[]][] = [
    [EVERYDAY, [...scalarsOf([...WORDS, 1]), ...pointers.slice(0, 1)]],
    [NATIVE, [...[...new Set(pointers)].slice(0, MOST_POINTERS), ...legalAbove(NATIVE_SHARE)]],
    [FROM_SOURCE, [...scalarsOf([128]), ...vectorsOf([2, 4, 8, 16, 3], scalarsOf(WORDS))]],
    [KNOWN_TO_RULES, legalFixed],
  ];
  const rarities = new Map<Type, number>();
  for (const [rarity, types] of groups)
    for (const type of types)
      if (!rarities.has(type) && rarities.size < MOST_TYPES) rarities.set(type, rarity);
  return rarities;
}
