import { TRUE } from "../../core/expr.js";
import type { Allowance } from "../../core/model.js";
import type { Locals } from "../resolve/definitions.js";
import type { Scope } from "../resolve/scope.js";
import { get, itemsOf, type Node, textOf } from "../yaml/tree.js";

/** The `allow` of a rule, an entry or a file. */
export function readAllowances(scope: Scope, owner: Node, locals?: Locals): Allowance[] {
  return itemsOf(get(owner, "allow")).flatMap((node) => {
    const [code, reason, where] = ["code", "reason", "where"].map((key) => get(node, key));
    if (!code || !reason) return [];
    const read = () => ({
      code: textOf(code),
      reason: textOf(reason),
      where: where ? scope.readCondition(where, locals) : TRUE,
      position: node.position,
    });
    return scope.reporter.attempt(read) ?? [];
  });
}
