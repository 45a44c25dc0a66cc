// `getAction` for callers that TypeScript does not check.
import type { GetAction, TypedGetAction } from "./instructions.js";
import { isMemory, isType } from "./intern.js";
import { type Signatures, shapeFor } from "./signatures.js";
import type { Step } from "./steps.js";

function refuse(name: string, wanted: string, value: unknown): never {
  const shown =
    typeof value === "string"
      ? JSON.stringify(value)
      : typeof value === "object" && value
        ? "an object"
        : String(value);
  throw new TypeError(`${name} must be ${wanted}, not ${shown}`);
}

/** Throws if an argument is not what the opcode takes, and names it. */
export function getCheckedAction(
  signatures: Signatures,
  getAction: TypedGetAction,
  opcode: number,
  ...operands: unknown[]
): Step {
  if (!Number.isInteger(opcode)) refuse("The opcode", "a member of Opcode", opcode);
  const { typeCount, memory, operands: declared } = shapeFor(signatures, opcode).signature;
  const left = [...operands];
  for (let index = 0; index < typeCount; index++) {
    const type = left.shift();
    if (typeof type !== "number" || !isType(type))
      refuse(`type${index}`, "a type, as scalar(32) gives", type);
  }
  const access = memory === "none" ? 0 : left.shift();
  const isAbsent = access === undefined || access === 0;
  if (isAbsent ? memory === "required" : typeof access !== "number" || !isMemory(access))
    refuse("The memory operand", "what memory(type, alignment) gives", access);
  const immediateCount = declared.reduce(
    (count, { kind, isVariadic }) => count + (kind !== "immediate" ? 0 : isVariadic ? Infinity : 1),
    0,
  );
  left.forEach((value = 0, index) => {
    if (index < immediateCount && !Number.isSafeInteger(value))
      refuse(`imm${index}`, "a safe integer", value);
    if (index >= immediateCount && value !== 0)
      refuse(`Argument ${operands.length - left.length + index + 1} after the opcode`, "left out", value);
  });
  return (getAction as GetAction)(opcode, ...(operands as number[]));
}
