// What the page and the Markdown both show of a subtarget.
import type { Type } from "legalgen/runtime";
import type { Target } from "../core/model.js";
import { columnsOf, withChosen } from "./columns.js";

export interface Sheet {
  readonly target: Target;
  readonly columns: readonly Type[];
  /** The types that a cell's other operands choose from. They include the columns. */
  readonly tried: readonly Type[];
  /** The opcodes that have an entry, in the order in which they are declared. */
  readonly listed: readonly number[];
}

export function sheetOf(target: Target, given?: readonly Type[]): Sheet {
  const chosen = columnsOf(target);
  const listed = target.opcodes.flatMap(({ entry }, opcode) => (entry ? [opcode] : []));
  return { target, columns: given ?? chosen, tried: withChosen(given ?? [], chosen), listed };
}
