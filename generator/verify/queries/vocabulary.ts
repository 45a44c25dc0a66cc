// Takes a target, and gives the kinds and pointers that its description speaks of, as conditions on a query.
// A promise such as `mustHandle` is not held to types that the description knows nothing of.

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
  /** Whether there are integer and float types beside `sN`. */
  readonly hasKinds: boolean;
  /** Those under `pointers`, and those whose size a rule spells out. */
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

/** Everything that the opcodes' rules and promises say, each part once. */
export const expressionsOf = (opcodes: readonly Rules[]): Set<Expr> =>
  withArguments([...conditionsOf(opcodes), ...newTypePartsOf(opcodes)]);

/** What a number may be, whichever way the choices in it go. */
const alternativesOf = (expr: Expr): Expr[] =>
  expr.op === "select" ? [...new Set(expr.args.slice(1).flatMap(alternativesOf))] : [expr];

/** The fields that arithmetic on this number starts from. */
function fieldsIn(expr: Expr): Field[] {
  if (expr.op === "constant") return [];
  return expr.op === "field" ? [expr.field] : expr.args.slice(expr.op === "select" ? 1 : 0).flatMap(fieldsIn);
}

/** A comparison as tests of one field of operand 0. TRUE stands for a test that other fields take part in. */
function testsIn(comparison: Operation, name: Field): Expr[] {
  if (!fieldsIn(comparison).includes(name)) return [];
  const [left, right = [TRUE]] = comparison.args.map(alternativesOf);
  return left!.flatMap((a) =>
    right.flatMap((b) => {
      const test = rebuild(comparison, [a, b].slice(0, comparison.args.length));
      const reads = [...withArguments([test])].filter((each) => each.op === "field");
      const isTypeEquality =
        test.op === "equal" && test.args.every((arg) => arg.op === "field" && arg.field === name);
      // That two operands have the same type says nothing of which types there are.
      if (isTypeEquality || !reads.some((read) => read.field === name)) return [];
      return reads.length > 1 ? TRUE : substitute(test, -1, () => field(0, name));
    }),
  );
}

/**
 * The tests of one field that help to meet some conditions, as tests of operand 0. A test under a `!` is given
 * negated, and one that steers a number is given both ways.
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

function speaksOfKinds({ opcodes, assume }: Target): boolean {
  const kinds = Array.from({ length: KIND_PPC - KIND_INTEGER + 1 }, (_, at) => KIND_INTEGER + at);
  const needsKind = (test: Expr) => !passes(test, KIND_ANY) && kinds.some((kind) => passes(test, kind));
  // Rules tell kinds apart by any test. `wellFormed` and `assume` do so only by one that `sN` fails.
  const limits = opcodes.flatMap(({ entry, signature }) => (entry ? signature.wellFormed : []));
  const tests = testsOf(
    "kind",
    [...limits, assume ?? TRUE],
    [...conditionsOf(opcodes), ...newTypePartsOf(opcodes)],
  );
  const made = rulesOf(opcodes).flatMap(({ newType }) => (newType ? alternativesOf(newType.kind) : []));
  return [...tests].some(needsKind) || made.some((kind) => isKind(constantOf(kind)));
}

/** The constants that these tests, which all hold, give to a field of this operand. */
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
  return { hasKinds: speaksOfKinds(target), pointers: [...pointers.values()] };
}

/**
 * That operand 0 is in an address space of no known size which this opcode singles out: it passes a set of tests
 * that no known address space passes. `addressSpace == 5` singles out one, and `legalFor: [p0]` none.
 */
function isSingledOut(opcode: OpcodeRules, spaces: readonly number[]): Expr {
  const conditions = [...conditionsOf([opcode]), opcode.signature.wellFormed];
  const tests = [...testsOf("addressSpace", conditions, newTypePartsOf([opcode]))];
  const beyond = (space: number) => any(tests.filter((test) => test === TRUE || !passes(test, space)));
  const isUnknown = not(any(spaces.map((space) => is(field(0, "addressSpace"), space))));
  return all([isUnknown, ...(spaces.length > 0 ? spaces : [-1]).map(beyond)]);
}

/** That operand 0 is no pointer, or one that the description speaks of. Those singled out have any size. */
export function isKnownPointer({ pointers }: Vocabulary, opcode: OpcodeRules): Expr {
  const { kind, bits, addressSpace } = operandType(0);
  return any([
    not(is(kind, KIND_POINTER)),
    ...pointers.map(([space, size]) => all([is(addressSpace, space), is(bits, size)])),
    isSingledOut(opcode, [...new Set(pointers.map(([space]) => space))]),
  ]);
}

/** That operand 0 is of a kind that the description speaks of. */
export const isKnownKind = ({ hasKinds }: Vocabulary): Expr =>
  hasKinds ? TRUE : any([KIND_ANY, KIND_POINTER].map((kind) => is(field(0, "kind"), kind)));
