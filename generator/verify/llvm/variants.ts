// The two halves of the coverage-guided search in queries.ts: the variants of a query, which differ from it in one
// respect, and the traits of a query, which tell whether a variant is likely to behave differently.
import {
  addressSpaceOf,
  alignmentOf,
  elementOf,
  elementSizeOf,
  isScalableVector,
  isVector,
  lanesOf,
  memory,
  memoryTypeOf,
  newTypeOf,
  Ordering,
  orderingOf,
  pointer,
  scalableVector,
  scalar,
  shapeOf,
  sizeOf,
  type Type,
  typeIndexOf,
  vector,
  withElement,
} from "legalgen/runtime";
import { constantOf, type Expr, nextPow2Of } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { OpcodeRules, OpcodeSignature, Target } from "../../core/model.js";
import { type Query, queryOf } from "../../core/query.js";
import { expressionsOf } from "../queries/vocabulary.js";
import type { Answer } from "./answers.js";
import { immediateRange } from "./mir.js";
import { MOST_BITS, MOST_LANES } from "./starts.js";

const USUAL_SIZES = [1, 4, 8, 16, 17, 24, 32, 48, 63, 64, 65, 80, 96, 128, 256];
const USUAL_LANES = [2, 3, 4, 5, 8, 16];
const SCALABLE_LANES = [1, 2, 4, 8];
const ALIGNMENTS = [8, 32, 128, 1024];
const MOST_NAMED = 24;

/** The values that variants try for each part of a query. */
export interface Palette {
  readonly elements: readonly Type[];
  readonly shapes: readonly ((element: Type) => Type)[];
  /** Empty unless the rules read an immediate. */
  readonly immediates: readonly number[];
}

/** The constants that the rules compare with one of these fields, and each of those plus one. */
function numbersFor(expressions: readonly Expr[], fields: readonly string[], most: number): number[] {
  const compared = expressions.flatMap((expr) =>
    "args" in expr && expr.args.some((arg) => arg.op === "field" && fields.includes(arg.field))
      ? expr.args.flatMap((arg) => constantOf(arg) ?? [])
      : [],
  );
  const numbers = new Set([...compared, ...compared.map((number) => number + 1)]);
  return [...numbers].filter((number) => number > 1 && number <= most).slice(0, MOST_NAMED);
}

export function paletteFor({ pointers }: Target, opcode: Pick<OpcodeRules, "rules" | "entry">): Palette {
  const expressions = [...expressionsOf([opcode])];
  const sizes = new Set([...USUAL_SIZES, ...numbersFor(expressions, ["bits", "size"], MOST_BITS)]);
  const lanes = new Set([...USUAL_LANES, ...numbersFor(expressions, ["lanes"], MOST_LANES)]);
  const readsImmediate = expressions.some((expr) => expr.op === "field" && expr.field === "value");
  return {
    immediates: readsImmediate ? [...USUAL_SIZES, ...numbersFor(expressions, ["value"], MOST_BITS)] : [],
    elements: [
      ...[...sizes].map((bits) => scalar(bits)),
      ...Object.entries(pointers).map(([space, bits]) => pointer(Number(space), bits)),
    ],
    shapes: [
      (element) => element,
      ...[...lanes].map((count) => (element: Type) => vector(count, element)),
      ...SCALABLE_LANES.map((count) => (element: Type) => scalableVector(count, element)),
    ],
  };
}

const sameShape = (a: Type, b: Type) => shapeOf(a) === shapeOf(b) && lanesOf(a) === lanesOf(b);

/** The query with each immediate worth trying: its own, the two extremes, and those of the palette. */
export function withImmediates(query: Query, signature: OpcodeSignature, palette: Palette): Query[] {
  if (signature.immediateCount === 0) return [query];
  const [least, most] = immediateRange(signature.name, query.types);
  return [
    ...new Set([
      least,
      most,
      ...(palette.immediates.length > 0 ? (query.immediates ?? []) : []),
      ...palette.immediates,
    ]),
  ]
    .filter((value) => value >= least && value <= most)
    .map((value) => queryOf(signature, query.opcode, query.types, query.memory, [value]));
}

/** Types of the same total size with other lane counts. Casts need these, because their sizes must stay equal. */
function recastsOf(type: Type): Type[] {
  if (isScalableVector(type)) return [];
  const counts = [1, ...USUAL_LANES].filter((count) => sizeOf(type) % count === 0);
  return counts.map((count) =>
    count === 1 ? scalar(sizeOf(type)) : vector(count, scalar(sizeOf(type) / count)),
  );
}

/** Many of the variants are not well formed, so the caller must filter them. */
export function* variantsOf(query: Query, { elements, shapes }: Palette): Generator<Query> {
  const { types, memory: access } = query;
  const operands = access ? [...types, memoryTypeOf(access)] : types;
  function* changed(places: readonly number[], changes: readonly ((type: Type) => Type)[]): Generator<Query> {
    for (const change of changes) {
      const next = operands.map((type, at) => (places.includes(at) ? change(type) : type));
      const nextAccess = access && memory(next.pop()!, alignmentOf(access), orderingOf(access));
      yield { ...query, types: next, memory: nextAccess };
    }
  }
  /** The operands to change together: each alone, and each with those like it, since most opcodes need them to agree. */
  const groupsBy = (isAlike: (a: Type, b: Type) => boolean) => {
    const groups = operands.flatMap((type, at) => {
      const alike = [...operands.keys()].filter((other) => isAlike(type, operands[other]!));
      return [[at], alike, alike.filter((other) => other === at || other === types.length)];
    });
    return new Map(groups.map((group) => [group.join(), group])).values();
  };

  const newElements = elements.map((element) => (type: Type) => withElement(type, element));
  const newShapes = shapes.map((shape) => (type: Type) => shape(isVector(type) ? elementOf(type) : type));
  for (const group of groupsBy((a, b) => elementOf(a) === elementOf(b))) yield* changed(group, newElements);
  for (const group of groupsBy(sameShape)) yield* changed(group, newShapes);
  for (const [at, type] of types.entries())
    yield* changed(
      [at],
      recastsOf(type).map((recast) => () => recast),
    );
  if (!access) return;
  for (const align of ALIGNMENTS)
    yield { ...query, memory: memory(memoryTypeOf(access), align, orderingOf(access)) };
  for (const ordering of [Ordering.NotAtomic, Ordering.Monotonic, Ordering.SequentiallyConsistent])
    yield { ...query, memory: memory(memoryTypeOf(access), alignmentOf(access), ordering) };
}

const isPow2 = (value: number) => nextPow2Of(value) === value;

/** LLVM treats the usual sizes one by one, and others by whether they are whole bytes or a power of two. */
function sizeClass(bits: number): string {
  if (bits === 1 || bits === 80 || (isPow2(bits) && bits >= 8 && bits <= 128)) return String(bits);
  return `${isPow2(bits) ? "power" : bits % 8 === 0 ? "bytes" : "odd"}${bits < 8 ? "-" : bits > 64 ? "+" : ""}`;
}

const elementClass = (type: Type) =>
  addressSpaceOf(type) >= 0 ? `p${addressSpaceOf(type)}` : sizeClass(elementSizeOf(type));

function lanesClass(type: Type): string {
  const lanes = lanesOf(type);
  return `${shapeOf(type)}:${lanes <= 4 ? lanes : isPow2(lanes) ? "power" : "odd"}`;
}

/** Tells which type is larger by some measure, and whether the smaller measure divides the larger. */
function relation(a: Type, b: Type, measure = sizeOf): string {
  const [first, second] = [measure(a), measure(b)];
  const ratio = Math.max(first, second) / Math.min(first, second);
  return `${Math.sign(first - second)}${ratio === 2 ? "half" : Number.isInteger(ratio) ? "even" : "uneven"}`;
}

/** For each disjunction in the condition, such as a list of types, names the alternative that holds. */
function alternativesIn(condition: Expr, value: (expr: Expr) => number): string[] {
  if (condition.op === "and") return condition.args.flatMap((arg) => alternativesIn(arg, value));
  const held = condition.op === "or" && condition.args.find(value);
  return held ? [`${condition.id}:${held.id}`, ...alternativesIn(held, value)] : [];
}

/** Each trait combines only a few properties of the query, so that a few hundred queries can show every trait. */
export function traitsOf({ query, rule, step }: Answer, { entry }: Pick<OpcodeRules, "entry">): string[] {
  const { types, memory } = query;
  const value = evaluatorFor(query);
  const shapes = types.map(shapeOf).join();
  const promise = entry?.mustHandle?.condition;
  const isPromised = promise !== undefined && value(promise) > 0;
  const [changed, next] = [types[typeIndexOf(step)], newTypeOf(step)];
  const change = changed && next ? relation(changed, next) : "";
  const among = types.slice(1).map((type) => relation(types[0]!, type));
  const traits = [
    ...alternativesIn(rule.condition, value),
    ...(isPromised ? ["promised", ...alternativesIn(promise, value)] : []),
    ...types.map((type, index) => `type ${index} ${lanesClass(type)} ${elementClass(type)} ${isPromised}`),
    `elements ${shapes} ${types.map(elementClass)}`,
    `lanes ${shapes} ${types.slice(1).map((type) => relation(types[0]!, type, lanesOf))}`,
    `sizes ${shapes} ${change} ${among}`,
    `change ${change} ${changed && elementClass(changed)} ${next && lanesClass(next)} ${next && elementClass(next)}`,
  ];
  for (const value of query.immediates ?? [])
    traits.push(`immediate ${shapes} ${change} ${among} ${value && sizeClass(value)}`);
  if (!memory) return traits;
  const accessed = memoryTypeOf(memory);
  const fit = `${shapes} ${relation(types[0]!, accessed)} ${alignmentOf(memory) < sizeOf(accessed)}`;
  return [
    ...traits,
    `access ${fit} ${sizeClass(sizeOf(accessed))} ${next && relation(accessed, next)}`,
    `ordering ${fit} ${change} ${orderingOf(memory)}`,
  ];
}
