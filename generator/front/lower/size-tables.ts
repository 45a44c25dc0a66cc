// Lowers size tables to core rules.
//
// Each type index gets one rule for every segment of sizes, separately for scalars, pointers and vectors. The
// conditions of one type index never overlap. So dropping its Legal rules lets a query that is Legal at that index fall
// through to the rules of the next index.
import { Action, addressSpaceOf, elementSizeOf, kindOf, lanesOf, shapeOf, type Type } from "legalgen/runtime";
import {
  KIND_ANY,
  KIND_IEEE,
  KIND_POINTER,
  KIND_PPC,
  MAX_LANES,
  MAX_POINTER_BITS,
  MAX_SCALAR_BITS,
  SHAPE_FIXED,
  SHAPE_SCALABLE,
  SHAPE_SINGLE,
} from "../../../runtime/format.js";
import { all, any, constant, type Expr, is, not, select, TRUE, within } from "../../core/expr.js";
import type { Origin, Rule } from "../../core/model.js";
import { operandType, scalarType, type TypeExpr, withElement } from "../../core/type-expr.js";
import type { Reporter } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import {
  DEFAULT_STRATEGY,
  LANE_STRATEGY,
  STRATEGIES,
  type Strategy,
  TABLE_ACTIONS,
} from "../language/keywords.js";
import type { Scope } from "../resolve/scope.js";
import { readConstantTypes } from "../resolve/type-sets.js";
import { get, type Node, textOf } from "../yaml/tree.js";
import { completeTable, type Listed, type Segment } from "./complete-table.js";
import { describeSizes, type Interval, readIntervals } from "./intervals.js";

interface ListedType {
  readonly type: Type;
  readonly action: Action;
  readonly position: Position;
}

interface TableRow {
  readonly condition: Expr;
  readonly action: Action;
  readonly newType: TypeExpr | undefined;
  readonly position: Position;
}

const isFloatKind = (kind: number) => kind >= KIND_IEEE && kind <= KIND_PPC;
const bySize = (a: Interval, b: Interval) => a.least - b.least;

const sized = (size: number, { type, action, position }: ListedType): Listed => ({
  least: size,
  most: size,
  action,
  position,
  kind: kindOf(type) === KIND_POINTER ? KIND_ANY : kindOf(type),
});

function groupBy<T>(items: readonly T[], keyOf: (item: T) => number): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

class TableLowering {
  private readonly type: TypeExpr;

  constructor(
    private readonly typeIndex: number,
    private readonly node: Node,
    private readonly reporter: Reporter,
  ) {
    this.type = operandType(typeIndex);
  }

  private strategy(key: string): [Strategy, Position] {
    const node = get(this.node, key);
    return node
      ? [STRATEGIES.get(textOf(node)) ?? DEFAULT_STRATEGY, node.position]
      : [DEFAULT_STRATEGY, this.node.position];
  }

  /**
   * Reports entries that overlap. A repeated type with the same action is allowed, and so are `sN` and `iN` together;
   * the more specific entry is kept.
   */
  private withoutOverlap(listed: readonly Listed[]): Listed[] {
    const kept: Listed[] = [];
    for (const next of listed.toSorted((a, b) => bySize(a, b) || b.kind - a.kind)) {
      const last = kept.at(-1);
      if (!last || last.most < next.least) kept.push(next);
      else if (
        last.least < last.most ||
        next.least < next.most ||
        (last.kind === next.kind && last.action !== next.action)
      ) {
        this.reporter.add({
          code: "interval",
          severity: "error",
          message: `type${this.typeIndex} has two entries for ${describeSizes(next.least, Math.min(last.most, next.most))}`,
          position: next.position,
          related: [{ message: "it overlaps this one", position: last.position }],
          hint: "[a,b[ excludes b, while [a,b] and a..b include it",
        });
      }
    }
    return kept;
  }

  private complete(
    listed: readonly Listed[],
    kind: number,
    [strategy, strategyPosition]: [Strategy, Position],
    largest: number,
  ): Segment[] {
    const own = this.withoutOverlap(listed.filter((each) => each.kind === KIND_ANY || each.kind === kind));
    const otherFloats = listed.filter(
      (each) => isFloatKind(kind) && isFloatKind(each.kind) && each.kind !== kind,
    );
    const extra = otherFloats.filter(
      (each) => !own.some(({ least, most }) => least <= each.least && each.least <= most),
    );
    return completeTable(
      { listed: own, goals: [...own, ...extra].sort(bySize), strategy, strategyPosition, largest },
      this.reporter,
    );
  }

  /** The kinds of element that need a table of their own, each with the condition that selects it. */
  private kinds(listed: readonly Listed[]): [kind: number, test: Expr][] {
    if (listed.every(({ kind }) => kind === KIND_ANY)) return [[KIND_ANY, TRUE]];
    const { kind } = this.type;
    return Array.from({ length: KIND_POINTER }, (_, each) => [
      each,
      each === KIND_ANY ? any([is(kind, KIND_ANY), is(kind, KIND_POINTER)]) : is(kind, each),
    ]);
  }

  private resized({ goal }: Segment, unchanged: TypeExpr): TypeExpr {
    return goal
      ? withElement(unchanged, { ...scalarType(constant(goal.size)), kind: constant(goal.kind) })
      : unchanged;
  }

  scalars(types: readonly ListedType[]): TableRow[] {
    const { type } = this;
    const intervals = readIntervals(get(this.node, "intervals"), this.reporter).map((each) => ({
      ...each,
      kind: KIND_ANY,
    }));
    const listed = [...intervals, ...types.map((each) => sized(elementSizeOf(each.type), each))];
    if (!get(this.node, "strategy")) this.warnOfHoles(intervals, listed);
    const isScalar = all([is(type.shape, SHAPE_SINGLE), not(is(type.kind, KIND_POINTER))]);
    return this.kinds(listed).flatMap(([kind, test]) =>
      this.complete(listed, kind, this.strategy("strategy"), MAX_SCALAR_BITS).map((segment) => ({
        ...segment,
        condition: all([isScalar, test, within(type.bits, segment.least, segment.most)]),
        newType: this.resized(segment, segment.goal ? scalarType(type.bits) : type),
      })),
    );
  }

  private warnOfHoles(intervals: readonly Listed[], listed: readonly Listed[]): void {
    const written = new Set(intervals);
    const last = intervals.reduce((most, each) => Math.max(most, each.least), 0);
    let covered = 0;
    let isBetween = false;
    for (const next of listed.toSorted(bySize)) {
      if (isBetween && next.least > covered + 1 && next.least <= last) {
        const hint = 'extend an interval, add one that says Unsupported, or name a "strategy"';
        this.reporter.warn(
          next.position,
          "interval-hole",
          `no interval covers ${describeSizes(covered + 1, next.least - 1)}, so the answer there is Unsupported`,
          hint,
        );
      }
      covered = Math.max(covered, next.most);
      isBetween ||= written.has(next);
    }
  }

  pointers(types: readonly ListedType[]): TableRow[] {
    const { type, node } = this;
    const isPointer = all([is(type.shape, SHAPE_SINGLE), is(type.kind, KIND_POINTER)]);
    const spaces = groupBy(types, (each) => addressSpaceOf(each.type));
    const known = [...spaces].flatMap(([space, members]) => {
      const listed = members.map((each) => sized(elementSizeOf(each.type), each));
      return this.complete(listed, KIND_ANY, [DEFAULT_STRATEGY, node.position], MAX_POINTER_BITS).map(
        (segment) => ({
          ...segment,
          condition: all([
            isPointer,
            is(type.addressSpace, space),
            within(type.bits, segment.least, segment.most),
          ]),
          newType: type,
        }),
      );
    });
    const isUnknown = all([
      isPointer,
      ...[...spaces.keys()].map((space) => not(is(type.addressSpace, space))),
    ]);
    return [
      ...known,
      { condition: isUnknown, action: Action.NotFound, newType: undefined, position: node.position },
    ];
  }

  vectors(types: readonly ListedType[], shape: number): TableRow[] {
    const { type } = this;
    // As in LLVM, only the size of an element counts, so a step turns pointer elements into scalars.
    const plain = {
      ...type,
      kind: select(is(type.kind, KIND_POINTER), constant(KIND_ANY), type.kind),
      addressSpace: constant(-1),
    };
    const elements = types.map((each) => ({
      ...sized(elementSizeOf(each.type), each),
      action: Action.Legal,
    }));
    const byElementSize = groupBy(types, (each) => elementSizeOf(each.type));
    return this.kinds(elements).flatMap(([kind, test]) =>
      this.complete(elements, kind, this.strategy("elementStrategy"), MAX_SCALAR_BITS).flatMap(
        (segment): TableRow[] => {
          const condition = all([
            is(type.shape, shape),
            test,
            within(type.bits, segment.least, segment.most),
          ]);
          if (segment.action !== Action.Legal)
            return [{ ...segment, condition, newType: this.resized(segment, plain) }];
          const counts = byElementSize.get(segment.least)!.map((each) => sized(lanesOf(each.type), each));
          const ofKind = counts.filter((each) => each.kind === KIND_ANY || each.kind === kind);
          return this.complete(ofKind, kind, [LANE_STRATEGY, segment.position], MAX_LANES).map((lanes) => ({
            ...lanes,
            condition: all([condition, within(type.lanes, lanes.least, lanes.most)]),
            newType: lanes.goal ? { ...plain, lanes: constant(lanes.goal.size) } : plain,
          }));
        },
      ),
    );
  }
}

/** Lowers the size table of one type index. The result includes its Legal rules. */
export function lowerSizeTable(scope: Scope, typeIndex: number, node: Node): Rule[] {
  const types = [...TABLE_ACTIONS].flatMap(([key, action]) =>
    readConstantTypes(scope, get(node, key)).map((each) => ({ ...each, action })),
  );
  const ofShape = (shape: number) => types.filter(({ type }) => shapeOf(type) === shape);
  const table = new TableLowering(typeIndex, node, scope.reporter);
  const rows = [
    ...table.scalars(ofShape(SHAPE_SINGLE).filter(({ type }) => kindOf(type) !== KIND_POINTER)),
    ...table.pointers(ofShape(SHAPE_SINGLE).filter(({ type }) => kindOf(type) === KIND_POINTER)),
    ...table.vectors(ofShape(SHAPE_FIXED), SHAPE_FIXED),
    ...table.vectors(ofShape(SHAPE_SCALABLE), SHAPE_SCALABLE),
  ];
  return rows.map(({ condition, action, newType, position }) => {
    const origin: Origin = {
      kind: "table",
      name: `type${typeIndex} size table`,
      position,
      mentions: 1 << typeIndex,
      allow: [],
    };
    return action === Action.Legal
      ? { condition, action, typeIndex: 0, newType: undefined, origin }
      : { condition, action, typeIndex, newType, origin };
  });
}

/** Chains the tables of an opcode's type indices. `tables` ends at the last type index that has a table. */
export function joinSizeTables(
  tables: readonly (readonly Rule[])[],
  typeCount: number,
  origin: Origin,
): Rule[] {
  const rules = tables.flatMap((table, index) =>
    table.filter(({ action }) => action !== Action.Legal || index === typeCount - 1),
  );
  const typeIndex = tables.length;
  if (typeIndex >= typeCount)
    return [...rules, { condition: TRUE, action: Action.Legal, typeIndex: 0, newType: undefined, origin }];
  const type = operandType(typeIndex);
  const notFound = { action: Action.NotFound, typeIndex, origin };
  return [
    ...rules,
    { ...notFound, condition: not(is(type.shape, SHAPE_SINGLE)), newType: type },
    { ...notFound, condition: TRUE, newType: undefined },
  ];
}
