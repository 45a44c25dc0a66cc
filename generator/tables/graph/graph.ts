// Compiles rule lists into a decision graph. A node searches for one key among the breakpoints of all the
// rules that are still open, so no path searches a list of rules.
import { FIELD_COUNT, FIELD_WIDTH } from "../../../runtime/format.js";
import { fieldsKnown } from "../../core/bounds.js";
import type { Rule } from "../../core/model.js";
import { joined, overlay } from "../../support/piecewise.js";
import { Answers, type Leaf, type RuleAnswer } from "./answers.js";
import { Conditions } from "./conditions.js";
import { ALWAYS, type Formula, Formulas, mainKeyBit, NEVER } from "./formula.js";
import { fieldKey, type Key, knownFrom } from "./keys.js";

export interface Branch {
  /** Higher than those of its children. */
  readonly id: number;
  readonly key: Key;
  readonly breakpoints: readonly number[];
  /** One more than there are breakpoints. */
  readonly children: readonly GraphNode[];
  /** A mask of the operands that this node and those below it read. */
  readonly operands: number;
}
export type GraphNode = Branch | Leaf;

interface Clause {
  readonly formula: Formula;
  readonly answer: RuleAnswer;
}

/** The count and width of an operand come before its other tests, since they often settle those. */
function chooseTerm(clauses: readonly Clause[]): Key {
  const first = clauses[0]!.formula.first!;
  const tested = clauses.reduce((mask, { formula }) => mask | formula.mainKeys, 0);
  for (let operand = 0; first.expr.operands >> operand; operand++) {
    if (!(first.expr.operands & (1 << operand))) continue;
    const key = [fieldKey(operand, FIELD_COUNT), fieldKey(operand, FIELD_WIDTH)].find(
      (each) => tested & mainKeyBit(each),
    );
    if (key) return key;
  }
  return first;
}

/** Drops the clauses that cannot match, cannot be reached, or answer as the last does anyway. */
function pruned(clauses: readonly Clause[]): Clause[] {
  const kept: Clause[] = [];
  for (const clause of clauses) {
    if (clause.formula === ALWAYS) {
      while (kept.at(-1)?.answer === clause.answer) kept.pop();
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
  private readonly answers = new Answers();
  private readonly branches = new Map<string, Branch>();
  private readonly decided = new Map<string, GraphNode>();

  /** `spend` hears of all work that can grow faster than the rules do, and may throw to stop it. */
  constructor(private readonly spend: (work: number) => void) {
    this.formulas = new Formulas(spend);
    this.conditions = new Conditions(this.formulas);
  }

  build(rules: readonly Rule[]): GraphNode {
    const clauses = rules.map((rule) => ({
      formula: this.conditions.formulaOf(rule.condition),
      answer: this.answers.of(rule),
    }));
    // Not recursive: a path has a node for each distinct computed test, and thousands would overflow the call stack.
    const stack = [this.decide(pruned(clauses))];
    let result: GraphNode | undefined;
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

  private *decide(clauses: readonly Clause[]): Generator<Clause[], GraphNode, GraphNode> {
    if (clauses.length === 1) return this.answers.leafOf(clauses[0]!.answer);
    const text = clauses.map(({ formula, answer }) => `${formula.id}:${answer.id}`).join();
    const known = this.decided.get(text);
    if (known) return known;

    const key = chooseTerm(clauses);
    const pieces = overlay(
      clauses.map((clause) => {
        const { starts, values } = this.formulas.split(clause.formula, key);
        return {
          starts,
          values: values.map((formula) =>
            formula === clause.formula ? clause : { formula, answer: clause.answer },
          ),
        };
      }),
      ({ formula }) => (formula === NEVER ? "idle" : formula === ALWAYS ? "final" : "open"),
      this.spend,
    );
    const children: GraphNode[] = [];
    for (const [index, open] of pieces.values.entries()) {
      const most = (pieces.starts[index + 1] ?? Infinity) - 1;
      children.push(yield pruned(this.narrowed(open, key, pieces.starts[index]!, most)));
    }
    const node = this.branch(key, pieces.starts, children);
    this.decided.set(text, node);
    return node;
  }

  private narrowed(clauses: readonly Clause[], key: Key, least: number, most: number): Clause[] {
    const known = knownFrom(key, least, most);
    const fields = fieldsKnown(known);
    const narrowed: Clause[] = [];
    for (const clause of clauses) {
      const formula = this.conditions.narrowed(clause.formula, known, fields);
      if (formula !== NEVER)
        narrowed.push({ formula, answer: this.answers.narrowed(clause.answer, known, fields) });
      if (formula === ALWAYS) break;
    }
    return narrowed;
  }

  private branch(key: Key, allStarts: readonly number[], allChildren: readonly GraphNode[]): GraphNode {
    const { starts, values: children } = joined(allStarts, allChildren);
    if (children.length === 1) return children[0]!;
    const breakpoints = starts.slice(1);
    const text = `${key.id} ${breakpoints} ${children.map(({ id }) => id)}`;
    let branch = this.branches.get(text);
    if (!branch) {
      const operands = children.reduce((mask, child) => mask | child.operands, key.expr.operands);
      branch = { id: this.branches.size, key, breakpoints, children, operands };
      this.branches.set(text, branch);
    }
    return branch;
  }
}
