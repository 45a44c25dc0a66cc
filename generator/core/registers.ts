// A register file, resolved for one set of features. Things refer to each other by their index in its lists.
import { kindOf, sizeOf, type Type, withKind } from "legalgen/runtime";
import {
  KIND_ANY,
  KIND_BFLOAT,
  KIND_IEEE,
  KIND_INTEGER,
  KIND_POINTER,
  KIND_PPC,
  KIND_X87,
} from "../../runtime/format.js";

export interface SubRegisterIndex {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
}

export interface Part {
  readonly register: number;
  readonly offset: number;
  /** A part of a part may lie where no index names it. */
  readonly index: number | undefined;
}

export interface RegisterInfo {
  readonly name: string;
  readonly assemblyName: string;
  readonly aliases: readonly string[];
  readonly size: number;
  readonly encoding: number;
  /** -1 if it has none. */
  readonly dwarf: number;
  /** At any depth, each before its own parts. */
  readonly parts: readonly Part[];
}

export interface ClassInfo {
  readonly name: string;
  readonly members: readonly number[];
  /** Reserved registers included. */
  readonly order: readonly number[];
  readonly types: readonly Type[];
  readonly alsoHolds: readonly Type[];
  readonly spillSize: number;
  readonly spillAlign: number;
}

export interface Bank {
  readonly name: string;
  readonly classes: readonly number[];
}

export interface TypeActionChoices {
  readonly preferWidening: boolean;
  readonly f16InFloatRegisters: boolean;
  readonly alwaysSplit: readonly Type[];
  readonly singleLanes: readonly Type[];
}

export interface RegisterFile {
  readonly registers: readonly RegisterInfo[];
  readonly indices: readonly SubRegisterIndex[];
  readonly classes: readonly ClassInfo[];
  /** With the subclasses of the classes that they list. */
  readonly banks: readonly Bank[];
  /** As listed, without the registers that overlap them. */
  readonly reserved: readonly number[];
  readonly calleeSaved: readonly number[];
  readonly typeActions: TypeActionChoices;
}

const bitsOf = (members: readonly number[]): bigint =>
  members.reduce((bits, at) => bits | (1n << BigInt(at)), 0n);

/**
 * For each class, those whose registers it contains and whose stack slots would serve it, itself included.
 * A class without members is related to no other.
 */
export function subclassesOf(classes: readonly ClassInfo[]): number[][] {
  const members = classes.map((each) => bitsOf(each.members));
  return classes.map((wide, w) =>
    classes.flatMap((narrow, n) => {
      const serves = narrow.spillSize >= wide.spillSize && narrow.spillAlign >= wide.spillAlign;
      const isWithin = serves && members[n] !== 0n && (members[n]! & members[w]!) === members[n];
      return n === w || isWithin ? n : [];
    }),
  );
}

const KINDS = [KIND_INTEGER, KIND_IEEE, KIND_BFLOAT, KIND_X87, KIND_PPC];

/** The integers and floats that an `sN` stands for. */
const kindsOf = (type: Type): Type[] =>
  kindOf(type) === KIND_ANY ? KINDS.map((kind) => withKind(type, kind)).filter(Boolean) : [];

export const withKinds = (types: readonly Type[]): Type[] => [
  ...new Set(types.flatMap((type) => [type, ...kindsOf(type)])),
];

const anyKindOf = (type: Type): Type[] => (kindOf(type) === KIND_POINTER ? [] : [withKind(type, KIND_ANY)]);

/** The types that need no legalization, from the smallest up. */
export const legalTypesOf = (classes: readonly ClassInfo[]): Type[] =>
  withKinds(classes.flatMap(({ types }) => types)).sort((a, b) => sizeOf(a) - sizeOf(b));

/** From the best match to the loosest. */
const MATCHES: readonly ((listed: Type) => Type[])[] = [
  (listed) => [listed],
  (listed) => (kindOf(listed) === KIND_INTEGER ? anyKindOf(listed) : kindsOf(listed)),
  anyKindOf,
];

/** For each type that any class holds, those classes, the best first. Only listed pointers are here. */
export function holdersOf(classes: readonly ClassInfo[]): Map<Type, Set<number>> {
  const holders = new Map<Type, Set<number>>();
  for (const list of ["types", "alsoHolds"] as const) {
    for (const match of MATCHES) {
      classes.forEach((registerClass, number) => {
        for (const type of registerClass[list].flatMap(match))
          holders.set(type, (holders.get(type) ?? new Set()).add(number));
      });
    }
  }
  return holders;
}
