// Takes roots of a decision graph, and gives the paths that small types take from each: by the classes of the first type's
// count, element and size, then by the second's, and then by that of the access to memory, which must be of the first type.
// What they cannot settle is left as a link into the graph.
import { MEMORY } from "../../core/expr.js";
import { memoized } from "../../support/collections.js";
import type { DecisionGraph, Link } from "../target-tables.js";
import { nodesBelow, PartialGraph } from "./partial-graph.js";
import {
  ACCESS,
  type Axis,
  type Classes,
  COUNT,
  classesOf,
  ELEMENT,
  SIZE,
  type Test,
  VARIOUS,
} from "./small-classes.js";
import { evaluatorOf, type Operand } from "./walk.js";

/** A fork with a branch for each class of its level's axis, or an ending if it has no `next`. */
export interface Place {
  readonly link: Link;
  readonly next: readonly Place[];
}

export interface SmallPaths {
  /** Of counts, elements, sizes and accesses. */
  readonly axes: readonly Classes[];
  /** Paths that go on in the same way meet in the same object. */
  from(root: Link): Place;
  /** It grows by the nodes that endings need. */
  readonly graph: DecisionGraph;
}

const LEVELS = [
  ...[0, 1].flatMap((operand) => [COUNT, ELEMENT, SIZE].map((axis) => ({ operand, axis }))),
  { operand: MEMORY, axis: ACCESS },
].map((level) => ({ ...level, fields: level.axis.fields }));

export function smallPathsIn(original: DecisionGraph, roots: readonly Link[]): SmallPaths {
  const partial = new PartialGraph(original, LEVELS);
  const { graph } = partial;
  const [withAccessOfFirstType, withoutPow2Size] = [
    partial.withAccessOfFirstType(),
    partial.withoutPow2Size(),
  ];
  const prepared = (root: Link) => withoutPow2Size(withAccessOfFirstType(root));
  const nodes = [...nodesBelow(graph, roots.map(prepared))].map((node) => graph.nodes[node]!);
  const evaluate = evaluatorOf(graph.values);
  // A value of an axis reads only one operand, so the member can stand for all of them.
  const valueAt = (value: number, member: Operand) => evaluate(value, [member, member, member, member]);

  function testsOn(axis: Axis): Test[] {
    const byValue = new Map<number, Set<number>>();
    for (const { value, breakpoints } of nodes) {
      if (LEVELS[partial.groupOf(value)]?.axis !== axis) continue;
      if (!byValue.has(value)) byValue.set(value, new Set());
      for (const breakpoint of breakpoints) byValue.get(value)!.add(breakpoint);
    }
    return Array.from(byValue, ([value, breakpoints]) => ({
      breakpoints: [...breakpoints].sort((a, b) => a - b),
      isComputed: graph.values[value]!.op !== "field",
      valueFor: (member) => valueAt(value, member),
    }));
  }

  const classesOn = memoized((axis: Axis) => classesOf(axis, testsOn(axis)));
  const endingAt = memoized((link: Link): Place => ({ link, next: [] }));
  const placesAt = LEVELS.map(({ axis }, level): ((link: Link) => Place) => {
    const byClass = classesOn(axis).members.map((member) =>
      member === VARIOUS ? (link: Link) => link : partial.given(level, (value) => valueAt(value, member)),
    );
    if (byClass.length === 0) return (link) => placeOf(link, level + 1);
    return memoized((link) => ({ link, next: byClass.map((given) => placeOf(given(link), level + 1)) }));
  });
  const placeOf = (link: Link, level: number): Place =>
    partial.groupsRead(link) >> level ? placesAt[level]!(link) : endingAt(link);
  return {
    axes: [COUNT, ELEMENT, SIZE, ACCESS].map(classesOn),
    from: (root) => placeOf(prepared(root), 0),
    graph,
  };
}
