// Takes the names of a description, and gives Rust identifiers for them.

/** Those of every edition, with the reserved ones. Some cannot be raw identifiers, so all get an underscore instead. */
const KEYWORDS = new Set(
  `_ Self abstract as async await become box break const continue crate do dyn else enum extern false final fn for gen if
   impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true try type
   typeof unsafe unsized use virtual where while yield`.split(/\s+/),
);

/** The folder of the code that all modules share. */
export const RUNTIME_MODULE = "legalgen";

const withUnderscores = (name: string) => name.replace(/[^A-Za-z0-9]/g, "_");

export function moduleNameOf(name: string): string {
  const identifier = withUnderscores(name).replace(/^(?=\d)/, "target_");
  const isTaken = KEYWORDS.has(identifier) || [RUNTIME_MODULE, "mod"].includes(identifier.toLowerCase());
  return isTaken ? `${identifier}_` : identifier;
}

/** The variants of one enum. A name that is an identifier keeps it, and any other gets underscores until it is free. */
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
