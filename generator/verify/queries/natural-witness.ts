// The solver's smallest witness is often one that no program has, such as `G_CTLZ s1 s256` or a 3-bit atomic access.
// A reader believes a finding sooner if its query comes from ordinary code.
//
// `unnaturalness` scores a query, and `naturalWitness` lowers that score by a best-first search over small edits,
// keeping only the queries that still show the fault.
import {
  addressSpaceOf,
  alignmentOf,
  elementOf,
  elementSizeOf,
  internElement,
  internType,
  isScalableVector,
  kindOf,
  lanesOf,
  memory,
  memoryTypeOf,
  orderingOf,
  sizeOf,
  type Type,
  withElement,
} from "legalgen/runtime";
import { nextPow2Of } from "../../core/expr.js";
import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { queryKey } from "../../core/step-facts.js";

const USUAL_SIZES = [32, 64, 16, 8, 128, 1, 256, 24, 96];
const USUAL_LANE_COUNTS = [1, 2, 4, 8, 16, 3];
const MOST_EXPANDED = 12;
const LARGEST_USUAL_ALIGNMENT = 128;

// What LLVM's IR guarantees beyond `wellFormed`: which type is a 1-bit flag, and which opcodes have two equal types.
const FLAG_AT_INDEX = [
  /^G_([IF]CMP|IS_FPCLASS|BRCOND)$/,
  /^G_(SELECT|[SU](ADD|SUB|MUL)[OE]|.*_WITH_SUCCESS)$/,
];
const EQUAL_TYPES = /^G_(SHL|[LA]SHR|ROT[LR]|FSH[LR]|[SU]SHLSAT|CT[LT]Z.*|CTPOP|FCOPYSIGN)$/;

function unnaturalnessOfType(type: Type): number {
  const rankIn = (usual: number[], value: number, common: number) =>
    usual.includes(value) ? Math.max(0, usual.indexOf(value) + 1 - common) : 8;
  const isExotic = isScalableVector(type) || addressSpaceOf(type) > 0;
  return (
    rankIn(USUAL_SIZES, elementSizeOf(type), 4) + rankIn(USUAL_LANE_COUNTS, lanesOf(type), 5) + 4 * +isExotic
  );
}

const naturalAlignment = (type: Type) =>
  Math.min(LARGEST_USUAL_ALIGNMENT, nextPow2Of(Math.max(8, sizeOf(type))));

/** 0 for a query that ordinary programs have. The higher the score, the less likely any program has it. */
export function unnaturalness({ opcodes }: Target, { opcode, types, memory: access }: Query): number {
  const { name } = opcodes[opcode]!.signature;
  let score = EQUAL_TYPES.test(name) && types[0] !== types[1] ? 12 : 0;
  types.forEach((type, index) => {
    if (!FLAG_AT_INDEX[index]?.test(name)) score += unnaturalnessOfType(type);
    else if (elementSizeOf(type) !== 1) score += 12;
  });
  if (!access) return score;
  const accessed = memoryTypeOf(access);
  if (!types.includes(accessed)) score += 3 + 2 * unnaturalnessOfType(accessed);
  return score + +(orderingOf(access) !== 0) + +(alignmentOf(access) !== naturalAlignment(accessed));
}

/** Queries that differ in one operand's type, or in one size or lane count wherever it occurs. */
function editsOf(query: Query): Query[] {
  const access = query.memory;
  const operands = [...query.types, ...(access ? [memoryTypeOf(access)] : [])];
  const withSize = (type: Type, bits: number) =>
    internElement(kindOf(type), bits, -1) && withElement(type, internElement(kindOf(type), bits, -1) as Type);
  const edited = operands.flatMap((old, index) => [
    ...operands.map((other) => operands.with(index, other)),
    ...(addressSpaceOf(old) < 0 ? USUAL_SIZES : []).flatMap((bits) => [
      operands.with(index, withSize(old, bits) as Type),
      operands.map((type) => (elementOf(type) === elementOf(old) ? withSize(type, bits) : type)),
    ]),
    ...USUAL_LANE_COUNTS.map((lanes) =>
      operands.map((type) =>
        lanesOf(type) === lanesOf(old) && !(lanesOf(old) === 1 && addressSpaceOf(type) >= 0)
          ? internType(lanes, elementOf(type))
          : type,
      ),
    ),
  ]) as Type[][];
  return edited
    .filter((types) => types.every(Boolean))
    .flatMap((all) => {
      if (!access) return { ...query, types: all };
      const [types, accessed] = [all.slice(0, -1), all.at(-1)!];
      const alignments = [naturalAlignment(accessed), alignmentOf(access)];
      return alignments.map((align) => ({
        ...query,
        types,
        memory: memory(accessed, align, orderingOf(access)),
      }));
    });
}

/** The most natural query that the search finds among those that show the fault. `witness` wins a tie. */
export function naturalWitness(target: Target, witness: Query, showsFault: (query: Query) => boolean): Query {
  const scored = (query: Query) => ({ query, score: unnaturalness(target, query) });
  const seen = new Set([queryKey(witness)]);
  let best = scored(witness);
  const open = [best];
  for (let expanded = 0; expanded < MOST_EXPANDED && open.length > 0 && best.score > 0; expanded++) {
    const [next] = open.sort((a, b) => a.score - b.score).splice(0, 1);
    for (const query of editsOf(next!.query)) {
      if (seen.has(queryKey(query))) continue;
      seen.add(queryKey(query));
      if (!showsFault(query)) continue;
      open.push(scored(query));
      if (open.at(-1)!.score < best.score) best = open.at(-1)!;
    }
  }
  return best.query;
}
