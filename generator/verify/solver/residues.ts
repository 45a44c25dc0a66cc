// Refutes facts about two remainders of one term, such as x % 32 == 0 and x % 16 != 0, by comparing them modulo the
// gcd of the divisors.
import {
  type IntegerSet,
  isSubset,
  mostOf,
  only,
  overlaps,
  remaindersOf,
  runsOf,
} from "../../support/integer-sets.js";
import type { Region } from "./region.js";
import type { Term } from "./solver.js";
import { gcd, isNatural } from "./terms.js";

type Residue = readonly [modulus: number, values: IntegerSet];

/**
 * Turns a fact about `x % divisor` into one about x modulo a constant. If the divisor has several values and divides
 * x, then so does their gcd.
 */
function residueOf(divisor: IntegerSet, values: IntegerSet): Residue | undefined {
  const runs = runsOf(divisor);
  if (runs.some(([least, most]) => least !== most || least < 1)) return undefined;
  if (runs.length === 1) return [mostOf(divisor), values];
  return isSubset(values, only(0))
    ? [runs.reduce((common, [value]) => gcd(common, value), 0), values]
    : undefined;
}

/** True if the region's facts about remainders are proved contradictory; false means unknown. */
export function residuesContradict(region: Region): boolean {
  const byDividend = new Map<Term, Residue[]>();
  for (const [{ op, args }, values] of region.facts) {
    const residue = op === "remainder" && isNatural(args[0]!) && residueOf(region.rangeOf(args[1]!), values);
    if (residue) byDividend.set(args[0]!, [...(byDividend.get(args[0]!) ?? []), residue]);
  }
  const clash = ([m, a]: Residue, [n, b]: Residue) => {
    const common = gcd(m, n);
    return !overlaps(remaindersOf(a, common), remaindersOf(b, common));
  };
  return [...byDividend.values()].some((all) =>
    all.some((a, at) => all.slice(0, at).some((b) => clash(a, b))),
  );
}
