// Encodes a target's register tables as the flat arrays that C and Rust read.
import { RunPool } from "../../../support/collections.js";
import type { RegisterTables } from "../../target-tables.js";
import { packType } from "./format.js";

/** A run of items in one of the shared arrays. */
export interface Span {
  readonly start: number;
  readonly length: number;
}

export type NativeRegisters = ReturnType<typeof buildNativeRegisters>;

function bitRow(columns: readonly number[], length: number): number[] {
  const bytes = new Array<number>(Math.ceil(length / 8)).fill(0);
  for (const column of columns) bytes[column >> 3]! |= 1 << (column & 7);
  return bytes;
}

/**
 * As in RegisterTables, registers, classes, banks and indices are numbered from 1, and 0 is "none". All spans but a
 * register's `parts` are in `registerLists`.
 */
export function buildNativeRegisters(tables: RegisterTables) {
  const { registers, classes } = tables;
  const infoOf = (register: number) => registers[register - 1]!;
  const lists = new RunPool();
  const listed = (list: readonly number[]): Span => ({ start: lists.offsetOf(list), length: list.length });

  const wholes = registers.map((): number[] => []);
  for (const [at, { parts }] of registers.entries())
    for (const { register } of parts) wholes[register - 1]!.push(at + 1);
  const smallestFirst = (a: number, b: number) =>
    infoOf(a).size - infoOf(b).size || infoOf(a).parts.length - infoOf(b).parts.length;
  const unitsOf = (whole: number) =>
    [whole, ...infoOf(whole).parts.map(({ register }) => register)]
      .filter((register) => infoOf(register).parts.length === 0)
      .sort((a, b) => a - b);
  const [reserved, preserved] = [new Set(tables.reserved), new Set(tables.preserved)];
  const holders = tables.holders
    .map(({ type, classes }) => ({ type: packType(type), classes }))
    .sort((a, b) => Number(a.type - b.type));

  let partCount = 0;
  return {
    registers: registers.map(({ name, assemblyName, size, encoding, dwarf, parts }, at) => {
      partCount += parts.length;
      return {
        ...{ name, assemblyName, size, encoding, dwarf },
        parts: { start: partCount - parts.length, length: parts.length },
        /** The registers that have it as a part, from the smallest up. */
        wholes: listed(wholes[at]!.sort(smallestFirst)),
        /** Its parts that have no parts, or else itself. Registers that share a unit overlap. */
        units: listed(unitsOf(at + 1)),
        isReserved: reserved.has(at + 1),
        isCalleeSaved: preserved.has(at + 1),
      };
    }),
    classes: classes.map(({ name, spillSize, spillAlign, bank, members, allocationOrder }) => ({
      ...{ name, spillSize, spillAlign, bank },
      members: listed(members),
      allocationOrder: listed(allocationOrder),
    })),
    bankNames: tables.bankNames,
    indexNames: tables.indexNames,
    parts: registers.flatMap(({ parts }) => parts),
    registerLists: lists.items,
    calleeSaved: listed(tables.calleeSaved),
    /** A row for each class: a bit for each register, and then one for each class that is its subclass. */
    classBits: classes.flatMap(({ members, subclasses }) =>
      bitRow(
        [...members, ...subclasses.map((subclass) => registers.length + subclass)].map(
          (number) => number - 1,
        ),
        registers.length + classes.length,
      ),
    ),
    classesBySize: tables.classesBySize,
    /** The types that a class holds, ascending. Each has a row in `holders`: its best class in any bank, then in each. */
    heldTypes: holders.map(({ type }) => type),
    holders: holders.flatMap(({ classes }) => classes),
    aliases: registers.flatMap(({ aliases }, at) => aliases.map((text) => ({ text, register: at + 1 }))),
  };
}
