// Texts that are equal only for things that are the same. Unequal keys say nothing.
import type { Rule } from "../core/model.js";
import { TYPE_PARTS } from "../core/type-expr.js";
import type { Position } from "../support/position.js";

export const keyOf = ({ source, offset }: Position): string => `${offset} ${source.name}`;

/** Of what the rule answers. */
export const answerKey = ({ action, typeIndex, newType }: Rule): string =>
  `${action} ${typeIndex} ${newType ? TYPE_PARTS.map((part) => newType[part].id) : ""}`;

/** Of what the rules answer, and when. */
export const meaningKey = (rules: readonly Rule[]): string =>
  rules.map((rule) => `${rule.condition.id} ${answerKey(rule)}`).join(";");
