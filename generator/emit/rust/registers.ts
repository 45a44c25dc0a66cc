// Prints a register file as the text for the slots of the Rust template registers.rs.
import type { NativeRegisters, Span } from "../../tables/encode/native/registers.js";
import {
  bracketed,
  hexLiteral,
  optional,
  stringLiteral,
  struct,
  UNFORMATTED,
  variantLines,
  variantsFor,
} from "./syntax.js";

const range = ({ start, length }: Span) => `${start}..${start + length}`;

function enumeration(type: string, names: readonly string[]) {
  const variants = variantsFor(names);
  const path = (number: number) => `${type}::${variants[number - 1]}`;
  return {
    lines: variantLines(variants, names),
    path,
    option: (number: number) => optional(number === 0 ? undefined : path(number)),
  };
}

/** Uses a slice because the table may be empty, and rustc rejects code that indexes an empty array. */
const slice = (name: string, type: string, items: readonly unknown[]) =>
  `${UNFORMATTED}\nstatic ${name}: &[${type}] = &${bracketed(items)};`;

export function registerParts(file: NativeRegisters): Record<string, string> {
  const namesOf = (items: readonly { name: string }[]) => items.map(({ name }) => name);
  const register = enumeration("Register", namesOf(file.registers));
  const registerClass = enumeration("RegisterClass", namesOf(file.classes));
  const bank = enumeration("RegisterBank", file.bankNames);
  const index = enumeration("SubRegisterIndex", file.indexNames);
  const registers = file.registers.map((each) =>
    struct("RegisterInfo", {
      assembly_name: stringLiteral(each.assemblyName),
      size: each.size,
      encoding: each.encoding,
      dwarf_number: each.dwarf,
      is_reserved: each.isReserved,
      is_callee_saved: each.isCalleeSaved,
      parts: range(each.parts),
      wholes: range(each.wholes),
      units: range(each.units),
    }),
  );
  const classes = file.classes.map((each) =>
    struct("ClassInfo", {
      spill_size: each.spillSize,
      spill_alignment: each.spillAlign,
      bank: bank.option(each.bank),
      members: range(each.members),
      allocation_order: range(each.allocationOrder),
    }),
  );
  const parts = file.parts.map((each) =>
    struct("Part", {
      register: register.path(each.register),
      index: index.option(each.index),
      offset: each.offset,
    }),
  );
  const aliases = file.aliases.map(
    (each) => `(${stringLiteral(each.text)}, ${register.path(each.register)})`,
  );
  const tables = [
    `const CALLEE_SAVED: Range<u32> = ${range(file.calleeSaved)};`,
    slice("REGISTERS", "RegisterInfo", registers),
    slice("CLASSES", "ClassInfo", classes),
    slice("PARTS", "Part", parts),
    slice("LISTS", "Register", file.registerLists.map(register.path)),
    slice("CLASS_BITS", "u8", file.classBits),
    slice("CLASSES_BY_SIZE", "RegisterClass", file.classesBySize.map(registerClass.path)),
    slice("HELD_TYPES", "u64", file.heldTypes.map(hexLiteral)),
    slice("HOLDERS", "Option<RegisterClass>", file.holders.map(registerClass.option)),
    slice("ALIASES", "(&str, Register)", aliases),
  ];
  return {
    registers: register.lines,
    classes: registerClass.lines,
    banks: bank.lines,
    indices: index.lines,
    tables: tables.join("\n\n"),
  };
}
