// Finds the kinds and pointers that a description speaks of. Queries with other types are not held against it.

import { KIND_INTEGER, KIND_PPC } from "../../runtime/format.js";
import { constantOf, type Expr, type Field } from "../core/expr.js";
import type { OpcodeRules, Target } from "../core/model.js";
import { TYPE_PARTS } from "../core/type-expr.js";

export interface Vocabulary {
  /** Whether there are integer and float types beside `sN`. */
  readonly hasKinds: boolean;
  readonly pointers: readonly (readonly [addressSpace: number, bits: number])[];
}

/** Everything that an opcode's rules and promise say, each part once. */
export function expressionsOf(opcodes: readonly Pick<OpcodeRules, "rules" | "entry">[]): Set<Expr> {
  const found = new Set<Expr>();
  for (const { condition, newType } of new Set(opcodes.flatMap(({ rules }) => rules))) {
    found.add(condition);
    if (newType) for (const part of TYPE_PARTS) found.add(newType[part]);
  }
  for (const { entry } of opcodes) if (entry?.mustHandle) found.add(entry.mustHandle.condition);
  for (const expr of found) if ("args" in expr) for (const arg of expr.args) found.add(arg);
  return found;
}

/** The constant that the expression compares this field with. */
function comparedWith(expr: Expr, name: Field): number | undefined {
  if (expr.op !== "equal" && expr.op !== "less") return undefined;
  const at = expr.args.findIndex((arg) => arg.op === "field" && arg.field === name);
  return at < 0 ? undefined : constantOf(expr.args[1 - at]!);
}

const isKind = (kind = 0) => kind >= KIND_INTEGER && kind <= KIND_PPC;

const mayBeKind = (expr: Expr): boolean =>
  expr.op === "select" ? expr.args.slice(1).some(mayBeKind) : isKind(constantOf(expr));

export function vocabularyOf({ opcodes, pointers: sizes }: Target): Vocabulary {
  const expressions = [...expressionsOf(opcodes)];
  const hasKinds =
    expressions.some((expr) => isKind(comparedWith(expr, "kind"))) ||
    opcodes.some(({ rules }) => rules.some(({ newType }) => newType && mayBeKind(newType.kind)));

  const pointers = new Map<string, [number, number]>();
  const include = (space = -1, bits = 0) =>
    space >= 0 && bits > 0 && pointers.set(`${space} ${bits}`, [space, bits]);
  for (const [space, bits] of Object.entries(sizes)) include(Number(space), bits);
  // A pointer whose size a rule spells out is tested as: this size, a pointer, this address space.
  for (const expr of expressions) {
    if (expr.op !== "and") continue;
    expr.args.forEach((arg, at) => {
      const size = expr.args[at - 2];
      if (arg.op === "equal" && size?.op === "equal" && size.operands === arg.operands)
        include(comparedWith(arg, "addressSpace"), comparedWith(size, "bits"));
    });
  }
  return { hasKinds, pointers: [...pointers.values()] };
}
