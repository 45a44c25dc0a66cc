// The loops that are timed. Each is a module of its own that imports its subject by name, as a back end does.

/** `words` holds each distinct query once, as an opcode and four operands, and `order` their offsets. */
export const QUERY_LENGTH = 5;

export const replayDriver = (module: string): string => `
import { getAction } from ${JSON.stringify(module)};

export function replay(order, words) {
  let checksum = 0;
  for (let index = 0; index < order.length; index++) {
    const at = order[index];
    checksum = (checksum + getAction(words[at], words[at + 1], words[at + 2], words[at + 3], words[at + 4])) | 0;
  }
  return checksum;
}
`;

/** Here an operand is the offset in `parts` of its bits, address space, lanes, kind, alignment and ordering. */
export const buildingDriver = (module: string): string => `
import { float, getAction, integer, memory, pointer, scalableVector, scalar, vector } from ${JSON.stringify(module)};

function typeAt(parts, at) {
  const kind = parts[at + 3];
  const element = kind === 0 ? scalar(parts[at]) : kind === 1 ? pointer(parts[at + 1], parts[at]) : kind === 2 ? integer(parts[at]) : float(parts[at]);
  const lanes = parts[at + 2];
  return lanes === 1 ? element : lanes > 0 ? vector(lanes, element) : scalableVector(-lanes, element);
}

function operandAt(parts, at) {
  const type = typeAt(parts, at);
  return parts[at + 4] === 0 ? type : memory(type, parts[at + 4], parts[at + 5]);
}

export function replay(order, words, parts) {
  let checksum = 0;
  for (let index = 0; index < order.length; index++) {
    const at = order[index];
    const a = words[at + 1] && operandAt(parts, words[at + 1]);
    const b = words[at + 2] && operandAt(parts, words[at + 2]);
    const c = words[at + 3] && operandAt(parts, words[at + 3]);
    const d = words[at + 4] && operandAt(parts, words[at + 4]);
    checksum = (checksum + getAction(words[at], a, b, c, d)) | 0;
  }
  return checksum;
}
`;

/** The least that any table can cost: one load. */
export const floorModule = (generated: string): string => `
export * from ${JSON.stringify(generated)};

const TABLE = new Int32Array(1024).map((_, index) => index);
export function getAction(opcode, a = 0, b = 0, c = 0, d = 0) {
  return TABLE[(opcode ^ a ^ b ^ c ^ d) & 1023];
}
`;

export const interpreterModule = (generated: string, file: string, selection: object): string => `
import { interpret, loadDescription } from "legalgen";
export * from ${JSON.stringify(generated)};

const target = loadDescription(${JSON.stringify(file)}).select(${JSON.stringify(selection)});
export function getAction(opcode, ...operands) {
  const { typeCount } = target.opcodes[opcode].signature;
  return interpret(target, { opcode, types: operands.slice(0, typeCount), memory: operands[typeCount] });
}
`;

/** Prints the milliseconds that importing the runtime takes, and then the module. */
export const loadProgram = (module: string): string => `
const clock = () => Number(process.hrtime.bigint()) / 1e6;
await import("./empty.js");
const start = clock();
await import("legalgen/runtime");
const middle = clock();
await import(${JSON.stringify(module)});
const end = clock();
console.log(JSON.stringify([middle - start, end - middle]));
`;
