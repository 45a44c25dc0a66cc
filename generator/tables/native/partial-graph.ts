// Takes a decision graph, and gives what is left of it once some fields of an operand are known.
import { MEMORY } from "../../core/expr.js";
import { memoized } from "../../support/collections.js";
import { joined, rankOf } from "../../support/piecewise.js";
import type { DecisionGraph, Link, TableField, TableNode, TableValue } from "../target-tables.js";

/** Some fields of one operand. */
export interface FieldGroup {
  readonly operand: number;
  readonly fields: readonly TableField[];
}

type Rewrite = (link: Link) => Link;

// In place of the index of the one group that a value follows from.
const ANY_GROUP = -1;
const NO_GROUP = -2;

const textOf = ({ value, breakpoints, links }: TableNode) => `${value} ${breakpoints} ${links}`;

/** It only grows, so the links of the graph that it began as keep their meaning. */
export class PartialGraph {
  private readonly values: TableValue[] = [];
  private readonly nodes: TableNode[] = [];
  /** The indices of values and of nodes, by their texts. */
  private readonly known = new Map<string, number>();
  private readonly valueGroups: number[] = [];
  /** By node: bit n is set if it or a node below it searches for a value of group n. */
  private readonly masks: number[] = [];
  /** Its lists grow too. */
  readonly graph: DecisionGraph;

  constructor(
    original: DecisionGraph,
    private readonly groups: readonly FieldGroup[],
  ) {
    for (const value of original.values) this.addValue(value);
    for (const node of original.nodes) this.addNode(node);
    this.graph = { ...original, nodes: this.nodes, values: this.values };
  }

  /** The index of the group whose fields alone give the value. Negative if there is none. */
  groupOf(value: number): number {
    return this.valueGroups[value]!;
  }

  /** A mask of the groups that are searched at or below the link. */
  groupsRead(link: Link): number {
    return link < 0 ? 0 : this.masks[link]!;
  }

  /** Takes out the nodes of a group, whose values `valueAt` gives. */
  given(group: number, valueAt: (value: number) => number): Rewrite {
    return this.rewriter(
      (link) => (this.groupsRead(link) & (1 << group)) !== 0,
      ({ value, breakpoints, links }, rewritten) =>
        this.groupOf(value) === group ? rewritten(links[rankOf(breakpoints, valueAt(value))]!) : undefined,
    );
  }

  /** Asks whether a type's lanes and bits are powers of two, in place of its size. */
  withoutPow2Size(): Rewrite {
    return this.rewriter(
      () => true,
      ({ value, breakpoints, links }, rewritten) => {
        const read = this.values[value]!;
        if (read.op !== "field" || read.field !== "pow2Size" || read.operand > 1) return undefined;
        const [no, yes] = [0, 1].map((flag) => rewritten(links[rankOf(breakpoints, flag)]!));
        const test = (field: TableField, ifSet: Link) =>
          this.linkTo(this.indexOf({ ...read, field }), [1], [no!, ifSet]);
        return test("pow2Lanes", test("pow2Bits", yes!));
      },
    );
  }

  /** For queries whose memory operand has their first type: asks about that type in its place. */
  withAccessOfFirstType(): Rewrite {
    const moved: number[] = [];
    for (const value of this.values.slice()) moved.push(this.indexOf(movedToFirstType(value, moved)));
    return this.rewriter(
      () => true,
      ({ value, breakpoints, links }, rewritten) => {
        const read = this.values[moved[value]!]!;
        if (read.op === "constant") return rewritten(links[rankOf(breakpoints, read.value)]!);
        return this.linkTo(moved[value]!, breakpoints, links.map(rewritten));
      },
    );
  }

  /** `replace` gives what stands for a node, or undefined to keep it with its links rewritten. */
  private rewriter(
    mayChange: (link: Link) => boolean,
    replace: (node: TableNode, rewritten: Rewrite) => Link | undefined,
  ): Rewrite {
    const ofNode = memoized((link: Link) => {
      const node = this.nodes[link]!;
      return replace(node, rewritten) ?? this.linkTo(node.value, node.breakpoints, node.links.map(rewritten));
    });
    const rewritten: Rewrite = (link) => (link >= 0 && mayChange(link) ? ofNode(link) : link);
    return rewritten;
  }

  private indexOf(value: TableValue): number {
    return this.known.get(JSON.stringify(value)) ?? this.addValue(value);
  }

  private addValue(value: TableValue): number {
    const read =
      value.op === "field"
        ? [
            this.groups.findIndex(
              ({ operand, fields }) => operand === value.operand && fields.includes(value.field),
            ),
          ].map((group) => (group < 0 ? NO_GROUP : group))
        : ("args" in value ? value.args : []).map((arg) => this.groupOf(arg));
    const [group = ANY_GROUP, other] = new Set(read.filter((each) => each !== ANY_GROUP));
    this.valueGroups.push(other === undefined ? group : NO_GROUP);
    this.known.set(JSON.stringify(value), this.values.length);
    return this.values.push(value) - 1;
  }

  private linkTo(value: number, allBreakpoints: readonly number[], allLinks: readonly Link[]): Link {
    const { starts, values: links } = joined([-Infinity, ...allBreakpoints], allLinks);
    if (links.length === 1) return links[0]!;
    const node = { value, breakpoints: starts.slice(1), links };
    return this.known.get(textOf(node)) ?? this.addNode(node);
  }

  private addNode(node: TableNode): Link {
    const group = this.groupOf(node.value);
    this.masks.push(
      node.links.reduce((mask, link) => mask | this.groupsRead(link), group < 0 ? 0 : 1 << group),
    );
    this.known.set(textOf(node), this.nodes.length);
    return this.nodes.push(node) - 1;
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

/** The nodes at and below the links. */
export function nodesBelow({ nodes }: DecisionGraph, links: readonly Link[]): Set<number> {
  const found = new Set(links.filter((link) => link >= 0));
  for (const node of found) for (const link of nodes[node]!.links) if (link >= 0) found.add(link);
  return found;
}
