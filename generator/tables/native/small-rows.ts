// Takes the paths of small types through a graph, and gives rows that lead along them with one load for each class.
// An opcode tells few of the classes apart, so a map of its own gives each class a column, and its rows are short.
import { Numbering } from "../../support/collections.js";
import type { DecisionGraph, Link } from "../target-tables.js";
import { type ReadyAnswer, readyAnswerAt } from "./endings.js";
import { NO_COLUMN } from "./format.js";
import { nodesBelow } from "./partial-graph.js";
import { type Classes, NO_CLASS } from "./small-classes.js";
import { type Place, smallPathsIn } from "./small-paths.js";

export interface Ending {
  /** Where the graph takes over, if there is no answer. */
  readonly link: Link;
  readonly answer: ReadyAnswer | undefined;
}

export interface SmallRoot {
  readonly link: Link;
  readonly typeCount: number;
}

/** Offsets: of the first row or the ending in `cells`, and of the two types' maps in `columns`. */
export type SmallStart = readonly [row: number, firstMap: number, secondMap: number];

export interface SmallRows {
  /** Of counts, elements, sizes and accesses. Sizes have none if they play no part. */
  readonly classes: readonly (readonly number[])[];
  /** Maps from classes to columns. The first has NO_COLUMN for all. */
  readonly columns: readonly number[];
  /** How far back the next row starts. An ending is at its own index, among zeros, so it leads to itself. */
  readonly cells: readonly number[];
  readonly endings: readonly Ending[];
  startOf(root: SmallRoot): SmallStart;
  /** The links of the endings lead into it. */
  readonly graph: DecisionGraph;
}

/** Larger graphs are left to the search: their rows would take long to work out, and seldom fit. */
const MOST_NODES = 1000;
const MOST_LINKS = 8000;
/** Offsets have 16 bits. */
const MOST_ITEMS = 0xff00;
const ENDING_BYTES = 32;
/** Without its links, and with its share of the searches. */
const NODE_BYTES = 5;
const UNCOVERED: SmallStart = [0, 0, 0];

const keyOf = ({ link, typeCount }: SmallRoot) => `${link} ${typeCount}`;

/** The smallest first. */
function coverable(graph: DecisionGraph, roots: readonly SmallRoot[]): SmallRoot[] {
  const sized = [...new Map(roots.map((root) => [keyOf(root), root])).values()].map((root) => {
    const nodes = [...nodesBelow(graph, [root.link])];
    return { root, nodes, links: nodes.reduce((sum, node) => sum + graph.nodes[node]!.links.length, 0) };
  });
  return sized
    .filter(
      ({ root, nodes, links }) => root.typeCount <= 2 && nodes.length <= MOST_NODES && links <= MOST_LINKS,
    )
    .sort((a, b) => a.links - b.links)
    .map(({ root }) => root);
}

/** A row has the indices of rows, and the bitwise complements of those of endings. */
class RowList {
  readonly rows = new Numbering<readonly number[]>(String);
  readonly endings = new Numbering<Link>(Number);
  readonly maps = new Numbering<readonly number[]>(String);

  constructor(private readonly axes: readonly Classes[]) {
    this.maps.indexOf([NO_COLUMN, ...axes.flatMap(({ members }) => members.map(() => NO_COLUMN))]);
  }

  /** Gives the indices of the first row and of the two maps. */
  add(first: Place, typeCount: number): SmallStart {
    const maps = [0, 1].map((operand) => [operand < typeCount ? NO_COLUMN : 0]);
    /** For each fork, a class of each column. */
    const shown = new Map<Place, readonly number[]>();
    let places = [first];
    for (const map of maps) {
      // The second type's map serves the access too.
      for (const { members } of map === maps[0] ? this.axes.slice(0, -1) : this.axes) {
        if (members.length === 0) continue;
        const forks = [...new Set(places)].filter(({ next }) => next.length > 0);
        const columns = new Numbering<number>((at) => forks.map(({ next }) => next[at]!.link).join());
        map.push(...members.map((_, at) => columns.indexOf(at)));
        for (const fork of forks) shown.set(fork, columns.items);
        places = forks.flatMap(({ next }) => columns.items.map((at) => next[at]!));
      }
    }
    maps[0]!.push(...this.axes.at(-1)!.members.map(() => 0));
    const indices = new Map<Place, number>();
    const indexOf = (place: Place) => indices.get(place) ?? ~this.endings.indexOf(place.link);
    for (const [fork, classes] of [...shown].reverse())
      indices.set(fork, this.rows.indexOf(classes.map((at) => indexOf(fork.next[at]!))));
    return [indexOf(first), this.maps.indexOf(maps[0]!), this.maps.indexOf(maps[1]!)];
  }

  get extent() {
    const [rows, endings, maps] = [this.rows.items, this.endings.items, this.maps.items];
    const cells = rows.reduce((sum, { length }) => sum + length, endings.length);
    const columns = maps.length * maps[0]!.length;
    const bytes = 2 * cells + columns + ENDING_BYTES * endings.length;
    return {
      rows: rows.length,
      endings: endings.length,
      maps: maps.length,
      bytes,
      items: Math.max(cells, columns),
    };
  }
}

/** The classes of all axes, numbered together. */
function classMapsOf(axes: readonly Classes[]): number[][] {
  return axes.map(({ classes }, axis) => {
    const before = axes.slice(0, axis).reduce((sum, { members }) => sum + members.length, 0);
    return classes.map((each) => (each === NO_CLASS ? each : before + each));
  });
}

/** Covers as many of `roots` as fit into about `mostBytes`. */
export function buildSmallRows(
  original: DecisionGraph,
  roots: readonly SmallRoot[],
  mostBytes: number,
): SmallRows {
  const covered = coverable(original, roots);
  const paths = smallPathsIn(
    original,
    covered.map(({ link }) => link),
  );
  const list = new RowList(paths.axes);
  const starts = new Map<string, SmallStart>();
  const classBytes = paths.axes.reduce((sum, { classes }) => sum + classes.length, 0);
  let used = list.extent;
  for (const root of covered) {
    const start = list.add(paths.from(root.link), root.typeCount);
    const { extent } = list;
    // Endings lead to nodes that the graph would not otherwise have.
    const added = [...nodesBelow(paths.graph, list.endings.items)].filter(
      (node) => node >= original.nodes.length,
    );
    const nodeBytes = added.reduce(
      (sum, node) => sum + NODE_BYTES + 2 * paths.graph.nodes[node]!.links.length,
      0,
    );
    if (classBytes + nodeBytes + extent.bytes > mostBytes || extent.items > MOST_ITEMS) break;
    used = extent;
    starts.set(keyOf(root), start);
  }

  const widest = Math.max(...paths.axes.map(({ members }) => members.length));
  const cells = new Array<number>(used.endings + widest).fill(0);
  const offsets: number[] = [];
  const offsetOf = (index: number) => (index < 0 ? ~index : offsets[index]!);
  for (const row of list.rows.items.slice(0, used.rows)) {
    const offset = cells.length;
    offsets.push(offset);
    cells.push(...row.map((next) => offset - offsetOf(next)));
  }
  const { graph } = paths;
  const mapLength = list.maps.items[0]!.length;
  return {
    classes: classMapsOf(paths.axes),
    columns: list.maps.items.slice(0, used.maps).flat(),
    cells,
    endings: list.endings.items
      .slice(0, used.endings)
      .map((link) => ({ link, answer: readyAnswerAt(graph, link) })),
    startOf(root) {
      const start = starts.get(keyOf(root));
      return start ? [offsetOf(start[0]), start[1] * mapLength, start[2] * mapLength] : UNCOVERED;
    },
    graph,
  };
}
