import { KIND_ANY, KIND_POINTER } from "../../runtime/format.js";
import type { Expr } from "./expr.js";
import type { Target } from "./model.js";

const isKind = (expr: Expr) => expr.op === "field" && expr.field === "kind";
const isIntegerOrFloat = (expr: Expr) =>
  expr.op === "constant" && expr.value > KIND_ANY && expr.value < KIND_POINTER;

/** Whether any rule names an integer or float type, or asks for one. Only speed depends on the answer. */
export function tellsKindsApart({ opcodes }: Target): boolean {
  const rules = [...new Set(opcodes.map((opcode) => opcode.rules))].flat();
  const parts = new Set(rules.map(({ condition }) => condition));
  for (const part of parts) {
    if (part.op === "constant" || part.op === "field") continue;
    if (part.args.some(isKind) && part.args.some(isIntegerOrFloat)) return true;
    for (const arg of part.args) parts.add(arg);
  }
  return rules.some(({ newType }) => newType && isIntegerOrFloat(newType.kind));
}
