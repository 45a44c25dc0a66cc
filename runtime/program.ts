// Runs the short programs that compute what is no field of an operand.
import {
  INSTRUCTION_LENGTH,
  KEY_LIMIT,
  OP_ADD,
  OP_DIVIDE,
  OP_EQUAL,
  OP_EXP2,
  OP_LESS,
  OP_LOAD,
  OP_MULTIPLY,
  OP_NEXT_POW2,
  OP_REMAINDER,
  OP_SELECT,
  OP_SUBTRACT,
} from "./format.js";
import { internElement } from "./intern.js";
import type { Graph } from "./load.js";
import { store } from "./records.js";

/** Where the record of each operand of the query starts. Past 64 bytes, V8 gives an array a fixed address. */
export const operands = new Int32Array(32);
const LARGEST = Number.MAX_SAFE_INTEGER;

export const load = (term: number): number => store.records[(operands[term >> 4]! + (term & 15)) | 0]!;

// Values stay in `registers`: a fraction or a large number that left this function would be allocated.
export const runnerOf =
  ({ code, registers }: Graph) =>
  (program: number): number => {
    let result = 0;
    for (let left = code[program]!, at = program + 1; left > 0; left--, at += INSTRUCTION_LENGTH) {
      const operator = code[at]!;
      const input = code[at + 2]!;
      result = code[at + 1]!;
      if (operator === OP_LOAD) {
        registers[result] = load(input);
        continue;
      }
      const x = registers[input]!;
      const y = registers[code[at + 3]!]!;
      let value: number;
      if (operator === OP_SUBTRACT) value = x - y;
      else if (operator === OP_NEXT_POW2) {
        value = x <= 1 ? 1 : x <= KEY_LIMIT ? 1 << (32 - Math.clz32(x - 1)) : KEY_LIMIT;
        while (value < x) value *= 2;
      } else if (operator === OP_LESS) value = +(x < y);
      else if (operator === OP_SELECT) value = x ? y : registers[code[at + 4]!]!;
      else if (operator === OP_MULTIPLY) value = Math.max(-LARGEST, Math.min(x * y, LARGEST));
      else if (operator === OP_ADD) value = x + y;
      else if (operator === OP_EQUAL) value = +(x === y);
      else if (operator === OP_DIVIDE) value = y ? Math.floor(x / y) : 0;
      else if (operator === OP_REMAINDER) value = y ? x % y : 0;
      else if (operator === OP_EXP2) value = x < 31 ? 1 << x : (1 << (x - 30)) * 2 ** 30;
      else value = y > 0 && y < KEY_LIMIT ? internElement(x | 0, y | 0, registers[code[at + 4]!]! | 0) : 0;
      registers[result] = value;
    }
    return Math.max(-KEY_LIMIT, Math.min(registers[result]!, KEY_LIMIT)) | 0;
  };
