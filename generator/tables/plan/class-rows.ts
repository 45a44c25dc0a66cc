// Turns a decision graph into rows that are indexed by classes of types, as a lexer's rows are by classes of characters.
//
// Odd types are too varied for a processor to predict the branches of a search. So each covered type gets one class for the
// whole target, such that no node tells two types of a class apart. An opcode then has a level of rows for each operand. It
// tells few of the classes apart, so each level maps the classes to a few columns. What remains after the last level is a
// leaf, unless the rules relate two operands to each other.
import type { Type } from "legalgen/runtime";
import { MEMORY } from "../../core/expr.js";
import { memoized, Numbering } from "../../support/collections.js";
import { rankOf } from "../../support/piecewise.js";
import type { DecisionGraph, Link } from "../target-tables.js";
import { evaluatorOf, nodesBelow, type Operand, operandOf } from "./evaluate.js";
import { PartialGraph } from "./partial-graph.js";

/** A part of a new type that has up to this many results is worked out for each class. */
const MOST_RESULTS = 40;
/** Larger graphs are left to the search: their rows would take long to work out, and seldom fit. */
const MOST_NODES = 1500;
const MOST_LINKS = 12_000;

export interface Level {
  /** The column of each class of types. At the level of the memory operand, the column of each access. */
  readonly columns: readonly number[];
  /** For each link that the level can start from, the link that each column leads to. */
  readonly rows: ReadonlyMap<Link, readonly Link[]>;
}

/** Numbers `count` members from 0, so that two have the same number only if each list has the same result for both. */
export function partition(lists: readonly (readonly number[])[], count: number): number[] {
  let parts = new Array<number>(count).fill(0);
  for (const results of lists) {
    const [seen, refined] = [new Numbering<number>((result) => result), new Numbering<number>(Number)];
    parts = parts.map((part, member) => refined.indexOf(seen.indexOf(results[member]!) * count + part));
  }
  return parts;
}

/** The first member of each part of a partition. */
export const firstOfEach = (parts: readonly number[]): number[] =>
  Array.from(new Set(parts), (part) => parts.indexOf(part));

export class ClassRows {
  private readonly partial: PartialGraph;
  /** The index of one covered type of each class. */
  private readonly examples: readonly number[];
  /** A value's results for all covered types, or for all covered accesses if it reads the access. */
  private readonly resultsOf: (value: number) => readonly number[];
  /** The links in rows lead into this graph. */
  readonly graph: DecisionGraph;
  /** For each root that has rows, the link that its first level starts from. */
  readonly starts = new Map<Link, Link>();
  /** The class of each covered type. */
  readonly classes: readonly number[];

  constructor(
    original: DecisionGraph,
    roots: readonly Link[],
    types: readonly Type[],
    private readonly accesses: readonly Operand[],
  ) {
    const hasFewResults = memoized((value: number) => new Set(this.resultsOf(value)).size <= MOST_RESULTS);
    this.partial = new PartialGraph(original, hasFewResults);
    this.graph = this.partial.graph;
    const compute = evaluatorOf(this.graph.values);
    const asAnyOperand = (members: readonly Operand[]) => members.map((each) => [each, each, each, each]);
    const [ofTypes, ofAccesses] = [
      asAnyOperand(types.map((type) => operandOf(type))),
      asAnyOperand(accesses),
    ];
    this.resultsOf = memoized((value: number) =>
      (this.partial.operandOf(value) === MEMORY ? ofAccesses : ofTypes).map((operands) =>
        compute(value, operands),
      ),
    );
    for (const root of new Set(roots)) {
      const nodes = [...nodesBelow(original, [root])];
      const links = nodes.reduce((sum, node) => sum + original.nodes[node]!.links.length, 0);
      if (nodes.length <= MOST_NODES && links <= MOST_LINKS)
        this.starts.set(root, this.partial.withAccessOfFirstType(root));
    }
    this.classes = this.partitionBy([...this.starts.values()], [0, 1, 2], [...types.keys()]);
    this.examples = firstOfEach(this.classes);
  }

  /** Tells the members apart as far as the nodes and the recipes below the links do, for these operands. */
  private partitionBy(
    links: readonly Link[],
    operands: readonly number[],
    members: readonly number[],
  ): number[] {
    const nodes = Array.from(nodesBelow(this.graph, links), (node) => this.graph.nodes[node]!);
    const leaves = new Set([...links, ...nodes.flatMap((node) => node.links)].filter((link) => link < 0));
    const folded = new Set([...leaves].flatMap(this.partial.foldedValues));
    const searched = new Map<number, Set<number>>(Array.from(folded, (value) => [value, new Set()]));
    for (const { value, breakpoints } of nodes) {
      if (!searched.has(value)) searched.set(value, new Set());
      for (const breakpoint of breakpoints) searched.get(value)!.add(breakpoint);
    }
    const lists = [...searched].flatMap(([value, points]) => {
      if (!operands.includes(this.partial.operandOf(value))) return [];
      const results = members.map((member) => this.resultsOf(value)[member]!);
      const breakpoints = [...points].sort((a, b) => a - b);
      return [folded.has(value) ? results : results.map((result) => rankOf(breakpoints, result))];
    });
    return partition(lists, members.length);
  }

  /** The levels of one of `starts`, for these operands in turn. */
  levelsFrom(start: Link, operands: readonly number[]): Map<number, Level> {
    let links = [start];
    const levels = new Map<number, Level>();
    for (const operand of operands) {
      const members = operand === MEMORY ? [...this.accesses.keys()] : this.examples;
      const parts = this.partitionBy(links, [operand], members);
      const distinct = new Numbering<Link[]>(String);
      const columnOfPart = firstOfEach(parts).map((at) => {
        const given = this.partial.given(operand, (value) => this.resultsOf(value)[members[at]!]!);
        return distinct.indexOf(links.map(given));
      });
      const rows = new Map(links.map((link, at) => [link, distinct.items.map((column) => column[at]!)]));
      links = [...new Set(distinct.items.flat())];
      levels.set(operand, { columns: parts.map((part) => columnOfPart[part]!), rows });
    }
    return levels;
  }
}
