// A description that never mentions floats or address space 7 should not have to handle them. So the checks are
// limited to its vocabulary: the scalar kinds and pointers that it mentions.
//
// The vocabulary is inferred from the tests that the lowered rules make of the `kind` and `addressSpace` fields.

import { KIND_ANY, KIND_INTEGER, KIND_POINTER, KIND_PPC } from "../../../runtime/format.js";
import {
  all,
  any,
  constantOf,
  type Expr,
  evaluate,
  type Field,
  field,
  is,
  MEMORY,
  not,
  type Operation,
  rebuild,
  substitute,
  TRUE,
} from "../../core/expr.js";
import type { OpcodeRules, Target } from "../../core/model.js";
import { operandType, TYPE_PARTS } from "../../core/type-expr.js";

export interface Vocabulary {
  /** Whether the description distinguishes integer and float types from `sN`. */
  readonly hasKinds: boolean;
  /** The pointers declared under `pointers`, and those whose size a rule spells out. */
  readonly pointers: readonly (readonly [addressSpace: number, bits: number])[];
}

type Rules = Pick<OpcodeRules, "rules" | "entry">;

function withArguments(roots: Iterable<Expr>): Set<Expr> {
  const found = new Set(roots);
  for (const expr of found) if ("args" in expr) for (const arg of expr.args) found.add(arg);
  return found;
}

const rulesOf = (opcodes: readonly Rules[]) => [...new Set(opcodes.map(({ rules }) => rules))].flat();

const conditionsOf = (opcodes: readonly Rules[]): Expr[] => [
  ...rulesOf(opcodes).map(({ condition }) => condition),
  ...opcodes.flatMap(({ entry }) => entry?.mustHandle?.condition ?? []),
];

const newTypePartsOf = (opcodes: readonly Rules[]): Expr[] =>
  rulesOf(opcodes).flatMap(({ newType }) => (newType ? TYPE_PARTS.map((part) => newType[part]) : []));

/** Every subexpression of the opcodes' rules and promises. */
export const expressionsOf = (opcodes: readonly Rules[]): Set<Expr> =>
  withArguments([...conditionsOf(opcodes), ...newTypePartsOf(opcodes)]);

/** The values that a conditional expression chooses between. */
const alternativesOf = (expr: Expr): Expr[] =>
  expr.op === "select" ? [...new Set(expr.args.slice(1).flatMap(alternativesOf))] : [expr];

/** The fields that a number is computed from, leaving out those that only its conditions read. */
function fieldsIn(expr: Expr): Field[] {
  if (expr.op === "constant") return [];
  return expr.op === "field" ? [expr.field] : expr.args.slice(expr.op === "select" ? 1 : 0).flatMap(fieldsIn);
}

/**
 * The tests that a comparison makes of one field, restated for operand 0. TRUE stands for a test that also reads other
 * fields.
 */
function testsIn(comparison: Operation, name: Field): Expr[] {
  if (!fieldsIn(comparison).includes(name)) return [];
  const [left, right = [TRUE]] = comparison.args.map(alternativesOf);
  return left!.flatMap((a) =>
    right.flatMap((b) => {
      const test = rebuild(comparison, [a, b].slice(0, comparison.args.length));
      const reads = [...withArguments([test])].filter((each) => each.op === "field");
      const isTypeEquality =
        test.op === "equal" && test.args.every((arg) => arg.op === "field" && arg.field === name);
      // Comparing the types of two operands mentions no particular type.
      if (isTypeEquality || !reads.some((read) => read.field === name)) return [];
      return reads.length > 1 ? TRUE : substitute(test, -1, () => field(0, name));
    }),
  );
}

/**
 * The tests of one field whose success helps to satisfy the conditions, restated for operand 0. A test under a `!` is
 * returned negated, and a test that selects a number is returned in both polarities.
 */
function testsOf(name: Field, conditions: readonly Expr[], numbers: readonly Expr[] = []): Set<Expr> {
  const tests = new Set<Expr>();
  const seen = [new Set<Expr>(), new Set<Expr>()];
  function visit(expr: Expr, wanted: boolean): void {
    if (!("args" in expr) || seen[+wanted]!.has(expr)) return;
    seen[+wanted]!.add(expr);
    const { op, args } = expr;
    if (op === "less" || op === "equal" || op === "isPow2")
      for (const test of testsIn(expr, name)) tests.add(wanted || test === TRUE ? test : not(test));
    for (const arg of args) {
      if (op !== "not") visit(arg, wanted);
      if (op !== "and" && op !== "or") visit(arg, !wanted);
    }
  }
  for (const condition of [...conditions, ...numbers]) visit(condition, true);
  for (const number of numbers) visit(number, false);
  return tests;
}

const passes = (test: Expr, value: number): boolean => evaluate(test, () => value) !== 0;
const isKind = (kind = KIND_ANY) => kind >= KIND_INTEGER && kind <= KIND_PPC;

function mentionsKinds({ opcodes, assume }: Target): boolean {
  const kinds = Array.from({ length: KIND_PPC - KIND_INTEGER + 1 }, (_, at) => KIND_INTEGER + at);
  const needsKind = (test: Expr) => !passes(test, KIND_ANY) && kinds.some((kind) => passes(test, kind));
  // In a rule, any test of the kind counts. In `wellFormed` and `assume`, only a test that excludes `sN` does.
  const limits = opcodes.flatMap(({ entry, signature }) => (entry ? signature.wellFormed : []));
  const tests = testsOf(
    "kind",
    [...limits, assume ?? TRUE],
    [...conditionsOf(opcodes), ...newTypePartsOf(opcodes)],
  );
  const made = rulesOf(opcodes).flatMap(({ newType }) => (newType ? alternativesOf(newType.kind) : []));
  return [...tests].some(needsKind) || made.some((kind) => isKind(constantOf(kind)));
}

/** The constants that a conjunction of tests equates with these fields of the operand. */
const pinnedBy = (tests: readonly Expr[], operand: number, names: readonly Field[]): number[] =>
  tests.flatMap((test) => {
    const args = test.op === "equal" ? test.args : [];
    const isRead = args.some(
      (arg) => arg.op === "field" && arg.operand === operand && names.includes(arg.field),
    );
    return isRead ? args.flatMap((arg) => constantOf(arg) ?? []) : [];
  });

export function vocabularyOf(target: Target): Vocabulary {
  const pointers = new Map<string, [number, number]>();
  const include = (space = -1, bits = 0) =>
    space >= 0 && bits > 0 && pointers.set(`${space} ${bits}`, [space, bits]);
  for (const [space, bits] of Object.entries(target.pointers)) include(Number(space), bits);
  for (const expr of expressionsOf(target.opcodes)) {
    if (expr.op !== "and") continue;
    for (let operand = 0; operand <= MEMORY; operand++) {
      const [space] = pinnedBy(expr.args, operand, ["addressSpace"]);
      if (space !== undefined) include(space, pinnedBy(expr.args, operand, ["bits"])[0]);
    }
  }
  for (const { newType } of rulesOf(target.opcodes))
    if (newType) include(constantOf(newType.addressSpace), constantOf(newType.bits));
  return { hasKinds: mentionsKinds(target), pointers: [...pointers.values()] };
}

/**
 * The condition that operand 0 is in an undeclared address space which this opcode's rules test for. That is, for each
 * declared address space, it passes a test that the declared one fails. `addressSpace == 5` singles out such a space,
 * and `legalFor: [p0]` does not.
 */
function isSingledOut(opcode: OpcodeRules, spaces: readonly number[]): Expr {
  const conditions = [...conditionsOf([opcode]), opcode.signature.wellFormed];
  const tests = [...testsOf("addressSpace", conditions, newTypePartsOf([opcode]))];
  const beyond = (space: number) => any(tests.filter((test) => test === TRUE || !passes(test, space)));
  const isUnknown = not(any(spaces.map((space) => is(field(0, "addressSpace"), space))));
  return all([isUnknown, ...(spaces.length > 0 ? spaces : [-1]).map(beyond)]);
}

/**
 * The condition that operand 0 is not a pointer, or is one in the vocabulary. An undeclared address space may have any
 * size.
 */
export function isKnownPointer({ pointers }: Vocabulary, opcode: OpcodeRules): Expr {
  const { kind, bits, addressSpace } = operandType(0);
  return any([
    not(is(kind, KIND_POINTER)),
    ...pointers.map(([space, size]) => all([is(addressSpace, space), is(bits, size)])),
    isSingledOut(opcode, [...new Set(pointers.map(([space]) => space))]),
  ]);
}

/** The condition that the kind of operand 0 is in the vocabulary. */
export const isKnownKind = ({ hasKinds }: Vocabulary): Expr =>
  hasKinds ? TRUE : any([KIND_ANY, KIND_POINTER].map((kind) => is(field(0, "kind"), kind)));
