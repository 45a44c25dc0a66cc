// Compiles rule lists into a decision graph. A node searches for one key among the breakpoints of all the
// rules that are still open, so no path searches a list of rules.
import { fieldsKnown } from "../../core/bounds.js";
import { all } from "../../core/expr.js";
import type { Rule } from "../../core/model.js";
import { TYPE_PARTS, typeFromParts } from "../../core/type-expr.js";
import { overlay } from "../../support/piecewise.js";
import { Answers, type RuleAnswer } from "./answers.js";
import { chosen } from "./choices.js";
import { Conditions } from "./conditions.js";
import { DETAILS, type Detail } from "./detail.js";
import { ALWAYS, type Formula, Formulas, NEVER } from "./formula.js";
import { type Key, knownFrom } from "./keys.js";
import { Branches, type GraphNode } from "./nodes.js";
import { KeyOrder } from "./order.js";

export type { Branch, GraphNode } from "./nodes.js";

interface Clause {
  readonly formula: Formula;
  readonly answer: RuleAnswer;
}

/** What the graphs of every detail have in common. */
interface Shared {
  readonly formulas: Formulas;
  readonly answers: Answers;
  readonly branches: Branches;
  readonly spend: (work: number) => void;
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

/** Builds graphs of one detail. */
class Specializer {
  private readonly conditions: Conditions;
  private readonly order: KeyOrder;
  private readonly decided = new Map<string, GraphNode>();

  constructor(
    private readonly shared: Shared,
    private readonly detail: Detail,
  ) {
    this.conditions = new Conditions(shared.formulas, detail, shared.spend);
    this.order = new KeyOrder(shared.formulas, this.conditions);
  }

  /** Undefined if the rules need more nodes than the detail allows. */
  build(rules: readonly Rule[]): GraphNode | undefined {
    const mostDecided = this.decided.size + this.detail.mostNodes;
    // Not recursive: a path has a node for each distinct computed test, and thousands would overflow the call stack.
    const stack = [this.decide(pruned(rules.flatMap((rule) => this.clausesOf(rule))))];
    let result: GraphNode | undefined;
    while (stack.length > 0) {
      if (this.decided.size > mostDecided) return undefined;
      const next = stack.at(-1)!.next(result!);
      if (next.done) {
        stack.pop();
        result = next.value;
      } else {
        stack.push(this.decide(next.value));
      }
    }
    return result;
  }

  /** A rule whose new type is `c ? a : b` gives a clause for `a` and one for `b`. */
  private clausesOf(rule: Rule): Clause[] {
    const { condition, newType } = rule;
    const choice = newType && this.conditions.choiceIn(TYPE_PARTS.map((part) => newType[part]));
    if (!choice)
      return [{ formula: this.conditions.formulaOf(condition), answer: this.shared.answers.of(rule) }];
    return [true, false].flatMap((holds) =>
      this.clausesOf({
        ...rule,
        condition: holds ? all([condition, choice]) : condition,
        newType: typeFromParts((part) => chosen(newType[part], choice, holds)),
      }),
    );
  }

  private *decide(clauses: readonly Clause[]): Generator<Clause[], GraphNode, GraphNode> {
    const { formulas, answers, branches, spend } = this.shared;
    if (clauses.length === 1) return answers.leafOf(clauses[0]!.answer);
    const text = clauses.map(({ formula, answer }) => `${formula.id}:${answer.id}`).join();
    const known = this.decided.get(text);
    if (known) return known;

    const key = this.order.next(clauses.map(({ formula }) => formula));
    const pieces = overlay(
      clauses.map((clause) => {
        const { starts, values } = formulas.split(clause.formula, key);
        return {
          starts,
          values: values.map((formula) =>
            formula === clause.formula ? clause : { formula, answer: clause.answer },
          ),
        };
      }),
      ({ formula }) => (formula === NEVER ? "idle" : formula === ALWAYS ? "final" : "open"),
      spend,
    );
    const children: GraphNode[] = [];
    for (const [index, open] of pieces.values.entries()) {
      const most = (pieces.starts[index + 1] ?? Infinity) - 1;
      children.push(yield pruned(this.narrowed(open, key, pieces.starts[index]!, most)));
    }
    const node = branches.on(key, pieces.starts, children);
    this.decided.set(text, node);
    return node;
  }

  /** The clauses as they stand once the key is known to lie in this range. */
  private narrowed(clauses: readonly Clause[], key: Key, least: number, most: number): Clause[] {
    const known = knownFrom(key, least, most);
    const fields = fieldsKnown(known);
    const narrowed: Clause[] = [];
    for (const clause of clauses) {
      const formula = this.conditions.narrowed(clause.formula, known, fields);
      if (formula === NEVER) continue;
      const answer = this.detail.substitutes
        ? this.shared.answers.narrowed(clause.answer, known, fields)
        : clause.answer;
      narrowed.push({ formula, answer });
      if (formula === ALWAYS) break;
    }
    return narrowed;
  }
}

/** Equal parts of the graphs that one builder makes are the same objects. */
export class GraphBuilder {
  private readonly specializers: readonly Specializer[];

  /** `spend` hears of all work that can grow faster than the rules do, and may throw to stop it. */
  constructor(spend: (work: number) => void, details = DETAILS) {
    const shared = { formulas: new Formulas(spend), answers: new Answers(), branches: new Branches(), spend };
    this.specializers = details.map((detail) => new Specializer(shared, detail));
  }

  /** The most detailed graph that is not too large. The last detail has no limit. */
  build(rules: readonly Rule[]): GraphNode {
    let root: GraphNode | undefined;
    for (const specializer of this.specializers) root ??= specializer.build(rules);
    return root!;
  }
}
