// Assembles a function with wabt, and calls it from JavaScript.
import loadWabt from "wabt";
import { elementSizeOf, isFloat, lanesOf, type Type } from "../../generated/wasm32.simd.js";
import { type Func, lowBits, resultsOf } from "./ir.js";
import { type Target, wordTypeOf } from "./target.js";
import { placesOf } from "./views.js";

/** A bigint for each lane of an integer, and a number for each of a float. A scalar has one lane. */
export type Lanes = readonly (bigint | number)[];
type Word = bigint | number;

// TypeScript declares this global only along with the DOM.
declare const WebAssembly: {
  instantiate(
    bytes: Uint8Array,
  ): Promise<{ instance: { exports: { main(...words: Word[]): Word | Word[] } } }>;
};

const wabt = await loadWabt();

export function assemble(wat: string): Uint8Array {
  const module = wabt.parseWat("main.wat", wat);
  try {
    return module.toBinary({}).buffer;
  } finally {
    module.destroy();
  }
}

function toWords(lanes: Lanes, type: Type, wordType: Type): Word[] {
  if (isFloat(type)) return [...lanes];
  return placesOf(type, wordType).map(({ lane, bit }) => {
    const word = BigInt.asIntN(elementSizeOf(wordType), BigInt(lanes[lane]!) >> BigInt(bit));
    return elementSizeOf(wordType) > 32 ? word : Number(word);
  });
}

/** Takes its words off the front of the list. Bits above the type's may hold anything. */
function fromWords(words: Word[], type: Type, wordType: Type): Lanes {
  if (isFloat(type)) return words.splice(0, lanesOf(type));
  const lanes = Array<bigint>(lanesOf(type)).fill(0n);
  for (const { lane, bit } of placesOf(type, wordType))
    lanes[lane]! |= (BigInt(words.shift()!) & lowBits(elementSizeOf(wordType))) << BigInt(bit);
  return lanes.map((lane) => lane & lowBits(elementSizeOf(type)));
}

/** `func` is the function before legalization, whose types the arguments and results have. */
export async function instantiate(target: Target, func: Func, binary: Uint8Array) {
  const { instance } = await WebAssembly.instantiate(binary);
  return (...args: Lanes[]): Lanes[] => {
    const passed = func.parameters.flatMap(({ type }, at) =>
      toWords(args[at]!, type, wordTypeOf(target, type)),
    );
    const words = [instance.exports.main(...passed)].flat();
    return resultsOf(func).map(({ type }) => fromWords(words, type, wordTypeOf(target, type)));
  };
}
