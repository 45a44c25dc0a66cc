// Replaces the searches of a decision graph by rows, for JavaScript. A row has a link for each bucket of a field (see
// runtime/buckets.ts). Only a bucket that the rules split still leads to a search.
import { AXES } from "../../../runtime/buckets.js";
import { Numbering } from "../../support/collections.js";
import { joined, rankOf } from "../../support/piecewise.js";
import type { DecisionGraph, Link, TableField, TableNode } from "../target-tables.js";
import { evaluatorOf, groupOfValue, SEVERAL_GROUPS, withDerivedFields } from "./evaluate.js";

export interface RowOrSearch extends TableNode {
  /** Only a row has one. Its value is then that axis's field, and its breakpoints are buckets. */
  readonly axis?: number;
}

export interface GraphWithRows extends DecisionGraph {
  readonly nodes: readonly RowOrSearch[];
}

/** A computed value is tried on every member of a bucket up to this size. Larger buckets are searched. */
const LARGEST_TRIED = 512;
/** Rows take about ten times the room of searches, so a larger graph keeps its searches. */
const MOST_NODES = 100_000;

/** The fields that follow from the field of each axis, with that field first. Axis n is at index n - 1. */
const AXIS_FIELDS: readonly (readonly TableField[])[] = [
  ["count", "lanes", "shape", "pow2Lanes"],
  ["width", "bits", "pow2Bits"],
  ["size", "pow2Size"],
  ...(["kind", "addressSpace", "alignLog2", "ordering"] as const).map((field) => [field]),
];

/** Numbers each axis of each operand. */
function groupOfField(operand: number, field: TableField): number {
  const axis = AXIS_FIELDS.findIndex((fields) => fields.includes(field));
  return axis < 0 ? SEVERAL_GROUPS : operand * AXES.length + axis;
}

/** The least and the greatest that the value can be in each bucket of the axis. */
function rangesInBuckets(graph: DecisionGraph, value: number, axis: number): [number, number][] {
  const [{ starts }, field, read] = [AXES[axis]!, AXIS_FIELDS[axis]![0]!, graph.values[value]!];
  const compute = evaluatorOf(graph.values);
  return [Math.min(0, starts[0]! - 1), ...starts].map((least, bucket) => {
    const most = (starts[bucket] ?? Infinity) - 1;
    if (read.op === "field" && read.field === field) return [least, most];
    if (most - least >= LARGEST_TRIED) return [-Infinity, Infinity];
    const results = Array.from({ length: most - least + 1 }, (_, offset) => {
      const operand = withDerivedFields({ [field]: least + offset });
      return compute(value, [operand, operand, operand, operand]);
    });
    return [Math.min(...results), Math.max(...results)];
  });
}

export function withBucketRows(graph: DecisionGraph): GraphWithRows {
  if (graph.nodes.length > MOST_NODES) return graph;
  const groups: number[] = [];
  for (const value of graph.values) groups.push(groupOfValue(value, groups, groupOfField));
  const ranges: [number, number][][] = [];
  const values = new Numbering<DecisionGraph["values"][number]>();
  for (const value of graph.values) values.indexOf(value);
  const nodes = new Numbering<RowOrSearch>(
    ({ axis, value, breakpoints, links }) => `${axis} ${value} ${breakpoints} ${links}`,
  );
  // Both are indexed by the old node. They hold its new link, and if it became a row, the link for each bucket.
  const newLinks: Link[] = [];
  const rows: Link[][] = [];
  const converted = (link: Link) => (link < 0 ? link : newLinks[link]!);

  function add(
    node: Pick<RowOrSearch, "axis" | "value">,
    starts: readonly number[],
    links: readonly Link[],
  ): Link {
    const pieces = joined(starts, links);
    if (pieces.values.length === 1) return links[0]!;
    return nodes.indexOf({ ...node, breakpoints: pieces.starts.slice(1), links: pieces.values });
  }

  for (const [index, { value, breakpoints, links }] of graph.nodes.entries()) {
    const searchAmong = (first: number, last: number) =>
      add(
        { value },
        [-Infinity].concat(breakpoints.slice(first, last)),
        links.slice(first, last + 1).map(converted),
      );
    const group = groups[value]!;
    if (group < 0) {
      newLinks.push(searchAmong(0, breakpoints.length));
      continue;
    }
    const [operand, axis] = [Math.floor(group / AXES.length), group % AXES.length];
    ranges[value] ??= rangesInBuckets(graph, value, axis);
    const row = ranges[value].map(([least, most], bucket) => {
      const [first, last] = [rankOf(breakpoints, least), rankOf(breakpoints, most)];
      if (first < last) return searchAmong(first, last);
      // A child that tests the same field again is settled by the same bucket, so the row skips it.
      const child = links[first]!;
      return child >= 0 && groups[graph.nodes[child]!.value] === group
        ? rows[child]![bucket]!
        : converted(child);
    });
    rows[index] = row;
    const field = values.indexOf({ op: "field", operand, field: AXIS_FIELDS[axis]![0]! });
    newLinks.push(add({ axis: axis + 1, value: field }, [...row.keys()], row));
  }
  return { ...graph, values: values.items, nodes: nodes.items, roots: graph.roots.map(converted) };
}
