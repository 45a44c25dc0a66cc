// Turns parsed expressions into the core form.
import {
  add,
  all,
  any,
  atMost,
  constant,
  divide,
  type Expr,
  equal,
  less,
  multiply,
  not,
  remainder,
  select,
  subtract,
} from "../../core/expr.js";
import { typeFromParts, typesMatch } from "../../core/type-expr.js";
import { fail } from "../../support/diagnostic.js";
import { suggest } from "../../support/suggest.js";
import type { Budget } from "./budget.js";
import { MEMORY_MEMBERS, TYPE_MEMBERS } from "./builtins.js";
import type { Syntax } from "./parser.js";
import {
  type Argument,
  condition,
  exprOf,
  number,
  typeOf,
  typesOf,
  typeValue,
  type Value,
  wrongSort,
} from "./value.js";

export type Reference = Extract<Syntax, { form: "name" | "call" }>;
/** Gives the value of a name, or of a call with these arguments. */
export type Resolver = (reference: Reference, args: readonly Argument[]) => Value;

const ARITHMETIC: Record<string, (a: Expr, b: Expr) => Value> = {
  "+": (a, b) => number(add(a, b)),
  "-": (a, b) => number(subtract(a, b)),
  "*": (a, b) => number(multiply(a, b)),
  "/": (a, b) => number(divide(a, b)),
  "%": (a, b) => number(remainder(a, b)),
  "<": (a, b) => condition(less(a, b)),
  ">": (a, b) => condition(less(b, a)),
  "<=": (a, b) => condition(atMost(a, b)),
  ">=": (a, b) => condition(atMost(b, a)),
};

function equals(left: Argument, right: Argument): Expr {
  const { value } = left;
  if ("expr" in value) return equal(value.expr, exprOf(right, value.sort));
  return typesMatch(typeOf(left), typeOf(right));
}

function choose(test: Expr, yes: Argument, no: Argument): Value {
  const { value } = yes;
  if (value.sort === "condition") {
    return condition(any([all([test, value.expr]), all([not(test), exprOf(no, "condition")])]));
  }
  if ("expr" in value) return { sort: value.sort, expr: select(test, value.expr, exprOf(no, value.sort)) };
  if (test.op === "constant") return (test.value ? yes : no).value;
  return typeValue(typeFromParts((part) => select(test, typeOf(yes)[part], typeOf(no)[part])));
}

function applyOperator(operator: string, args: readonly Argument[]): Value {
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
    case "in": {
      const subject = typeOf(first);
      return condition(any(typesOf(second).map((type) => typesMatch(subject, type))));
    }
    case "?":
      return choose(exprOf(first, "condition"), second, third);
    default:
      return ARITHMETIC[operator]!(exprOf(first, "number"), exprOf(second, "number"));
  }
}

function member(subject: Argument, { name, position }: Extract<Syntax, { form: "member" }>): Value {
  const { value } = subject;
  if (value.sort !== "type" && value.sort !== "memory") wrongSort(subject, "type");
  const found = value.sort === "type" ? TYPE_MEMBERS.get(name)?.(value.type) : MEMORY_MEMBERS.get(name)?.();
  const [owner, members] = value.sort === "type" ? ["a type", TYPE_MEMBERS] : ["mem", MEMORY_MEMBERS];
  return (
    found ?? fail(position, "expression", `${owner} has no member "${name}"`, suggest(name, members.keys()))
  );
}

export function translate(syntax: Syntax, resolve: Resolver, budget: Budget): Argument {
  const inner = (part: Syntax): Argument => translate(part, resolve, budget);

  function valueOfForm(): Value {
    switch (syntax.form) {
      case "number":
        return number(constant(syntax.value));
      case "name":
        return resolve(syntax, []);
      case "call":
        return resolve(syntax, syntax.args.map(inner));
      case "member":
        if (syntax.name === "types" && syntax.subject.form === "name")
          return resolve({ ...syntax.subject, name: `${syntax.subject.name}.types` }, []);
        return member(inner(syntax.subject), syntax);
      case "list":
        return {
          sort: "set",
          tuples: syntax.items
            .map(inner)
            .flatMap(typesOf)
            .map((type) => [type]),
        };
      case "operator":
        return applyOperator(syntax.operator, syntax.args.map(inner));
    }
  }

  const value = budget.nested(syntax.position, valueOfForm);
  budget.account(value, syntax);
  return { value, position: syntax.position };
}
