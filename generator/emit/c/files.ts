// The C output: takes NativeTables, and gives a header and a source file. The lookup itself is in runtime/c/.

import { NATIVE_VERSION } from "../../tables/encode/native/format.js";
import type { NativeTables } from "../../tables/encode/native/tables.js";
import { copiesOf, fillTemplate, type ModuleFile, requireDistinct } from "../module-file.js";
import { printConstants, printTables } from "./data.js";
import { printRegisters } from "./registers.js";
import { ConstantNames, enumerators, prefixOf, requireOwnHeaderName } from "./syntax.js";

/** Gives a template's identifiers the module's name. */
export const renamerFor =
  (prefix: string) =>
  (text: string): string =>
    text.replace(/\b(module|MODULE)_/g, (word) => `${word === "module_" ? prefix : prefix.toUpperCase()}_`);

/** Stops a build in which this file was written by another legalgen than the headers beside it. */
export const VERSION_CHECK = [
  `#if LG_TABLES_VERSION != ${NATIVE_VERSION}`,
  '#error "these tables and the headers in legalgen/ are of different versions: run legalgen build again"',
  "#endif",
].join("\n");

export function emitCModule(tables: NativeTables, template: "fixed" | "any-features"): ModuleFile[] {
  requireOwnHeaderName(tables.name);
  const prefix = prefixOf(tables.name);
  const constants = new ConstantNames(prefix);
  for (const own of ["H_", "OPCODE_COUNT", "FEATURE_COUNT"]) constants.add(own);
  const parts = {
    opcodes: enumerators(tables.opcodes.map(({ name }) => constants.add(name.toUpperCase()))),
    features: enumerators(tables.features.map(({ name }) => constants.add(`FEATURE_${name.toUpperCase()}`))),
    tables: `${VERSION_CHECK}\n\n${printTables(tables, prefix)}`,
    ...(tables.registers && printRegisters(tables.registers, prefix, constants)),
  };
  const rename = (text: string) => renamerFor(prefix)(text).replace(`"${template}.h"`, `"${tables.name}.h"`);
  return ["h", "c"].map((extension) => ({
    name: `${tables.name}.${extension}`,
    text: fillTemplate(`runtime/c/templates/${template}.${extension}`, rename, parts),
  }));
}

/** The headers that all modules of a folder share. */
export function emitCRuntime(moduleNames: readonly string[]): ModuleFile[] {
  requireDistinct(moduleNames, prefixOf, "C");
  return [
    { name: "legalgen/constants.h", text: printConstants() },
    ...copiesOf("runtime/c/legalgen", "legalgen"),
  ];
}
