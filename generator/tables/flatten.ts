// Converts the graph that GraphBuilder makes, whose nodes are objects that hold core expressions, to plain data.
import { FIELD_COUNT } from "../../runtime/format.js";
import { constant, type Expr, equal, MEMORY, nextPow2, type Operation } from "../core/expr.js";
import { Numbering } from "../support/collections.js";
import { RECORD_FIELDS } from "./fields.js";
import type { Leaf } from "./graph/answers.js";
import type { Branch, GraphNode } from "./graph/graph.js";
import { fieldKey, type Key } from "./graph/keys.js";
import { plainStep } from "./plain.js";
import type { Link, TableField, TableLeaf, TableNode, TableOperator, TableValue } from "./target-tables.js";

const FIELD_NAMES = new Map(Object.entries(RECORD_FIELDS).map(([name, at]) => [at, name as TableField]));

class ValueList {
  readonly values = new Numbering<TableValue>();
  private readonly translated = new Map<Expr, number>();

  private field(operand: number, field: TableField): number {
    return this.values.indexOf({ op: "field", operand, field });
  }

  private operation(op: TableOperator, ...args: number[]): number {
    return this.values.indexOf({ op, args });
  }

  ofKey({ recordField, operand, expr }: Key): number {
    return recordField === undefined ? this.of(expr) : this.field(operand, FIELD_NAMES.get(recordField)!);
  }

  of(expr: Expr): number {
    if (!this.translated.has(expr)) this.translated.set(expr, this.translate(expr));
    return this.translated.get(expr)!;
  }

  private translate(expr: Expr): number {
    if (expr.op === "constant") return this.values.indexOf({ op: "constant", value: expr.value });
    // An operand's count is a field here, but an expression in the core form.
    const counted = [0, 1, 2, MEMORY].find((operand) => fieldKey(operand, FIELD_COUNT).expr === expr);
    if (counted !== undefined) return this.field(counted, "count");
    if (expr.op !== "field") return this.translateOperation(expr);
    if (expr.field === "align") return this.operation("exp2", this.field(expr.operand, "alignLog2"));
    return this.field(expr.operand, expr.field);
  }

  private translateOperation({ op, args }: Operation): number {
    if (op === "isPow2") return this.of(equal(nextPow2(args[0]!), args[0]!));
    if (op === "not") return this.of(equal(args[0]!, constant(0)));
    const inputs = args.map((arg) => this.of(arg));
    if (op === "and") return inputs.reduce((x, y) => this.operation("select", x, y, x));
    if (op === "or") return inputs.reduce((x, y) => this.operation("select", x, x, y));
    return this.operation(op, ...inputs);
  }
}

export class GraphFlattener {
  readonly nodes: TableNode[] = [];

  private nodeWords = 0;
  private readonly valueList = new ValueList();
  private readonly leafList = new Numbering<TableLeaf>();
  private readonly links = new Map<GraphNode, Link>();

  get values(): TableValue[] {
    return this.valueList.values.items;
  }

  get leaves(): TableLeaf[] {
    return this.leafList.items;
  }

  /** About how many 32-bit words the graph takes so far. */
  get words(): number {
    return this.nodeWords + 5 * this.values.length;
  }

  private leafOf({ step, recipe }: Leaf): TableLeaf {
    if (!recipe) return plainStep(step);
    const { kind, bits, addressSpace } = recipe.element;
    const of = (part: Expr) => this.valueList.of(part);
    return {
      ...plainStep(step),
      recipe: { count: of(recipe.count), kind: of(kind), bits: of(bits), addressSpace: of(addressSpace) },
    };
  }

  private linkTo(node: GraphNode): Link {
    if (!node.key && !this.links.has(node)) this.links.set(node, ~this.leafList.indexOf(this.leafOf(node)));
    return this.links.get(node)!;
  }

  /** Adds the nodes that are not there yet, children first. */
  add(root: GraphNode): Link {
    const isNew = (node: GraphNode): node is Branch => !!node.key && !this.links.has(node);
    const added = new Set([root].filter(isNew));
    for (const { children } of added) for (const child of children) if (isNew(child)) added.add(child);
    for (const branch of [...added].sort((a, b) => a.id - b.id)) {
      const { key, breakpoints, children } = branch;
      const links = children.map((child) => this.linkTo(child));
      this.links.set(branch, this.nodes.push({ value: this.valueList.ofKey(key), breakpoints, links }) - 1);
      this.nodeWords += 2 * links.length + 1;
    }
    return this.linkTo(root);
  }
}
