// Keys for maps. Equal keys mean equal things, but equal things may have different keys.

import type { Rule } from "../core/model.js";
import { TYPE_PARTS } from "../core/type-expr.js";
import type { Position } from "../support/position.js";

export const keyOf = ({ source, offset }: Position): string => `${offset} ${source.name}`;

/** The same for two rules that give the same answer to any query. */
export const answerKey = ({ action, typeIndex, newType }: Rule): string =>
  `${action} ${typeIndex} ${newType ? TYPE_PARTS.map((part) => newType[part].id) : ""}`;

/** The same for two lists with the same conditions and answers. */
export const meaningKey = (rules: readonly Rule[]): string =>
  rules.map((rule) => `${rule.condition.id} ${answerKey(rule)}`).join(";");
