// Runs the programs of format 1, which are part of its tables.
import { KEY_LIMIT } from "../format.js";
import { internElement } from "../intern.js";
import { load } from "../query.js";

// A program is its length, and then its instructions: an operator, the register that it writes, and three inputs.
const INSTRUCTION_LENGTH = 5;
const OP_LOAD = 0;
const OP_ADD = 1;
const OP_SUBTRACT = 2;
const OP_MULTIPLY = 3;
const OP_DIVIDE = 4;
const OP_REMAINDER = 5;
const OP_LESS = 6;
const OP_EQUAL = 7;
const OP_SELECT = 8;
const OP_NEXT_POW2 = 9;
const OP_EXP2 = 10;

const LARGEST = Number.MAX_SAFE_INTEGER;

/** Gives the last instruction's result. Values stay in `registers`, since a large one would be allocated if it left. */
export function run(code: Int32Array, registers: Float64Array, program: number): number {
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
}
