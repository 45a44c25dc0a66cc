// Gives the common types and memory operands their fixed numbers: they are simply the first ones seen.
// The order is part of the table format.
import {
  COMMON_LIMIT,
  COMMON_TYPE_LIMIT,
  KIND_ANY,
  KIND_IEEE,
  KIND_INTEGER,
  KIND_POINTER,
  SCALABLE_BIAS,
  TRIE_LIMIT,
} from "./format.js";
import { internElement, internMemory, internType } from "./intern.js";
import { continueNumbersAt } from "./records.js";

const scalars = (kind: number, sizes: number[]) => sizes.map((bits) => internElement(kind, bits, -1));
const vectors = (kind: number, size: number, elementSizes: number[], bias = 0) =>
  elementSizes.map((bits) => internType(bias + size / bits, internElement(kind, bits, -1)));

export function numberCommonOperands(): void {
  const words = [8, 16, 32, 64];
  const [flag] = scalars(KIND_ANY, [1]);
  const machine = [
    ...scalars(KIND_ANY, words),
    ...[32, 64].map((bits) => internElement(KIND_POINTER, bits, 0)),
  ];
  const inMemory = [
    ...machine,
    ...scalars(KIND_ANY, [128]),
    internElement(KIND_POINTER, 16, 0),
    ...vectors(KIND_ANY, 128, words),
    ...vectors(KIND_ANY, 64, [8, 16, 32]),
    ...vectors(KIND_ANY, 32, [8, 16]),
    internType(2, machine[5]!),
    ...vectors(KIND_ANY, 256, [32, 64]),
    ...scalars(KIND_INTEGER, words),
    ...scalars(KIND_IEEE, [32, 64]),
    ...vectors(KIND_INTEGER, 128, [32, 64]),
    ...vectors(KIND_IEEE, 128, [32, 64]),
  ];
  vectors(KIND_ANY, 256, [8, 16]);
  vectors(KIND_ANY, 512, [32, 64]);
  for (const lanes of [2, 4, 8, 16]) internType(lanes, flag!);
  vectors(KIND_ANY, 128, words, SCALABLE_BIAS);
  scalars(KIND_INTEGER, [1, 128]);
  scalars(KIND_IEEE, [16, 128]);
  vectors(KIND_INTEGER, 128, [8, 16]);
  // Format 1 left these numbers unused, and its tables leave them to the graph.
  for (let space = 1; space < 8; space++)
    for (const bits of [32, 64]) internElement(KIND_POINTER, bits, space);

  continueNumbersAt(COMMON_TYPE_LIMIT);
  for (const type of inMemory) for (const alignLog2 of [3, 4, 5, 6, 7]) internMemory(type, alignLog2, 0);
  for (const ordering of [1, 2, 4, 5, 6, 7]) {
    [3, 4, 5, 6, 5, 6].forEach((alignLog2, index) => void internMemory(machine[index]!, alignLog2, ordering));
  }
  continueNumbersAt(COMMON_LIMIT);
  numberWideVectors(inMemory.slice(0, inMemory.indexOf(internElement(KIND_INTEGER, 8, -1))));
  continueNumbersAt(TRIE_LIMIT);
}

/** What format 3 added: the types and accesses of GPUs and of scalable vectors. It ends below TRIE_LIMIT. */
function numberWideVectors(earlierInMemory: number[]): void {
  const withLanes = (counts: number[], sizes: number[]) =>
    counts.flatMap((count) => scalars(KIND_ANY, sizes).map((element) => internType(count, element)));
  withLanes([2, 3, 4, 8, 16], [8, 16, 32, 64]);
  withLanes(
    [1, 2, 4, 8, 16, 32, 64].map((lanes) => SCALABLE_BIAS + lanes),
    [1, 8, 16, 32, 64],
  );
  const inMemory = [
    ...withLanes([3], [16, 32, 64]),
    ...[256, 512].flatMap((size) => vectors(KIND_ANY, size, [8, 16, 32, 64])),
    ...scalars(KIND_ANY, [1]),
    ...[1, 4].map((space) => internElement(KIND_POINTER, 64, space)),
    ...[3, 5].map((space) => internElement(KIND_POINTER, 32, space)),
  ];
  for (const type of [...earlierInMemory, ...inMemory])
    for (let alignLog2 = 3; alignLog2 <= 9; alignLog2++) internMemory(type, alignLog2, 0);
}
