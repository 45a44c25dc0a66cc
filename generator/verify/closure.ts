// Proves that a rule's step cannot lead out of a set of queries, without working out its new type.
// The arithmetic of a new type is often beyond the solver, while any step in that direction would do.
import { Action } from "legalgen/runtime";
import { all, type Expr, MEMORY, not, substitute } from "../core/expr.js";
import type { Rule } from "../core/model.js";
import { hasFault, typesAfter } from "../core/steps.js";
import { operandType, sizeOfType, type TypeExpr } from "../core/type-expr.js";
import type { Subject } from "./subject.js";
import { SPARE } from "./variables.js";

/** A rule with the same action, whose new size or lane count may be anything. */
function loosened(rule: Rule): Rule {
  const { action, typeIndex, newType, origin } = rule;
  if (action === Action.Bitcast || origin.kind === "table") return rule;
  const [old, spare] = [operandType(typeIndex), operandType(SPARE)];
  return action === Action.WidenScalar || action === Action.NarrowScalar
    ? { ...rule, newType: { ...newType!, shape: old.shape, lanes: old.lanes, bits: spare.bits } }
    : { ...rule, newType: { ...old, shape: spare.shape, lanes: spare.lanes } };
}

/** True if it is proved that a sound step of the rule leads from each query of the set to another. */
export function staysWithin(subject: Subject, rule: Rule, set: Expr): boolean {
  const { space, signature } = subject;
  const loose = loosened(rule);
  const types = typesAfter(loose, signature);
  const after = substitute(set, (2 << MEMORY) - 1, (read) =>
    read.field === "size"
      ? sizeOfType(types[read.operand]!)
      : (types[read.operand]![read.field as keyof TypeExpr] ?? read),
  );
  const leaves = all([set, not(hasFault(loose)), not(after)]);
  // Without the rule's condition, the question is the same for many rules, and is answered once.
  return space.isEmpty(leaves) || space.isEmpty(all([rule.condition, leaves]));
}
