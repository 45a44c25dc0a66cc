// A module's decision graph. It travels as text, and each opcode's part is unpacked by the opcode's first query.
import {
  FAR_CHILD,
  FORMAT_VERSION,
  IS_SEARCH,
  LINK_SHIFT,
  NO_PROGRAM,
  OLDEST_PACKED_FORMAT,
  ONE_TYPE,
  RELATIVE_NONE,
  RELATIVE_UNKNOWN,
} from "./format.js";
import type { CommonTable, Find } from "./layouts/layout.js";
import { numbersIn, stepFrom } from "./lists.js";

/** `nodes`, `tests` and `leaves` are lists of numbers between semicolons. */
export interface PackedTables {
  readonly opcodeCount: number;
  /** The length of the unpacked graph. */
  readonly size: number;
  /** Each opcode's root, which is the index of a node or ~index of a leaf; and then each opcode's needs. */
  readonly opcodes: string;
  /** The index of its test, and its distinct children: a node (see FAR_CHILD), or ~index of a leaf. */
  readonly nodes: string;
  /**
   * For a search, its source, its breakpoints, and for each link which child it leads to. For a row, ~selector, the bucket before
   * which each link ends, and the same.
   */
  readonly tests: string;
  /** A step without its type, and then the type's count, kind, bits and address space, or its relative and program. */
  readonly leaves: string;
}

/** Gives a key or a type for the current query. */
export type Program = () => number;

export interface Tables {
  readonly opcodeCount: number;
  /** The unpacked graph. format.ts describes its words. */
  readonly words: Int32Array;
  readonly find: Find;
  readonly programs: readonly Program[];
  unpackOpcode(opcode: number): void;
}

export function checkFormat(version: number, oldest: number, newest = oldest): void {
  if (version >= oldest && version <= newest) return;
  throw new Error(
    `These tables have format ${version}, but this runtime reads formats 1 to ${FORMAT_VERSION}: run "legalgen build" again`,
  );
}

function unpackerFor(words: Int32Array, packed: PackedTables): (opcode: number) => void {
  const opcodes = numbersIn(packed.opcodes);
  const nodes = packed.nodes.split(";");
  const tests = packed.tests.split(";");
  const leaves = packed.leaves.split(";");
  /** The link of each node or leaf that has been unpacked. The key is the index of a node, or ~index of a leaf. */
  const links = new Map<number, number>();
  /** Nodes that have their room, but no links yet. Paths can be too long for recursion. */
  const waiting: (() => void)[] = [];
  let end = 2 * packed.opcodeCount;

  function addStop(contents: number[]): number {
    const link = end << LINK_SHIFT;
    words[end] = link;
    words.set(contents, end + 1);
    end += 1 + contents.length;
    return link;
  }

  const addLeaf = (leaf: number[]) =>
    addStop(
      leaf.length === 3
        ? [leaf[1]!, leaf[0]! - ONE_TYPE, leaf[2]!]
        : [RELATIVE_NONE, stepFrom(leaf) - ONE_TYPE, NO_PROGRAM],
    );

  function addNode(index: number): number {
    const node = numbersIn(nodes[index]);
    const test = numbersIn(tests[node[0]!]);
    const source = test[0]!;
    const linkCount = test.length >> 1;
    const isRow = source < 0;
    const link = isRow
      ? (end << LINK_SHIFT) | ~source
      : addStop([RELATIVE_UNKNOWN, IS_SEARCH, source, linkCount - 1].concat(test.slice(1, linkCount)));
    const at = end;
    end += isRow ? test[linkCount]! : linkCount;
    waiting.push(() => {
      for (let each = 0, start = 0; each < linkCount; each++) {
        const child = node[1 + test[test.length - linkCount + each]!]!;
        const next = isRow ? test[each + 1]! : each + 1;
        words.fill(
          linkTo(child < 0 ? child : child < FAR_CHILD ? index - child : child - FAR_CHILD),
          at + start,
          at + next,
        );
        start = next;
      }
    });
    return link;
  }

  function linkTo(index: number): number {
    if (!links.has(index)) links.set(index, index < 0 ? addLeaf(numbersIn(leaves[~index])) : addNode(index));
    return links.get(index)!;
  }

  return (opcode) => {
    words[2 * opcode] = linkTo(opcodes[opcode]!);
    while (waiting.length > 0) waiting.pop()!();
    words[2 * opcode + 1] = ~opcodes[packed.opcodeCount + opcode]!;
  };
}

export function loadTables(
  version: number,
  find: Find,
  packed: PackedTables,
  programs: readonly Program[],
  common?: CommonTable,
): Tables {
  checkFormat(version, OLDEST_PACKED_FORMAT, FORMAT_VERSION);
  const words = new Int32Array(packed.size);
  let unpackGraph: ((opcode: number) => void) | undefined;
  return {
    opcodeCount: packed.opcodeCount,
    words,
    find,
    programs,
    unpackOpcode(opcode) {
      unpackGraph ??= unpackerFor(words, packed);
      unpackGraph(opcode);
      common?.unpackOpcode?.(opcode);
    },
  };
}
