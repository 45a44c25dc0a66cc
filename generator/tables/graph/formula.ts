// Conditions as "and" and "or" over tests of the form "this term is in this set".
import { FIELD_COUNT, FIELD_WIDTH } from "../../../runtime/format.js";
import { type IntegerSet, joined, overlay, type Piecewise } from "../../support/piecewise.js";
import type { Term } from "./keys.js";

interface Common {
  readonly id: number;
  /** A mask of the fields that it reads. */
  readonly fields: number;
  /** Those of them that it reads through a size, a power-of-two flag or a computed term. */
  readonly dependsOn: number;
  /** A mask of the count and width keys that it tests; see `mainKeyBit`. */
  readonly mainKeys: number;
  /** Its term of the lowest rank. */
  readonly first: Term | undefined;
  /** Its pieces along each term that it was split by. */
  splits?: Map<number, Piecewise<Formula>>;
}
type Test = Common & { readonly op: "test"; readonly term: Term; readonly set: IntegerSet };
type Junction = Common & { readonly op: "and" | "or"; readonly parts: readonly Formula[] };
export type Formula = Test | Junction;

export const ALWAYS: Formula = {
  id: 0,
  op: "and",
  parts: [],
  fields: 0,
  dependsOn: 0,
  mainKeys: 0,
  first: undefined,
};
export const NEVER: Formula = { ...ALWAYS, id: 1, op: "or" };

export const mainKeyBit = ({ operand, key }: Term): number =>
  (key === FIELD_COUNT ? 1 : key === FIELD_WIDTH ? 2 : 0) << (2 * operand);

const WHOLE = [-Infinity];

/** Makes formulas so that equal ones are the same object. */
export class Formulas {
  private readonly known = new Map<string, Formula>();

  constructor(private readonly spend: (work: number) => void) {}

  private shared(key: string, make: (id: number) => Formula): Formula {
    let formula = this.known.get(key);
    if (!formula) {
      formula = make(this.known.size + 2);
      this.known.set(key, formula);
    }
    return formula;
  }

  test(term: Term, set: IntegerSet): Formula {
    if (set.length === 0) return NEVER;
    if (set.length === 1 && set[0] === -Infinity) return ALWAYS;
    return this.shared(`${term.id}:${set}`, (id) => ({
      id,
      op: "test",
      term,
      set,
      fields: term.fields,
      dependsOn: term.isDerived ? term.fields : 0,
      mainKeys: mainKeyBit(term),
      first: term,
    }));
  }

  junction(op: "and" | "or", given: readonly Formula[]): Formula {
    if (given.length === 1) return given[0]!;
    const [neutral, deciding] = op === "and" ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
    const distinct = new Set<Formula>();
    for (const part of given) {
      if (part === deciding) return deciding;
      if (part.op === op) for (const inner of part.parts) distinct.add(inner);
      else distinct.add(part);
    }
    const parts = [...distinct];
    if (parts.length <= 1) return parts[0] ?? neutral;
    return this.shared(op + parts.map(({ id }) => id), (id) => {
      let [fields, dependsOn, mainKeys, first] = [0, 0, 0, parts[0]!.first!];
      for (const part of parts) {
        fields |= part.fields;
        dependsOn |= part.dependsOn;
        mainKeys |= part.mainKeys;
        if (part.first!.rank < first.rank) first = part.first!;
      }
      return { id, op, parts, fields, dependsOn, mainKeys, first };
    });
  }

  /** What is left of the formula for each value of the term. */
  split(formula: Formula, term: Term): Piecewise<Formula> {
    const mainKey = mainKeyBit(term);
    const mayTest = mainKey ? formula.mainKeys & mainKey : (formula.fields & term.fields) === term.fields;
    if (!mayTest) return { starts: WHOLE, values: [formula] };
    if (formula.op === "test") {
      if (formula.term.id !== term.id) return { starts: WHOLE, values: [formula] };
      const isOpen = formula.set[0] === -Infinity;
      const starts = isOpen ? formula.set : [-Infinity, ...formula.set];
      return { starts, values: starts.map((_, index) => ((index % 2 === 0) === isOpen ? ALWAYS : NEVER)) };
    }
    formula.splits ??= new Map();
    let pieces = formula.splits.get(term.id);
    if (!pieces) {
      const { op, parts } = formula;
      const neutral = op === "and" ? ALWAYS : NEVER;
      const { starts, values } = overlay(
        parts.map((part) => this.split(part, term)),
        (part) => (part === neutral ? "idle" : part.first ? "open" : "final"),
        this.spend,
      );
      pieces = joined(
        starts,
        values.map((left) => this.junction(op, left)),
      );
      formula.splits.set(term.id, pieces);
    }
    return pieces;
  }
}
