// The loops that are timed. Each is a module of its own that imports its subject by name, as a back end does.

/**
 * The queries are five columns: the opcode and four operands. They are constants of the module, like its tables,
 * so that the loop itself costs as little as it can.
 */
const COLUMNS = `
const { opcodes, as, bs, cs, ds, starts, parts } = globalThis.workload;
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

/**
 * Makes each operand in the query, as a back end would: there is a case for each form of call that the workload has, such as
 * `scalar(#), pointer(#)`. A query is an offset in `parts`, where its form's index and its numbers stand.
 */
export function buildingDriver(module: string, forms: readonly (readonly string[])[]): string {
  const cases = forms.map((calls, index) => {
    let part = 0;
    const statements = calls.map(
      (call, at) => `${"abcd"[at]} = ${call.replaceAll("#", () => `parts[from + ${++part}]`)};`,
    );
    return `      case ${index}: ${statements.join(" ")} break;`;
  });
  return `
import { float, getAction, integer, memory, parseType, pointer, scalableVector, scalar, vector } from ${JSON.stringify(module)};
${COLUMNS}
export function replay(count) {
  let checksum = 0;
  for (let at = 0; at < count; at++) {
    const from = starts[at];
    let a = 0, b = 0, c = 0, d = 0;
    switch (parts[from]) {
${cases.join("\n")}
    }
    checksum = (checksum + getAction(opcodes[at], a, b, c, d)) | 0;
  }
  return checksum;
}
`;
}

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
  const { typeCount, memory } = target.opcodes[opcode].signature;
  const types = operands.splice(0, typeCount);
  return interpret(target, { opcode, types, memory: memory === "none" ? undefined : operands.shift(), immediates: operands });
}
`;

/** Prints the milliseconds that importing the runtime takes, then the module, then one common and one odd query. */
export const loadProgram = (module: string): string => `
const clock = () => Number(process.hrtime.bigint()) / 1e6;
await import("./empty.js");
const start = clock();
await import("./runtime.js");
const middle = clock();
const { getAction, scalar } = await import(${JSON.stringify(module)});
const loaded = clock();
getAction(0, scalar(32));
getAction(0, scalar(17));
const end = clock();
console.log(JSON.stringify([middle - start, loaded - middle, end - loaded]));
`;
