// Precomputes the answers that back ends need about a register file. In the result, numbers start at 1, and 0 means
// "none".
import {
  holdersOf,
  legalTypesOf,
  type RegisterFile,
  type RegisterInfo,
  subclassesOf,
  withKinds,
} from "../core/registers.js";
import { plainType } from "./plain.js";
import type { RegisterTables } from "./target-tables.js";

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

/** The registers whose bits are all preserved across a call. */
function preservedIn({ registers, calleeSaved }: RegisterFile): number[] {
  const saved = withParts(registers, calleeSaved);
  const isCovered = ({ parts, size }: RegisterInfo) => {
    let end = 0;
    for (const { register, offset } of parts.toSorted((a, b) => a.offset - b.offset)) {
      if (saved.has(register) && offset <= end) end = Math.max(end, offset + registers[register]!.size);
    }
    return end === size;
  };
  // A register with a part of its own size may be scalable. It may then be larger than that part, so saving the part is
  // not enough.
  const isMadeOfSeveral = ({ parts, size }: RegisterInfo) =>
    parts.every(({ register }) => registers[register]!.size < size);
  return registers.flatMap((info, at) =>
    saved.has(at) || (isMadeOfSeveral(info) && isCovered(info)) ? at : [],
  );
}

type ClassTables = Pick<RegisterTables, "classes" | "classesBySize" | "holders">;

function classTables({ classes, banks }: RegisterFile, reserved: ReadonlySet<number>): ClassTables {
  const bankOf = new Map(banks.flatMap((bank, at) => bank.classes.map((each) => [each, at])));
  const largestFirst = (a: number, b: number) =>
    classes[b]!.members.length - classes[a]!.members.length ||
    classes[a]!.spillSize - classes[b]!.spillSize ||
    a - b;
  const subclasses = subclassesOf(classes);
  const firstInEachBank = (candidates: readonly number[]) =>
    banks.map((_, bank) => candidates.find((each) => bankOf.get(each) === bank) ?? -1);
  return {
    classes: classes.map(({ name, members, order, spillSize, spillAlign }, at) => ({
      name,
      members: fromOne(members),
      allocationOrder: fromOne(order.filter((each) => !reserved.has(each))),
      spillSize,
      spillAlign,
      bank: (bankOf.get(at) ?? -1) + 1,
      subclasses: fromOne(subclasses[at]!.toSorted(largestFirst)),
    })),
    classesBySize: fromOne([...classes.keys()].sort(largestFirst)),
    holders: Array.from(holdersOf(classes), ([type, [...candidates]]) => ({
      type: plainType(type),
      classes: fromOne([candidates[0]!, ...firstInEachBank(candidates)]),
    })),
  };
}

export function buildRegisterTables(file: RegisterFile): RegisterTables {
  const reserved = reservedIn(file);
  const { typeActions } = file;
  return {
    indexNames: file.indices.map(({ name }) => name),
    bankNames: file.banks.map(({ name }) => name),
    registers: file.registers.map((info) => ({
      ...info,
      parts: info.parts.map(({ register, offset, index = -1 }) => ({
        register: register + 1,
        offset,
        index: index + 1,
      })),
    })),
    reserved: fromOne(reserved),
    preserved: fromOne(preservedIn(file)),
    calleeSaved: fromOne(file.calleeSaved),
    ...classTables(file, reserved),
    typeActions: {
      ...typeActions,
      legal: legalTypesOf(file.classes).map(plainType),
      alwaysSplit: withKinds(typeActions.alwaysSplit).map(plainType),
      singleLanes: withKinds(typeActions.singleLanes).map(plainType),
    },
  };
}
