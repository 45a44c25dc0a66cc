// Reads the groups under `registers`.
import { fail } from "../../support/diagnostic.js";
import { counted } from "../../support/limits.js";
import type { Position } from "../../support/position.js";
import { definedTwice } from "../resolve/definitions.js";
import type { Scope } from "../resolve/scope.js";
import type { Document } from "../schema/documents.js";
import { get, itemsOf, type Node, pairsOf, textOf } from "../yaml/tree.js";
import {
  MAX_REGISTERS,
  Names,
  numberIn,
  readRequiredAmount,
  readSequence,
  readWords,
  requireAtMost,
  type Word,
} from "./names.js";

/** A register as it is written. Its sub-registers are still only names, since they may be declared later. */
export interface WrittenRegister {
  readonly name: string;
  readonly position: Position;
  readonly size: number;
  readonly encoding: number;
  readonly dwarf: number;
  readonly assemblyName: Word;
  readonly aliases: readonly Word[];
  readonly parts: readonly { readonly index: Word; readonly register: Word }[];
}

function requireOneEach<T>(values: T[], names: readonly Word[], { position }: Node): T[] {
  if (values.length === names.length) return values;
  const registers = counted(names.length, "register");
  const hint = `give one value for each register${values.length === 1 ? ", as a list or as a range such as 0..31" : ""}`;
  return fail(
    position,
    "register",
    `this list has ${counted(values.length, "value")} for ${registers}`,
    hint,
  );
}

function assemblyWord(word: Word): Word {
  if (/^\S+$/.test(word.text)) return word;
  return fail(word.position, "register", "an assembly name must be one word, without spaces");
}

function readAliases(scope: Scope, node: Node | undefined, names: readonly Word[]): Map<string, Word[]> {
  const aliases = new Map(names.map(({ text }): [string, Word[]] => [text, []]));
  for (const { key, value } of pairsOf(node)) {
    scope.reporter.attempt(() => {
      const owners = readWords(scope, key);
      const words = readWords(scope, value).map(assemblyWord);
      if (owners.length === 0) return;
      if (owners.length > 1) requireOneEach(words, owners, value);
      words.forEach((word, at) => {
        const { text } = owners[at] ?? owners[0]!;
        (aliases.get(text) ?? fail(key.position, "unknown-name", `${text} is not in this group`)).push(word);
      });
    });
  }
  return aliases;
}

function readGroup(scope: Scope, group: Node, names: readonly Word[]): WrittenRegister[] {
  const oneEach = <T>(node: Node | undefined, read: (word: Word) => T): T[] | undefined =>
    node && scope.reporter.attempt(() => requireOneEach(readWords(scope, node), names, node).map(read));
  const encodings = oneEach(get(group, "encoding"), numberIn);
  const dwarfNumbers = oneEach(get(group, "dwarf"), numberIn);
  const assemblyNames = oneEach(get(group, "asm"), assemblyWord);
  const aliases = readAliases(scope, get(group, "aliases"), names);
  const parts = pairsOf(get(group, "parts")).map(({ key, value }) =>
    oneEach(value, (register) => ({ index: { text: textOf(key), position: key.position }, register })),
  );
  const size = get(group, "size");
  if (!size) return [];
  const bits = readRequiredAmount(scope, size);
  return names.map(({ text, position }, at) => ({
    name: text,
    position,
    size: bits,
    encoding: encodings?.[at] ?? 0,
    dwarf: dwarfNumbers?.[at] ?? -1,
    assemblyName: assemblyNames?.[at] ?? { text: text.toLowerCase(), position },
    aliases: aliases.get(text)!,
    parts: parts.flatMap((each) => each?.[at] ?? []),
  }));
}

export interface Groups {
  readonly registers: readonly WrittenRegister[];
  /** The registers that the enabled features leave out. */
  readonly absent: readonly WrittenRegister[];
  readonly names: Names;
}

export function readGroups(scope: Scope, documents: readonly Document[]): Groups {
  const { reporter } = scope;
  const registers: WrittenRegister[] = [];
  const absent: WrittenRegister[] = [];
  const names = new Names("register", "registers");

  function declare(word: Word): Word[] {
    const { text, position } = word;
    if (!/^[a-z_]\w*$/i.test(text))
      fail(
        position,
        "name",
        `"${text}" is not a valid register name`,
        'use letters, digits and _; "asm" takes any word',
      );
    names.declare(text);
    return [word];
  }

  function add(register: WrittenRegister): void {
    const { name, position } = register;
    const earlier = names.numberOf(name);
    if (earlier !== undefined)
      definedTwice(`${name} is declared twice`, position, registers[earlier]!.position);
    requireAtMost(MAX_REGISTERS, registers.length + 1, "registers", position);
    names.declare(name, registers.push(register) - 1);
  }

  for (const group of documents.flatMap(({ root }) => itemsOf(get(root, "registers")))) {
    const declared = readSequence(scope, get(group, "names"), declare);
    if (declared.length === 0) continue;
    const written = reporter.attempt(() => readGroup(scope, group, declared)) ?? [];
    if (!reporter.attempt(() => scope.features.admits(group))) for (const each of written) absent.push(each);
    else for (const each of written) reporter.attempt(() => add(each));
  }
  return { registers, absent, names };
}
