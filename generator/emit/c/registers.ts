// Prints a register file as C: enums for the header, and the definition of an `lg_register_file` for the source file.
import type { NativeRegisters, Span } from "../../tables/encode/native/registers.js";
import { filled } from "../module-file.js";
import { Arrays, braced, type ConstantNames, enumerators, hexLiteral, stringLiteral } from "./syntax.js";

const spanLiteral = ({ start, length }: Span) => braced(start, length);
const NO_SPAN = braced(0, 0);
const NO_NAME = '""';

function declarationsOf(file: NativeRegisters, prefix: string, constants: ConstantNames): string {
  const enumeration = (tag: string, word: string, names: readonly string[]) => {
    const items = [`NO_${word}`, ...names.map((name) => `${word}_${name.toUpperCase()}`)];
    return `enum ${prefix}_${tag} {\n${enumerators(items.map((item) => constants.add(item)))}\n};\n`;
  };
  const namesOf = (items: readonly { name: string }[]) => items.map(({ name }) => name);
  return [
    enumeration("register", "REG", namesOf(file.registers)),
    enumeration("register_class", "CLASS", namesOf(file.classes)),
    enumeration("register_bank", "BANK", file.bankNames),
    enumeration("subregister_index", "INDEX", file.indexNames),
    `/// For the functions of legalgen/registers.h.\nextern const lg_register_file ${prefix}_registers;\n`,
  ].join("\n");
}

function definitionsOf(file: NativeRegisters, prefix: string): string {
  const { registers, classes, bankNames, indexNames, heldTypes, aliases } = file;
  const registerInfos = registers.map((each) =>
    braced(
      ...[each.name, each.assemblyName].map(stringLiteral),
      ...[each.size, each.encoding, each.dwarf, each.isReserved, each.isCalleeSaved],
      ...[each.parts, each.wholes, each.units].map(spanLiteral),
    ),
  );
  const classInfos = classes.map(({ name, spillSize, spillAlign, bank, members, allocationOrder }) =>
    braced(stringLiteral(name), spillSize, spillAlign, bank, ...[members, allocationOrder].map(spanLiteral)),
  );
  const noRegister = braced(NO_NAME, NO_NAME, 0, 0, -1, false, false, NO_SPAN, NO_SPAN, NO_SPAN);
  const parts = file.parts.map(({ register, index, offset }) => braced(register, index, offset));
  const aliasInfos = aliases.map(({ text, register }) => braced(stringLiteral(text), register));

  const arrays = new Arrays();
  const add = (type: string, name: string, items: readonly unknown[]) =>
    arrays.add(type, `${prefix}_${name}`, items);
  const members = [
    ...[registers, classes, bankNames, indexNames].map(({ length }) => length),
    add("const char *", "bank_names", [NO_NAME, ...bankNames.map(stringLiteral)]),
    add("const char *", "index_names", [NO_NAME, ...indexNames.map(stringLiteral)]),
    add("lg_register_info", "register_infos", [noRegister, ...registerInfos]),
    add("lg_class_info", "class_infos", [braced(NO_NAME, 0, 0, 0, NO_SPAN, NO_SPAN), ...classInfos]),
    add("lg_part", "parts", parts),
    add("lg_register", "register_lists", file.registerLists),
    add("uint8_t", "class_bits", file.classBits),
    add("lg_register_class", "classes_by_size", file.classesBySize),
    add("lg_type", "held_types", heldTypes.map(hexLiteral)),
    add("lg_register_class", "holders", file.holders),
    add("lg_alias_", "aliases", aliasInfos),
    ...[heldTypes.length, aliases.length, spanLiteral(file.calleeSaved)],
  ];
  const definition = `const lg_register_file ${prefix}_registers = {\n${filled(members)}\n};`;
  return ["", ...arrays.definitions, definition].join("\n");
}

/** The text for the two template slots that hold the registers. */
export const printRegisters = (file: NativeRegisters, prefix: string, constants: ConstantNames) => ({
  registerDeclarations: declarationsOf(file, prefix, constants),
  registerDefinitions: definitionsOf(file, prefix),
});
