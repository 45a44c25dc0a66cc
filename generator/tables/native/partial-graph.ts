// Takes a decision graph, and gives what is left of it once some fields of an operand are known.
import { joined, rankOf } from "../../support/piecewise.js";
import type { DecisionGraph, Link, TableField, TableNode, TableValue } from "../target-tables.js";
import type { Operand } from "./walk.js";

/** Some fields of one operand. */
export interface FieldGroup {
  readonly operand: number;
  readonly fields: readonly TableField[];
}

/** It only grows, so the links of the graph that it began as keep their meaning. */
export class PartialGraph {
  private readonly nodes: TableNode[] = [];
  private readonly values: TableValue[];
  private readonly known = new Map<string, Link>();
  /** By node: bit n is set if it or a node below it reads group n. */
  private readonly masks: number[] = [];

  constructor(
    private readonly original: DecisionGraph,
    private readonly groups: readonly FieldGroup[],
  ) {
    this.values = [...original.values];
    for (const node of original.nodes) this.add(node);
  }

  get graph(): DecisionGraph {
    return { ...this.original, nodes: this.nodes, values: this.values };
  }

  /** A mask of the groups that are searched at or below the link. */
  groupsRead(link: Link): number {
    return link < 0 ? 0 : this.masks[link]!;
  }

  /** Gives a function from a link to the link that answers alike, if the group has these values, without reading it. */
  given(group: number, fields: Operand["fields"]): (link: Link) => Link {
    return this.rewriter(
      (link) => (this.groupsRead(link) & (1 << group)) !== 0,
      (node, rewritten) => {
        const read = this.values[node.value]!;
        if (read.op !== "field" || this.groupOf(read) !== group) return undefined;
        return rewritten(node.links[rankOf(node.breakpoints, fields[read.field]!)]!);
      },
    );
  }

  /** Gives a function from a link to one that asks whether a type's lanes and bits are powers of two, not its size. */
  withoutPow2Size(): (link: Link) => Link {
    return this.rewriter(
      () => true,
      ({ value, breakpoints, links }, rewritten) => {
        const read = this.values[value]!;
        if (read.op !== "field" || read.field !== "pow2Size" || read.operand > 1) return undefined;
        const [no, yes] = [0, 1].map((flag) => rewritten(links[rankOf(breakpoints, flag)]!));
        const test = (field: TableField, ifSet: Link) =>
          this.linkTo(this.indexOfField(read.operand, field), [1], [no!, ifSet]);
        return test("pow2Lanes", test("pow2Bits", yes!));
      },
    );
  }

  /** `replace` gives what stands for a node, or undefined to keep it with its links rewritten. */
  private rewriter(
    mayChange: (link: Link) => boolean,
    replace: (node: TableNode, rewritten: (link: Link) => Link) => Link | undefined,
  ): (link: Link) => Link {
    const done = new Map<Link, Link>();
    const rewritten = (link: Link): Link => {
      if (link < 0 || !mayChange(link)) return link;
      let result = done.get(link);
      if (result === undefined) {
        const node = this.nodes[link]!;
        result =
          replace(node, rewritten) ?? this.linkTo(node.value, node.breakpoints, node.links.map(rewritten));
        done.set(link, result);
      }
      return result;
    };
    return rewritten;
  }

  private indexOfField(operand: number, field: TableField): number {
    const index = this.values.findIndex(
      (each) => each.op === "field" && each.operand === operand && each.field === field,
    );
    return index >= 0 ? index : this.values.push({ op: "field", operand, field }) - 1;
  }

  private groupOf(read: TableValue): number {
    if (read.op !== "field") return -1;
    return this.groups.findIndex(
      ({ operand, fields }) => operand === read.operand && fields.includes(read.field),
    );
  }

  private linkTo(value: number, allBreakpoints: readonly number[], allLinks: readonly Link[]): Link {
    const { starts, values: links } = joined([-Infinity, ...allBreakpoints], allLinks);
    if (links.length === 1) return links[0]!;
    const node = { value, breakpoints: starts.slice(1), links };
    return this.known.get(textOf(node)) ?? this.add(node);
  }

  private add(node: TableNode): Link {
    const group = this.groupOf(this.values[node.value]!);
    this.masks.push(
      node.links.reduce((mask, link) => mask | this.groupsRead(link), group < 0 ? 0 : 1 << group),
    );
    this.known.set(textOf(node), this.nodes.length);
    return this.nodes.push(node) - 1;
  }
}

const textOf = ({ value, breakpoints, links }: TableNode) => `${value} ${breakpoints} ${links}`;

/** The nodes at and below the links. */
export function nodesBelow({ nodes }: DecisionGraph, links: readonly Link[]): Set<number> {
  const found = new Set(links.filter((link) => link >= 0));
  for (const node of found) for (const link of nodes[node]!.links) if (link >= 0) found.add(link);
  return found;
}
