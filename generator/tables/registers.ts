// Lays a register file out as the columns that runtime/registers reads. There, numbers start at 1.
import { SET_CALLEE_SAVED, SET_PRESERVED, SET_RESERVED } from "../../runtime/registers/tables.js";
import { holdersOf, legalTypesOf, withKinds } from "../core/held-types.js";
import type { RegisterFile, RegisterInfo } from "../core/registers.js";
import { subclassesOf } from "../core/subclasses.js";
import { type Column, joinColumns, listColumns, typeColumns } from "../emit/typescript/encode/columns.js";

const fromOne = (numbers: Iterable<number>): number[] => Array.from(numbers, (number) => number + 1);
const partsOf = ({ parts }: RegisterInfo): number[] => parts.map(({ register }) => register);

const withParts = (registers: readonly RegisterInfo[], wholes: readonly number[]): Set<number> =>
  new Set(wholes.flatMap((whole) => [whole, ...partsOf(registers[whole]!)]));

function reservedIn({ registers, reserved }: RegisterFile): Set<number> {
  const touched = withParts(registers, reserved);
  return new Set(
    registers.flatMap((info, at) => ([at, ...partsOf(info)].some((each) => touched.has(each)) ? at : [])),
  );
}

/** The registers of which a call preserves every bit. */
function preservedIn({ registers, calleeSaved }: RegisterFile): number[] {
  const saved = withParts(registers, calleeSaved);
  const isCovered = ({ parts, size }: RegisterInfo) => {
    let end = 0;
    for (const { register, offset } of parts.toSorted((a, b) => a.offset - b.offset)) {
      if (saved.has(register) && offset <= end) end = Math.max(end, offset + registers[register]!.size);
    }
    return end === size;
  };
  // A register that is no larger than its part may be scalable, and so larger after all.
  const isMadeOfSeveral = ({ parts, size }: RegisterInfo) =>
    parts.every(({ register }) => registers[register]!.size < size);
  return registers.flatMap((info, at) =>
    saved.has(at) || (isMadeOfSeveral(info) && isCovered(info)) ? at : [],
  );
}

function registerColumns(file: RegisterFile, reserved: ReadonlySet<number>): Column[] {
  const { registers } = file;
  const sets: Column[] = [];
  sets[SET_RESERVED] = fromOne(reserved);
  sets[SET_PRESERVED] = fromOne(preservedIn(file));
  sets[SET_CALLEE_SAVED] = fromOne(file.calleeSaved);
  return [
    [0, ...registers.map(({ size }) => size)],
    [0, ...registers.map(({ encoding }) => encoding)],
    [-1, ...registers.map(({ dwarf }) => dwarf)],
    ...listColumns([[], ...registers.map((info) => fromOne(partsOf(info)))]),
    ...listColumns([[], ...registers.map(({ parts }) => parts.map(({ offset }) => offset))]),
    fromOne(registers.flatMap(({ parts }) => parts.map(({ index }) => index ?? -1))),
    ...listColumns(sets),
  ];
}

function classColumns({ classes, banks }: RegisterFile, reserved: ReadonlySet<number>): Column[] {
  const bankOfClass = classes.map(() => 0);
  banks.forEach((bank, at) => {
    for (const each of bank.classes) bankOfClass[each] = at + 1;
  });
  const byRank = [...classes.keys()].sort(
    (a, b) =>
      classes[b]!.members.length - classes[a]!.members.length ||
      classes[a]!.spillSize - classes[b]!.spillSize,
  );
  const ranks = new Map(byRank.map((each, rank) => [each, rank]));
  const subclassRanks = subclassesOf(classes).map((list) =>
    list.map((each) => ranks.get(each)!).sort((a, b) => a - b),
  );

  const holders = holdersOf(classes);
  const firstInEachBank = (candidates: readonly number[]) =>
    fromOne([
      candidates[0]!,
      ...banks.map((_, at) => candidates.find((each) => bankOfClass[each] === at + 1) ?? -1),
    ]);
  return [
    ...listColumns([[], ...classes.map(({ members }) => fromOne(members))]),
    ...listColumns([[], ...classes.map(({ order }) => fromOne(order.filter((each) => !reserved.has(each))))]),
    [0, ...classes.map(({ spillSize }) => spillSize)],
    [0, ...classes.map(({ spillAlign }) => spillAlign)],
    [0, ...bankOfClass],
    fromOne(byRank),
    ...listColumns([[], ...subclassRanks]),
    ...typeColumns([...holders.keys()]),
    [...holders.values()].flatMap((candidates) => firstInEachBank([...candidates])),
  ];
}

/** For `loadRegisters`. */
export function registerTable(file: RegisterFile): number[] {
  const reserved = reservedIn(file);
  const counts = [file.indices.length + 1, file.banks.length + 1];
  return joinColumns([counts, ...registerColumns(file, reserved), ...classColumns(file, reserved)]);
}

/** For `loadLegalTypes`. */
export const legalTypeTable = ({ classes, typeActions }: RegisterFile): number[] =>
  joinColumns([
    ...typeColumns(legalTypesOf(classes)),
    ...typeColumns(withKinds(typeActions.alwaysSplit)),
    ...typeColumns(withKinds(typeActions.singleLanes)),
    [typeActions.preferWidening, typeActions.f16InFloatRegisters].map(Number),
  ]);

/** For `loadSpellings`. */
export const spellingText = ({ registers }: RegisterFile): string =>
  registers
    .map(({ name, assemblyName, aliases }) =>
      [assemblyName === name.toLowerCase() ? "" : assemblyName, ...aliases].join(" "),
    )
    .join("\n")
    .trimEnd();
