// Works out the answers for the common types and memory operands, which the fast layouts look up without a search.
import {
  internType,
  keepKind,
  lanesOf,
  newTypeOf,
  type Step,
  type Type,
  typeIndexOf,
} from "legalgen/runtime";
import { COMMON_LIMIT, COMMON_TYPE_LIMIT, MISS } from "../../../runtime/format.js";
import { type Expr, evaluate, MEMORY } from "../../core/expr.js";
import { readField } from "../../core/interpreter.js";
import type { OpcodeSignature } from "../../core/model.js";
import { evaluateType } from "../../core/type-expr.js";
import { rankOf } from "../../support/piecewise.js";
import { withType } from "../graph/answers.js";
import type { GraphNode } from "../graph/graph.js";
import { type Key, searchedValue } from "../graph/keys.js";
import { type CommonOperands, hasKind } from "./operands.js";

type CommonAnswer = Step | typeof MISS;

/** What follows for each common number of one argument. Equal rows are the same object. */
interface Row {
  readonly id: number;
  readonly cells: readonly Cell[];
}
export type Cell = CommonAnswer | Row;

const POSITIONS = 3;
/** An opcode that has taken this many cells leaves its rarer operands to the search. */
const CELLS_PER_OPCODE = 1 << 14;

type Need = "type" | "memory" | "anything";

const meets = (need: Need, operand: number) =>
  need === "anything" || (lanesOf(operand as Type) > 0 && operand < COMMON_TYPE_LIMIT === (need === "type"));

const idOf = (cell: Cell) => (typeof cell === "number" ? cell : cell.id);

export class CommonTabulator {
  private readonly rows = new Map<string, Row>();
  private readonly tabulated = new Map<string, Cell>();
  private readonly values = new Map<number, number[]>();
  /** The query being answered, by operand of the core form. */
  private readonly operands = [0, 0, 0, 0];
  private cellsLeft = 0;
  /** By position. An argument that is not what the opcode needs is left to the graph, which refuses it. */
  private needs: readonly Need[] = [];

  constructor(private readonly wanted: CommonOperands) {}

  tabulate(root: GraphNode, { typeCount, memory }: Pick<OpcodeSignature, "typeCount" | "memory">): Cell {
    this.cellsLeft = CELLS_PER_OPCODE;
    this.operands.fill(0);
    const needsMemory = memory === "required" && (root.operands & (1 << MEMORY)) !== 0;
    if (needsMemory && typeCount === POSITIONS) return this.nothing;
    this.needs = [...new Array<Need>(typeCount).fill("type"), needsMemory ? "memory" : "anything"];
    return this.cellAt(0, root, typeCount, memory !== "none");
  }

  /** A row that leaves every query to the graph. */
  get nothing(): Cell {
    return this.filled(0, MISS);
  }

  private readonly valueOf = (expr: Expr) =>
    evaluate(expr, (operand, name) => readField(this.operands[operand]!, name));

  private searched(key: Key): number {
    if (key.expr.operands !== 1 << key.operand) return searchedValue(key, this.valueOf(key.expr));
    const values = this.values.get(key.id) ?? this.values.set(key.id, []).get(key.id)!;
    const operand = this.operands[key.operand]!;
    values[operand] ??= searchedValue(key, this.valueOf(key.expr));
    return values[operand];
  }

  /** Follows the graph as far as the operands in the mask decide. */
  private advance(from: GraphNode, known: number): GraphNode {
    let node = from;
    while (node.key && !(node.key.expr.operands & ~known))
      node = node.children[rankOf(node.breakpoints, this.searched(node.key))]!;
    return node;
  }

  private answerOf(node: GraphNode, known: number): CommonAnswer {
    if (node.key || node.operands & ~known) return MISS;
    const { recipe } = node;
    const step = recipe
      ? withType(
          node.step,
          internType(this.valueOf(recipe.count), evaluateType(recipe.element, this.valueOf)) as Type,
        )
      : node.step;
    return keepKind(step, this.operands[typeIndexOf(step)] as Type);
  }

  private row(position: number, cells: readonly Cell[]): Row {
    const text = `${position} ${cells.map(idOf)}`;
    let row = this.rows.get(text);
    if (!row) {
      row = { id: this.rows.size, cells };
      this.rows.set(text, row);
      this.cellsLeft -= cells.length;
    }
    return row;
  }

  /** The same answer whatever stands at this position and after it. */
  private filled(position: number, answer: CommonAnswer): Cell {
    if (position === POSITIONS) return answer;
    const needs = answer === MISS ? [] : this.needs.slice(position);
    const text = `${position} ${answer} ${needs}`;
    if (!this.tabulated.has(text)) {
      const [answered, missed] = [answer, MISS as CommonAnswer].map((each) =>
        this.filled(position + 1, each),
      );
      const cells = Array.from({ length: position ? COMMON_LIMIT : COMMON_TYPE_LIMIT }, (_, operand) =>
        meets(needs[0] ?? "anything", operand) ? answered! : missed!,
      );
      this.tabulated.set(text, this.row(position, cells));
    }
    return this.tabulated.get(text)!;
  }

  private cellAt(position: number, from: GraphNode, typeCount: number, hasMemory: boolean): Cell {
    const known =
      ((1 << Math.min(position, typeCount)) - 1) | (position > typeCount || !hasMemory ? 1 << MEMORY : 0);
    const node = this.advance(from, known);
    const isType = position < typeCount;
    // A new type takes the kind of the type that it replaces, which may be yet to come.
    const isSettled = isType ? !node.key && !node.recipe && !newTypeOf(node.step) : !(node.operands & ~known);
    if (position === POSITIONS || isSettled) return this.filled(position, this.answerOf(node, known));

    const mattering = this.operands.map((operand, index) =>
      known & (1 << index) && (node.operands & (1 << index) || hasKind(operand)) ? operand : 0,
    );
    const text = `${position} ${this.needs} ${hasMemory} ${node.id} ${mattering}`;
    let row = this.tabulated.get(text);
    if (row !== undefined) return row;
    if (this.cellsLeft <= 0) return this.filled(position, MISS);

    const cells = new Array<Cell>(isType || position === 0 ? COMMON_TYPE_LIMIT : COMMON_LIMIT).fill(
      this.filled(position + 1, MISS),
    );
    const index = isType ? position : MEMORY;
    const { types, combinedTypes, memories } = this.wanted;
    for (const operand of !isType ? memories : typeCount === 1 ? types : combinedTypes) {
      if (operand >= cells.length || !meets(this.needs[position]!, operand)) continue;
      this.operands[index] = operand;
      cells[operand] = this.cellAt(position + 1, node, typeCount, hasMemory);
    }
    this.operands[index] = 0;
    row = this.row(position, cells);
    this.tabulated.set(text, row);
    return row;
  }
}
