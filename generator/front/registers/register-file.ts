// Reads everything that a description says about registers, for one set of features.

import { isVector } from "legalgen/runtime";
import {
  type Bank,
  type ClassInfo,
  type Part,
  type RegisterFile,
  subclassesOf,
  type TypeActionChoices,
} from "../../core/registers.js";
import type { Reporter } from "../../support/diagnostic.js";
import { definedTwice, readSection } from "../resolve/definitions.js";
import type { Scope } from "../resolve/scope.js";
import { readConstantTypes } from "../resolve/type-sets.js";
import type { Document } from "../schema/documents.js";
import { REGISTER_PROPERTIES } from "../schema/registers.js";
import { get, type Node } from "../yaml/tree.js";
import { ClassReader, distinctTypes } from "./classes.js";
import { readGroups, type WrittenRegister } from "./groups.js";
import { type Names, readSequence, type Word } from "./names.js";
import { readParts } from "./parts.js";

/** Only registers that overlap may share an assembly name, as the different widths of RISC-V's f0 do. */
function requireDistinctSpellings(
  registers: readonly WrittenRegister[],
  parts: readonly (readonly Part[])[],
  reporter: Reporter,
): void {
  const within = (whole: number) => [whole, ...parts[whole]!.map(({ register }) => register)];
  const owners = new Map<string, { register: number; word: Word }>();
  registers.forEach(({ assemblyName, aliases }, register) => {
    for (const word of [assemblyName, ...aliases]) {
      const spelling = word.text.toLowerCase();
      const owner = owners.get(spelling) ?? { register, word };
      owners.set(spelling, owner);
      if (owner.register === register) continue;
      const shared = new Set(within(owner.register));
      if (within(register).some((each) => shared.has(each))) continue;
      const both = `${registers[owner.register]!.name} and ${registers[register]!.name}`;
      reporter.attempt(() =>
        definedTwice(`"${word.text}" names both ${both}`, word.position, owner.word.position),
      );
    }
  });
}

function readBanks(
  scope: Scope,
  documents: readonly Document[],
  classes: readonly ClassInfo[],
  names: Names,
): Bank[] {
  const listedAt = new Map<number, Word>();
  const banks = [...readSection(documents, "registerBanks", scope.reporter)].map(([name, { value }]) => {
    const listed = readSequence(scope, value, (word) => names.find(word).map((number) => ({ number, word })));
    for (const { number, word } of listed) {
      const earlier = listedAt.get(number);
      if (!earlier) listedAt.set(number, word);
      else
        scope.reporter.attempt(() =>
          definedTwice(`${word.text} is in a bank already`, word.position, earlier.position),
        );
    }
    return { name, listed: listed.map(({ number }) => number) };
  });

  const subclasses = subclassesOf(classes);
  const taken = new Set(listedAt.keys());
  return banks.map(({ name, listed }) => {
    const inherited = listed
      .flatMap((each) => subclasses[each]!)
      .filter((each) => !taken.has(each) && taken.add(each));
    return { name, classes: [...listed, ...inherited] };
  });
}

function readTypeActions(scope: Scope, sections: readonly Node[]): TypeActionChoices {
  const last = (key: string) => sections.map((section) => get(section, key)).findLast(Boolean);
  const typesUnder = (key: string, areVectors: boolean) => {
    const listed = readConstantTypes(scope, last(key));
    for (const { type, position } of listed) {
      if (isVector(type) !== areVectors)
        scope.reporter.error(position, "type", `${key} takes ${areVectors ? "only" : "no"} vectors`);
    }
    return distinctTypes(listed);
  };
  const isOn = (key: string) => {
    const condition = last(key);
    return !!condition && !!scope.reporter.attempt(() => scope.features.meet(condition));
  };
  return {
    preferWidening: isOn("preferWidening"),
    f16InFloatRegisters: isOn("f16InFloatRegisters"),
    alwaysSplit: typesUnder("alwaysSplit", true),
    singleLanes: typesUnder("singleLanes", false),
  };
}

/** Returns undefined if the description has none of the register keys. */
export function readRegisterFile(scope: Scope, documents: readonly Document[]): RegisterFile | undefined {
  const sections = (key: string) => documents.flatMap(({ root }) => get(root, key) ?? []);
  if (Object.keys(REGISTER_PROPERTIES).every((key) => sections(key).length === 0)) return undefined;

  const groups = readGroups(scope, documents);
  const { indices, parts } = readParts(scope, documents, groups);
  requireDistinctSpellings(groups.registers, parts, scope.reporter);
  const reader = new ClassReader(scope, documents, groups);
  const classes = reader.readAll();
  return {
    registers: groups.registers.map(({ name, size, encoding, dwarf, assemblyName, aliases }, at) => ({
      name,
      size,
      encoding,
      dwarf,
      assemblyName: assemblyName.text,
      aliases: aliases.map(({ text }) => text),
      parts: parts[at]!,
    })),
    indices,
    classes,
    banks: readBanks(scope, documents, classes, reader.names),
    reserved: [...new Set(sections("reservedRegisters").flatMap((node) => reader.readRegisters(node)))],
    calleeSaved: reader.readRegisters(sections("calleeSavedRegisters").at(-1)),
    typeActions: readTypeActions(scope, sections("typeActions")),
  };
}
