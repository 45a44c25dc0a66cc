// Rust syntax for the emitter: safe identifiers for a description's names, and literals.
import { filled } from "../module-file.js";

/**
 * The keywords and reserved words of every edition. Some cannot be raw identifiers, so all are escaped with an
 * underscore.
 */
const KEYWORDS = new Set(
  `_ Self abstract as async await become box break const continue crate do dyn else enum extern false final fn for gen if
   impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true try type
   typeof unsafe unsized use virtual where while yield`.split(/\s+/),
);

/** The name of the module, and folder, with the code that all generated modules share. */
export const RUNTIME_MODULE = "legalgen";

const withUnderscores = (name: string) => name.replace(/[^A-Za-z0-9]/g, "_");

export function moduleNameOf(name: string): string {
  const identifier = withUnderscores(name).replace(/^(?=\d)/, "target_");
  const isTaken = KEYWORDS.has(identifier) || [RUNTIME_MODULE, "mod"].includes(identifier.toLowerCase());
  return isTaken ? `${identifier}_` : identifier;
}

/**
 * Names the variants of one enum. A name that is already a valid identifier is kept. Any other gets underscores until
 * it is unique.
 */
export function variantsFor(names: readonly string[]): string[] {
  const plain = names.map((name) => withUnderscores(name).replace(/^(?=\d)/, "_"));
  const isOwn = (at: number) =>
    plain[at] === names[at] && names.indexOf(names[at]!) === at && !KEYWORDS.has(plain[at]!);
  const taken = new Set([...KEYWORDS, ...plain.filter((_, at) => isOwn(at))]);
  return plain.map((identifier, at) => {
    while (!isOwn(at) && taken.has(identifier)) identifier += "_";
    taken.add(identifier);
    return identifier;
  });
}

/** `sse4.1` gives `Sse4_1`, and `outlineAtomics` gives `OutlineAtomics`. */
export const upperCamelCase = (name: string): string =>
  name.replace(/(?:^|[-_.+])([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** Escapes everything except printable ASCII. A lone surrogate is not a valid Rust character, so it becomes U+FFFD. */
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

/** Stops rustfmt from spreading a table over one or more lines for each item. */
export const UNFORMATTED = "#[rustfmt::skip]";

export const bracketed = (items: readonly unknown[]): string =>
  items.length === 0 ? "[]" : `[\n${filled(items, 4)}\n]`;

/** Collects the definitions of the constant arrays of one source file. */
export class Statics {
  readonly definitions: string[] = [];

  /** Defines an array, and returns an expression that borrows it. */
  add(type: string, name: string, items: readonly unknown[]): string {
    this.definitions.push(
      `${UNFORMATTED}\nstatic ${name}: [${type}; ${items.length}] = ${bracketed(items)};`,
    );
    return `&${name}`;
  }
}
