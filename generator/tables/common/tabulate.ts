// Works out the answers for the common types and memory operands, which the fast layouts look up without a search.
import { internType, keepKind, newTypeOf, type Step, type Type, typeIndexOf } from "legalgen/runtime";
import { COMMON_LIMIT, COMMON_TYPE_LIMIT, MISS } from "../../../runtime/format.js";
import { type Expr, evaluate, MEMORY } from "../../core/expr.js";
import { readField } from "../../core/interpreter.js";
import type { Signature, Target } from "../../core/model.js";
import { evaluateType } from "../../core/type-expr.js";
import { rankOf } from "../../support/piecewise.js";
import { withType } from "../graph/answers.js";
import type { Decision } from "../graph/graph.js";
import { searchedValue, type Term } from "../graph/keys.js";
import { type CommonOperands, commonOperandsOf, hasKind } from "./operands.js";

export type Answer = Step | typeof MISS;

/** What follows for each number of one operand. Equal rows are the same object. */
export interface Row<T> {
  readonly id: number;
  readonly cells: readonly T[];
}
/** An opcode's answers, by its first, second and third operand. */
export type CommonAnswers = Row<Row<Row<Answer>>>;
type Cell = Answer | Row<Cell>;

const POSITIONS = 3;
/** An opcode that has taken this many cells leaves its rarer operands to the search. */
const CELLS_PER_OPCODE = 1 << 14;

const idOf = (cell: Cell) => (typeof cell === "number" ? cell : cell.id);

export class CommonTabulator {
  private readonly wanted: CommonOperands;
  private readonly rows = new Map<string, Row<Cell>>();
  private readonly tabulated = new Map<string, Cell>();
  private readonly values = new Map<number, number[]>();
  /** The query being answered, by operand of the core form. */
  private readonly operands = [0, 0, 0, 0];
  private cellsLeft = 0;

  constructor(target: Target) {
    this.wanted = commonOperandsOf(target);
  }

  tabulate(root: Decision, { typeCount, memory }: Pick<Signature, "typeCount" | "memory">): CommonAnswers {
    this.cellsLeft = CELLS_PER_OPCODE;
    this.operands.fill(0);
    return this.cellAt(0, root, typeCount, memory !== "none") as CommonAnswers;
  }

  /** Answers no query. */
  get nothing(): CommonAnswers {
    return this.filled(0, MISS) as CommonAnswers;
  }

  private readonly valueOf = (expr: Expr) =>
    evaluate(expr, (operand, name) => readField(this.operands[operand]!, name));

  private searched(term: Term): number {
    if (term.expr.operands !== 1 << term.operand) return searchedValue(term, this.valueOf(term.expr));
    const values = this.values.get(term.id) ?? this.values.set(term.id, []).get(term.id)!;
    const operand = this.operands[term.operand]!;
    values[operand] ??= searchedValue(term, this.valueOf(term.expr));
    return values[operand];
  }

  /** Follows the graph as far as the operands in the mask decide. */
  private advance(from: Decision, known: number): Decision {
    let node = from;
    while (node.term && !(node.term.expr.operands & ~known))
      node = node.children[rankOf(node.breakpoints, this.searched(node.term))]!;
    return node;
  }

  private answerOf(node: Decision, known: number): Answer {
    if (node.term || node.operands & ~known) return MISS;
    const { recipe } = node;
    const step = recipe
      ? withType(
          node.step,
          internType(this.valueOf(recipe.count), evaluateType(recipe.element, this.valueOf)) as Type,
        )
      : node.step;
    return keepKind(step, this.operands[typeIndexOf(step)] as Type);
  }

  private row(position: number, cells: readonly Cell[]): Row<Cell> {
    const key = `${position} ${cells.map(idOf)}`;
    let row = this.rows.get(key);
    if (!row) {
      row = { id: this.rows.size, cells };
      this.rows.set(key, row);
      this.cellsLeft -= cells.length;
    }
    return row;
  }

  /** The same answer whatever stands at this position and after it. */
  private filled(position: number, answer: Answer): Cell {
    if (position === POSITIONS) return answer;
    const key = `${position} ${answer}`;
    if (!this.tabulated.has(key)) {
      this.tabulated.set(
        key,
        this.row(position, new Array(COMMON_LIMIT).fill(this.filled(position + 1, answer))),
      );
    }
    return this.tabulated.get(key)!;
  }

  private cellAt(position: number, from: Decision, typeCount: number, hasMemory: boolean): Cell {
    const known =
      ((1 << Math.min(position, typeCount)) - 1) | (position > typeCount || !hasMemory ? 1 << MEMORY : 0);
    const node = this.advance(from, known);
    const isType = position < typeCount;
    // A new type takes the kind of the type that it replaces, which may be yet to come.
    const isSettled = isType
      ? !node.term && !node.recipe && !newTypeOf(node.step)
      : !(node.operands & ~known);
    if (position === POSITIONS || isSettled) return this.filled(position, this.answerOf(node, known));

    const mattering = this.operands.map((operand, index) =>
      known & (1 << index) && (node.operands & (1 << index) || hasKind(operand)) ? operand : 0,
    );
    const key = `${position} ${typeCount} ${hasMemory} ${node.id} ${mattering}`;
    let row = this.tabulated.get(key);
    if (row !== undefined) return row;
    if (this.cellsLeft <= 0) return this.filled(position, MISS);

    const cells = new Array<Cell>(isType ? COMMON_TYPE_LIMIT : COMMON_LIMIT).fill(
      this.filled(position + 1, MISS),
    );
    const index = isType ? position : MEMORY;
    const { types, combinedTypes, memories } = this.wanted;
    for (const operand of !isType ? memories : typeCount === 1 ? types : combinedTypes) {
      this.operands[index] = operand;
      cells[operand] = this.cellAt(position + 1, node, typeCount, hasMemory);
    }
    this.operands[index] = 0;
    row = this.row(position, cells);
    this.tabulated.set(key, row);
    return row;
  }
}
