// Conditions as "and" and "or" over tests of the form "this key is in this set".
import { FIELD_COUNT, FIELD_WIDTH } from "../../../runtime/format.js";
import { type IntegerSet, joined, overlay, type Piecewise } from "../../support/piecewise.js";
import type { Key } from "./keys.js";

interface Common {
  readonly id: number;
  /** A mask of the fields that it reads. */
  readonly fields: number;
  /** The fields that the formula reads through a derived key. Learning about them may simplify the formula. */
  readonly dependsOn: number;
  /** A mask of the count and width keys that it tests; see `mainKeyBit`. */
  readonly mainKeys: number;
  /** Whether it tests any computed key. */
  readonly computes: boolean;
  /** The key to search first. Undefined for ALWAYS and NEVER. */
  readonly first: Key | undefined;
  /** The results of `split` so far, by the key's id. */
  splits?: Map<number, Piecewise<Formula>>;
}
type Test = Common & { readonly op: "test"; readonly key: Key; readonly set: IntegerSet };
type Junction = Common & { readonly op: "and" | "or"; readonly parts: readonly Formula[] };
export type Formula = Test | Junction;

export const ALWAYS: Formula = {
  id: 0,
  op: "and",
  parts: [],
  fields: 0,
  dependsOn: 0,
  mainKeys: 0,
  computes: false,
  first: undefined,
};
export const NEVER: Formula = { ...ALWAYS, id: 1, op: "or" };

export const mainKeyBit = ({ operand, recordField }: Key): number =>
  (recordField === FIELD_COUNT ? 1 : recordField === FIELD_WIDTH ? 2 : 0) << (2 * operand);

const WHOLE = [-Infinity];

/** Makes formulas so that equal ones are the same object. */
export class Formulas {
  private readonly known = new Map<string, Formula>();

  constructor(private readonly spend: (work: number) => void) {}

  private shared(text: string, make: (id: number) => Formula): Formula {
    let formula = this.known.get(text);
    if (!formula) {
      formula = make(this.known.size + 2);
      this.known.set(text, formula);
    }
    return formula;
  }

  test(key: Key, set: IntegerSet): Formula {
    if (set.length === 0) return NEVER;
    if (set.length === 1 && set[0] === -Infinity) return ALWAYS;
    return this.shared(`${key.id}:${set}`, (id) => ({
      id,
      op: "test",
      key,
      set,
      fields: key.fields,
      dependsOn: key.dependsOn,
      mainKeys: mainKeyBit(key),
      computes: key.recordField === undefined,
      first: key,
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
      const computes = parts.some((part) => part.computes);
      return { id, op, parts, fields, dependsOn, mainKeys, computes, first };
    });
  }

  /** What is left of the formula for each value of the key. */
  split(formula: Formula, key: Key): Piecewise<Formula> {
    const mainKey = mainKeyBit(key);
    const mayTest = mainKey ? formula.mainKeys & mainKey : (formula.fields & key.fields) === key.fields;
    if (!mayTest) return { starts: WHOLE, values: [formula] };
    if (formula.op === "test") {
      if (formula.key.id !== key.id) return { starts: WHOLE, values: [formula] };
      const isOpen = formula.set[0] === -Infinity;
      const starts = isOpen ? formula.set : [-Infinity, ...formula.set];
      return { starts, values: starts.map((_, index) => ((index % 2 === 0) === isOpen ? ALWAYS : NEVER)) };
    }
    formula.splits ??= new Map();
    let pieces = formula.splits.get(key.id);
    if (!pieces) {
      const { op, parts } = formula;
      const neutral = op === "and" ? ALWAYS : NEVER;
      const { starts, values } = overlay(
        parts.map((part) => this.split(part, key)),
        (part) => (part === neutral ? "idle" : part.first ? "open" : "final"),
        this.spend,
      );
      pieces = joined(
        starts,
        values.map((left) => this.junction(op, left)),
      );
      formula.splits.set(key.id, pieces);
    }
    return pieces;
  }
}
