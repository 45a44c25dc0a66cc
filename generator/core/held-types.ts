// Which classes hold which types. An `sN` in a class stands for any scalar of N bits, and a value of `sN`
// may go where any such scalar goes.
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
import type { ClassInfo } from "./registers.js";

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
