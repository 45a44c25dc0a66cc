// Encodes rows of type classes for C and Rust: each opcode's maps from classes to columns, its rows, and the endings that
// they lead to. plan/class-rows.ts explains the method.
//
// Class 0, column 0, row 0 and the last cell 0 stand for what the rows do not cover, and each of them leads to the next.
import type { Type } from "legalgen/runtime";
import { SCALABLE_BIAS } from "../../../../runtime/format.js";
import { MEMORY } from "../../../core/expr.js";
import { memoized, Numbering, RunPool } from "../../../support/collections.js";
import { mapParts } from "../../plain.js";
import { ClassRows, firstOfEach, type Level, partition } from "../../plan/class-rows.js";
import { nodesBelow } from "../../plan/evaluate.js";
import { constantParts, copiedParts, ownerOf } from "../../plan/recipes.js";
import type { DecisionGraph, Link, PlainType } from "../../target-tables.js";
import { ACCESSES, coveredTypes, encodeClassMatrix } from "./class-matrix.js";
import { arrayOf, ITEM_BYTES, MOST_ITEMS, packType } from "./format.js";

/** A column has 8 bits. */
const MOST_COLUMNS = 0xff;
const ELEMENT_MASKS: PlainType = { count: 0, kind: 7, bits: 0xffff, addressSpace: 0xffff };

/** Undefined unless the link is a leaf whose new type is a constant with parts of the query's types masked in. */
function endingAt({ values, leaves }: DecisionGraph, link: Link) {
  if (link >= 0) return undefined;
  const { action, typeIndex, newType, recipe } = leaves[~link]!;
  const copied = recipe ? copiedParts(values, recipe) : [];
  const constant = recipe ? constantParts(values, recipe, copied) : newType;
  if (recipe && !constant) return undefined;
  const sourceOf = (part: keyof PlainType) => (copied.includes(part) ? ownerOf(values, recipe!, part)! : 0);
  return {
    constant: packType(constant),
    element_mask: packType(mapParts(ELEMENT_MASKS, (mask, part) => (copied.includes(part) ? mask : 0))),
    count_mask: copied.includes("count") ? 2 * SCALABLE_BIAS - 1 : 0,
    ...{ action, type_index: typeIndex, element_source: sourceOf("bits"), count_source: sourceOf("count") },
  };
}

class RowWriter {
  readonly cells = new Array<number>(MOST_COLUMNS).fill(0);
  readonly endings = new Numbering<NonNullable<ReturnType<typeof endingAt>>>(
    (each) => `${Object.values(each)}`,
  );
  /** The links at which the graph takes over. */
  readonly unfinished = new Numbering<Link>(Number);
  private readonly rows = new RunPool(this.cells);

  constructor(private readonly graph: DecisionGraph) {}

  /** The lookup passes the first two types even if the opcode lacks them. Their rows then have one cell. */
  add(start: Link, levels: ReadonlyMap<number, Level>): number {
    let cellFor = (link: Link) => {
      const ending = endingAt(this.graph, link);
      return ending ? 2 * this.endings.indexOf(ending) + 1 : 2 * this.unfinished.indexOf(link) + 2;
    };
    for (const operand of [MEMORY, 2, 1, 0].filter((each) => each < 2 || levels.has(each))) {
      const [next, level] = [memoized(cellFor), levels.get(operand)];
      cellFor = (link) => this.rows.offsetOf(level ? [0, ...level.rows.get(link)!.map(next)] : [next(link)]);
    }
    return cellFor(start);
  }

  /** Includes the nodes from `firstAdded` on, which the graph has only for the sake of these rows. */
  bytesWith(firstAdded: Link): number {
    const added = [...nodesBelow(this.graph, this.unfinished.items)].filter((node) => node >= firstAdded);
    const nodeWords = added.reduce((sum, node) => sum + 3 + this.graph.nodes[node]!.links.length, 0);
    return 2 * (this.cells.length + nodeWords) + ITEM_BYTES.Ending * this.endings.items.length;
  }
}

export interface ClassedRoot {
  readonly link: Link;
  /** The operands that have a level: the types, and then MEMORY if the rules read it. */
  readonly operands: readonly number[];
}

/** Gives rows to as many of the roots as fit into about `mostBytes`, starting with the smallest. */
export function encodeClassRows(
  original: DecisionGraph,
  roots: readonly (ClassedRoot | undefined)[],
  pointers: readonly Type[],
  mostBytes: number,
) {
  const distinct = new Numbering<ClassedRoot>();
  const indices = roots.map((root) => root && distinct.indexOf(root));
  const types = distinct.items.length > 0 ? coveredTypes(pointers) : [];
  const links = distinct.items.map(({ link }) => link);
  const plan = new ClassRows(original, links, types, ACCESSES);
  const planned = distinct.items.flatMap(({ link, operands }, index) => {
    const start = plan.starts.get(link);
    if (start === undefined) return [];
    const levels = plan.levelsFrom(start, operands);
    const widths = [...levels.values()].flatMap(({ rows }) =>
      Array.from(rows.values(), ({ length }) => length + 1),
    );
    const cellCount = widths.reduce((sum, width) => sum + width, 0);
    return widths.some((width) => width > MOST_COLUMNS) ? [] : { index, start, levels, cellCount };
  });

  const writer = new RowWriter(plan.graph);
  const typeMaps = new Numbering<readonly number[]>(String);
  const accessMaps = new Numbering<readonly number[]>(String);
  typeMaps.indexOf([]);
  accessMaps.indexOf(ACCESSES.map(() => 0));
  const starts = new Map<number | undefined, { row: number; maps: number[] }>();
  // The plan tells apart some classes that no map does. They are merged, since every map has an entry for each class.
  let merged = Array.from(new Set(plan.classes), () => 0);
  for (const { index, start, levels, cellCount } of planned.sort((a, b) => a.cellCount - b.cellCount)) {
    const maps = [0, 1, 2, MEMORY].map((operand) => levels.get(operand)?.columns.map((column) => column + 1));
    const ofTypes = maps.slice(0, MEMORY).map((map) => map ?? []);
    const refined = partition([merged, ...ofTypes], merged.length);
    const mapBytes = (typeMaps.items.length + ofTypes.length) * (new Set(refined).size + 1);
    // A last cell has twice the index of its ending, and any cell may bring a new ending.
    const offsets = [
      2 * (writer.cells.length + cellCount),
      mapBytes,
      accessMaps.items.length * ACCESSES.length,
    ];
    const bytes = writer.bytesWith(original.nodes.length) + 2 * cellCount + mapBytes;
    if (bytes > mostBytes || Math.max(...offsets) > MOST_ITEMS) continue;
    merged = refined;
    const accessMap = ACCESSES.map(({ ordering }, at) => (ordering === 3 ? 0 : (maps[MEMORY]?.[at] ?? 0)));
    const mapIndices = [...ofTypes.map((map) => typeMaps.indexOf(map)), accessMaps.indexOf(accessMap)];
    starts.set(index, { row: writer.add(start, levels), maps: mapIndices });
  }

  const examples = firstOfEach(merged);
  const classes = plan.classes.map((each) => merged[each]! + 1);
  const typeEntries = typeMaps.items.flatMap((map) => [0, ...examples.map((each) => map[each] ?? 0)]);
  const mapOffset = (map: number, at: number) =>
    map * (at === MEMORY ? ACCESSES.length : examples.length + 1);
  const ifUsed = <Item>(items: readonly Item[]) => (starts.size > 0 ? items : []);
  return {
    graph: plan.graph,
    unfinished: writer.unfinished.items,
    starts: indices.map((index) => {
      const { row, maps } = starts.get(index) ?? { row: 0, maps: [0, 0, 0, 0] };
      return { class_row: row, maps: maps.map(mapOffset) };
    }),
    arrays: {
      ...encodeClassMatrix(ifUsed(types), classes),
      type_maps: arrayOf("u8", ifUsed(typeEntries)),
      access_maps: arrayOf("u8", ifUsed(accessMaps.items.flat())),
      class_cells: arrayOf("u16", ifUsed(writer.cells)),
      endings: arrayOf("Ending", writer.endings.items),
    },
  };
}
