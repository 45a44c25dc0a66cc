// Takes numbers and texts, and gives them as Rust.
import { filled } from "../filled.js";

/** All but plain ASCII is escaped. Half of a surrogate pair is no Rust character, so it is replaced. */
export function stringLiteral(text: string): string {
  const escaped = Buffer.from(text)
    .toString()
    .replace(/[^ !#-[\]-~]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
  return `"${escaped}"`;
}

export const hexLiteral = (value: bigint): string => (value ? `0x${value.toString(16)}` : "0");

export const optional = (value: string | undefined): string =>
  value === undefined ? "None" : `Some(${value})`;

export const struct = (name: string, fields: Record<string, unknown>): string =>
  `${name} { ${Object.entries(fields)
    .map(([field, value]) => `${field}: ${value}`)
    .join(", ")} }`;

/** The body of a `named_enum!`. */
export const variantLines = (variants: readonly string[], names: readonly string[]): string =>
  variants.map((variant, at) => `        ${variant} = ${stringLiteral(names[at]!)},`).join("\n");

/** rustfmt would give most items of a table a line of their own, or several. */
export const UNFORMATTED = "#[rustfmt::skip]";

export const bracketed = (items: readonly unknown[]): string =>
  items.length === 0 ? "[]" : `[\n${filled(items, 4)}\n]`;

/** The constant arrays of one source file. */
export class Statics {
  readonly definitions: string[] = [];

  /** Gives a reference to the array. */
  add(type: string, name: string, items: readonly unknown[]): string {
    this.definitions.push(
      `${UNFORMATTED}\nstatic ${name}: [${type}; ${items.length}] = ${bracketed(items)};`,
    );
    return `&${name}`;
  }
}
