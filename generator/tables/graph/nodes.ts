// The nodes of a decision graph, made so that equal ones are the same object.
import { joined } from "../../support/piecewise.js";
import type { Leaf } from "./answers.js";
import type { Key } from "./keys.js";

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

export class Branches {
  private readonly known = new Map<string, Branch>();

  /** The node that leads to `allChildren[i]` when the key is at least `allStarts[i]`, and below the next start. */
  on(key: Key, allStarts: readonly number[], allChildren: readonly GraphNode[]): GraphNode {
    const { starts, values: children } = joined(allStarts, allChildren);
    if (children.length === 1) return children[0]!;
    const breakpoints = starts.slice(1);
    const text = `${key.id} ${breakpoints} ${children.map(({ id }) => id)}`;
    let branch = this.known.get(text);
    if (!branch) {
      const operands = children.reduce((mask, child) => mask | child.operands, key.expr.operands);
      branch = { id: this.known.size, key, breakpoints, children, operands };
      this.known.set(text, branch);
    }
    return branch;
  }
}
