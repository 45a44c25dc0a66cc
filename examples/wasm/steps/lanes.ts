// FewerElements and MoreElements: repeat the instruction on each group of `lanes` lanes, and pad the last group.
import { withLanes } from "../../../generated/wasm32.simd.js";
import type { Builder, Instruction, IrValue } from "../ir.js";
import { join, placesOf, split } from "../views.js";

export function changeLanes(b: Builder, instruction: Instruction, lanes: number): IrValue[] | undefined {
  const { opcode, results, inputs, immediate } = instruction;
  if (/^G_.*VECTOR/.test(opcode)) return undefined; // These opcodes move values between lanes.
  const types = results.map(({ type }) => withLanes(type, lanes));
  const pieces = inputs.map((input) => split(input, withLanes(input.type, lanes)));
  const runs = placesOf(results[0]!.type, types[0]!).map((_, run) =>
    b.emitAll(
      opcode,
      types,
      pieces.map((piece) => piece[run]!),
      immediate,
    ),
  );
  return results.map(({ type }, index) =>
    join(
      type,
      runs.map((run) => run[index]!),
    ),
  );
}
