// Formulas in negation normal form. The only atom says that a term is in a set of integers, so a negated atom is again
// an atom, and two atoms about one term merge into one.
import {
  complement,
  contains,
  type IntegerSet,
  intersect,
  isSubset,
  overlaps,
  union,
} from "../../support/integer-sets.js";
import type { Point, Term } from "./solver.js";
import { mapArguments, valueAt } from "./terms.js";

interface FormulaBase {
  /** Bit n is set if the formula reads variable n. */
  readonly variables: number;
  /** The number of atoms, counting a shared part once for each use. */
  readonly weight: number;
  /** A cache for `negate`. */
  negation: Formula | undefined;
}
export type Atom = FormulaBase & { readonly op: "in"; readonly term: Term; readonly values: IntegerSet };
export type Connective = FormulaBase & { readonly op: "and" | "or"; readonly parts: readonly Formula[] };
export type Formula = Atom | Connective;

export const ALWAYS: Connective = { op: "and", variables: 0, weight: 0, negation: undefined, parts: [] };
export const NEVER: Connective = { op: "or", variables: 0, weight: 0, negation: undefined, parts: [] };

/** The atom that the term is in the set, without rewriting the term. Use `isIn` to normalize it too. */
export function atom(term: Term, values: IntegerSet): Formula {
  if (!overlaps(term.range, values)) return NEVER;
  if (isSubset(term.range, values)) return ALWAYS;
  return { op: "in", variables: term.variables, weight: 1, negation: undefined, term, values };
}

/** Merges atoms that test the same term. Undefined if there are no such atoms. */
function merged(op: "and" | "or", parts: readonly Formula[]): Formula[] | undefined {
  const byTerm = new Map<Term, IntegerSet[]>();
  const others: Formula[] = [];
  for (const part of parts) {
    if (part.op !== "in") others.push(part);
    else if (!byTerm.get(part.term)?.push(part.values)) byTerm.set(part.term, [part.values]);
  }
  if (byTerm.size + others.length === parts.length) return undefined;
  const atoms = [...byTerm].map(([term, sets]) =>
    atom(term, op === "or" ? union(sets) : sets.reduce(intersect)),
  );
  return [...atoms, ...others];
}

function junction(op: "and" | "or", given: readonly Formula[]): Formula {
  const parts: Formula[] = [];
  let [variables, weight, tested] = [0, 0, 0];
  let mayMerge = false;
  for (const outer of given) {
    if (outer.op !== op && outer.weight === 0) return outer;
    for (const part of outer.op === op ? outer.parts : [outer]) {
      parts.push(part);
      variables |= part.variables;
      weight += part.weight;
      if (part.op !== "in") continue;
      mayMerge ||= (tested & part.variables) === part.variables;
      tested |= part.variables;
    }
  }
  if (parts.length <= 1) return parts[0] ?? (op === "and" ? ALWAYS : NEVER);
  const fewer = mayMerge && merged(op, parts);
  return fewer ? junction(op, fewer) : { op, variables, weight, negation: undefined, parts };
}

export const and = (parts: readonly Formula[]): Formula => junction("and", parts);
export const or = (parts: readonly Formula[]): Formula => junction("or", parts);

/** Applies `map` to each atom that reads one of the variables in the mask. */
export function mapAtoms(formula: Formula, variables: number, map: (atom: Atom) => Formula): Formula {
  if (!(formula.variables & variables)) return formula;
  if (formula.op === "in") {
    formula.term.solver.spend(1.5);
    return map(formula);
  }
  const decisive = formula.op === "and" ? NEVER : ALWAYS;
  let parts: Formula[] | undefined;
  for (let index = 0; index < formula.parts.length; index++) {
    const part = formula.parts[index]!;
    const mapped = mapAtoms(part, variables, map);
    if (mapped === decisive) return decisive;
    if (mapped !== part) parts ??= formula.parts.slice(0, index);
    parts?.push(mapped);
  }
  return parts ? junction(formula.op, parts) : formula;
}

export function negate(formula: Formula): Formula {
  formula.negation ??=
    formula.op === "in"
      ? atom(formula.term, complement(formula.values))
      : junction(formula.op === "and" ? "or" : "and", formula.parts.map(negate));
  return formula.negation;
}

/**
 * The bounds that follow from the formula: for each term that is tested in every disjunct, the values that it can
 * have.
 */
export function impliedBy(formula: Formula): Map<Term, IntegerSet> {
  if (formula.op === "in") return new Map([[formula.term, formula.values]]);
  const implied = impliedBy(formula.parts[0]!);
  for (const part of formula.parts.slice(1)) {
    if (formula.op === "or" && implied.size === 0) break;
    const own = impliedBy(part);
    if (formula.op === "and")
      for (const [term, values] of own) implied.set(term, intersect(values, implied.get(term) ?? values));
    else
      for (const [term, values] of implied) {
        if (own.has(term)) implied.set(term, union([values, own.get(term)!]));
        else implied.delete(term);
      }
  }
  return implied;
}

export function holdsAt(formula: Formula, point: Point): boolean {
  const holds = (part: Formula) => holdsAt(part, point);
  if (formula.op !== "in")
    return formula.op === "and" ? formula.parts.every(holds) : formula.parts.some(holds);
  formula.term.solver.spend(0.4);
  return contains(formula.values, valueAt(formula.term, point));
}

/** Replaces each variable n in the term by `terms[n]`. */
export const substituteTerm = (term: Term, terms: readonly Term[]): Term =>
  term.op === "variable" ? terms[term.value]! : mapArguments(term, (arg) => substituteTerm(arg, terms));
