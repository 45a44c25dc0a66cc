// What sets a query apart from others, to the rules or to LLVM. Takes a query; gives its traits, as text.
import {
  addressSpaceOf,
  alignmentOf,
  elementSizeOf,
  lanesOf,
  memoryTypeOf,
  newTypeOf,
  orderingOf,
  shapeOf,
  sizeOf,
  type Type,
  typeIndexOf,
} from "legalgen/runtime";
import { type Expr, nextPow2Of } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { OpcodeRules } from "../../core/model.js";
import type { Answer } from "./answers.js";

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

/** Which is larger, and whether the smaller divides it. */
function relation(a: Type, b: Type): string {
  const [first, second] = [sizeOf(a), sizeOf(b)];
  const ratio = Math.max(first, second) / Math.min(first, second);
  return `${Math.sign(first - second)}${ratio === 2 ? "half" : Number.isInteger(ratio) ? "even" : "uneven"}`;
}

/** For each choice in the condition, such as a list of types, the alternative that holds. */
function alternativesIn(condition: Expr, value: (expr: Expr) => number): string[] {
  if (condition.op === "and") return condition.args.flatMap((arg) => alternativesIn(arg, value));
  const held = condition.op === "or" && condition.args.find(value);
  return held ? [`${condition.id}:${held.id}`, ...alternativesIn(held, value)] : [];
}

/** Traits are of a few features each, not of all together, so that a few hundred queries can show them all. */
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
