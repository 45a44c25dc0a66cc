// Works out what is left of a decision graph once one operand of the query is known.
//
// The operands here are the three types, and then the access: the alignment and the ordering of the memory operand. The
// accessed type is taken to be the first type, as it is in most loads and stores.
import { MEMORY } from "../../core/expr.js";
import { memoized, Numbering } from "../../support/collections.js";
import { joined, rankOf } from "../../support/piecewise.js";
import { mapParts } from "../plain.js";
import type { DecisionGraph, Link, PlainType, TableLeaf, TableNode, TableValue } from "../target-tables.js";
import { groupOfValue, SEVERAL_GROUPS } from "./evaluate.js";
import { copiedParts } from "./recipes.js";

type Rewrite = (link: Link) => Link;

const textOf = ({ value, breakpoints, links }: TableNode) => `${value} ${breakpoints} ${links}`;

/** A copy of a graph to which nodes are only added, so the links of the original keep their meaning in it. */
export class PartialGraph {
  private readonly values = new Numbering<TableValue>();
  private readonly leaves = new Numbering<TableLeaf>();
  private readonly nodes: TableNode[] = [];
  private readonly nodeIndices = new Map<string, number>();
  private readonly valueOperands: number[] = [];
  /** The graph as it stands. Its lists grow with each rewrite. */
  readonly graph: DecisionGraph;
  /** Makes what is below a link ask about the first type in place of the accessed type. */
  readonly withAccessOfFirstType: Rewrite;

  /** `hasFewResults` tells whether a recipe's part is worth a leaf for each of its results. */
  constructor(
    original: DecisionGraph,
    private readonly hasFewResults: (value: number) => boolean,
  ) {
    for (const value of original.values) this.indexOf(value);
    for (const leaf of original.leaves) this.leaves.indexOf(leaf);
    for (const node of original.nodes) this.nodeIndices.set(textOf(node), this.nodes.push(node) - 1);
    this.graph = { ...original, nodes: this.nodes, values: this.values.items, leaves: this.leaves.items };
    const moved: number[] = [];
    for (const value of original.values) moved.push(this.indexOf(movedToFirstType(value, moved)));
    this.withAccessOfFirstType = this.rewriter(
      () => true,
      (value) => this.values.items[moved[value]!]!,
      () => true,
    );
  }

  /** The operand that is enough to compute the value. Negative if there is none. */
  operandOf(value: number): number {
    return this.valueOperands[value]!;
  }

  /** The values of a leaf's recipe that become constants once their operand is known. */
  readonly foldedValues = memoized((leaf: Link): number[] => {
    const { recipe } = this.leaves.items[~leaf]!;
    if (!recipe) return [];
    const copied = copiedParts(this.values.items, recipe);
    return Object.entries(recipe).flatMap(([part, value]) =>
      !copied.includes(part as keyof PlainType) && this.operandOf(value) >= 0 && this.hasFewResults(value)
        ? value
        : [],
    );
  });

  /** A mask of the operands that would settle something at or below the link. */
  readonly operandsRead: (link: Link) => number = memoized((link: Link) => {
    const { value, links = [] } = this.nodes[link] ?? {};
    const own = (value === undefined ? this.foldedValues(link) : [value]).map((each) => this.operandOf(each));
    const mask = own.reduce((bits, operand) => (operand < 0 ? bits : bits | (1 << operand)), 0);
    return links.reduce((bits, next) => bits | this.operandsRead(next), mask);
  });

  /** Settles what follows from one operand, whose values `resultOf` gives. */
  given(operand: number, resultOf: (value: number) => number): Rewrite {
    return this.rewriter(
      (link) => (this.operandsRead(link) & (1 << operand)) !== 0,
      (value) => (this.operandOf(value) === operand ? { op: "constant", value: resultOf(value) } : undefined),
      (leaf, value) => this.foldedValues(leaf).includes(value),
    );
  }

  /** Puts `replacementOf(value)` for each value that has one, and drops the nodes that then search for a constant. */
  private rewriter(
    mayChange: (link: Link) => boolean,
    replacementOf: (value: number) => TableValue | undefined,
    changesInRecipe: (leaf: Link, value: number) => boolean,
  ): Rewrite {
    const replaced = (value: number, replacement = replacementOf(value)) =>
      replacement ? this.indexOf(replacement) : value;
    const changed = memoized((link: Link): Link => {
      if (link < 0) {
        const leaf = this.leaves.items[~link]!;
        const recipe =
          leaf.recipe &&
          mapParts(leaf.recipe, (part) => (changesInRecipe(link, part) ? replaced(part) : part));
        return recipe ? ~this.leaves.indexOf({ ...leaf, recipe }) : link;
      }
      const { value, breakpoints, links } = this.nodes[link]!;
      const replacement = replacementOf(value);
      if (replacement?.op === "constant") return rewritten(links[rankOf(breakpoints, replacement.value)]!);
      return this.linkTo(replaced(value, replacement), breakpoints, links.map(rewritten));
    });
    const rewritten: Rewrite = (link) => (mayChange(link) ? changed(link) : link);
    return rewritten;
  }

  private indexOf(value: TableValue): number {
    const index = this.values.indexOf(value);
    this.valueOperands[index] ??= groupOfValue(value, this.valueOperands, (operand) =>
      operand <= MEMORY ? operand : SEVERAL_GROUPS,
    );
    return index;
  }

  private linkTo(value: number, allBreakpoints: readonly number[], allLinks: readonly Link[]): Link {
    const { starts, values: links } = joined([-Infinity, ...allBreakpoints], allLinks);
    if (links.length === 1) return links[0]!;
    const node = { value, breakpoints: starts.slice(1), links };
    const text = textOf(node);
    if (!this.nodeIndices.has(text)) this.nodeIndices.set(text, this.nodes.push(node) - 1);
    return this.nodeIndices.get(text)!;
  }
}

/** `moved` has the index of what each earlier value became. */
function movedToFirstType(value: TableValue, moved: readonly number[]): TableValue {
  if (value.op === "constant") return value;
  if (value.op === "field") {
    const isOfType = value.operand === MEMORY && value.field !== "alignLog2" && value.field !== "ordering";
    return isOfType ? { ...value, operand: 0 } : value;
  }
  const args = value.args.map((arg) => moved[arg]!);
  const comparesItself = ["subtract", "less", "equal"].includes(value.op) && args[0] === args[1];
  return comparesItself ? { op: "constant", value: Number(value.op === "equal") } : { ...value, args };
}
