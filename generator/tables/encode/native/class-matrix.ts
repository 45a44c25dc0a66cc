// Lists the types and accesses that the rows of classes cover, and encodes the matrix that gives a type its class.
import { internElement, internType, scalar, type Type } from "legalgen/runtime";
import { KIND_POINTER, SCALABLE_BIAS } from "../../../../runtime/format.js";
import { Numbering } from "../../../support/collections.js";
import { plainType } from "../../plain.js";
import { operandOf } from "../../plan/evaluate.js";
import { arrayOf, CLASSED_ALIGNMENTS, CLASS_KEYS as KEYS, MOST_ITEMS, packType } from "./format.js";

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Scalars of under 512 bits, the target's pointers, and vectors of up to 16 lanes or of a power of two up to 64. */
export function coveredTypes(pointers: readonly Type[]): Type[] {
  const scalarsOf = (sizes: readonly number[]) =>
    range(0, KIND_POINTER - 1).flatMap((kind) =>
      sizes.map((bits) => internElement(kind, bits, -1)).filter(Boolean),
    );
  const counts = [...range(2, 16), 32, 64, ...range(0, 6).map((exponent) => SCALABLE_BIAS + 2 ** exponent)];
  const elements = [...scalarsOf([...range(1, 64), 80, 128]), ...pointers];
  const vectors = counts.flatMap((count) => elements.map((element) => internType(count, element)));
  const all = [...scalarsOf(range(1, 511)), ...pointers, ...vectors] as Type[];
  return all.filter((type) => !(packType(plainType(type)) & ~KEYS.CLASSED_TYPE));
}

/** In the order of a map. This includes ordering 3, which no memory operand may have. */
export const ACCESSES = range(0, 7).flatMap((ordering) =>
  range(0, CLASSED_ALIGNMENTS - 1).map((alignLog2) => operandOf(scalar(1), alignLog2, ordering)),
);

const elementKeyOf = (type: bigint) => Number((type & KEYS.ELEMENT_KEY_MASK) >> KEYS.ELEMENT_KEY_SHIFT);
const countKeyOf = (type: bigint) =>
  Number(
    BigInt.asUintN(64, (type & KEYS.COUNT_KEY_MASK) * KEYS.COUNT_KEY_MULTIPLIER) >> KEYS.COUNT_KEY_SHIFT,
  );

/** The two keys of a type lead to a row and a column. Equal rows and equal columns are stored once. */
export function encodeClassMatrix(types: readonly Type[], classes: readonly number[]) {
  const byElement: number[][] = [];
  for (const [at, type] of types.map(plainType).map(packType).entries()) {
    byElement[elementKeyOf(type)] ??= [];
    byElement[elementKeyOf(type)]![countKeyOf(type)] = classes[at]!;
  }
  const allKeys = (keyOf: typeof countKeyOf) => (types.length > 0 ? range(0, keyOf(KEYS.CLASSED_TYPE)) : []);
  const columns = new Numbering<readonly number[]>((column) => `${Object.entries(column)}`);
  const elementColumns = allKeys(elementKeyOf).map((key) => columns.indexOf(byElement[key] ?? []));
  const rows = new Numbering<readonly number[]>(String);
  // Once offsets run out, the types that are left share the first row, in which nothing is covered.
  const countRows = allKeys(countKeyOf).map((key) => {
    const [row, width] = [columns.items.map((column) => column[key] ?? 0), columns.items.length];
    return rows.items.length * width > MOST_ITEMS ? 0 : rows.indexOf(row) * width;
  });
  return {
    count_rows: arrayOf("u16", countRows),
    element_columns: arrayOf("u16", elementColumns),
    classes: arrayOf("u16", rows.items.flat()),
  };
}
