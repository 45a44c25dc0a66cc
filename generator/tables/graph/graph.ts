// Compiles rule lists into a decision graph. A node searches for one term among the breakpoints of all the
// rules that are still open, so no path searches a list of rules.
import { FIELD_COUNT, FIELD_WIDTH } from "../../../runtime/format.js";
import { fieldsKnown } from "../../core/bounds.js";
import type { Rule } from "../../core/model.js";
import { joined, overlay } from "../../support/piecewise.js";
import { type Leaf, type Outcome, Outcomes } from "./answers.js";
import { Conditions } from "./conditions.js";
import { ALWAYS, type Formula, Formulas, mainKeyBit, NEVER } from "./formula.js";
import { keyTerm, knownFrom, type Term } from "./keys.js";

export interface Branch {
  /** Higher than those of its children. */
  readonly id: number;
  readonly term: Term;
  readonly breakpoints: readonly number[];
  /** One more than there are breakpoints. */
  readonly children: readonly Decision[];
  /** A mask of the operands that it and all below it read. */
  readonly operands: number;
}
export type Decision = Branch | Leaf;

interface Clause {
  readonly formula: Formula;
  readonly outcome: Outcome;
}

/** The count and width of an operand come before its other tests, since they often settle those. */
function chooseTerm(clauses: readonly Clause[]): Term {
  const first = clauses[0]!.formula.first!;
  const tested = clauses.reduce((mask, { formula }) => mask | formula.mainKeys, 0);
  for (let operand = 0; first.expr.operands >> operand; operand++) {
    if (!(first.expr.operands & (1 << operand))) continue;
    const term = [keyTerm(operand, FIELD_COUNT), keyTerm(operand, FIELD_WIDTH)].find(
      (key) => tested & mainKeyBit(key),
    );
    if (term) return term;
  }
  return first;
}

/** Drops the clauses that cannot match, cannot be reached, or answer as the last does anyway. */
function pruned(clauses: readonly Clause[]): Clause[] {
  const kept: Clause[] = [];
  for (const clause of clauses) {
    if (clause.formula === ALWAYS) {
      while (kept.at(-1)?.outcome === clause.outcome) kept.pop();
      kept.push(clause);
      break;
    }
    if (clause.formula !== NEVER) kept.push(clause);
  }
  return kept;
}

/** Equal parts of the graphs that one builder makes are the same objects. */
export class GraphBuilder {
  private readonly formulas: Formulas;
  private readonly conditions: Conditions;
  private readonly outcomes = new Outcomes();
  private readonly branches = new Map<string, Branch>();
  private readonly decided = new Map<string, Decision>();

  /** `spend` hears of all work that can grow faster than the rules do, and may throw to stop it. */
  constructor(private readonly spend: (work: number) => void) {
    this.formulas = new Formulas(spend);
    this.conditions = new Conditions(this.formulas);
  }

  build(rules: readonly Rule[]): Decision {
    const clauses = rules.map((rule) => ({
      formula: this.conditions.formulaOf(rule.condition),
      outcome: this.outcomes.of(rule),
    }));
    // A stack of its own, since a path is as long as the rules have distinct computed tests.
    const stack = [this.decide(pruned(clauses))];
    let result: Decision | undefined;
    while (stack.length > 0) {
      const next = stack.at(-1)!.next(result!);
      if (next.done) {
        stack.pop();
        result = next.value;
      } else {
        stack.push(this.decide(next.value));
      }
    }
    return result!;
  }

  private *decide(clauses: readonly Clause[]): Generator<Clause[], Decision, Decision> {
    if (clauses.length === 1) return this.outcomes.leafOf(clauses[0]!.outcome);
    const key = clauses.map(({ formula, outcome }) => `${formula.id}:${outcome.id}`).join();
    const known = this.decided.get(key);
    if (known) return known;

    const term = chooseTerm(clauses);
    const pieces = overlay(
      clauses.map((clause) => {
        const { starts, values } = this.formulas.split(clause.formula, term);
        return {
          starts,
          values: values.map((formula) =>
            formula === clause.formula ? clause : { formula, outcome: clause.outcome },
          ),
        };
      }),
      ({ formula }) => (formula === NEVER ? "idle" : formula === ALWAYS ? "final" : "open"),
      this.spend,
    );
    const children: Decision[] = [];
    for (const [index, open] of pieces.values.entries()) {
      const most = (pieces.starts[index + 1] ?? Infinity) - 1;
      children.push(yield pruned(this.narrowed(open, term, pieces.starts[index]!, most)));
    }
    const decision = this.branch(term, pieces.starts, children);
    this.decided.set(key, decision);
    return decision;
  }

  private narrowed(clauses: readonly Clause[], term: Term, least: number, most: number): Clause[] {
    const known = knownFrom(term, least, most);
    const fields = fieldsKnown(known);
    const narrowed: Clause[] = [];
    for (const clause of clauses) {
      const formula = this.conditions.narrowed(clause.formula, known, fields);
      if (formula !== NEVER)
        narrowed.push({ formula, outcome: this.outcomes.narrowed(clause.outcome, known, fields) });
      if (formula === ALWAYS) break;
    }
    return narrowed;
  }

  private branch(term: Term, allStarts: readonly number[], allChildren: readonly Decision[]): Decision {
    const { starts, values: children } = joined(allStarts, allChildren);
    if (children.length === 1) return children[0]!;
    const breakpoints = starts.slice(1);
    const key = `${term.id} ${breakpoints} ${children.map(({ id }) => id)}`;
    let branch = this.branches.get(key);
    if (!branch) {
      const operands = children.reduce((mask, child) => mask | child.operands, term.expr.operands);
      branch = { id: this.branches.size, term, breakpoints, children, operands };
      this.branches.set(key, branch);
    }
    return branch;
  }
}
