// The legalizer. It asks the target's tables for each instruction's next step, and performs steps until all instructions are Legal.
import {
  Action,
  actionOf,
  formatStep,
  formatType,
  lanesOf,
  newTypeOf,
  type Step,
  typeIndexOf,
} from "../../generated/wasm32.simd.js";
import { LegalBlock } from "./block.js";
import { gather } from "./gather.js";
import { Builder, type Func, type Instruction, type IrValue, operandTypesOf, resultsOf } from "./ir.js";
import { changeLanes } from "./steps/lanes.js";
import { custom, lower } from "./steps/lower.js";
import { narrow } from "./steps/narrow.js";
import { widen } from "./steps/widen.js";
import { ask, type TargetModule, wordTypeOf } from "./target.js";
import { join, placesOf, split } from "./views.js";

/** Far more steps than any instruction needs to become Legal. Reaching this depth means that the rules loop. */
const MAX_DEPTH = 100;

/** Returns the values that replace the instruction's results, or undefined if this back end cannot perform the step. */
export function carryOut(b: Builder, instruction: Instruction, step: Step): IrValue[] | undefined {
  switch (actionOf(step)) {
    case Action.WidenScalar:
      return widen(b, instruction, typeIndexOf(step), newTypeOf(step));
    case Action.NarrowScalar:
      return narrow(b, instruction, typeIndexOf(step), newTypeOf(step));
    case Action.FewerElements:
    case Action.MoreElements:
      return changeLanes(b, instruction, lanesOf(newTypeOf(step)));
    case Action.Lower:
      return lower(b, instruction);
    case Action.Custom:
      return custom(b, instruction);
    default:
      return undefined;
  }
}

function giveUp(target: TargetModule, instruction: Instruction, why: string): never {
  const { opcode } = instruction;
  const types = target.queryTypesOf(target.Opcode[opcode]!, operandTypesOf(instruction)).map(formatType);
  throw new Error(`${opcode} ${types.join(" ")} -> ${formatStep(ask(target, instruction))}: ${why}`);
}

export function legalize(target: TargetModule, func: Func): Func {
  const block = new LegalBlock();

  // The calling convention passes each lane of an argument or result separately, in one or more words.
  const parameters = func.parameters.flatMap((parameter) => {
    const type = wordTypeOf(target, parameter.type);
    const words = placesOf(parameter.type, type).map(() => ({ type }));
    block.replace([parameter], [join(parameter.type, words)]);
    return words;
  });
  const returned = resultsOf(func).flatMap((result) => split(result, wordTypeOf(target, result.type)));
  const body = func.body.with(-1, { opcode: "RETURN", results: [], inputs: returned });

  // The worklist is a stack with the next instruction on top, so every definition is legalized before its uses.
  const worklist = body.map((instruction) => ({ instruction, depth: 0 })).reverse();
  while (worklist.length > 0) {
    const { instruction, depth } = worklist.pop()!;
    if (depth > MAX_DEPTH) giveUp(target, instruction, "the steps do not end");
    const step = ask(target, instruction);
    const b = new Builder();
    if (actionOf(step) === Action.Legal) {
      const inputs = instruction.inputs.map((input) => gather(b, input, block.replacements));
      // The instructions that gather the inputs must be legalized before this one.
      if (b.instructions.length > 0) b.instructions.push({ ...instruction, inputs });
      else block.append({ ...instruction, inputs });
    } else {
      const values = carryOut(b, instruction, step);
      block.replace(
        instruction.results,
        values ?? giveUp(target, instruction, "this back end cannot do that"),
      );
    }
    worklist.push(...b.instructions.map((next) => ({ instruction: next, depth: depth + 1 })).reverse());
  }
  return { parameters, body: block.liveInstructions() };
}
