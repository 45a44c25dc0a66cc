// Turns the packed text of a generated module into typed arrays.
import {
  FORMAT_VERSION,
  MISS,
  PACK_COPY,
  PACK_FIRST_CHAR,
  PACK_LAST_DIGIT,
  PACK_POSITIVE,
  PACK_REPEAT,
  STEP_TYPE_SHIFT,
} from "./format.js";
import { internElement, internType } from "./intern.js";

/** The first number is the length. With `steps`, a value below MISS stands for one of them. */
export function unpack(text: string, steps?: Int32Array): Int32Array {
  let table: Int32Array | undefined;
  let end = 0;
  let copyLength = 0;
  for (let at = 0; at < text.length; ) {
    let number = 0;
    for (let scale = 1; ; scale *= 32) {
      const digit = text.charCodeAt(at++) - PACK_FIRST_CHAR;
      if (digit < PACK_LAST_DIGIT) {
        number += digit * scale;
      } else {
        number += (digit - PACK_LAST_DIGIT) * scale;
        break;
      }
    }
    const tag = number % 4;
    const rest = (number - tag) / 4;
    if (!table) {
      table = new Int32Array(number);
    } else if (copyLength) {
      table.copyWithin(end, end - number, end - number + copyLength);
      end += copyLength;
      copyLength = 0;
    } else if (tag === PACK_POSITIVE) {
      table[end++] = rest;
    } else if (tag === PACK_COPY) {
      copyLength = rest;
    } else if (tag === PACK_REPEAT) {
      table.fill(table[end - 1]!, end, end + rest);
      end += rest;
    } else {
      table[end++] = steps && ~rest < MISS ? steps[rest - 1]! : ~rest;
    }
  }
  return table!;
}

/** A step travels as five numbers, since only the common types have the same number in every process. */
export function loadSteps(formatVersion: number, text: string): Int32Array {
  if (formatVersion !== FORMAT_VERSION) {
    throw new Error(
      `These tables have format ${formatVersion}, but this runtime reads format ${FORMAT_VERSION}: run "legalgen build" again`,
    );
  }
  const parts = unpack(text);
  const steps = new Int32Array(parts.length / 5);
  for (let index = 0, at = 0; at < parts.length; index++, at += 5) {
    const type = internType(parts[at + 1]!, internElement(parts[at + 2]!, parts[at + 3]!, parts[at + 4]!));
    steps[index] = (type << STEP_TYPE_SHIFT) | parts[at]!;
  }
  return steps;
}
