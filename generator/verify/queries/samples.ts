// When the solver gives up, a check falls back on testing sample queries. Faults tend to lie at the boundaries of
// rules, so the samples cluster around the constants that the rules mention. The generator is seeded, so results are
// reproducible.

import { internElement, Ordering } from "legalgen/runtime";
import { KIND_ANY, KIND_POINTER, KIND_PPC, MAX_LANES, MAX_SCALAR_BITS } from "../../../runtime/format.js";
import { constantOf, LARGEST, MEMORY } from "../../core/expr.js";
import type { OpcodeRules } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { TYPE_PARTS } from "../../core/type-expr.js";
import { leastOf } from "../../support/integer-sets.js";
import { holdsAt } from "../solver/formulas.js";
import type { Space } from "./space.js";
import {
  IMMEDIATE_RANGES,
  IMMEDIATES,
  type ImmediatePart,
  isSmaller,
  partOfImmediate,
  pointOf,
  SLOTS,
  type StoredField,
  slotOf,
} from "./variables.js";
import { expressionsOf, type Vocabulary } from "./vocabulary.js";

export interface Sampled {
  readonly space: Space;
  readonly opcode: number;
  readonly vocabulary: Vocabulary;
}

const MOST_SAMPLES = 20_000;
/** A limit on the number of samples times the size of the rules. */
const MOST_WORK = 20_000_000;
const FEW = 32;
const USUAL_NUMBERS = [1, 2, 3, 4, 8, 16, 32, 64, 128, MAX_LANES, MAX_SCALAR_BITS];
const FLOAT_SIZES = [16, 32, 64, 80, 128];

function* samples(
  { space, opcode, vocabulary }: Sampled,
  written: number[],
  count: number,
): Generator<Query> {
  let state = 1;
  const below = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = <T>(items: readonly T[]) => items[below(items.length)]!;
  const named = () => pick(written.length > 0 && below(2) ? written : USUAL_NUMBERS);
  const ways = [
    named,
    named,
    () => named() + pick([-1, 1]),
    () => named() * (2 + below(7)),
    () => below(2 << below(23)),
  ];
  const upTo = (least: number, most: number) => Math.max(least, Math.min(pick(ways)(), most));

  function element(): Record<"kind" | "bits" | "addressSpace", number> {
    if (vocabulary.pointers.length > 0 && below(4) === 0) {
      const [addressSpace, bits] = pick(vocabulary.pointers);
      return { kind: KIND_POINTER, bits, addressSpace };
    }
    const kind = vocabulary.hasKinds ? below(below(2) ? 3 : KIND_PPC + 1) : KIND_ANY;
    const sizes = [upTo(1, MAX_SCALAR_BITS), pick(FLOAT_SIZES), ...FLOAT_SIZES];
    return { kind, bits: sizes.find((bits) => internElement(kind, bits, -1))!, addressSpace: -1 };
  }

  function lanes(): Record<"shape" | "lanes", number> {
    const shape = pick([0, 0, 1, 1, 2]);
    return { shape, lanes: shape ? upTo(3 - shape, MAX_LANES) : 1 };
  }

  for (let made = 0; made < count; made++) {
    const point = SLOTS.map(({ least }) => least);
    const set = (operand: number, name: StoredField | ImmediatePart, value: number) => {
      point[slotOf(operand, name)] = value;
    };
    // Most well-formed queries have operands that agree in their lanes or in their element.
    const [usualLanes, usualElement] = [lanes(), element()];
    for (const operand of space.operands) {
      const type = { ...(below(3) ? usualLanes : lanes()), ...(below(2) ? usualElement : element()) };
      for (const part of TYPE_PARTS) set(operand, part, type[part]);
    }
    set(MEMORY, "align", 2 ** below(below(8) ? 10 : 36));
    set(MEMORY, "ordering", below(2) && pick(Object.values(Ordering)));
    for (const operand of IMMEDIATES.slice(0, space.immediateCount)) {
      const value = below(8) ? upTo(-LARGEST, LARGEST) : pick([0, LARGEST, 2 ** below(53)]);
      const signed = below(4) ? value : 0 - value;
      for (const [part] of IMMEDIATE_RANGES) set(operand, part, partOfImmediate(signed, part));
    }
    yield space.queryAt(point, opcode);
  }
}

/** Shrinks a query greedily: lowers one field after another for as long as the query still passes. */
export function shrunk({ space, opcode }: Sampled, query: Query, passes: (query: Query) => boolean): Query {
  const exists = space.formula(space.exists);
  let best = pointOf(query);
  for (let pass = 0; pass < 2; pass++) {
    for (const { value: index, range } of space.variables) {
      const step = (value: number) => (value < FEW ? value + 1 : value * 2);
      for (let value = leastOf(range); value < best[index]!; value = step(value)) {
        const point = best.with(index, value);
        if (holdsAt(exists, point) && passes(space.queryAt(point, opcode))) best = point;
      }
    }
  }
  return space.queryAt(best, opcode);
}

/**
 * Returns the smallest sample for each kind that `classify` returns. `cost` estimates how many passes over the rules
 * one call makes.
 */
export function searchSamples<Kind>(
  sampled: Sampled,
  opcodes: readonly Pick<OpcodeRules, "rules" | "entry">[],
  classify: (query: Query) => Kind | undefined,
  cost = 1,
): Map<Kind, Query> {
  const written = [...expressionsOf(opcodes)].flatMap((expr) => constantOf(expr) ?? []);
  const weight = opcodes.flatMap(({ rules }) => rules).reduce((sum, rule) => sum + rule.condition.weight, 0);
  const found = new Map<Kind, Query>();
  for (const query of samples(sampled, written, Math.min(MOST_SAMPLES / cost, MOST_WORK / weight / cost))) {
    const kind = classify(query);
    if (kind !== undefined && (!found.has(kind) || isSmaller(query, found.get(kind)!)))
      found.set(kind, query);
  }
  for (const [kind, query] of [...found].slice(0, FEW))
    found.set(
      kind,
      shrunk(sampled, query, (smaller) => classify(smaller) === kind),
    );
  return found;
}
