// Encodes the decision graph in a search layout. See runtime/format.ts for the result.
import { MEMORY } from "../../../core/expr.js";
import { Numbering } from "../../../support/numbering.js";
import type { SearchLayout } from "../../../tables/layouts/layout.js";
import { operandMasks } from "../../../tables/operand-masks.js";
import type { Link, TargetTables } from "../../../tables/target-tables.js";
import { CodeWriter } from "./code.js";

export type EncodedGraph = Record<
  "roots" | "nodes" | "searches" | "code" | "steps" | "registers",
  readonly number[]
>;

export function encodeGraph({ graph, opcodes }: TargetTables, layout: SearchLayout): EncodedGraph {
  const code = new CodeWriter(graph.values);
  const searches = new Numbering<readonly number[]>(String);
  const { ofLink } = operandMasks(graph);
  const indices = new Map<number, number>();
  const nodes: number[] = [];

  const roots = graph.roots.map((root, opcode) => {
    // A node that reads the memory operand is written once for each position that the operand has.
    const memoryPosition = opcodes[opcode]!.typeCount;
    const idOf = (node: Link) => 4 * node + (ofLink(node) & (1 << MEMORY) ? memoryPosition : 0);
    const placeOf = (link: Link) =>
      link < 0 ? ~code.leaf(graph.leaves[~link]!, memoryPosition) : indices.get(idOf(link))!;
    const isNew = (link: Link) => link >= 0 && !indices.has(idOf(link));
    const unwritten = new Set([root].filter(isNew));
    for (const node of unwritten)
      for (const link of graph.nodes[node]!.links) if (isNew(link)) unwritten.add(link);

    for (const node of [...unwritten].sort((a, b) => a - b)) {
      const { value, breakpoints, links } = graph.nodes[node]!;
      const { words, ranges } = layout.encode(breakpoints);
      const index = indices.size;
      indices.set(idOf(node), index);
      nodes.push(searches.indexOf([code.value(value, memoryPosition), breakpoints.length].concat(words)));
      for (const range of ranges) {
        const place = placeOf(links[range]!);
        nodes.push(place < 0 ? place : index - place);
      }
    }
    return placeOf(root);
  });
  const { steps, registers } = code;
  return { roots, nodes, searches: searches.items.flat(), code: code.code, steps: steps.encode(), registers };
}
