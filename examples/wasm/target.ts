// The queries that this back end makes to a target's tables.
import type { CompiledTarget } from "legalgen";
import {
  Action,
  actionOf,
  elementOf,
  formatType,
  newTypeOf,
  type Step,
  type Type,
} from "../../generated/wasm32.simd.js";
import { type Instruction, operandTypesOf } from "./ir.js";

/** A generated module, or the result of `compile`. Types and steps are encoded in the same way in every module. */
export type TargetModule = Pick<
  CompiledTarget,
  "Opcode" | "getAction" | "getInstructionAction" | "queryTypesOf"
>;

export const ask = (target: TargetModule, instruction: Instruction): Step =>
  target.getInstructionAction(target.Opcode[instruction.opcode]!, operandTypesOf(instruction));

/** The register type that holds a lane of this type, or part of one. It is the type that G_IMPLICIT_DEF is legalized to. */
export function wordTypeOf(target: TargetModule, type: Type): Type {
  const step = target.getAction(target.Opcode.G_IMPLICIT_DEF!, elementOf(type));
  const action = actionOf(step);
  if (action === Action.Legal) return elementOf(type);
  if (action === Action.WidenScalar || action === Action.NarrowScalar)
    return wordTypeOf(target, newTypeOf(step));
  throw new Error(`This back end cannot pass a value of type ${formatType(type)}`);
}
