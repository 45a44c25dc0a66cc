// The names that a description defines, for types, conditions and rule lists, and the lookup of opcodes by name.

import type { OpcodeSignature } from "../../core/model.js";
import { ORDERINGS } from "../../core/query.js";
import { fail, ReadError, type Reporter } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { FUNCTIONS } from "../expression/builtins.js";
import type { Reference } from "../expression/translate.js";
import type { Argument } from "../expression/value.js";
import { RENAMED_OPCODES } from "../language/keywords.js";
import type { Document } from "../schema/documents.js";
import { get, type Node, type Pair, pairsOf, textOf } from "../yaml/tree.js";

export interface Definition {
  readonly section: string;
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Node;
  readonly position: Position;
}

export const SUBJECTS = ["type0", "type1", "type2", "mem", "imm0", "imm1", "opcode"];

/** Built-in names that a description may redefine. Descriptions written for earlier releases may already use them. */
export const YIELDING_NAMES = ["imm0", "imm1", "opcode", "floorPow2"];

export const looksLikeType = (name: string): boolean =>
  /^(<|((nx)?v\d+)?(([sifp]|bf|ppcf)\d+)(:\d+)?$)/i.test(name);

const FOREIGN_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    bool: "s1",
    half: "f16",
    bfloat: "bf16",
    float: "f32",
    double: "f64",
    fp128: "f128",
    x86_fp80: "f80",
    ppc_fp128: "ppcf128",
    ptr: "p0",
  }),
);

/** A hint for a type that is spelled as in C, Rust or LLVM IR, such as `u8`, `int32_t`, `f32x4` or `double`. */
export function hintForForeignType(name: string): string | undefined {
  const known = FOREIGN_TYPES.get(name.toLowerCase());
  if (known) return `did you mean "${known}"?`;
  const parts = /^((?:nx)?v\d+)?(u|u?int|i|s|f|float)(\d+)(?:x(\d+))?(?:_t)?$/.exec(name.toLowerCase());
  if (!parts) return undefined;
  const [, prefix = "", kind, bits, lanes] = parts;
  const spelled = (letter: string) => `"${lanes ? `v${lanes}` : prefix}${letter}${bits}"`;
  if (kind!.startsWith("f")) return `did you mean ${spelled("f")}?`;
  return `types have no sign: write ${spelled("i")} for an integer, or ${spelled("s")} for any scalar of that size`;
}

const isReserved = (name: string): boolean =>
  looksLikeType(name) ||
  /^(type\d+|mem|true|false|in)$/.test(name) ||
  (FUNCTIONS.has(name) && !YIELDING_NAMES.includes(name)) ||
  ORDERINGS.has(name);

function parseHead(key: Node): { name: string; parameters: string[] } {
  const head = /^([a-z_]\w*)\s*(?:\(\s*([a-z_]\w*(?:\s*,\s*[a-z_]\w*)*)?\s*\))?$/i.exec(
    textOf(key).replace(/\s+/g, " "),
  );
  if (!head) {
    fail(
      key.position,
      "name",
      `"${textOf(key)}" is not a valid name`,
      "use letters, digits and _, with any parameters after it: fits(t, bits)",
    );
  }
  const [name, ...parameters] = [head[1]!, ...(head[2]?.split(/\s*,\s*/) ?? [])];
  const taken = [name, ...parameters].find(isReserved);
  if (taken)
    fail(key.position, "name", `"${taken}" is a built-in name in expressions`, "choose another name");
  if (new Set(parameters).size < parameters.length)
    fail(key.position, "name", `${name} has two parameters with the same name`, "rename one of them");
  return { name, parameters };
}

export function definedTwice(what: string, position: Position, first: Position, hint?: string): never {
  const related = [{ message: "the first is here", position: first }];
  throw new ReadError({ code: "duplicate", severity: "error", message: what, position, related, hint });
}

/**
 * Reads the named items of the given sections, from all files, into one namespace. A file may redefine a name from a
 * file that it includes.
 */
function readNamed<Named extends { readonly name: string }>(
  documents: readonly Document[],
  sections: readonly string[],
  reporter: Reporter,
  read: (pair: Pair, section: string) => Named,
): Map<string, Named> {
  const named = new Map<string, Named>();
  const places = new Map<string, { document: Document; position: Position }>();
  for (const document of documents) {
    for (const section of sections) {
      for (const pair of pairsOf(get(document.root, section))) {
        reporter.attempt(() => {
          const item = read(pair, section);
          const { position } = pair.key;
          const earlier = places.get(item.name);
          if (earlier && !document.includes.has(earlier.document))
            definedTwice(`"${item.name}" is defined twice`, position, earlier.position, "rename one of them");
          named.set(item.name, item);
          places.set(item.name, { document, position });
        });
      }
    }
  }
  return named;
}

export const readSection = (
  documents: readonly Document[],
  section: string,
  reporter: Reporter,
): Map<string, Pair> =>
  readNamed(documents, [section], reporter, (pair) => ({ ...pair, name: String(pair.key.value) }));

export const readDefinitions = (
  documents: readonly Document[],
  sections: readonly string[],
  reporter: Reporter,
): Map<string, Definition> =>
  readNamed(documents, sections, reporter, ({ key, value }, section) => ({
    ...parseHead(key),
    section,
    body: value,
    position: key.position,
  }));

export function requireArguments(
  { name, position }: Reference,
  parameters: readonly string[],
  given: number,
): void {
  if (given === parameters.length) return;
  const usage = parameters.length > 0 ? `${name}(${parameters.join(", ")})` : name;
  const wanted = `${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
  fail(position, "expression", `${name} takes ${wanted}, not ${given}`, `write ${usage}`);
}

export type Locals = ReadonlyMap<string, Argument>;
export const NO_LOCALS: Locals = new Map();

export function bindParameters(
  { parameters }: Definition,
  reference: Reference,
  args: readonly Argument[],
): Locals {
  requireArguments(reference, parameters, args.length);
  return new Map(parameters.map((parameter, index) => [parameter, args[index]!]));
}

/**
 * Returns a function from an opcode's name to its number. Opcodes with upper-case names, such as LLVM's, may be written
 * in any case.
 */
export function opcodeNumbers(
  signatures: readonly Pick<OpcodeSignature, "name">[],
): (name: string) => number | undefined {
  const numbers = new Map(signatures.map(({ name }, index) => [name, index]));
  return (name) =>
    numbers.get(name) ??
    numbers.get(name.toUpperCase()) ??
    numbers.get(RENAMED_OPCODES.get(name.toUpperCase()) ?? "");
}

/** Like `opcodeNumbers`, but an unknown name is an error. */
export function opcodeFinder(
  signatures: readonly OpcodeSignature[],
): (name: string, position: Position) => number {
  const numberOf = opcodeNumbers(signatures);
  return (name, position) => {
    const found = numberOf(name);
    if (found !== undefined) return found;
    const prefixed = `G_${name.toUpperCase()}`;
    const names = signatures.map((signature) => signature.name);
    const hint = suggest(names.includes(prefixed) ? prefixed : name, names) ?? 'declare it under "opcodes"';
    return fail(position, "unknown-opcode", `unknown opcode "${name}"`, hint);
  };
}
