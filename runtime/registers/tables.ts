// A register file as flat arrays and bit matrices. Everything is numbered from 1, and 0 is "none".
import { columnsIn, readLists, readTypes } from "../columns.js";
import type { Type } from "../types.js";

declare const brand: unique symbol;
export type Register = number & { readonly [brand]: "Register" };
export type RegisterClass = number & { readonly [brand]: "RegisterClass" };
export type RegisterBank = number & { readonly [brand]: "RegisterBank" };
export type SubRegisterIndex = number & { readonly [brand]: "SubRegisterIndex" };

type Lists<T> = readonly (readonly T[])[];

/** A matrix of bits, in which each row takes `1 << shift` words. */
export interface BitMatrix {
  readonly words: Int32Array;
  readonly shift: number;
}

export const hasBit = ({ words, shift }: BitMatrix, row: number, column: number): boolean =>
  (words[(row << shift) + (column >> 5)]! & (1 << column)) !== 0;

function setBit({ words, shift }: BitMatrix, row: number, column: number): void {
  words[(row << shift) + (column >> 5)]! |= 1 << column;
}

function bitMatrix(rows: Lists<number>, columnCount: number): BitMatrix {
  const shift = 32 - Math.clz32(columnCount >> 5);
  const matrix = { words: new Int32Array(rows.length << shift), shift };
  rows.forEach((columns, row) => {
    for (const column of columns) setBit(matrix, row, column);
  });
  return matrix;
}

// The rows of `sets` and `setBits`.
export const SET_RESERVED = 0;
export const SET_PRESERVED = 1;
export const SET_CALLEE_SAVED = 2;

export interface LoadedRegisters {
  readonly sizes: Int32Array;
  readonly encodings: Int32Array;
  readonly dwarfNumbers: Int32Array;
  readonly parts: Lists<Register>;
  readonly partOffsets: Lists<number>;
  readonly wholes: Lists<Register>;
  readonly overlapBits: BitMatrix;
  /** The sub-register for each register and index. Each register has a row of `indexCount` items. */
  readonly partsByIndex: Uint16Array;
  readonly indexCount: number;
  readonly sets: Lists<Register>;
  readonly setBits: BitMatrix;

  readonly members: Lists<Register>;
  readonly memberBits: BitMatrix;
  readonly orders: Lists<Register>;
  readonly spillSizes: Int32Array;
  readonly spillAlignments: Int32Array;
  readonly banks: Int32Array;
  /** The classes, largest first. A class's position in this array is its column in `subclassBits`. */
  readonly classesByRank: Int32Array;
  readonly ranks: Int32Array;
  readonly subclassBits: BitMatrix;
  /**
   * The start of each type's row in `holders`. A row has the type's best class overall, then its best class in each
   * bank.
   */
  readonly typeRows: ReadonlyMap<Type, number>;
  readonly holders: Int32Array;
}

/**
 * Two registers overlap if they share a sub-register. They then also share a leaf, which has no sub-registers, so only
 * leaves are examined.
 */
function overlapMatrix(parts: Lists<Register>, wholes: Lists<Register>): BitMatrix {
  const matrix = bitMatrix(wholes, parts.length);
  for (let leaf = 1; leaf < parts.length; leaf++) {
    if (parts[leaf]!.length > 0) continue;
    setBit(matrix, leaf, leaf);
    const { words, shift } = matrix;
    for (const whole of wholes[leaf]!) {
      for (let word = 0; word < 1 << shift; word++)
        words[(whole << shift) + word]! |= words[(leaf << shift) + word]!;
    }
  }
  return matrix;
}

/** Unpacks a module's register tables. The order of the columns is part of the table format. */
export function loadRegisters(text: string): LoadedRegisters {
  const next = columnsIn(text);
  const [indexCount = 0, bankCount = 0] = next();
  const [sizes, encodings, dwarfNumbers] = [next(), next(), next()];
  const parts = readLists<Register>(next);
  const partOffsets = readLists(next);
  const partIndices = next();
  const sets = readLists<Register>(next);
  const members = readLists<Register>(next);
  const orders = readLists<Register>(next);
  const [spillSizes, spillAlignments, banks, classesByRank] = [next(), next(), next(), next()];
  const subclassBits = bitMatrix(readLists(next), members.length);
  const typeRows = new Map(readTypes(next).map((type, row) => [type, row * bankCount]));
  const holders = next();

  const ranks = new Int32Array(members.length);
  classesByRank.forEach((registerClass, rank) => {
    ranks[registerClass] = rank;
  });
  const wholes = parts.map((): Register[] => []);
  const partsByIndex = new Uint16Array(parts.length * indexCount);
  for (let whole = 1, at = 0; whole < parts.length; whole++) {
    for (const part of parts[whole]!) {
      wholes[part]!.push(whole as Register);
      const index = partIndices[at++]!;
      if (index) partsByIndex[whole * indexCount + index] = part;
    }
  }
  for (const list of wholes)
    Object.freeze(list.sort((a, b) => sizes[a]! - sizes[b]! || parts[a]!.length - parts[b]!.length));

  return {
    sizes,
    encodings,
    dwarfNumbers,
    parts,
    partOffsets,
    wholes,
    overlapBits: overlapMatrix(parts, wholes),
    partsByIndex,
    indexCount,
    sets,
    setBits: bitMatrix(sets, parts.length),
    members,
    memberBits: bitMatrix(members, parts.length),
    orders,
    spillSizes,
    spillAlignments,
    banks,
    classesByRank,
    ranks,
    subclassBits,
    typeRows,
    holders,
  };
}
