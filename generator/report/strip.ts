// Which rule answers for every size of one operand, from 1 bit to the most. Whole ranges are settled by the
// bounds of the rules' conditions, so nothing is sampled.
import { Action, internElement, kindOf, type Type } from "legalgen/runtime";
import { MAX_SCALAR_BITS } from "../../runtime/format.js";
import { narrow } from "../core/bounds.js";
import {
  all,
  constant,
  constantOf,
  type Expr,
  field,
  MEMORY,
  max,
  nextPow2,
  not,
  substitute,
} from "../core/expr.js";
import { evaluatorFor } from "../core/interpreter.js";
import type { OpcodeRules, Query, Rule } from "../core/model.js";
import { newTypeExists } from "../core/steps.js";
import { BYTE, changesAccess, isNatural, typeAt, withOperand } from "./operands.js";

export interface Verdict {
  /** The rule's own, or Unsupported where its new type cannot exist. */
  readonly action: Action;
  readonly rule: Rule;
}

export interface Run {
  readonly least: number;
  readonly most: number;
  /**
   * One verdict holds for the whole run; `undefined` means that no instruction has such a size. Where
   * arithmetic such as `size % 8` takes turns too often to list, each size gets one of several.
   */
  readonly verdicts: readonly (Verdict | undefined)[];
}

interface Clause {
  readonly condition: Expr;
  readonly verdict: Verdict | undefined;
}

/** How often a range between two breakpoints is halved before it counts as taking turns. */
const MOST_HALVINGS = 64;
const SIZE = field(0, "bits");
const ALL_OPERANDS = (2 << MEMORY) - 1;

/** The query with this many bits in the operand, which must be an `sN` or an `iN`. */
export const withSize = (query: Query, operand: number, bits: number): Query =>
  withOperand(query, operand, internElement(kindOf(typeAt(query, operand)), bits, -1) as Type);

/** The opcode's rules as conditions on SIZE alone. */
function clausesOf({ signature, rules }: OpcodeRules, query: Query, operand: number): Clause[] {
  const value = evaluatorFor(query);
  const movesAccess = changesAccess(query, operand);
  const ofSize = (expr: Expr) =>
    substitute(expr, ALL_OPERANDS, (read) => {
      const varies = read.operand === MEMORY ? movesAccess : read.operand === operand;
      if (varies && (read.field === "bits" || read.field === "size")) return SIZE;
      if (varies && read.field === "align" && isNatural(query.memory!))
        return max(constant(BYTE), nextPow2(SIZE));
      return constant(value(read));
    });
  return [
    { condition: ofSize(not(signature.wellFormed)), verdict: undefined },
    ...rules.flatMap((rule) => {
      const condition = ofSize(rule.condition);
      if (constantOf(condition) === 0) return [];
      const impossible = all([condition, ofSize(not(newTypeExists(rule)))]);
      return [
        { condition: impossible, verdict: { action: Action.Unsupported, rule } },
        { condition, verdict: { action: rule.action, rule } },
      ];
    }),
  ];
}

/** Where ranges start: on both sides of every power of two, and of every number in the conditions. */
function breakpointsOf(clauses: readonly Clause[]): number[] {
  const numbers = new Set<number>();
  for (let power = 1; power <= MAX_SCALAR_BITS; power *= 2) numbers.add(power);
  const parts = new Set(clauses.map(({ condition }) => condition));
  for (const part of parts) {
    if (part.op === "constant") numbers.add(part.value);
    else if (part.op !== "field") for (const arg of part.args) parts.add(arg);
  }
  const points = new Set([...numbers].flatMap((number) => [number, number + 1]));
  return [...points].filter((point) => point >= 1 && point <= MAX_SCALAR_BITS + 1).sort((a, b) => a - b);
}

/** Those that may decide some size in the range. */
function openIn(clauses: readonly Clause[], least: number, most: number): Clause[] {
  const open: Clause[] = [];
  for (const clause of clauses) {
    const [condition, [low, high]] = narrow(clause.condition, {
      operand: 0,
      fields: { bits: [least, most] },
    });
    if (high !== 0 || low !== 0) open.push({ ...clause, condition });
    if (low > 0) break;
  }
  return open;
}

const runOf = (least: number, most: number, open: readonly Clause[]): Run => ({
  least,
  most,
  verdicts: open.map(({ verdict }) => verdict),
});

/** The runs between two breakpoints, or nothing if they are too many. */
function halved(clauses: readonly Clause[], least: number, most: number): Run[] | undefined {
  const runs: Run[] = [];
  const waiting = [{ clauses, least, most }];
  for (let halvings = 0, range = waiting.pop(); range; range = waiting.pop()) {
    const open = openIn(range.clauses, range.least, range.most);
    if (open.length === 1) {
      runs.push(runOf(range.least, range.most, open));
      continue;
    }
    if (++halvings > MOST_HALVINGS) return undefined;
    const middle = (range.least + range.most) >> 1;
    waiting.push(
      { clauses: open, least: middle + 1, most: range.most },
      { clauses: open, least: range.least, most: middle },
    );
  }
  return runs;
}

/** Joins neighbours that are alike. */
export function joinRuns<R extends Run>(runs: readonly R[], areAlike: (a: R, b: R) => boolean): R[] {
  const joined: R[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last && areAlike(last, run)) joined[joined.length - 1] = { ...last, most: run.most };
    else joined.push(run);
  }
  return joined;
}

/** The runs cover every size once, in order. The operand must be an `sN` or an `iN` in the query. */
export function stripOf(opcode: OpcodeRules, query: Query, operand: number): Run[] {
  const clauses = clausesOf(opcode, query, operand);
  const points = breakpointsOf(clauses);
  function between(outer: readonly Clause[], from: number, to: number): Run[] {
    const [least, most] = [points[from]!, points[to]! - 1];
    const open = openIn(outer, least, most);
    if (open.length === 1) return [runOf(least, most, open)];
    if (to - from === 1) return halved(open, least, most) ?? [runOf(least, most, open)];
    const middle = (from + to) >> 1;
    return [...between(open, from, middle), ...between(open, middle, to)];
  }
  return joinRuns(
    between(clauses, 0, points.length - 1),
    (a, b) =>
      a.verdicts.length === b.verdicts.length && a.verdicts.every((each, at) => each === b.verdicts[at]),
  );
}
