// Chooses the queries whose answers are stored, so that no language has to search for them.
//
// The candidates are the well-formed tuples of the likely types, with the usual memory accesses. They are taken from the
// likeliest on, until they fill the budget. No trace has a say, so the choice suits one program as well as another.
import {
  Action,
  actionOf,
  alignmentOf,
  isScalar,
  isVector,
  type Memory,
  memory,
  memoryTypeOf,
  Ordering,
  orderingOf,
  type Step,
  sizeOf,
  type Type,
} from "legalgen/runtime";
import { IMMEDIATE_0, MEMORY } from "../../core/expr.js";
import type { OpcodeRules, OpcodeSignature } from "../../core/model.js";
import { isWellFormed, naturalAccess, tuplesOf } from "../../core/well-formed.js";
import { memoized, Numbering } from "../../support/collections.js";
import { operandsReadIn } from "../operand-masks.js";
import { type DecisionGraph, LIKELY_ALIGNMENTS } from "../target-tables.js";
import { operandOf, walkerOf } from "./evaluate.js";

const ATOMIC_ORDERINGS = Object.values(Ordering).filter((ordering) => ordering !== Ordering.NotAtomic);
/** The highest rarity that is tried, by the opcode's number of types. Triples are many, and seldom asked about. */
const MOST_RARITY = [0, 3, 5, 2];

// The budget counts what C and Rust store: an answer, and once for all opcodes the types that it is for. They store no
// answers for three types or for atomic accesses, and no refusals.
const MOST_BYTES = 90_000;
const ANSWER_BYTES = 6;
const SIGNATURE_BYTES = 40;
/** Bounds the time that planning takes, and what JavaScript stores besides. */
const MOST_ANSWERS = 80_000;

/** A compilation ends at its first refusal. */
export const isRefusal = (action: Action): boolean => action >= Action.Unsupported;

export interface LikelyQueries {
  /** The number of arguments that matter: the types, and then the memory operand if it is one of them. */
  readonly argumentCount: number;
  readonly answers: { readonly args: readonly (Type | Memory)[]; readonly step: Step }[];
}

/** Accesses of a whole value, or of a narrower scalar. A group has the plain or the atomic accesses of one type. */
function likelyAccesses(value: Type, types: readonly Type[]): Memory[][] {
  const narrower = types.filter((type) => isScalar(value) && isScalar(type) && sizeOf(type) < sizeOf(value));
  return [value, ...narrower].flatMap((type) => [
    Array.from({ length: LIKELY_ALIGNMENTS }, (_, exponent) => memory(type, 2 ** exponent)),
    ...(isVector(type) ? [] : ATOMIC_ORDERINGS.map((ordering) => [naturalAccess(type, ordering)])),
  ]);
}

/**
 * Returns the likely queries for each of the graph's roots. Opcodes that answer alike share one object. `scale` multiplies
 * the budget.
 */
export function likelyQueriesOf(
  variants: readonly OpcodeRules[],
  graph: DecisionGraph,
  rarities: ReadonlyMap<Type, number>,
  scale: number,
): LikelyQueries[] {
  const likelyTypes = [...rarities.keys()];
  const rarityOf = (types: readonly Type[]) =>
    types.reduce((sum, type, at) => (types.indexOf(type) === at ? sum + rarities.get(type)! : sum), 0);
  const shapes = new Numbering<OpcodeSignature>(
    (each) => `${each.typeCount} ${each.memory} ${each.wellFormed.id}`,
  );
  /** The tuples of a shape, by their rarity. */
  const tuplesFor = memoized((shape: number) => {
    const signature = shapes.items[shape]!;
    const most = MOST_RARITY[signature.typeCount]!;
    const tuples = tuplesOf(signature, likelyTypes, (types) => rarityOf(types) <= most);
    return Array.from({ length: most + 1 }, (_, rarity) =>
      tuples.filter((types) => rarityOf(types) === rarity),
    );
  });
  const accessesOf = memoized((value: Type) => likelyAccesses(value, likelyTypes));
  const typeOperand = memoized((type: Type) => operandOf(type));
  const memoryOperand = memoized((access: Memory) =>
    operandOf(memoryTypeOf(access), Math.log2(alignmentOf(access)), orderingOf(access)),
  );

  const operandsRead = operandsReadIn(graph);
  const subjects = new Numbering<LikelyQueries & { root: number; shape: number }>(
    ({ root, shape }) => `${root} ${shape}`,
  );
  const byRoot = variants.map(({ signature }, at) => {
    const root = graph.roots[at]!;
    const hasAccess =
      operandsRead(root) & (1 << MEMORY) || (signature.memory === "required" && signature.typeCount < 3);
    const argumentCount = signature.typeCount + Number(!!hasAccess);
    const subject = { root, shape: shapes.indexOf(signature), argumentCount, answers: [] };
    return subjects.items[subjects.indexOf(subject)]!;
  });
  const stored = subjects.items.filter(
    ({ root, argumentCount }) => argumentCount <= 3 && !(operandsRead(root) >> IMMEDIATE_0),
  );
  function* candidates() {
    for (let rarity = 0; rarity <= Math.max(...MOST_RARITY); rarity++)
      for (const subject of stored)
        for (const types of tuplesFor(subject.shape)[rarity] ?? []) yield { subject, types };
  }

  const walk = walkerOf(graph);
  const signatures = new Set<string>();
  let [bytes, answerCount] = [0, 0];
  for (const { subject, types } of candidates()) {
    if (bytes + SIGNATURE_BYTES * signatures.size > scale * MOST_BYTES || answerCount > scale * MOST_ANSWERS)
      break;
    const signature = shapes.items[subject.shape]!;
    const needsAccess = signature.memory === "required" && subject.argumentCount > types.length;
    const [a, b, c] = types.map(typeOperand);
    for (const accesses of needsAccess ? accessesOf(types[0] ?? likelyTypes[0]!) : [[0 as Memory]]) {
      if (needsAccess && !isWellFormed(signature, { opcode: 0, types, memory: accesses.at(-1) })) continue;
      const answers = accesses.map((access) => ({
        args: [...types, access],
        step: walk(subject.root, [a, b, c, access ? memoryOperand(access) : undefined]),
      }));
      subject.answers.push(...answers);
      answerCount += answers.length;
      const isFree = types.length === 3 || orderingOf(accesses[0]!) !== Ordering.NotAtomic;
      if (isFree || answers.every(({ step }) => isRefusal(actionOf(step)))) continue;
      bytes += ANSWER_BYTES;
      signatures.add(`${types} ${accesses[0]}`);
    }
  }
  return byRoot;
}
