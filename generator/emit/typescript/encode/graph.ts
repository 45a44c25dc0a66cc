// Encodes the decision graph. See runtime/format.ts for the result.
import { MEMORY } from "../../../core/expr.js";
import type { Branch, Decision } from "../../../tables/graph/graph.js";
import type { SearchLayout } from "../../../tables/layouts/layout.js";
import type { CodeWriter } from "./code.js";

interface Search {
  readonly index: number;
  readonly ranges: readonly number[];
}

export class NodeWriter {
  readonly nodes: number[] = [];
  readonly searches: number[] = [];
  /** What the nodes take once each has its own copy of its search. */
  linkedWords = 0;
  private readonly indices = new Map<number, number>();
  private readonly written = new Map<string, Search>();

  constructor(
    private readonly layout: SearchLayout,
    private readonly code: CodeWriter,
  ) {}

  private searchOf({ term, breakpoints }: Branch, memoryPosition: number): Search {
    const encodedTerm = this.code.term(term, memoryPosition);
    const key = `${encodedTerm} ${breakpoints}`;
    if (!this.written.has(key)) {
      const { words, ranges } = this.layout.encode(breakpoints);
      this.written.set(key, { index: this.written.size, ranges });
      this.searches.push(encodedTerm, breakpoints.length);
      for (const word of words) this.searches.push(word);
    }
    return this.written.get(key)!;
  }

  /** Writes the nodes that are not there yet, children first, and gives the root's index, or ~leaf. */
  write(root: Decision, memoryPosition: number): number {
    const keyOf = ({ id, operands }: Branch) => 4 * id + (operands & (1 << MEMORY) ? memoryPosition : 0);
    const placeOf = (node: Decision) =>
      node.term ? this.indices.get(keyOf(node))! : ~this.code.leaf(node, memoryPosition);
    const isNew = (node: Decision): node is Branch => !!node.term && !this.indices.has(keyOf(node));
    const unwritten = new Set([root].filter(isNew));
    for (const { children } of unwritten)
      for (const child of children) if (isNew(child)) unwritten.add(child);

    for (const branch of [...unwritten].sort((a, b) => a.id - b.id)) {
      const { index: search, ranges } = this.searchOf(branch, memoryPosition);
      const index = this.indices.size;
      this.indices.set(keyOf(branch), index);
      this.nodes.push(search);
      this.linkedWords += 2 * ranges.length + 1;
      for (const range of ranges) {
        const place = placeOf(branch.children[range]!);
        this.nodes.push(place < 0 ? place : index - place);
      }
    }
    return placeOf(root);
  }
}
