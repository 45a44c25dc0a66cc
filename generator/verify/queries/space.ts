// The bridge from rules to the solver. A space is the set of all queries with certain operands, and it translates
// expressions about those queries into the solver's formulas and terms. The solver has no conditional terms, so a
// number becomes a list of guarded cases.

import { Ordering } from "legalgen/runtime";
import { KIND_POINTER, SHAPE_FIXED, SHAPE_SINGLE } from "../../../runtime/format.js";
import {
  all,
  any,
  constantOf,
  type Expr,
  FALSE,
  field,
  IMMEDIATE_0,
  is,
  isPow2,
  LARGEST,
  MEMORY,
  not,
  type Operator,
  substitute,
  TRUE,
} from "../../core/expr.js";
import { readField } from "../../core/interpreter.js";
import type { OpcodeRules } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { kindHasSize } from "../../core/steps.js";
import { operandsOfType, operandType } from "../../core/type-expr.js";
import { only } from "../../support/integer-sets.js";
import { isBelow, isEqual, isIn, isPowerOfTwo } from "../solver/atoms.js";
import { ALWAYS, and, type Formula, NEVER, negate, or } from "../solver/formulas.js";
import { Region } from "../solver/region.js";
import { findPoint, leastPoint, QUICK_LOOK } from "../solver/solve.js";
import { OutOfReach, type Point, Solver, type Term } from "../solver/solver.js";
import { number, operate, sum, times } from "../solver/terms.js";
import {
  IMMEDIATES,
  type ImmediatePart,
  immediateFrom,
  pointOf,
  queryAt,
  SLOTS,
  SPARE,
  type StoredField,
  slotOf,
  ZONES,
} from "./variables.js";

/** The value of an expression wherever the guard holds. */
export interface GuardedTerm {
  readonly guard: Formula;
  readonly term: Term;
}

const MOST_CASES = 512;

const ARITHMETIC = ["add", "subtract", "multiply", "divide", "remainder", "nextPow2"] as const;

const TESTS: Partial<Record<Operator, (a: Term, b: Term) => Formula>> = {
  less: isBelow,
  equal: isEqual,
  isPow2: isPowerOfTwo,
};

const ACCESS_EXISTS = all([
  isPow2(field(MEMORY, "align")),
  any(Object.values(Ordering).map((each) => is(field(MEMORY, "ordering"), each))),
]);

function exists(operand: number): Expr {
  const { shape, lanes, kind, bits, addressSpace } = operandType(operand);
  const isPointer = is(kind, KIND_POINTER);
  return all([
    any([not(is(shape, SHAPE_SINGLE)), is(lanes, 1)]),
    any([not(is(shape, SHAPE_FIXED)), not(is(lanes, 1))]),
    any([isPointer, is(addressSpace, -1)]),
    any([not(isPointer), not(is(addressSpace, -1))]),
    kindHasSize(kind, bits),
    operand === MEMORY ? ACCESS_EXISTS : TRUE,
  ]);
}

/** A mask of the operands that the opcode's rules, promise, allowances or `wellFormed` read. */
function operandsRead({ rules, entry, signature }: OpcodeRules): number {
  const allowances = [...(entry?.allow ?? []), ...rules.flatMap(({ origin }) => origin.allow)];
  const conditions = [
    signature.wellFormed,
    entry?.mustHandle?.condition ?? TRUE,
    ...allowances.map(({ where }) => where),
  ];
  return [
    ...conditions.map(({ operands }) => operands),
    ...rules.map(({ origin }) => origin.mentions),
    ...rules.map(({ condition, newType }) => condition.operands | (newType ? operandsOfType(newType) : 0)),
  ].reduce((a, b) => a | b);
}

/** A solver and the spaces that use it. Each run of `check` or `diff` has its own. */
export class Spaces {
  readonly solver = new Solver(SLOTS);
  private readonly known: Space[] = [];

  of(typeCount: number, hasMemory: boolean, immediateCount = 0): Space {
    const index = 8 * immediateCount + 2 * typeCount + +hasMemory;
    this.known[index] ??= new Space(this.solver, typeCount, hasMemory, immediateCount);
    return this.known[index];
  }

  /**
   * The spaces for an opcode, given one or more versions of its rules. There are two if an optional memory operand is
   * read: one with it, and one without.
   */
  ofOpcode(versions: readonly OpcodeRules[], alsoRead = 0): Space[] {
    const read = versions.reduce((mask, version) => mask | operandsRead(version), alsoRead);
    const { typeCount, memory } = versions[0]!.signature;
    const choices = memory === "optional" && read & (1 << MEMORY) ? [true, false] : [memory === "required"];
    const immediates =
      read >> IMMEDIATE_0 ? Math.max(...versions.map(({ signature }) => signature.immediateCount)) : 0;
    return choices.map((hasMemory) => this.of(typeCount, hasMemory, immediates));
  }
}

export class Space {
  /** The type indices, then MEMORY if the queries have a memory operand. */
  readonly operands: readonly number[];
  /** The variables of those operands and of the immediates, in the order in which queries are compared. */
  readonly variables: readonly Term[];
  /** The condition that the variables describe types and a memory operand that can exist. */
  readonly exists: Expr;
  readonly queries: Region;
  private readonly formulas = new WeakMap<Expr, Formula>();
  private readonly regions = new WeakMap<Expr, Region | undefined>();
  private readonly emptiness = new WeakMap<Expr, boolean>();
  private readonly cases = new WeakMap<Expr, readonly GuardedTerm[]>();

  constructor(
    readonly solver: Solver,
    typeCount: number,
    hasMemory: boolean,
    /** 0 if nothing reads the immediates, so that witnesses can leave them out. */
    readonly immediateCount: number,
  ) {
    this.operands = [...Array(typeCount).keys(), ...(hasMemory ? [MEMORY] : [])];
    this.exists = all(this.operands.map(exists));
    const read = [...this.operands, ...IMMEDIATES.slice(0, immediateCount)];
    this.variables = solver.variables.filter((_, index) => read.includes(SLOTS[index]!.operand));
    this.queries = Region.over(solver).where(this.formula(this.exists))!;
  }

  variable(operand: number, name: StoredField | ImmediatePart): Term {
    return this.solver.variables[slotOf(operand, name)]!;
  }

  /** Takes a condition on operand 0, and requires it of every type in the query, including the accessed type. */
  everyType(condition: Expr): Expr {
    const onOperand = (operand: number) => substitute(condition, 1, (read) => field(operand, read.field));
    return all(this.operands.map(onOperand));
  }

  /** The queries that meet a condition. */
  where(condition: Expr): Region | undefined {
    if (!this.regions.has(condition))
      this.regions.set(condition, this.queries.where(this.formula(condition)));
    return this.regions.get(condition);
  }

  /** True if a short search proves that no query meets the condition. False means unknown. */
  isEmpty(condition: Expr): boolean {
    const look = () => findPoint(this.queries.where(this.formula(condition)), 4 * QUICK_LOOK) === "none";
    if (!this.emptiness.has(condition))
      this.emptiness.set(condition, !!this.solver.withBudget(8 * QUICK_LOOK, look));
    return this.emptiness.get(condition)!;
  }

  formula(condition: Expr): Formula {
    let formula = this.formulas.get(condition);
    if (!formula) {
      this.solver.spend(1);
      formula = this.translateCondition(condition);
      this.formulas.set(condition, formula);
    }
    return formula;
  }

  /** The value of a numeric expression as cases, whose guards are mutually exclusive and exhaustive. */
  casesOf(expr: Expr): readonly GuardedTerm[] {
    let cases = this.cases.get(expr);
    if (!cases) {
      cases = this.translateNumber(expr).filter(({ guard }) => guard !== NEVER);
      if (cases.length > MOST_CASES) throw new OutOfReach(`an expression has more than ${MOST_CASES} cases`);
      this.cases.set(expr, cases);
    }
    return cases;
  }

  smallest(region: Region, known: Point, opcode: number): Query {
    return this.queryAt(leastPoint(region, known, this.variables), opcode);
  }

  queryAt(point: Point, opcode: number): Query {
    const query = queryAt(point, opcode, this.operands);
    const valueAt = (at: number) =>
      at < IMMEDIATES.length ? immediateFrom((part) => point[slotOf(IMMEDIATES[at]!, part)]!) : 0;
    const immediates = Array.from({ length: this.immediateCount }, (_, at) => valueAt(at));
    return immediates.length > 0 ? { ...query, immediates } : query;
  }

  smallerThan(query: Query): Formula {
    const point = pointOf(query);
    return this.variables.reduceRight<Formula>((later, each) => {
      const value = point[each.value]!;
      return or([isBelow(each, number(this.solver, value)), and([isIn(each, only(value)), later])]);
    }, NEVER);
  }

  private overArguments<T>([a, b]: readonly Expr[], make: (guard: Formula, a: Term, b: Term) => T): T[] {
    return this.casesOf(a!).flatMap((first) =>
      this.casesOf(b ?? FALSE).flatMap((second) => {
        const guard = and([first.guard, second.guard]);
        return guard === NEVER ? [] : [make(guard, first.term, second.term)];
      }),
    );
  }

  private translateCondition(expr: Expr): Formula {
    if (expr.op === "constant") return expr.value ? ALWAYS : NEVER;
    if (expr.op === "not") return negate(this.formula(expr.args[0]!));
    if (expr.op === "and" || expr.op === "or")
      return (expr.op === "and" ? and : or)(expr.args.map((arg) => this.formula(arg)));
    if (expr.op === "field" || !TESTS[expr.op]) return negate(this.formula(is(expr, 0)));
    const test = TESTS[expr.op]!;
    return or(this.overArguments(expr.args, (guard, a, b) => and([guard, test(a, b)])));
  }

  private translateNumber(expr: Expr): readonly GuardedTerm[] {
    const always = (term: Term) => [{ guard: ALWAYS, term }];
    const under = (test: Formula, cases: readonly GuardedTerm[]) =>
      cases.map(({ guard, term }) => ({ guard: and([test, guard]), term }));
    // A shift can give 2^53, which is not a safe integer. Only a rough term can represent it.
    if (constantOf(expr) === LARGEST + 1)
      return always(operate("nextPow2", number(this.solver, LARGEST), number(this.solver, 0)));
    if (expr.op === "constant") return always(number(this.solver, expr.value));
    if (expr.op === "field") {
      const { operand, field: name } = expr;
      if (name === "value")
        return ZONES.map(([part, sign, offset], zone) => ({
          guard: isIn(this.variable(operand, "zone"), only(zone)),
          term: sum(this.solver, [[sign, this.variable(operand, part)]], offset),
        }));
      if (operand !== SPARE && !this.operands.includes(operand))
        return always(number(this.solver, readField(0, name)));
      if (name !== "size") return always(this.variable(operand, name));
      return always(times(this.variable(operand, "lanes"), this.variable(operand, "bits")));
    }
    const op = ARITHMETIC.find((each) => each === expr.op);
    if (op) return this.overArguments(expr.args, (guard, a, b) => ({ guard, term: operate(op, a, b) }));
    const test = this.formula(expr.op === "select" ? expr.args[0]! : expr);
    const [yes, no] = (expr.op === "select" ? expr.args.slice(1) : [TRUE, FALSE]).map((arg) =>
      this.casesOf(arg),
    );
    return [...under(test, yes!), ...under(negate(test), no!)];
  }
}
