// Assembles a function with wabt, and calls it from JavaScript.
import loadWabt from "wabt";
import { elementSizeOf, isFloat, lanesOf, type Type } from "../../generated/wasm32.simd.js";
import { type Func, lowBits, resultsOf } from "./ir.js";
import { type TargetModule, wordTypeOf } from "./target.js";
import { placesOf } from "./views.js";

/** A value as a list of lanes: bigints for an integer type, and numbers for a float type. A scalar has one lane. */
export type Lanes = readonly (bigint | number)[];
type WasmWord = bigint | number;

// TypeScript declares this global only along with the DOM.
declare const WebAssembly: {
  instantiate(
    bytes: Uint8Array,
  ): Promise<{ instance: { exports: { main(...words: WasmWord[]): WasmWord | WasmWord[] } } }>;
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

function toWords(lanes: Lanes, type: Type, wordType: Type): WasmWord[] {
  if (isFloat(type)) return [...lanes];
  return placesOf(type, wordType).map(({ lane, bit }) => {
    const word = BigInt.asIntN(elementSizeOf(wordType), BigInt(lanes[lane]!) >> BigInt(bit));
    return elementSizeOf(wordType) > 32 ? word : Number(word);
  });
}

/** Removes one value's words from the front of the list. Bits beyond the type's size are undefined, and are masked off. */
function fromWords(words: WasmWord[], type: Type, wordType: Type): Lanes {
  if (isFloat(type)) return words.splice(0, lanesOf(type));
  const lanes = Array<bigint>(lanesOf(type)).fill(0n);
  for (const { lane, bit } of placesOf(type, wordType))
    lanes[lane]! |= (BigInt(words.shift()!) & lowBits(elementSizeOf(wordType))) << BigInt(bit);
  return lanes.map((lane) => lane & lowBits(elementSizeOf(type)));
}

/** `func` is the function before legalization, which gives the types of the arguments and results. */
export async function instantiate(target: TargetModule, func: Func, binary: Uint8Array) {
  const { instance } = await WebAssembly.instantiate(binary);
  return (...args: Lanes[]): Lanes[] => {
    const passed = func.parameters.flatMap(({ type }, at) =>
      toWords(args[at]!, type, wordTypeOf(target, type)),
    );
    const words = [instance.exports.main(...passed)].flat();
    return resultsOf(func).map(({ type }) => fromWords(words, type, wordTypeOf(target, type)));
  };
}
