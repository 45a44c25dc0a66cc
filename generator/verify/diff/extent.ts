// Describes a region of queries in words, such as "type0 (sN, bits 33..64)". The bounds start empty, and grow by the
// neighbourhood of each point that the solver finds outside them, until it finds none.

import { KIND_POINTER, MAX_LANES, SHAPE_SINGLE } from "../../../runtime/format.js";
import { IMMEDIATE_0, LARGEST, MEMORY } from "../../core/expr.js";
import { ORDERINGS } from "../../core/query.js";
import {
  between,
  complement,
  contains,
  type IntegerSet,
  intersect,
  isSubset,
  leastOf,
  mapRuns,
  mostOf,
  NONE,
  only,
  POWERS_OF_TWO,
  runsOf,
  union,
} from "../../support/integer-sets.js";
import type { Space } from "../queries/space.js";
import { IMMEDIATES, SLOTS, type StoredField, ZONES } from "../queries/variables.js";
import { isIn } from "../solver/atoms.js";
import { holdsAt, or } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint } from "../solver/solve.js";
import { OutOfReach, type Point, type Term } from "../solver/solver.js";

type VariableRanges = ReadonlyMap<Term, IntegerSet>;

const WORK_ON_EXTENT = 300_000;
const MOST_RUNS = 6;
const SHAPES = ["no vector", "fixed vector", "scalable vector"];
const KINDS = ["sN", "iN", "IEEE float", "bf16", "f80", "ppcf128", "pointer"];

/** The part of the region around the point, with each disjunction replaced by a disjunct that the point satisfies. */
function cellAround(region: Region, point: Point): Region {
  let cell = region;
  while (cell.choices.length > 0) {
    const [choice, ...others] = cell.choices;
    cell = cell.withChoices(others).where(choice!.parts.find((part) => holdsAt(part, point))!)!;
  }
  return cell;
}

/** For each variable, a superset of its values in the region. */
function boundsOf(region: Region, variables: readonly Term[]): VariableRanges {
  const bounds = new Map(variables.map((each) => [each, NONE]));
  for (;;) {
    const answer = findPoint(
      region.where(or(variables.map((each) => isIn(each, complement(bounds.get(each)!))))),
    );
    if (answer === "none") return bounds;
    if (!isPoint(answer)) throw new OutOfReach();
    const cell = cellAround(region, answer);
    for (const each of variables)
      bounds.set(each, union([bounds.get(each)!, intersect(cell.rangeOf(cell.reduce(each)), each.range)]));
  }
}

function inWords(values: IntegerSet, { range }: Pick<Term, "range">): string {
  const listed = (set: IntegerSet) =>
    runsOf(set)
      .map(([least, most]) =>
        least === most ? least : most === mostOf(range) ? `${least}..` : `${least}..${most}`,
      )
      .join(" ");
  if (runsOf(values).length <= MOST_RUNS) return listed(values);
  const hull = between(leastOf(values), mostOf(values));
  if (isSubset(values, POWERS_OF_TWO)) return `${listed(hull)} (powers of two)`;
  return listed(hull) + (isSubset(values, complement(POWERS_OF_TWO)) ? " (no powers of two)" : "");
}

function describeOperand(
  bounds: VariableRanges,
  variable: (name: StoredField) => Term,
  hasKinds: boolean,
): string[] {
  const valuesOf = (name: StoredField) => bounds.get(variable(name))!;
  const named = (name: StoredField, names: readonly string[]) =>
    names.filter((_, value) => contains(valuesOf(name), value));
  const limited = (name: StoredField, label: string, all = variable(name).range) =>
    isSubset(all, valuesOf(name)) ? [] : [`${label} ${inWords(valuesOf(name), variable(name))}`];
  const [shapes, kinds] = [named("shape", SHAPES), named("kind", KINDS)];
  const isAnyKind = kinds.length === (hasKinds ? KINDS.length : 2);
  const isSingle = isSubset(valuesOf("shape"), only(SHAPE_SINGLE));
  const words = [
    ...(shapes.length < SHAPES.length && (isAnyKind || !isSingle) ? [shapes.join(" or ")] : []),
    ...(isAnyKind ? [] : [(isSingle ? "" : "of ") + kinds.join(" or ")]),
    ...(isSingle ? [] : limited("lanes", "lanes", between(2, MAX_LANES))),
    ...limited("bits", "bits"),
    ...(isSubset(valuesOf("kind"), only(KIND_POINTER)) ? limited("addressSpace", "address space") : []),
  ];
  if (!variable("align")) return words;
  const orderings = [...ORDERINGS]
    .filter(([, value]) => contains(valuesOf("ordering"), value))
    .map(([name]) => name);
  return [
    ...words,
    ...limited("align", "align", intersect(POWERS_OF_TWO, variable("align").range)),
    ...(orderings.length < ORDERINGS.size ? [orderings.join(" or ")] : []),
  ];
}

function describeImmediate(space: Space, region: Region, operand: number): string[] {
  const inZone = ([part, sign, offset]: (typeof ZONES)[number], zone: number) => {
    const own = region.where(isIn(space.variable(operand, "zone"), only(zone)));
    const variable = space.variable(operand, part);
    const ends = (least: number, most: number) =>
      sign > 0 ? ([least, most] as const) : ([offset - most, offset - least] as const);
    return own ? mapRuns(boundsOf(own, [variable]).get(variable)!, ends) : NONE;
  };
  const all = between(-LARGEST, LARGEST);
  const values = space.solver.withBudget(WORK_ON_EXTENT, () => union(ZONES.map(inZone))) ?? all;
  return isSubset(all, values)
    ? []
    : [`imm${operand - IMMEDIATE_0} (${inWords(values, { range: all }).replace(`-${LARGEST}..`, "..")})`];
}

/** Each field is bounded separately, so the description may include queries that are not in the region. */
export function describeExtent(space: Space, region: Region, hasKinds: boolean): string | undefined {
  const bounds = space.solver.withBudget(WORK_ON_EXTENT, () =>
    boundsOf(
      region,
      space.variables.filter(({ value }) => SLOTS[value]!.operand <= MEMORY),
    ),
  );
  if (!bounds) return undefined;
  const parts = space.operands.flatMap((operand) => {
    const words = describeOperand(bounds, (name) => space.variable(operand, name), hasKinds);
    return words.length > 0 ? `${operand === MEMORY ? "mem" : `type${operand}`} (${words.join(", ")})` : [];
  });
  for (const operand of IMMEDIATES.slice(0, space.immediateCount))
    parts.push(...describeImmediate(space, region, operand));
  return parts.join(", ") || "any types";
}
