// Reads the lists of numbers in which a module's graph and trie travel.
import { STEP_TYPE_SHIFT } from "./format.js";
import { internElement, internType } from "./intern.js";

export const numbersIn = (text: string | undefined): number[] => JSON.parse(`[${text}]`);

/** A step without its type, and then, if it has one, the type's count, kind, bits and address space. */
export const stepFrom = (parts: ArrayLike<number>): number =>
  parts[0]! |
  (parts[1] ? internType(parts[1], internElement(parts[2]!, parts[3]!, parts[4]!)) << STEP_TYPE_SHIFT : 0);
