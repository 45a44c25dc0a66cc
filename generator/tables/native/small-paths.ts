// Takes a decision graph, and gives for a root the paths that small types take through it: by the classes of the first
// type's count, element and size, and then by the second's. What they cannot settle is left as a link into the graph.
import { memoized } from "../../support/memoized.js";
import type { DecisionGraph, Link } from "../target-tables.js";
import { PartialGraph } from "./partial-graph.js";
import { type Axis, axesOf } from "./small-classes.js";

/** A fork with a branch for each class of its level's axis, or an ending if it has no `next`. */
export interface Place {
  readonly link: Link;
  readonly next: readonly Place[];
}

export interface SmallPaths {
  readonly axes: readonly Axis[];
  /** Paths that go on in the same way meet in the same object. */
  from(root: Link): Place;
  /** With the nodes that the endings so far need. */
  graph(): DecisionGraph;
}

export function smallPathsIn(graph: DecisionGraph): SmallPaths {
  const axes = axesOf(graph);
  const levels = [0, 1].flatMap((operand) => axes.map((axis) => ({ operand, ...axis })));
  const partial = new PartialGraph(graph, levels);
  const withoutPow2Size = partial.withoutPow2Size();
  const endingAt = memoized((link: Link): Place => ({ link, next: [] }));
  const forksAt = levels.map(({ members }, level) => {
    const byClass = members.map((fields) => partial.given(level, fields));
    return memoized(
      (link: Link): Place => ({ link, next: byClass.map((given) => placeOf(given(link), level + 1)) }),
    );
  });
  const placeOf = (link: Link, level: number): Place =>
    partial.groupsRead(link) ? forksAt[level]!(link) : endingAt(link);
  return { axes, from: (root) => placeOf(withoutPow2Size(root), 0), graph: () => partial.graph };
}
