// Turns the packed text of a generated module into typed arrays.
import { MISS, STEP_LENGTH, STEP_TYPE_SHIFT, type Token } from "./format.js";
import { internElement, internType } from "./intern.js";

/** With `steps`, a value below MISS stands for one of them. */
export function unpack(text: string, steps?: Int32Array): Int32Array {
  const tokens: Token[] = JSON.parse(text);
  const table = new Int32Array(tokens[0] as number);
  const lowest = steps ? MISS : -Infinity;
  for (let index = 1, end = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (typeof token === "number") {
      table[end++] = token < lowest ? steps![MISS - 1 - token]! : token;
    } else {
      const distance = token[1];
      if (distance) table.copyWithin(end, end - distance, end - distance + token[0]);
      else table.fill(table[end - 1]!, end, end + token[0]);
      end += token[0];
    }
  }
  return table;
}

/** Steps travel with their types spelled out, since only common types have the same number in every process. */
export function loadSteps(text: string): Int32Array {
  const parts = unpack(text);
  const steps = new Int32Array(parts.length / STEP_LENGTH);
  for (let index = 0, at = 0; at < parts.length; index++, at += STEP_LENGTH) {
    const type = internType(parts[at + 1]!, internElement(parts[at + 2]!, parts[at + 3]!, parts[at + 4]!));
    steps[index] = (type << STEP_TYPE_SHIFT) | parts[at]!;
  }
  return steps;
}
