// A region is the solver's representation of a set of points. It has three parts: a box, which is a set of values for
// each variable; facts, which are sets of values for compound terms; and choices, which are disjunctions that are not
// yet decided.
//
// Adding a formula propagates constraints between the three until little changes. That finds many contradictions
// cheaply. solve.ts searches the rest.

import {
  type IntegerSet,
  intersect,
  isSingle,
  isSubset,
  leastOf,
  overlaps,
} from "../../support/integer-sets.js";
import { isIn } from "./atoms.js";
import {
  ALWAYS,
  type Atom,
  atom,
  type Connective,
  type Formula,
  impliedBy,
  mapAtoms,
  NEVER,
} from "./formulas.js";
import { consequencesOf } from "./narrowing.js";
import { rangeFromArguments } from "./ranges.js";
import type { Point, Solver, Term } from "./solver.js";
import { mapArguments, number, sum, valueAt } from "./terms.js";

/** Propagation needs a limit, since `x < y` and `y < x` would narrow each other by one value at a time. */
const NARROWING_ROUNDS = 4;

export class Region {
  private constructor(
    readonly solver: Solver,
    private readonly box: IntegerSet[],
    /** By variable: a term over another variable that it is known to equal, and is replaced by. */
    private readonly aliases: (Term | undefined)[],
    readonly facts: Map<Term, IntegerSet>,
    /** Disjunctions, all of which hold. */
    public choices: readonly Connective[],
  ) {}

  /** The region of all points. */
  static over(solver: Solver): Region {
    const box = solver.variables.map(({ range }) => range);
    return new Region(solver, box, [], new Map(), []);
  }

  /**
   * The part of the region where the formula holds. Undefined if propagation shows it to be empty. Otherwise it may
   * still be empty: ask `findPoint`.
   */
  where(formula: Formula): Region | undefined {
    if (formula === ALWAYS) return this;
    if (formula === NEVER) return undefined;
    const part = this.withChoices(this.choices);
    return part.assume(formula) ? part : undefined;
  }

  withChoices(choices: readonly Connective[]): Region {
    this.solver.spend(4);
    return new Region(this.solver, [...this.box], [...this.aliases], new Map(this.facts), choices);
  }

  /** A superset of the values that a term has in this region. The term must come from `reduce`. */
  readonly rangeOf = (term: Term): IntegerSet => {
    if (term.op === "variable") return this.box[term.value]!;
    if (term.op === "constant") return term.range;
    const range = intersect(rangeFromArguments(term, this.rangeOf), term.range);
    const fact = this.facts.get(term);
    const known = fact ? intersect(range, fact) : range;
    // A term without values means that the region is empty, and then any range is correct.
    return known.length > 0 ? known : (fact ?? term.range);
  };

  /** The simplest term that has the same value everywhere in the region. */
  readonly reduce = (term: Term): Term => {
    const alias = term.op === "variable" && this.aliases[term.value];
    if (alias) return this.reduce(alias);
    const reduced = term.args.length > 0 ? mapArguments(term, this.reduce) : term;
    const range = this.rangeOf(reduced);
    return isSingle(range) ? number(this.solver, leastOf(range)) : reduced;
  };

  /**
   * Simplifies the formula, given that the point is in this region. Only atoms that read one of `variables` are looked
   * at.
   */
  simplify(formula: Formula, variables = -1): Formula {
    return mapAtoms(formula, variables, this.simplifyAtom);
  }

  /** The point with each variable at its minimum. It may violate facts and choices. */
  corner(): Point {
    const point = this.box.map(leastOf);
    this.aliases.forEach((alias, index) => {
      if (alias) point[index] = valueAt(this.reduce(alias), point);
    });
    return point;
  }

  private readonly decide = (atom: Atom): Formula => {
    const range = this.rangeOf(atom.term);
    return !overlaps(range, atom.values) ? NEVER : isSubset(range, atom.values) ? ALWAYS : atom;
  };

  private readonly simplifyAtom = (atom: Atom): Formula => {
    const { term, values } = atom;
    if (term.op === "variable" && !this.aliases[term.value]) return this.decide(atom);
    const reduced = term.op === "variable" ? this.reduce(term) : mapArguments(term, this.reduce);
    return reduced === term ? this.decide(atom) : mapAtoms(isIn(reduced, values), -1, this.decide);
  };

  /**
   * Turns `a*x + b*y == c` into an alias if a or b is 1 or -1. Returns the condition that the remaining variable must
   * then meet.
   */
  private alias({ op, args, coefficients }: Term, values: IntegerSet): Formula | undefined {
    if (op !== "sum" || args.length !== 2 || !isSingle(values)) return undefined;
    const at = coefficients.findLastIndex((coefficient) => Math.abs(coefficient) === 1);
    if (at < 0 || args.some((arg) => arg.op !== "variable" || this.aliases[arg.value])) return undefined;
    const sign = coefficients[at]!;
    const index = args[at]!.value;
    const alias = sum(this.solver, [[-sign * coefficients[1 - at]!, args[1 - at]!]], sign * leastOf(values));
    this.aliases[index] = alias;
    return isIn(alias, this.box[index]!);
  }

  private record({ term, values }: Atom, agenda: Formula[]): void {
    const known = intersect(this.rangeOf(term), values);
    const condition = known.length === 0 ? NEVER : this.alias(term, known);
    if (condition) agenda.push(condition);
    else if (term.op === "variable") this.box[term.value] = known;
    else this.facts.set(term, known);
  }

  /** Simplifies the facts and choices that read the changed variables. Those that change are put back on the agenda. */
  private revisit(changed: number, narrows: boolean, agenda: Formula[]): void {
    for (const [term, values] of [...this.facts]) {
      if (!(term.variables & changed)) continue;
      this.facts.delete(term);
      const fact: Atom = {
        op: "in",
        variables: term.variables,
        weight: 1,
        negation: undefined,
        term,
        values,
      };
      const simpler = this.simplifyAtom(fact);
      if (simpler !== fact) {
        agenda.push(simpler);
        continue;
      }
      const known = intersect(this.rangeOf(term), values);
      this.facts.set(term, known);
      if (narrows) agenda.push(...consequencesOf(term, known, this.rangeOf));
    }
    const choices: Connective[] = [];
    for (const choice of this.choices) {
      const simpler = this.simplify(choice, changed);
      if (simpler.op === "or" && simpler !== NEVER) choices.push(simpler);
      else if (simpler !== ALWAYS) agenda.push(simpler);
      if (simpler === NEVER) break;
    }
    this.choices = choices;
  }

  private assume(formula: Formula): boolean {
    const agenda = [formula];
    for (let round = 0; agenda.length > 0; round++) {
      let changed = 0;
      const added: Connective[] = [];
      while (agenda.length > 0) {
        const given = agenda.pop()!;
        const next = given.op === "and" ? given : this.simplify(given);
        if (next === NEVER) return false;
        if (next.op === "in") {
          this.record(next, agenda);
          changed |= next.variables;
        } else if (next.op === "or") {
          added.push(next);
          for (const [term, values] of impliedBy(next)) agenda.push(atom(term, values));
        } else for (const part of next.parts) agenda.push(part);
      }
      if (added.length > 0) this.choices = [...this.choices, ...added];
      if (changed) this.revisit(changed, round < NARROWING_ROUNDS, agenda);
    }
    return true;
  }
}
