// What the page and the Markdown both show of a subtarget.
import type { Type } from "legalgen/runtime";
import type { Target } from "../core/model.js";
import { columnsOf } from "./columns.js";

export interface Sheet {
  readonly target: Target;
  readonly columns: readonly Type[];
  /** The opcodes that have an entry, in the order in which they are declared. */
  readonly listed: readonly number[];
}

export const sheetOf = (target: Target, columns: readonly Type[] = columnsOf(target)): Sheet => ({
  target,
  columns,
  listed: target.opcodes.flatMap(({ entry }, opcode) => (entry ? [opcode] : [])),
});
