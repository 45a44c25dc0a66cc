// Limits how far a description can grow when its names are expanded.
//
// A few definitions that each use the previous one twice expand to an exponential size. So every part that is built is
// charged to a budget, and the depth of nesting is tracked. Passing either limit is an error.
import type { Expr } from "../../core/expr.js";
import { TYPE_PARTS } from "../../core/type-expr.js";
import { fail } from "../../support/diagnostic.js";
import { grouped, MAX_EXPANDED_DEPTH, MAX_EXPRESSION_WEIGHT } from "../../support/limits.js";
import type { Position } from "../../support/position.js";
import type { Syntax } from "./parser.js";
import type { ExpressionValue } from "./value.js";

const depths = new WeakMap<Expr, number>();

function depthOf(expr: Expr): number {
  if (!("args" in expr)) return 1;
  if (!depths.has(expr))
    depths.set(expr, 1 + expr.args.reduce((most, arg) => Math.max(most, depthOf(arg)), 0));
  return depths.get(expr)!;
}

function widthOf(value: ExpressionValue): number {
  if (value.sort === "set") return value.tuples.length + 1;
  if (value.sort === "list") return value.items.length + 1;
  return "expr" in value && "args" in value.expr ? value.expr.args.length : 1;
}

export class Budget {
  private spent = 0;
  private depth = 0;
  private usedAt: Position | undefined;

  constructor(private readonly parts: number) {}

  private refuse(position: Position, excess: string, hint?: string): never {
    const at = this.usedAt ?? position;
    return fail(at, "limit", `after its names are expanded, ${excess}`, hint);
  }

  private tooDeep(position: Position): never {
    return this.refuse(position, `this is nested more than ${MAX_EXPANDED_DEPTH} deep`);
  }

  spend(parts: number, position: Position): void {
    this.spent += parts;
    if (this.spent > this.parts)
      this.refuse(
        position,
        `the description has more than ${grouped(this.parts)} parts`,
        "look for definitions that use other definitions several times, since their sizes multiply",
      );
  }

  /**
   * Runs `read` as the expansion of a name. An error about a limit points at the outermost use, where the author can
   * fix it.
   */
  expanding<T>(usedAt: Position, read: () => T): T {
    const outer = this.usedAt;
    this.usedAt ??= usedAt;
    try {
      this.spend(1, usedAt);
      return read();
    } finally {
      this.usedAt = outer;
    }
  }

  nested<T>(position: Position, read: () => T): T {
    if (this.depth >= MAX_EXPANDED_DEPTH) this.tooDeep(position);
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  /**
   * Charges for one part of an expression, and rejects a value that is too large or too deep for later stages to
   * traverse.
   */
  account(value: ExpressionValue, { form, position }: Syntax): void {
    this.spend(
      form === "name" && value.sort !== "set" && value.sort !== "list" ? 1 : widthOf(value),
      position,
    );
    if ("expr" in value) this.requireWalkable(value.expr, position);
    if (value.sort === "type")
      for (const part of TYPE_PARTS) this.requireWalkable(value.type[part], position);
  }

  private requireWalkable(expr: Expr, position: Position): void {
    if (expr.weight > MAX_EXPRESSION_WEIGHT)
      this.refuse(
        position,
        `this expression has more than ${grouped(MAX_EXPRESSION_WEIGHT)} parts`,
        "split it into several rules",
      );
    if (expr.weight > MAX_EXPANDED_DEPTH && depthOf(expr) > MAX_EXPANDED_DEPTH) this.tooDeep(position);
  }
}
