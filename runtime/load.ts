// Turns the packed text of a generated module into typed arrays.
import { MISS, STEP_LENGTH, type Token } from "./format.js";
import { stepFrom } from "./lists.js";

/** If `steps` is given, each value below MISS is replaced by the step that it numbers. */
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
  return new Int32Array(parts.length / STEP_LENGTH).map((_, index) =>
    stepFrom(parts.subarray(index * STEP_LENGTH)),
  );
}
