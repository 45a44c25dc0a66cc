// The loops that are timed. Each is a module of its own that imports its subject by name, as a back end does.

/**
 * The queries are five columns: the opcode and four operands. They are constants of the module, like its tables,
 * so that the loop itself costs as little as it can.
 */
const COLUMNS = `
const { opcodes, as, bs, cs, ds, parts } = globalThis.workload;
`;

export const replayDriver = (module: string): string => `
import { getAction } from ${JSON.stringify(module)};
${COLUMNS}
export function replay(count) {
  let checksum = 0;
  for (let at = 0; at < count; at++) {
    checksum = (checksum + getAction(opcodes[at], as[at], bs[at], cs[at], ds[at])) | 0;
  }
  return checksum;
}
`;

/** Here an operand is the offset in `parts` of its bits, address space, lanes, kind, alignment and ordering. */
export const buildingDriver = (module: string): string => `
import { float, getAction, integer, memory, pointer, scalableVector, scalar, vector } from ${JSON.stringify(module)};
${COLUMNS}
function typeAt(at) {
  const kind = parts[at + 3];
  const element = kind === 0 ? scalar(parts[at]) : kind === 1 ? pointer(parts[at + 1], parts[at]) : kind === 2 ? integer(parts[at]) : float(parts[at]);
  const lanes = parts[at + 2];
  return lanes === 1 ? element : lanes > 0 ? vector(lanes, element) : scalableVector(-lanes, element);
}

function operandAt(at) {
  const type = typeAt(at);
  return parts[at + 4] === 0 ? type : memory(type, parts[at + 4], parts[at + 5]);
}

export function replay(count) {
  let checksum = 0;
  for (let at = 0; at < count; at++) {
    const a = as[at] && operandAt(as[at]);
    const b = bs[at] && operandAt(bs[at]);
    const c = cs[at] && operandAt(cs[at]);
    const d = ds[at] && operandAt(ds[at]);
    checksum = (checksum + getAction(opcodes[at], a, b, c, d)) | 0;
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
await import("./runtime.js");
const middle = clock();
await import(${JSON.stringify(module)});
const end = clock();
console.log(JSON.stringify([middle - start, end - middle]));
`;
