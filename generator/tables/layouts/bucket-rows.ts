// Takes a decision graph, and gives one with the same answers in which searches have become rows: a link for each bucket
// of a field (see runtime/buckets.ts). Only a bucket whose values part ways still leads to a search.
import { AXES } from "../../../runtime/buckets.js";
import { POINTER_BIAS, SCALABLE_BIAS } from "../../../runtime/format.js";
import { applyOperator } from "../../core/expr.js";
import { Numbering } from "../../support/collections.js";
import { joined, rankOf } from "../../support/piecewise.js";
import { RECORD_FIELDS } from "../fields.js";
import type { DecisionGraph, Link, TableField, TableNode } from "../target-tables.js";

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

const isPow2 = (value: number) => applyOperator("isPow2", value, 0, 0);
const lanesIn = (count: number) => count % SCALABLE_BIAS;
const bitsIn = (width: number) => (width > POINTER_BIAS ? width - POINTER_BIAS : width);

/** The fields that follow from the field of an axis. */
const DERIVED: Partial<Record<TableField, readonly [TableField, (value: number) => number]>> = {
  lanes: ["count", lanesIn],
  shape: ["count", (count) => Number(count > 1) + Number(count > SCALABLE_BIAS)],
  pow2Lanes: ["count", (count) => isPow2(lanesIn(count))],
  bits: ["width", bitsIn],
  pow2Bits: ["width", (width) => isPow2(bitsIn(width))],
  pow2Size: ["size", isPow2],
};

/** A value as a function of one field of one operand. */
interface Along {
  readonly operand: number;
  readonly field: TableField;
  readonly at: (fieldValue: number) => number;
}

const isSameField = (a: Along, b: Along | undefined) => a.operand === b?.operand && a.field === b.field;
const axisOf = ({ field }: Along) =>
  1 + AXES.findIndex((axis) => field !== "value" && axis.field === RECORD_FIELDS[field]);

/** For each value; undefined if it reads no field, or several. */
function valuesAlongAxes({ values }: DecisionGraph): (Along | undefined)[] {
  const found: (Along | undefined)[] = [];
  for (const value of values) {
    if (value.op === "constant") found.push(undefined);
    else if (value.op === "field") {
      const [field, at] = DERIVED[value.field] ?? [value.field, Number];
      found.push({ operand: value.operand, field, at });
    } else {
      const [first, ...rest] = value.args
        .filter((arg) => values[arg]!.op !== "constant")
        .map((arg) => found[arg]);
      const args = value.args.map((index) => {
        const arg = values[index]!;
        return arg.op === "constant" ? () => arg.value : found[index]?.at;
      });
      const { op } = value;
      let [lastInput, lastResult] = [Number.NaN, 0];
      // It remembers its last result, since several values may share it.
      const at = (input: number) => {
        if (input === lastInput) return lastResult;
        const [x = 0, y = 0, z = 0] = args.map((arg) => arg!(input));
        [lastInput, lastResult] = [input, op === "exp2" ? 2 ** x : applyOperator(op, x, y, z)];
        return lastResult;
      };
      found.push(first && rest.every((each) => isSameField(first, each)) ? { ...first, at } : undefined);
    }
  }
  return found.map((along) => (along && axisOf(along) ? along : undefined));
}

/** The least and the greatest that the value can be in each bucket. */
function rangesInBuckets(along: Along): [number, number][] {
  const { starts } = AXES[axisOf(along) - 1]!;
  return [Math.min(0, starts[0]! - 1), ...starts].map((least, bucket) => {
    const most = (starts[bucket] ?? Infinity) - 1;
    if (along.at === Number) return [least, most];
    if (most - least >= LARGEST_TRIED) return [-Infinity, Infinity];
    const results = Array.from({ length: most - least + 1 }, (_, offset) => along.at(least + offset));
    return [Math.min(...results), Math.max(...results)];
  });
}

export function withBucketRows(graph: DecisionGraph): GraphWithRows {
  if (graph.nodes.length > MOST_NODES) return graph;
  const alongAxes = valuesAlongAxes(graph);
  const ranges: [number, number][][] = [];
  const values = new Numbering<DecisionGraph["values"][number]>();
  for (const value of graph.values) values.indexOf(value);
  const nodes = new Numbering<RowOrSearch>(
    ({ axis, value, breakpoints, links }) => `${axis} ${value} ${breakpoints} ${links}`,
  );
  // By the index of an old node: its new link, and if it became a row, the link for each bucket.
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
    const along = alongAxes[value];
    if (!along) {
      newLinks.push(searchAmong(0, breakpoints.length));
      continue;
    }
    ranges[value] ??= rangesInBuckets(along);
    const row = ranges[value].map(([least, most], bucket) => {
      const [first, last] = [rankOf(breakpoints, least), rankOf(breakpoints, most)];
      if (first < last) return searchAmong(first, last);
      // A child that tests the same field again is settled by the same bucket, so the row skips it.
      const child = links[first]!;
      return child >= 0 && isSameField(along, alongAxes[graph.nodes[child]!.value])
        ? rows[child]![bucket]!
        : converted(child);
    });
    rows[index] = row;
    const field = values.indexOf({ op: "field", operand: along.operand, field: along.field });
    newLinks.push(add({ axis: axisOf(along), value: field }, [...row.keys()], row));
  }
  return { ...graph, values: values.items, nodes: nodes.items, roots: graph.roots.map(converted) };
}
