// Takes the names of a description, and gives C identifiers for them.
import { filled } from "../module-file.js";

/** Those that begin with a digit are no identifiers, and `lg` is the runtime's. */
export function prefixOf(moduleName: string): string {
  const prefix = moduleName.replace(/[^A-Za-z0-9]/g, "_");
  return /^([0-9_]|(lg|legalgen)(_|$))/i.test(prefix) ? `target_${prefix}` : prefix;
}

/** The constants of one module. Each starts with the module's name, so none can be a keyword. */
export class Constants {
  private readonly taken = new Set<string>();

  constructor(private readonly prefix: string) {}

  /** A name that is taken gets underscores at its end. */
  add(name: string): string {
    let identifier = `${this.prefix.toUpperCase()}_${name.replace(/[^A-Za-z0-9]/g, "_")}`;
    while (this.taken.has(identifier)) identifier += "_";
    this.taken.add(identifier);
    return identifier;
  }
}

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
