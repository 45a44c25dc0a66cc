// Turns a decision graph into rows that are indexed by classes of types, as a lexer's rows are by classes of characters.
//
// Odd types are too varied for a processor to predict the branches of a search. So each covered type gets one class for the
// whole target, such that no node tells two types of a class apart. An opcode then has a level of rows for each operand. It
// tells few of the classes apart, so each level maps the classes to a few columns. What remains after the last level is a
// leaf, unless the rules relate two operands to each other.
import { MEMORY } from "../../core/expr.js";
import { memoized, Numbering } from "../../support/collections.js";
import { rankOf } from "../../support/piecewise.js";
import type { DecisionGraph, Link } from "../target-tables.js";
import { evaluatorOf, nodesBelow, type Operand } from "./evaluate.js";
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

/** Numbers the members from 0, so that two have the same number only if they agree in each of the results. */
export function partition(
  members: readonly number[],
  results: Iterable<(member: number) => number>,
): number[] {
  let parts = members.map(() => 0);
  for (const resultOf of results) {
    const [seen, refined] = [new Numbering<number>(Number), new Numbering<number>(Number)];
    parts = parts.map((part, at) =>
      refined.indexOf(seen.indexOf(resultOf(members[at]!)) * members.length + part),
    );
  }
  return parts;
}

/** The first member of each part. */
function examplesOf(members: readonly number[], parts: readonly number[]): number[] {
  const examples: number[] = [];
  for (const [at, part] of parts.entries()) examples[part] ??= members[at]!;
  return examples;
}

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
    types: readonly Operand[],
    private readonly accesses: readonly Operand[],
  ) {
    this.partial = new PartialGraph(
      original,
      memoized((value: number) => new Set(this.resultsOf(value)).size <= MOST_RESULTS),
    );
    this.graph = this.partial.graph;
    const compute = evaluatorOf(this.graph.values);
    const asAnyOperand = (members: readonly Operand[]) => members.map((each) => [each, each, each, each]);
    const [ofTypes, ofAccesses] = [asAnyOperand(types), asAnyOperand(accesses)];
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
    const members = [...types.keys()];
    this.classes = partition(
      members,
      this.testsBelow([...this.starts.values()], (operand) => operand >= 0 && operand < MEMORY),
    );
    this.examples = examplesOf(members, this.classes);
  }

  /** What the nodes and the recipes below the links can tell about the chosen operands, each as a function of a member. */
  private testsBelow(
    links: readonly Link[],
    isChosen: (operand: number) => boolean,
  ): ((member: number) => number)[] {
    const nodes = Array.from(nodesBelow(this.graph, links), (node) => this.graph.nodes[node]!);
    const leaves = new Set([...links, ...nodes.flatMap((node) => node.links)].filter((link) => link < 0));
    const folded = new Set([...leaves].flatMap(this.partial.foldedValues));
    const searched = new Map<number, Set<number>>(Array.from(folded, (value) => [value, new Set()]));
    for (const { value, breakpoints } of nodes) {
      if (!searched.has(value)) searched.set(value, new Set());
      for (const breakpoint of breakpoints) searched.get(value)!.add(breakpoint);
    }
    return [...searched]
      .filter(([value]) => isChosen(this.partial.operandOf(value)))
      .map(([value, points]) => {
        const [results, breakpoints] = [this.resultsOf(value), [...points].sort((a, b) => a - b)];
        return (member) => (folded.has(value) ? results[member]! : rankOf(breakpoints, results[member]!));
      });
  }

  /** The levels of one of `starts`, for these operands in turn. */
  levelsFrom(start: Link, operands: readonly number[]): Map<number, Level> {
    let links = [start];
    const levels = new Map<number, Level>();
    for (const operand of operands) {
      const members = operand === MEMORY ? [...this.accesses.keys()] : this.examples;
      const parts = partition(
        members,
        this.testsBelow(links, (each) => each === operand),
      );
      const distinct = new Numbering<Link[]>(String);
      const columnOfPart = examplesOf(members, parts).map((member) =>
        distinct.indexOf(links.map(this.partial.given(operand, (value) => this.resultsOf(value)[member]!))),
      );
      const rows = new Map(links.map((link, at) => [link, distinct.items.map((column) => column[at]!)]));
      links = [...new Set(distinct.items.flat())];
      levels.set(operand, { columns: parts.map((part) => columnOfPart[part]!), rows });
    }
    return levels;
  }
}
