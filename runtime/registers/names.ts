// From names to registers and back.
import type { Lazy } from "../columns.js";
import type { Register } from "./tables.js";

/** The object behind `Register.NAME` and its like. Numbers start at 1. */
export function numberNames<Name extends string, Value extends number>(
  names: readonly Name[],
): { readonly [Key in Name]: Value } {
  // Without a prototype it is a hash table from the start; an ordinary object takes milliseconds to grow.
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
 * The text has a line for each register: its assembly name, or nothing if that is its name in lower case, and
 * a space before each alias.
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
