// The Rust output: takes NativeTables, and gives the files of a module. The lookup itself is in runtime/rust/.
import type { NativeTables } from "../../tables/encode/native/tables.js";
import { BANNER, copiesOf, fillTemplate, type ModuleFile, requireDistinct } from "../module-file.js";
import { printConstants, printTables } from "./data.js";
import { registerParts } from "./registers.js";
import {
  moduleNameOf,
  RUNTIME_MODULE,
  UNFORMATTED,
  upperCamelCase,
  variantLines,
  variantsFor,
} from "./syntax.js";

const filledIn = (template: string, parts: Record<string, string>) =>
  fillTemplate(`runtime/rust/templates/${template}.rs`, (text) => text, parts);

export function emitRustModule(tables: NativeTables, template: "fixed" | "any_features"): ModuleFile[] {
  const name = moduleNameOf(tables.name);
  const opcodes = tables.opcodes.map((opcode) => opcode.name);
  const features = tables.features.map((feature) => feature.name);
  const variants = variantsFor(opcodes);
  const text = filledIn(template, {
    opcodes: variantLines(variants, opcodes),
    features: variantLines(variantsFor(features.map(upperCamelCase)), features),
    tables: printTables(tables, variants),
    ...(tables.registers && { registers: "mod registers;\npub use registers::*;\n" }),
  });
  const registers = tables.registers && filledIn("registers", registerParts(tables.registers));
  return [
    { name: `${name}/mod.rs`, text },
    ...(registers ? [{ name: `${name}/registers.rs`, text: registers }] : []),
  ];
}

/** A program seldom uses all that a module offers, and a description's names need not be in Rust's style. */
const ALLOWED = "#[allow(dead_code, unused_imports, non_snake_case)]";

/** The folder's mod.rs, and the code that its modules share. It has no inner attributes, so `include!` takes it. */
export function emitRustRoot(moduleNames: readonly string[]): ModuleFile[] {
  requireDistinct(moduleNames, moduleNameOf, "Rust");
  const declaration = (name: string, ...above: string[]) =>
    [...above, ALLOWED, `pub mod ${name};\n`].join("\n");
  const declarations = [
    // No one layout of the shared code suits rustfmt in both the 2021 and the 2024 edition.
    declaration(RUNTIME_MODULE, "/// What the modules share.", UNFORMATTED),
    ...moduleNames.map((name) => declaration(moduleNameOf(name), `/// The tables of \`${name}\`.`)),
  ];
  return [
    { name: "mod.rs", text: [BANNER, ...declarations].join("\n") },
    { name: `${RUNTIME_MODULE}/constants.rs`, text: printConstants() },
    ...copiesOf("runtime/rust/legalgen", RUNTIME_MODULE),
  ];
}
