// Integer expressions over the fields of a query's operands. Every condition and quantity in a rule is lowered to this
// form, and a condition has the value 0 or 1.
//
// The constructors fold constants and intern their results, so equal expressions are usually the same object. The
// intern table is cleared when it grows large, so correctness must never depend on that.

/**
 * The operand number of the memory operand, which also has the fields of the accessed type. Operands 0 to 2 are the
 * types.
 */
export const MEMORY = 3;
/**
 * The operand numbers of `imm0` and `imm1`. An immediate has only the field `value`, which is 0 if the query omits it.
 */
export const IMMEDIATE_0 = 4;
export const IMMEDIATE_1 = 5;

/** `shape` and `kind` take the values in runtime/format.ts. `bits` is the element's size. */
export type Field =
  "shape" | "kind" | "bits" | "lanes" | "size" | "addressSpace" | "align" | "ordering" | "value";

export type Operator =
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "remainder"
  | "nextPow2"
  | "less"
  | "equal"
  | "isPow2"
  | "not"
  | "and"
  | "or"
  | "select";

interface ExprBase {
  readonly id: number;
  /** Bit n is set if the expression reads operand n. */
  readonly operands: number;
  /** The number of nodes in the expression, counting a shared subexpression once for each use. */
  readonly weight: number;
}
export type Constant = ExprBase & { readonly op: "constant"; readonly value: number };
export type FieldRead = ExprBase & { readonly op: "field"; readonly operand: number; readonly field: Field };
export type Operation = ExprBase & { readonly op: Operator; readonly args: readonly Expr[] };
export type Expr = Constant | FieldRead | Operation;

export const LARGEST = Number.MAX_SAFE_INTEGER;
const saturated = (value: number) => Math.max(-LARGEST, Math.min(value, LARGEST));
const MOST_REMEMBERED = 1 << 21;

export function nextPow2Of(value: number): number {
  let power = 1;
  while (power < value) power *= 2;
  return power;
}

/**
 * Defines each operator on numbers. No operator fails: dividing by 0 gives 0, and arithmetic saturates at the largest
 * safe integer.
 */
export function applyOperator(op: Operator, x: number, y: number, z: number): number {
  switch (op) {
    case "add":
      return saturated(x + y);
    case "subtract":
      return saturated(x - y);
    case "multiply":
      return saturated(x * y);
    case "divide":
      return y ? Math.floor(x / y) : 0;
    case "remainder":
      return y ? x % y : 0;
    case "nextPow2":
      return nextPow2Of(x);
    case "less":
      return +(x < y);
    case "equal":
      return +(x === y);
    case "isPow2":
      return +(nextPow2Of(x) === x);
    case "not":
      return +!x;
    case "and":
      return x && y;
    case "or":
      return x || y;
    case "select":
      return x ? y : z;
  }
}

const known = new Map<string | number, Expr>();
let nextId = 0;

function shared(key: string | number, make: (id: number) => Expr): Expr {
  let expr = known.get(key);
  if (!expr) {
    // A long-lived process, such as `build --watch`, must not keep every expression that it ever built.
    if (known.size >= MOST_REMEMBERED) known.clear();
    expr = make(nextId++);
    known.set(key, expr);
  }
  return expr;
}

export const constant = (value: number): Expr =>
  shared(value, (id) => ({ id, op: "constant", operands: 0, weight: 1, value: value + 0 }));

export const field = (operand: number, name: Field): Expr =>
  shared(name + operand, (id) => ({
    id,
    op: "field",
    operands: 1 << operand,
    weight: 1,
    operand,
    field: name,
  }));

export const TRUE = constant(1);
export const FALSE = constant(0);

export const constantOf = (expr: Expr): number | undefined =>
  expr.op === "constant" ? expr.value : undefined;

function operation(op: Operator, args: readonly Expr[]): Expr {
  let key: string = op;
  let operands = 0;
  let weight = 1;
  for (const arg of args) {
    key += ` ${arg.id}`;
    operands |= arg.operands;
    weight += arg.weight;
  }
  if (operands) return shared(key, (id) => ({ id, op, operands, weight, args }));
  const [x = 0, y = 0, z = 0] = args.map(constantOf);
  return constant(applyOperator(op, x, y, z));
}

const isField = (expr: Expr, name: Field): expr is FieldRead => expr.op === "field" && expr.field === name;

export const add = (a: Expr, b: Expr): Expr =>
  constantOf(a) === 0 ? b : constantOf(b) === 0 ? a : operation("add", [a, b]);

export const subtract = (a: Expr, b: Expr): Expr =>
  constantOf(b) === 0 ? a : a === b ? constant(0) : operation("subtract", [a, b]);

export function multiply(a: Expr, b: Expr): Expr {
  if (constantOf(a) === 1) return b;
  if (constantOf(b) === 1) return a;
  if (isField(a, "lanes") && isField(b, "bits") && a.operand === b.operand) return field(a.operand, "size");
  return operation("multiply", [a, b]);
}

export const divide = (a: Expr, b: Expr): Expr => (constantOf(b) === 1 ? a : operation("divide", [a, b]));
export const remainder = (a: Expr, b: Expr): Expr => operation("remainder", [a, b]);
export const nextPow2 = (a: Expr): Expr => operation("nextPow2", [a]);
export const isPow2 = (a: Expr): Expr => operation("isPow2", [a]);
export const less = (a: Expr, b: Expr): Expr => (a === b ? FALSE : operation("less", [a, b]));
export const equal = (a: Expr, b: Expr): Expr => (a === b ? TRUE : operation("equal", [a, b]));
export const not = (a: Expr): Expr => (a.op === "not" ? a.args[0]! : operation("not", [a]));
export const atMost = (a: Expr, b: Expr): Expr => not(less(b, a));
export const is = (a: Expr, value: number): Expr => equal(a, constant(value));

export function select(condition: Expr, yes: Expr, no: Expr): Expr {
  if (condition.op === "constant") return condition.value ? yes : no;
  return yes === no ? yes : operation("select", [condition, yes, no]);
}

export const min = (a: Expr, b: Expr): Expr => select(less(b, a), b, a);
export const max = (a: Expr, b: Expr): Expr => select(less(a, b), b, a);

function junction(op: "and" | "or", parts: readonly Expr[]): Expr {
  const neutral = op === "and" ? 1 : 0;
  const args = new Set<Expr>();
  for (const part of parts) {
    if (part.op === op) for (const arg of part.args) args.add(arg);
    else if (part.op !== "constant") args.add(part);
    else if (part.value !== neutral) return part;
  }
  return args.size > 1 ? operation(op, [...args]) : ([...args][0] ?? constant(neutral));
}

/** The conjunction and the disjunction of any number of conditions. */
export const all = (parts: readonly Expr[]): Expr => junction("and", parts);
export const any = (parts: readonly Expr[]): Expr => junction("or", parts);

/**
 * Like `select`, for conditions. It uses only `and`, `or` and `not`, which the solver and the table compiler can split.
 */
export const either = (test: Expr, yes: Expr, no: Expr): Expr =>
  yes === no ? yes : any([all([test, yes]), all([not(test), no])]);

export const within = (value: Expr, least: number, most: number): Expr =>
  least === most ? is(value, least) : all([atMost(constant(least), value), atMost(value, constant(most))]);

const BUILDERS: Record<Operator, (args: readonly Expr[]) => Expr> = {
  add: ([a, b]) => add(a!, b!),
  subtract: ([a, b]) => subtract(a!, b!),
  multiply: ([a, b]) => multiply(a!, b!),
  divide: ([a, b]) => divide(a!, b!),
  remainder: ([a, b]) => remainder(a!, b!),
  nextPow2: ([a]) => nextPow2(a!),
  less: ([a, b]) => less(a!, b!),
  equal: ([a, b]) => equal(a!, b!),
  isPow2: ([a]) => isPow2(a!),
  not: ([a]) => not(a!),
  and: all,
  or: any,
  select: ([a, b, c]) => select(a!, b!, c!),
};

/** Builds and simplifies the operation with these arguments. */
export const operate = (op: Operator, args: readonly Expr[]): Expr => BUILDERS[op](args);

/** Builds and simplifies the same operation with new arguments. */
export const rebuild = (expr: Operation, args: readonly Expr[]): Expr =>
  args.every((arg, index) => arg === expr.args[index]) ? expr : operate(expr.op, args);

/** Replaces each read of a field of the operands in the bit mask `operands`, and simplifies the result. */
export function substitute(expr: Expr, operands: number, replace: (read: FieldRead) => Expr): Expr {
  if (expr.op === "constant" || !(expr.operands & operands)) return expr;
  if (expr.op === "field") return replace(expr);
  return rebuild(
    expr,
    expr.args.map((arg) => substitute(arg, operands, replace)),
  );
}

export function evaluate(expr: Expr, read: (operand: number, name: Field) => number): number {
  switch (expr.op) {
    case "constant":
      return expr.value;
    case "field":
      return read(expr.operand, expr.field);
    case "and":
      for (const arg of expr.args) if (!evaluate(arg, read)) return 0;
      return 1;
    case "or":
      for (const arg of expr.args) if (evaluate(arg, read)) return 1;
      return 0;
    default: {
      const { op, args } = expr;
      const x = evaluate(args[0]!, read);
      if (op === "select") return evaluate(args[x ? 1 : 2]!, read);
      return applyOperator(op, x, args.length > 1 ? evaluate(args[1]!, read) : 0, 0);
    }
  }
}
