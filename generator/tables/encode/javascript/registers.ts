// Lays the register tables out as the columns that runtime/registers reads. Row 0 of a column is for "none".
import { SET_CALLEE_SAVED, SET_PRESERVED, SET_RESERVED } from "../../../../runtime/registers/tables.js";
import type { RegisterTables } from "../../target-tables.js";
import { type Column, joinColumns, listColumns, typeColumns } from "./columns.js";

/** For `loadRegisters`. */
export function encodeRegisters(tables: RegisterTables): number[] {
  const { registers, classes, classesBySize, holders } = tables;
  const sets: Column[] = [];
  sets[SET_RESERVED] = tables.reserved;
  sets[SET_PRESERVED] = tables.preserved;
  sets[SET_CALLEE_SAVED] = tables.calleeSaved;
  const ranks = new Map(classesBySize.map((each, rank) => [each, rank]));
  return joinColumns([
    [tables.indexNames.length + 1, tables.bankNames.length + 1],
    [0, ...registers.map(({ size }) => size)],
    [0, ...registers.map(({ encoding }) => encoding)],
    [-1, ...registers.map(({ dwarf }) => dwarf)],
    ...listColumns([[], ...registers.map(({ parts }) => parts.map(({ register }) => register))]),
    ...listColumns([[], ...registers.map(({ parts }) => parts.map(({ offset }) => offset))]),
    registers.flatMap(({ parts }) => parts.map(({ index }) => index)),
    ...listColumns(sets),
    ...listColumns([[], ...classes.map(({ members }) => members)]),
    ...listColumns([[], ...classes.map(({ allocationOrder }) => allocationOrder)]),
    [0, ...classes.map(({ spillSize }) => spillSize)],
    [0, ...classes.map(({ spillAlign }) => spillAlign)],
    [0, ...classes.map(({ bank }) => bank)],
    classesBySize,
    ...listColumns([[], ...classes.map(({ subclasses }) => subclasses.map((each) => ranks.get(each)!))]),
    ...typeColumns(holders.map(({ type }) => type)),
    holders.flatMap((holder) => holder.classes),
  ]);
}

/** For `loadLegalTypes`. */
export const encodeLegalTypes = ({ typeActions }: RegisterTables): number[] =>
  joinColumns([
    ...[typeActions.legal, typeActions.alwaysSplit, typeActions.singleLanes].flatMap(typeColumns),
    [typeActions.preferWidening, typeActions.f16InFloatRegisters].map(Number),
  ]);

/** For `loadSpellings`. */
export const encodeSpellings = ({ registers }: RegisterTables): string =>
  registers
    .map(({ name, assemblyName, aliases }) =>
      [assemblyName === name.toLowerCase() ? "" : assemblyName, ...aliases].join(" "),
    )
    .join("\n")
    .trimEnd();
