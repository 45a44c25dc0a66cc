// Converts between registers and their names.
import type { Lazy } from "../columns.js";
import type { Register } from "./tables.js";

/** Builds an object such as `Register`, which maps each name to its number. Numbers start at 1. */
export function numberNames<Name extends string, Value extends number>(
  names: readonly Name[],
): { readonly [Key in Name]: Value } {
  // V8 makes an object without a prototype a hash table from the start. An ordinary object takes milliseconds to grow
  // this large.
  const numbers = Object.create(null);
  for (let index = 0; index < names.length; index++) numbers[names[index]!] = index + 1;
  return numbers;
}

export const nameIn = <Name extends string>(names: readonly Name[], number: number): Name =>
  names[number - 1]!;

export interface Spellings {
  readonly assemblyNames: readonly string[];
  readonly byName: ReadonlyMap<string, Register>;
  readonly byLowerCase: ReadonlyMap<string, Register>;
}

/**
 * `text` has a line for each register. The line starts with the assembly name, which is omitted if it is the register's
 * name in lower case. Each alias follows after a space.
 */
export function loadSpellings(names: readonly string[], text: string): Spellings {
  const lines = text.split("\n");
  const byName = new Map<string, Register>();
  const byLowerCase = new Map<string, Register>();
  const claim = (spelling: string, index: number) => {
    if (!byLowerCase.has(spelling.toLowerCase()))
      byLowerCase.set(spelling.toLowerCase(), (index + 1) as Register);
  };
  const assemblyNames = names.map((name, index) => {
    const words = (lines[index] ?? "").split(" ");
    words[0] ||= name.toLowerCase();
    for (const word of words) claim(word, index);
    byName.set(name, (index + 1) as Register);
    return words[0];
  });
  names.forEach(claim);
  return { assemblyNames, byName, byLowerCase };
}

export const assemblyNameOf = (spellings: Lazy<Spellings>, register: Register): string =>
  nameIn(spellings().assemblyNames, register);

export const registerNamed = (spellings: Lazy<Spellings>, name: string): Register | undefined =>
  spellings().byName.get(name) ?? spellings().byLowerCase.get(name.toLowerCase());
