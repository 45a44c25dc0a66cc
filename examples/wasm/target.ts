// The questions that this back end asks of a target.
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

/** A generated module, or what `compile` gives. Types and steps mean the same in all of them. */
export type Target = Pick<CompiledTarget, "Opcode" | "getAction" | "getInstructionAction" | "queryTypesOf">;

export const ask = (target: Target, instruction: Instruction): Step =>
  target.getInstructionAction(target.Opcode[instruction.opcode]!, operandTypesOf(instruction));

/** The register type that carries a lane of this type, or a part of one: where the steps of an undefined value end. */
export function wordTypeOf(target: Target, type: Type): Type {
  const step = target.getAction(target.Opcode.G_IMPLICIT_DEF!, elementOf(type));
  const action = actionOf(step);
  if (action === Action.Legal) return elementOf(type);
  if (action === Action.WidenScalar || action === Action.NarrowScalar)
    return wordTypeOf(target, newTypeOf(step));
  throw new Error(`This back end cannot pass a value of type ${formatType(type)}`);
}
