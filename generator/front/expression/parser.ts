// A recursive-descent parser for the expression language. The syntax is a subset of JavaScript's, but no text is ever
// evaluated as JavaScript.
import { fail } from "../../support/diagnostic.js";
import { MAX_ARGUMENTS, MAX_EXPRESSION_DEPTH } from "../../support/limits.js";
import type { Position } from "../../support/position.js";
import { slipIn } from "../yaml/mend.js";
import { positionsIn } from "../yaml/scalar-positions.js";
import { type Node, textOf } from "../yaml/tree.js";

export type Syntax = { readonly position: Position } & (
  | { readonly form: "number"; readonly value: number }
  | { readonly form: "name"; readonly name: string }
  | { readonly form: "member"; readonly subject: Syntax; readonly name: string }
  | { readonly form: "call"; readonly name: string; readonly args: readonly Syntax[] }
  | { readonly form: "list"; readonly items: readonly Syntax[] }
  /** `&&` and `||` take any number of arguments, `?` three, `!` and `negate` one. */
  | { readonly form: "operator"; readonly operator: string; readonly args: readonly Syntax[] }
);

const TOKENS = {
  expression:
    /<\s*(?:vscale\s*x\s*)?\d+\s*x\s*[\w:]+\s*>|(?:(?:nx)?v\d+)?p\d+:\d+|\w+|&&|\|\||[=!]==?|<<|>>|[<>]=?|\S/giu,
  // Features are named as in LLVM: sse4.1, hwdiv-arm, 64bit.
  features: /\w[\w.+-]*|&&|\|\||\S/gu,
};

const LEVELS = [
  ["||"],
  ["&&"],
  ["==", "!=", "===", "!=="],
  ["<", "<=", ">", ">=", "in"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
];

const meant = (operator: string) => `did you mean "${operator}"?`;

/** A hint for an unexpected token. `rest` is the text that follows the token. */
function hintFor(token: string, rest: string): string | undefined {
  if (/^[&|^~]$/.test(token) && /^\s*\d/.test(rest))
    return 'there are no bit operators; for low bits write a remainder, as in "n % 8" for "n & 7"';
  if (token === "(" && /^\s*\)/.test(rest)) return 'a member is not a function: remove the "()"';
  const operator = new Map([
    ["=", "=="],
    ["&", "&&"],
    ["|", "||"],
    ["and", "&&"],
    ["or", "||"],
  ]).get(token);
  return operator && meant(operator);
}

export function parseExpression(node: Node, dialect: keyof typeof TOKENS = "expression"): Syntax {
  const text = textOf(node);
  const positionAt = positionsIn(node);
  const tokens = TOKENS[dialect];
  tokens.lastIndex = 0;
  let current = tokens.exec(text);

  const peek = () => current?.[0];
  function advance(): void {
    current = tokens.exec(text);
  }
  const here = (): Position => positionAt(current?.index ?? text.length, peek()?.length ?? 1);
  function accept(token: string): boolean {
    if (peek() !== token) return false;
    advance();
    return true;
  }
  function unexpected(wanted: string): never {
    const token = peek();
    const hint =
      (current && hintFor(current[0], text.slice(current.index + current[0].length))) ?? slipIn(here());
    return fail(
      here(),
      "expression",
      `expected ${wanted}, but ${token ? `found "${token}"` : "the expression ends"}`,
      hint,
    );
  }
  function expect(token: string): void {
    if (!accept(token)) unexpected(`"${token}"`);
  }
  function deeper(depth: number): number {
    if (depth < MAX_EXPRESSION_DEPTH) return depth + 1;
    return fail(
      here(),
      "limit",
      `the expression is nested more than ${MAX_EXPRESSION_DEPTH} deep`,
      "split it into named parts under conditions",
    );
  }

  function listUpTo(close: string, depth: number): Syntax[] {
    const items: Syntax[] = [];
    while (!accept(close)) {
      if (close === ")" && items.length === MAX_ARGUMENTS)
        fail(here(), "limit", `a call takes at most ${MAX_ARGUMENTS} arguments`);
      items.push(conditional(depth));
      if (peek() !== close && !accept(",")) unexpected(`"," or "${close}"`);
    }
    return items;
  }

  function primary(depth: number): Syntax {
    const position = here();
    const token = peek() ?? "";
    if (accept("(")) {
      const inner = conditional(deeper(depth));
      expect(")");
      return inner;
    }
    if (accept("[")) return { form: "list", items: listUpTo("]", deeper(depth)), position };
    if (!/^(\w|<.+>)/s.test(token)) unexpected("a value");
    advance();
    if (dialect === "expression" && /^\d/.test(token)) {
      const value = Number(token);
      if (!Number.isSafeInteger(value))
        fail(position, "expression", `"${token}" is not a whole number below 2^53`);
      return { form: "number", value, position };
    }
    if (accept("(")) return { form: "call", name: token, args: listUpTo(")", deeper(depth)), position };
    return { form: "name", name: token, position };
  }

  function unary(depth: number): Syntax {
    const position = here();
    const operator = accept("!") ? "!" : accept("-") ? "negate" : undefined;
    if (operator) return { form: "operator", operator, args: [unary(deeper(depth))], position };
    let subject = primary(depth);
    for (let reach = depth; accept("."); advance()) {
      reach = deeper(reach);
      if (!/^\w/.test(peek() ?? "")) unexpected("the name of a member");
      subject = { form: "member", subject, name: peek()!, position: here() };
    }
    return subject;
  }

  function binary(level: number, depth: number): Syntax {
    const operators = LEVELS[level];
    if (!operators) return unary(depth);
    let left = binary(level + 1, depth);
    for (let reach = depth; operators.includes(peek() ?? ""); ) {
      const position = here();
      const operator = peek()!.slice(0, 2);
      advance();
      reach = deeper(reach);
      const args = [left, binary(level + 1, reach)];
      while (operators.length === 1 && accept(operator)) args.push(binary(level + 1, reach));
      left = { form: "operator", operator, args, position };
    }
    return left;
  }

  function conditional(depth: number): Syntax {
    const condition = binary(0, depth);
    const position = here();
    if (!accept("?")) return condition;
    const yes = conditional(deeper(depth));
    expect(":");
    return { form: "operator", operator: "?", args: [condition, yes, conditional(deeper(depth))], position };
  }

  const whole = conditional(0);
  if (current) unexpected("an operator");
  return whole;
}

const parsed = new WeakMap<Node, Syntax>();

/** Parses a node's expression once, and caches the result, since every subtarget reads the same nodes. */
export function syntaxOf(node: Node): Syntax {
  let syntax = parsed.get(node);
  if (!syntax) {
    syntax = parseExpression(node);
    parsed.set(node, syntax);
  }
  return syntax;
}
