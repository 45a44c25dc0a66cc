// The immediates of a query: which ones an opcode's answer can depend on, and which values a cell tries for them.
import { sizeOf } from "legalgen/runtime";
import { constantOf, IMMEDIATE_0, IMMEDIATE_1 } from "../core/expr.js";
import { type OpcodeRules, type Query, queryOf } from "../core/model.js";
import { expressionsOf } from "../verify/queries/vocabulary.js";

/** How many choices of immediates a cell tries. */
const LEAST_CHOICES = 4;
const MOST_CHOICES = 64;

/** The operand numbers of the immediates that the rules or `wellFormed` read. */
export function immediatesRead({ rules, signature }: OpcodeRules): number[] {
  const mask = rules.reduce((all, { origin }) => all | origin.mentions, signature.wellFormed.operands);
  return [IMMEDIATE_0, IMMEDIATE_1].filter((operand) => mask & (1 << operand));
}

/** Gives a function that completes a query with each choice of immediates. Where none is read, it adds none. */
export function immediateChoicesOf(opcode: OpcodeRules, affordable: number): (query: Query) => Query[] {
  const read = immediatesRead(opcode);
  if (read.length === 0) return (query) => [query];
  const { rules, signature } = opcode;
  const written = [...expressionsOf([{ rules, entry: undefined }])].flatMap((expr) =>
    "args" in expr && expr.operands >> IMMEDIATE_0 ? expr.args.flatMap((arg) => constantOf(arg) ?? []) : [],
  );
  const most = Math.max(LEAST_CHOICES, Math.min(affordable, MOST_CHOICES)) ** (1 / read.length);
  const named = [...new Set(written)].slice(0, most / 2);
  return (query) => {
    const sizes = query.types.map(sizeOf);
    // The values that the rules name come first, since a cell shows the first of several that fare alike.
    const neighbours = [...sizes, ...named].flatMap((value) => [value - 1, value + 1]);
    const values = [...new Set([...named, 1, 0, ...sizes, ...neighbours])]
      .filter(Number.isSafeInteger)
      .slice(0, most);
    const start = queryOf(
      signature,
      query.opcode,
      query.types,
      query.memory,
      Array(signature.immediateCount).fill(0),
    );
    return read.reduce(
      (queries, operand) =>
        queries.flatMap((each) => values.map((value) => withImmediate(each, operand, value))),
      [start],
    );
  };
}

export const withImmediate = (query: Query, operand: number, value: number): Query => ({
  ...query,
  immediates: query.immediates!.with(operand - IMMEDIATE_0, value),
});
