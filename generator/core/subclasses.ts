// Which classes can stand in for which.
import type { ClassInfo } from "./registers.js";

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
