// Takes numbers and texts, and gives them in the part of C that C++ shares.
import { filled } from "../filled.js";

export { filled };

/** Bytes that are not plain ASCII are escaped, and so is `?`, which could start a trigraph. */
export function stringLiteral(text: string): string {
  const characters = Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[ -~]/.test(character) && !/["\\?]/.test(character)
      ? character
      : `\\${byte.toString(8).padStart(3, "0")}`;
  });
  return `"${characters.join("")}"`;
}

export const hexLiteral = (value: bigint): string => (value ? `0x${value.toString(16)}u` : "0");

export const braced = (...members: unknown[]): string => `{${members.join(", ")}}`;

export const enumerators = (names: readonly string[]): string => names.map((name) => `  ${name},`).join("\n");

/** The constant arrays of one source file. */
export class Arrays {
  readonly definitions: string[] = [];

  /** Gives what refers to the array. C has no empty ones, so that is then NULL. */
  add(type: string, name: string, items: readonly unknown[], storage = "static "): string {
    if (items.length === 0) return "NULL";
    this.definitions.push(`${storage}${type} const ${name}[] = {\n${filled(items)}\n};\n`);
    return name;
  }
}
