// Queries about registers and classes. A generated module passes its own tables as the first argument.
import type { Lazy } from "../columns.js";
import { KIND_INTEGER, KIND_POINTER } from "../format.js";
import { kindOf, type Type, withKind } from "../types.js";
import {
  hasBit,
  type LoadedRegisters,
  type Register,
  type RegisterBank,
  type RegisterClass,
  SET_CALLEE_SAVED,
  SET_PRESERVED,
  SET_RESERVED,
  type SubRegisterIndex,
} from "./tables.js";

type LazyRegisters = Lazy<LoadedRegisters>;

export const registerSizeOf = (tables: LazyRegisters, register: Register): number =>
  tables().sizes[register]!;
export const encodingOf = (tables: LazyRegisters, register: Register): number =>
  tables().encodings[register]!;
export const dwarfNumberOf = (tables: LazyRegisters, register: Register): number =>
  tables().dwarfNumbers[register]!;

export const overlaps = (tables: LazyRegisters, a: Register, b: Register): boolean =>
  hasBit(tables().overlapBits, a, b);
export const subRegistersOf = (tables: LazyRegisters, whole: Register): readonly Register[] =>
  tables().parts[whole]!;
export const superRegistersOf = (tables: LazyRegisters, part: Register): readonly Register[] =>
  tables().wholes[part]!;

export const subRegister = (
  tables: LazyRegisters,
  whole: Register,
  index: SubRegisterIndex,
): Register | undefined =>
  (tables().partsByIndex[whole * tables().indexCount + index] as Register) || undefined;

export function superRegister(
  tables: LazyRegisters,
  part: Register,
  index: SubRegisterIndex,
  registerClass: RegisterClass,
): Register | undefined {
  for (const whole of tables().wholes[part]!) {
    if (subRegister(tables, whole, index) === part && classContains(tables, registerClass, whole))
      return whole;
  }
  return undefined;
}

export function subRegisterOffset(tables: LazyRegisters, whole: Register, part: Register): number {
  const at = tables().parts[whole]!.indexOf(part);
  return at < 0 ? -1 : tables().partOffsets[whole]![at]!;
}

export const isReserved = (tables: LazyRegisters, register: Register): boolean =>
  hasBit(tables().setBits, SET_RESERVED, register);
export const isCalleeSaved = (tables: LazyRegisters, register: Register): boolean =>
  hasBit(tables().setBits, SET_PRESERVED, register);
export const calleeSavedRegisters = (tables: LazyRegisters): readonly Register[] =>
  tables().sets[SET_CALLEE_SAVED]!;

export const classContains = (
  tables: LazyRegisters,
  registerClass: RegisterClass,
  register: Register,
): boolean => hasBit(tables().memberBits, registerClass, register);
export const membersOf = (tables: LazyRegisters, registerClass: RegisterClass): readonly Register[] =>
  tables().members[registerClass]!;
export const allocationOrder = (tables: LazyRegisters, registerClass: RegisterClass): readonly Register[] =>
  tables().orders[registerClass]!;
export const spillSizeOf = (tables: LazyRegisters, registerClass: RegisterClass): number =>
  tables().spillSizes[registerClass]!;
export const spillAlignmentOf = (tables: LazyRegisters, registerClass: RegisterClass): number =>
  tables().spillAlignments[registerClass]!;
export const bankOf = (tables: LazyRegisters, registerClass: RegisterClass): RegisterBank | undefined =>
  (tables().banks[registerClass] as RegisterBank) || undefined;

export const isSubclass = (
  tables: LazyRegisters,
  subclass: RegisterClass,
  superclass: RegisterClass,
): boolean => hasBit(tables().subclassBits, superclass, tables().ranks[subclass]!);

export function commonSubclass(
  tables: LazyRegisters,
  a: RegisterClass,
  b: RegisterClass,
): RegisterClass | undefined {
  if (isSubclass(tables, a, b)) return a;
  if (isSubclass(tables, b, a)) return b;
  const { words, shift } = tables().subclassBits;
  for (let word = 0; word < 1 << shift; word++) {
    const both = words[(a << shift) + word]! & words[(b << shift) + word]!;
    if (both) return tables().classesByRank[word * 32 + 31 - Math.clz32(both & -both)] as RegisterClass;
  }
  return undefined;
}

export function classFor(tables: LazyRegisters, type: Type, bank?: RegisterBank): RegisterClass | undefined {
  const row = tables().typeRows.get(type);
  const found = row !== undefined && (tables().holders[row + (bank ?? 0)] as RegisterClass);
  if (found) return found;
  return kindOf(type) === KIND_POINTER ? classFor(tables, withKind(type, KIND_INTEGER), bank) : undefined;
}

export function bankFor(tables: LazyRegisters, type: Type): RegisterBank | undefined {
  const registerClass = classFor(tables, type);
  return registerClass && bankOf(tables, registerClass);
}
