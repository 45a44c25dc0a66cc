// Chooses the types that the shortcut covers, and a hash that tells them apart. Only speed and size depend on it.
import {
  Action,
  actionOf,
  float,
  integer,
  pointer,
  scalableVector,
  scalar,
  type Type,
  vector,
} from "legalgen/runtime";
import { KIND_ANY, KIND_POINTER } from "../../../runtime/format.js";
import { plainType } from "../plain.js";
import type { Link } from "../target-tables.js";
import { type VariantTables, valuesOf } from "../variant-tables.js";
import { packType, slotOf } from "./format.js";
import { operandOf, type Walk } from "./walk.js";

/** With this many in 32 slots, about one multiplier in 2,000 sends no two to the same. */
const MOST_TYPES = 19;
const MOST_POINTERS = 7;
/** A vector is native if it is Legal for this share of the opcodes that the target's best vector is. */
const NATIVE_SHARE = 1 / 3;

const SIZES = [32, 64, 1, 8, 16, 128];
const LANES = [2, 4, 8, 16, 32, 64];

/** Whether the graph can tell an integer or a float from an `sN`. */
const readsKinds = ({ graph: { values, nodes } }: VariantTables) =>
  nodes.some(({ value: index, breakpoints }) => {
    const value = values[index]!;
    return (
      value.op === "field" &&
      value.field === "kind" &&
      breakpoints.some((at) => at > KIND_ANY && at < KIND_POINTER)
    );
  });

/** The best first. */
function nativeVectors(elements: readonly Type[], roots: readonly Link[], walk: Walk): Type[] {
  const scored = elements
    .flatMap((element) => [
      ...LANES.map((lanes) => vector(lanes, element)),
      ...[1, ...LANES].map((lanes) => scalableVector(lanes, element)),
    ])
    .map((type) => {
      const operands = [operandOf(type)];
      return { type, score: roots.filter((root) => actionOf(walk(root, operands)) === Action.Legal).length };
    })
    .sort((a, b) => b.score - a.score);
  const [most, least] = [scored[0]!.score, scored.at(-1)!.score];
  return scored.filter(({ score }) => score - least > NATIVE_SHARE * (most - least)).map(({ type }) => type);
}

/** The most common first. */
export function commonTypesOf(tables: VariantTables, walk: Walk): Type[] {
  const { choices, addressSpaces, opcodes, graph } = tables;
  const pointers = addressSpaces.flatMap(({ number, choice }) =>
    valuesOf(choices, choice).flatMap((bits) => (bits > 0 ? pointer(number, bits) : [])),
  );
  const withKinds = readsKinds(tables) ? [...SIZES.map((bits) => integer(bits)), float(32), float(64)] : [];
  const scalars = [...withKinds, ...SIZES.map((bits) => scalar(bits))];
  const roots = opcodes
    .filter(({ typeCount, memory }) => typeCount === 1 && memory === "none")
    .flatMap(({ choice }) => valuesOf(choices, choice).map((variant) => graph.roots[variant]!));
  const vectors = nativeVectors(scalars, [...new Set(roots)], walk);
  return [...new Set([...scalars, ...pointers.slice(0, MOST_POINTERS), ...vectors])].slice(0, MOST_TYPES);
}

/** The first of a fixed sequence that gives each type a slot of its own. Slot 0 stays empty: "no type" lands there. */
export function multiplierFor(types: readonly Type[]): bigint {
  const packed = types.map((type) => packType(plainType(type)));
  for (let multiplier = 1n; ; ) {
    // Knuth's generator for MMIX.
    multiplier = BigInt.asUintN(64, multiplier * 6364136223846793005n + 1442695040888963407n);
    const taken = new Set([0]);
    if (packed.every((type) => taken.size < taken.add(slotOf(multiplier, type)).size)) return multiplier;
  }
}
