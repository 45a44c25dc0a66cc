// Chooses what the report shows for a subtarget: its opcodes, and the types of its columns.
//
// A matrix has room for only a few dozen types. The candidates are the usual scalars, the types that rules name, and
// the types that rules treat differently from their odd-sized neighbours. Those that the most opcodes use are kept.
import {
  Action,
  addressSpaceOf,
  countOf,
  elementOf,
  elementSizeOf,
  internElement,
  internType,
  isFloat,
  isInteger,
  isPointer,
  isScalableVector,
  isScalar,
  isVector,
  kindOf,
  lanesOf,
  type Type,
} from "legalgen/runtime";
import {
  KIND_ANY,
  KIND_IEEE,
  KIND_INTEGER,
  KIND_POINTER,
  KIND_X87,
  SCALABLE_BIAS,
  SHAPE_SINGLE,
} from "../../runtime/format.js";
import { constantOf, type Expr, type Field, TRUE } from "../core/expr.js";
import { decidingRule, evaluatorFor } from "../core/interpreter.js";
import type { OpcodeRules, Rule, Target } from "../core/model.js";
import type { PortableTarget } from "../core/portable.js";
import { constantTypeOf, evaluateType, operandType } from "../core/type-expr.js";
import { expressionsOf, vocabularyOf } from "../verify/queries/vocabulary.js";

export const MOST_COLUMNS = 64;
/**
 * The limit on the candidate types for a cell's other operands. The work for an opcode grows with the cube of this
 * number.
 */
const MOST_TRIED = 80;
const MOST_CHOSEN = 56;
const USUAL_SIZES = [1, 8, 16, 32, 64];
const USUAL_FLOAT_SIZES = [16, 32, 64];
const USUAL_LANES = [1, 2, 4, 8, 16, 32, 64];

export const GROUPS = ["Scalars", "Integers", "Floats", "Pointers", "Vectors", "Scalable vectors"] as const;

export function groupOf(type: Type): (typeof GROUPS)[number] {
  if (isVector(type)) return isScalableVector(type) ? "Scalable vectors" : "Vectors";
  return isPointer(type) ? "Pointers" : isFloat(type) ? "Floats" : isInteger(type) ? "Integers" : "Scalars";
}

/** A type with the same lanes and a different element, or 0 if there is no such element type. */
function withElementOf(type: Type, kind: number, bits = elementSizeOf(type)): Type {
  const element = internElement(kind, bits, -1);
  return (element && internType(countOf(type), element)) as Type;
}

const isFixedVector = (type: Type) => groupOf(type) === "Vectors";

function inColumnOrder(a: Type, b: Type): number {
  const keyOf = (type: Type) => [
    GROUPS.indexOf(groupOf(type)),
    addressSpaceOf(type),
    Math.min(kindOf(type), KIND_IEEE),
    elementSizeOf(type),
    kindOf(type),
    lanesOf(type),
  ];
  const other = keyOf(b);
  return keyOf(a).reduce((order, key, index) => order || key - other[index]!, 0);
}

/** The types that a conjunction of equalities requires its operands to have. */
function typesPinnedBy(conjunction: readonly Expr[]): Type[] {
  const pinned = new Map<number, Partial<Record<Field, number>>>();
  for (const part of conjunction) {
    const [read, value] = part.op === "equal" ? part.args : [];
    if (read?.op === "field" && value?.op === "constant")
      pinned.set(read.operand, { ...pinned.get(read.operand), [read.field]: value.value });
  }
  return [...pinned.values()].map((fields) => {
    const lanes = fields.shape === SHAPE_SINGLE ? 1 : 0;
    const values = { lanes, kind: KIND_ANY, addressSpace: -1, ...fields };
    return evaluateType(operandType(0), (part) => (part.op === "field" ? (values[part.field] ?? 0) : 0));
  });
}

const typesNamedBy = (rules: readonly Rule[]): Type[] => [
  ...[...expressionsOf([{ rules, entry: undefined }])].flatMap((expr) =>
    expr.op === "and" ? typesPinnedBy(expr.args) : [],
  ),
  ...rules.flatMap(({ newType }) => (newType && constantTypeOf(newType)) ?? []),
];

/**
 * The candidates that the rules accept while treating a slightly different type otherwise. This finds the types of size
 * tables.
 */
function typesSingledOut({ rules, signature }: OpcodeRules, candidates: readonly Type[]): Type[] {
  const actionFor = (type: Type) =>
    decidingRule(rules, { opcode: 0, types: Array(signature.typeCount).fill(type) }).action;
  const taken: Action[] = [Action.Legal, Action.Custom, Action.Libcall];
  return candidates.filter((type) => {
    const action = actionFor(type);
    if (!taken.includes(action)) return false;
    const oddLanes =
      isVector(type) && internType(countOf(type) + (lanesOf(type) > 2 ? 1 : 4), elementOf(type));
    const wider = withElementOf(
      type,
      Math.min(kindOf(type), KIND_INTEGER),
      elementSizeOf(type) + (elementSizeOf(type) > 1 ? 1 : 2),
    );
    return [wider, oddLanes].every((odd) => !odd || actionFor(odd as Type) !== action);
  });
}

function sizesComparedIn(rules: readonly Rule[]): number[] {
  const sizes = [...expressionsOf([{ rules, entry: undefined }])].flatMap((expr) => {
    const args = expr.op === "equal" || expr.op === "less" ? expr.args : [];
    const readsSize = args.some(
      (arg) => arg.op === "field" && (arg.field === "bits" || arg.field === "size"),
    );
    return readsSize ? args.flatMap((arg) => constantOf(arg) ?? []) : [];
  });
  return [...new Set(sizes)].slice(0, MOST_CHOSEN);
}

export function columnsOf(target: Target): Type[] {
  const { hasKinds, pointers } = vocabularyOf(target);
  const elementsOf = (kind: number, sizes: readonly number[]) =>
    sizes.map((bits) => internElement(kind, bits, -1) as Type).filter(Boolean);
  const wholeKind = hasKinds ? KIND_INTEGER : KIND_ANY;
  const usual = [
    ...elementsOf(wholeKind, USUAL_SIZES),
    ...elementsOf(KIND_IEEE, hasKinds ? USUAL_FLOAT_SIZES : []),
  ];
  const usualVectors = usual.flatMap((element) =>
    USUAL_LANES.flatMap((lanes) => [lanes, SCALABLE_BIAS + lanes]).map(
      (count) => internType(count, element) as Type,
    ),
  );

  const uses = new Map<Type, number>();
  const found = new Map<readonly Rule[], Set<Type>>();
  for (const opcode of target.opcodes) {
    const { rules, entry } = opcode;
    if (!entry) continue;
    if (!found.has(rules)) {
      const candidates = [...elementsOf(wholeKind, sizesComparedIn(rules)), ...usualVectors];
      found.set(rules, new Set([...typesNamedBy(rules), ...typesSingledOut(opcode, candidates)]));
    }
    for (const type of found.get(rules)!) if (type) uses.set(type, (uses.get(type) ?? 0) + 1);
  }

  // If the rules distinguish integers from floats, an `sN` in a rule needs a column for each.
  const asQueried = (type: Type): Type[] =>
    hasKinds && kindOf(type) === KIND_ANY
      ? [KIND_INTEGER, KIND_IEEE, KIND_X87].map((kind) => withElementOf(type, kind)).filter(Boolean)
      : [type];
  const ranked = [...uses.keys()]
    .sort((a, b) => +isScalar(b) - +isScalar(a) || uses.get(b)! - uses.get(a)! || inColumnOrder(a, b))
    .flatMap(asQueried);
  const { assume = TRUE } = target;
  const isAssumed = (type: Type) => !!evaluatorFor({ opcode: 0, types: [type] })(assume);
  const asRule = [{ ...target.opcodes[0]!.rules[0]!, condition: assume, newType: undefined }];
  // These types keep the matrix from being empty if `assume` admits none of the usual ones.
  const namedByAssume = [...usual, ...ranked].some(isAssumed)
    ? []
    : [...typesNamedBy(asRule), ...elementsOf(wholeKind, sizesComparedIn(asRule)), ...usualVectors].filter(
        Boolean,
      );
  // Include at least one pointer and one vector, or the opcodes that need them would have empty rows.
  const pointer =
    ranked.filter(isAssumed).find(isPointer) ??
    pointers.map(([space, bits]) => internElement(KIND_POINTER, bits, space))[0];
  const vector =
    ranked.filter(isAssumed).find(isFixedVector) ?? internType(4, internElement(wholeKind, 32, -1));
  const candidates = [...usual, pointer, vector, ...ranked].filter(Boolean) as Type[];
  const assumed = [...candidates, ...namedByAssume.flatMap(asQueried)].filter(isAssumed);
  return [...new Set(assumed.length > 0 ? assumed : candidates)].slice(0, MOST_CHOSEN).sort(inColumnOrder);
}

/**
 * The user's columns together with the default ones, which give the other operands suitable types, such as a pointer
 * for a load.
 */
export const withChosen = (given: readonly Type[], chosen: readonly Type[]): Type[] =>
  [...new Set([...given, ...chosen])].slice(0, MOST_TRIED).sort(inColumnOrder);

export interface Sheet {
  readonly target: Target;
  readonly columns: readonly Type[];
  /** The candidate types for a cell's other operands. They include the columns. */
  readonly tried: readonly Type[];
  /** The opcodes that have an entry, in the order in which they are declared. */
  readonly listed: readonly number[];
}

/** The data that the page holds for one subtarget. */
export interface PageData {
  readonly target: PortableTarget;
  readonly columns: readonly string[];
  readonly tried: readonly string[];
  /** The opcodes that have an entry, in the order of their rows. */
  readonly listed: readonly number[];
  /** The text of the generated module. */
  readonly module: string;
}

export function sheetOf(target: Target, given?: readonly Type[]): Sheet {
  const chosen = columnsOf(target);
  const listed = target.opcodes.flatMap(({ entry }, opcode) => (entry ? [opcode] : []));
  return { target, columns: given ?? chosen, tried: withChosen(given ?? [], chosen), listed };
}
