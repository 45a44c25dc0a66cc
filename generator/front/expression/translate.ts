// Translates parsed expressions into the core form, and checks the sorts of their values.
import {
  add,
  all,
  any,
  atMost,
  constant,
  constantOf,
  divide,
  type Expr,
  either,
  equal,
  LARGEST,
  less,
  multiply,
  nextPow2Of,
  not,
  remainder,
  select,
  subtract,
} from "../../core/expr.js";
import type { OddArgument } from "../../core/model.js";
import { typeFromParts, typesMatch } from "../../core/type-expr.js";
import { fail } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import type { Budget } from "./budget.js";
import { exp2, MEMORY_MEMBERS, TYPE_MEMBERS } from "./builtins.js";
import { oddComparisons } from "./odd-arguments.js";
import type { Syntax } from "./parser.js";
import {
  type Argument,
  condition,
  type ExpressionValue,
  exprOf,
  number,
  type PlainSort,
  typeOf,
  typesOf,
  typeValue,
  wrongSort,
} from "./value.js";

export type Reference = Extract<Syntax, { form: "name" | "call" }>;

export interface Resolver {
  /** The value of a name, or of a call with these arguments. */
  valueOf(reference: Reference, args: readonly Argument[]): ExpressionValue;
  /** The value of the opcode with this name, or undefined if there is none. */
  opcodeNamed(name: string): ExpressionValue | undefined;
  noteOdd(argument: OddArgument): void;
}

const ARITHMETIC: Record<string, (a: Expr, b: Expr) => ExpressionValue> = {
  "+": (a, b) => number(add(a, b)),
  "-": (a, b) => number(subtract(a, b)),
  "*": (a, b) => number(multiply(a, b)),
  "/": (a, b) => number(divide(a, b)),
  "%": (a, b) => number(remainder(a, b)),
  "<<": (a, b) => number(multiply(a, exp2(b))),
  ">>": (a, b) => number(divide(a, exp2(b))),
  "<": (a, b) => condition(less(a, b)),
  ">": (a, b) => condition(less(b, a)),
  "<=": (a, b) => condition(atMost(a, b)),
  ">=": (a, b) => condition(atMost(b, a)),
};

/** The exact results of the operations that can exceed the range of safe integers. */
const UNLIMITED: ReadonlyMap<string, (a: number, b: number) => number> = new Map([
  ["+", (a: number, b: number) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["<<", (a, b) => a * 2 ** Math.max(b, 0)],
  ["nextPow2", (a) => nextPow2Of(a)],
  ["alignTo", (a, b) => Math.ceil(a / b) * b],
]);

/**
 * Arithmetic saturates at the largest safe integer. With constant operands that is certain to give a wrong value, so it
 * is an error.
 */
function requireInRange(operation: string, args: readonly Argument[], position: Position): void {
  const values = args.map(({ value }) => (value.sort === "number" ? constantOf(value.expr) : undefined));
  if (values.includes(undefined)) return;
  if (Math.abs(UNLIMITED.get(operation)?.(values[0]!, values[1]!) ?? 0) > LARGEST)
    fail(
      position,
      "expression",
      `"${operation}" gives a number that is past the limit on whole numbers`,
      "keep every intermediate result between -(2^53 - 1) and 2^53 - 1",
    );
}

/**
 * Whether the earlier operands are constants that leave the next operand unused, as in `n < 53 ? 1 << n : 0` when n is
 * 60.
 */
function isSkipped(operator: string, earlier: readonly Argument[]): boolean {
  const guard = earlier.at(operator === "?" ? 0 : -1)?.value;
  const test = guard?.sort === "condition" ? constantOf(guard.expr) : undefined;
  if (operator === "?") return test === earlier.length - 1;
  return (operator === "&&" && test === 0) || (operator === "||" && test === 1);
}

function equals(left: Argument, right: Argument): Expr {
  const { value } = left;
  if ("expr" in value) return equal(value.expr, exprOf(right, value.sort));
  return typesMatch(typeOf(left), typeOf(right));
}

/** The items of a list, which must all be of the given sort. A single value counts as a list of one. */
function itemsOf(list: Argument, sort: PlainSort): readonly Expr[] {
  const { value, position } = list;
  if (value.sort === "set" && value.tuples.length === 0) return [];
  if (value.sort !== "list") return [exprOf(list, sort)];
  return value.items.map((expr) => exprOf({ value: { sort: value.of, expr }, position }, sort));
}

function isIn(member: Argument, list: Argument): Expr {
  const { value } = member;
  if ("expr" in value) return any(itemsOf(list, value.sort).map((item) => equal(value.expr, item)));
  const subject = typeOf(member);
  return any(typesOf(list).map((type) => typesMatch(subject, type)));
}

/** The value of a list literal. The first item decides whether it is a set of types or a list of other values. */
function listOf(items: readonly Argument[]): ExpressionValue {
  const first = items[0]?.value;
  const of = first && ("expr" in first ? first.sort : first.sort === "list" && first.of);
  if (of) return { sort: "list", of, items: items.flatMap((item) => itemsOf(item, of)) };
  return { sort: "set", tuples: items.flatMap(typesOf).map((type) => [type]) };
}

function choose(test: Expr, yes: Argument, no: Argument): ExpressionValue {
  const { value } = yes;
  if (value.sort === "condition") return condition(either(test, value.expr, exprOf(no, "condition")));
  if ("expr" in value) return { sort: value.sort, expr: select(test, value.expr, exprOf(no, value.sort)) };
  if (test.op === "constant") return (test.value ? yes : no).value;
  return typeValue(typeFromParts((part) => select(test, typeOf(yes)[part], typeOf(no)[part])));
}

function applyOperator(operator: string, args: readonly Argument[]): ExpressionValue {
  const [first, second, third] = args as [Argument, Argument, Argument];
  switch (operator) {
    case "!":
      return condition(not(exprOf(first, "condition")));
    case "negate":
      return number(subtract(constant(0), exprOf(first, "number")));
    case "&&":
      return condition(all(args.map((arg) => exprOf(arg, "condition"))));
    case "||":
      return condition(any(args.map((arg) => exprOf(arg, "condition"))));
    case "==":
      return condition(equals(first, second));
    case "!=":
      return condition(not(equals(first, second)));
    case "in":
      return condition(isIn(first, second));
    case "?":
      return choose(exprOf(first, "condition"), second, third);
    default:
      return ARITHMETIC[operator]!(exprOf(first, "number"), exprOf(second, "number"));
  }
}

/** Hints for member names from other tools, where the closest spelling would suggest the wrong member. */
const MEMBER_HINTS = new Map([
  ...["bits", "width", "bitWidth", "sizeInBits", "getSizeInBits"].map(
    (name) => [name, 'write "size", or "elementSize" for the bits of one lane'] as const,
  ),
  ...["numElements", "getNumElements", "count", "length"].map(
    (name) => [name, 'did you mean "lanes"?'] as const,
  ),
  ["bytes", 'sizes are in bits: write "size / 8"'],
]);

function member(subject: Argument, { name, position }: Extract<Syntax, { form: "member" }>): ExpressionValue {
  const { value } = subject;
  if (value.sort !== "type" && value.sort !== "memory") wrongSort(subject, "type");
  const found = value.sort === "type" ? TYPE_MEMBERS.get(name)?.(value.type) : MEMORY_MEMBERS.get(name)?.();
  const [owner, members] = value.sort === "type" ? ["a type", TYPE_MEMBERS] : ["mem", MEMORY_MEMBERS];
  return (
    found ??
    fail(
      position,
      "expression",
      `${owner} has no member "${name}"`,
      MEMBER_HINTS.get(name) ?? suggest(name, members.keys()),
    )
  );
}

/** Recovers the text of a name such as `i32.add`, which the parser reads as a member of `i32`. */
function dottedName(syntax: Syntax): string | undefined {
  if (syntax.form !== "member") return syntax.form === "name" ? syntax.name : undefined;
  const subject = dottedName(syntax.subject);
  return subject && `${subject}.${syntax.name}`;
}

/**
 * With `expectsOpcode`, a name is first looked up as an opcode, even if it also means something else, as `min` or `s32`
 * may. `isUsed` is false in a branch that a constant condition rules out.
 */
export function translate(
  syntax: Syntax,
  resolver: Resolver,
  budget: Budget,
  expectsOpcode = false,
  isUsed = true,
): Argument {
  const inner = (part: Syntax): Argument => translate(part, resolver, budget, false, isUsed);

  function operands(operator: string, args: readonly Syntax[]): Argument[] {
    const isOpcode = (part: Syntax) => part.form === "name" && part.name === "opcode";
    const comparesOpcode = ["==", "!=", "in"].includes(operator) && args.some(isOpcode);
    const values: Argument[] = [];
    let isReached = isUsed;
    for (const arg of args) {
      isReached = (operator === "?" ? isUsed : isReached) && !isSkipped(operator, values);
      values.push(translate(arg, resolver, budget, comparesOpcode && !isOpcode(arg), isReached));
    }
    return values;
  }

  function valueOfForm(): ExpressionValue {
    const opcode = expectsOpcode ? resolver.opcodeNamed(dottedName(syntax) ?? "") : undefined;
    if (opcode) return opcode;
    switch (syntax.form) {
      case "number":
        return number(constant(syntax.value));
      case "name":
        return resolver.valueOf(syntax, []);
      case "call": {
        const args = syntax.args.map(inner);
        const result = resolver.valueOf(syntax, args);
        if (isUsed) requireInRange(syntax.name, args, syntax.position);
        return result;
      }
      case "member":
        if (syntax.name === "types" && syntax.subject.form === "name")
          return resolver.valueOf({ ...syntax.subject, name: `${syntax.subject.name}.types` }, []);
        return resolver.opcodeNamed(dottedName(syntax) ?? "") ?? member(inner(syntax.subject), syntax);
      case "list":
        return listOf(syntax.items.map((item) => translate(item, resolver, budget, expectsOpcode, isUsed)));
      case "operator": {
        const args = operands(syntax.operator, syntax.args);
        for (const odd of oddComparisons(syntax.operator, args)) resolver.noteOdd(odd);
        if (isUsed) requireInRange(syntax.operator, args, syntax.position);
        return applyOperator(syntax.operator, args);
      }
    }
  }

  const value = budget.nested(syntax.position, valueOfForm);
  budget.account(value, syntax);
  return { value, position: syntax.position };
}
