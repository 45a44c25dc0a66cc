// The members of a module that describe the registers. Their tables are unpacked on first use.
import type * as runtime from "legalgen/runtime";
import { pack } from "../../../tables/encode/javascript/pack.js";
import {
  encodeLegalTypes,
  encodeRegisters,
  encodeSpellings,
} from "../../../tables/encode/javascript/registers.js";
import type { TargetTables } from "../../../tables/target-tables.js";
import {
  type Bound,
  boundMembers,
  call,
  type Declarations,
  lazyTable,
  type Member,
  member,
  parametersIn,
} from "../member.js";

const QUERIES = {
  encodingOf: ["register: Register", "number", "The register's number in machine code."],
  dwarfNumberOf: ["register: Register", "number", "The register's DWARF number, or -1 if it has none."],
  registerSizeOf: ["register: Register", "number", "The register's size in bits."],
  overlaps: [
    "a: Register, b: Register",
    "boolean",
    "Whether the two registers share any bits. A register overlaps itself.",
  ],
  subRegister: [
    "whole: Register, index: SubRegisterIndex",
    "Register | undefined",
    "The sub-register at this index, which may be nested.",
  ],
  superRegister: [
    "part: Register, index: SubRegisterIndex, registerClass: RegisterClass",
    "Register | undefined",
    "The register of the class whose sub-register at this index is `part`.",
  ],
  subRegistersOf: [
    "whole: Register",
    "readonly Register[]",
    "All sub-registers, nested ones included. Each comes before its own sub-registers.",
  ],
  superRegistersOf: [
    "part: Register",
    "readonly Register[]",
    "All the registers that contain `part`, smallest first.",
  ],
  subRegisterOffset: [
    "whole: Register, part: Register",
    "number",
    "The position of the first bit of `part` in `whole`, or -1 if it is not a sub-register.",
  ],
  isReserved: [
    "register: Register",
    "boolean",
    "Whether the register is reserved, or overlaps a register that is.",
  ],
  isCalleeSaved: ["register: Register", "boolean", "Whether a call preserves all the register's bits."],
  calleeSavedRegisters: [
    "",
    "readonly Register[]",
    "The callee-saved registers, in the order in which they are saved.",
  ],
  classContains: [
    "registerClass: RegisterClass, register: Register",
    "boolean",
    "Whether the register is a member of the class, even a reserved one.",
  ],
  membersOf: [
    "registerClass: RegisterClass",
    "readonly Register[]",
    "The registers of the class, including reserved ones.",
  ],
  allocationOrder: [
    "registerClass: RegisterClass",
    "readonly Register[]",
    "The registers of the class in allocation order, without reserved ones.",
  ],
  spillSizeOf: ["registerClass: RegisterClass", "number", "The size of a spill slot in bits."],
  spillAlignmentOf: ["registerClass: RegisterClass", "number", "The alignment of a spill slot in bits."],
  isSubclass: [
    "subclass: RegisterClass, superclass: RegisterClass",
    "boolean",
    "Whether the first class is a subclass of the second. Every class is a subclass of itself.",
  ],
  commonSubclass: [
    "a: RegisterClass, b: RegisterClass",
    "RegisterClass | undefined",
    "The largest class that is a subclass of both.",
  ],
  bankOf: ["registerClass: RegisterClass", "RegisterBank | undefined", "The bank that the class belongs to."],
  classFor: [
    "type: runtime.Type, bank?: RegisterBank",
    "RegisterClass | undefined",
    "The best register class for the type, in the given bank or in any.",
  ],
  bankFor: [
    "type: runtime.Type",
    "RegisterBank | undefined",
    "The bank of the best register class for the type.",
  ],
} satisfies Declarations;

const SPELLING_QUERIES = {
  assemblyNameOf: ["register: Register", "string", "The register's name in assembly language."],
  registerNamed: [
    "name: string",
    "Register | undefined",
    "Finds a register by its name, assembly name or alias, in any letter case.",
  ],
} satisfies Declarations;

const TYPE_QUERIES = {
  legalizeType: [
    "type: runtime.Type",
    "runtime.TypeLegalization",
    "How a value of this type is held in registers.",
  ],
} satisfies Declarations;

type ByName<Value> = Readonly<Record<string, Value>>;

/** A module exports these only if its description has registers. */
export interface RegisterFunctions
  extends Bound<keyof (typeof QUERIES & typeof SPELLING_QUERIES & typeof TYPE_QUERIES)> {
  readonly Register: ByName<runtime.Register>;
  readonly RegisterClass: ByName<runtime.RegisterClass>;
  readonly RegisterBank: ByName<runtime.RegisterBank>;
  readonly SubRegisterIndex: ByName<runtime.SubRegisterIndex>;
  readonly TypeAction: typeof runtime.TypeAction;
  registerName(register: runtime.Register): string;
  className(registerClass: runtime.RegisterClass): string;
  bankName(bank: runtime.RegisterBank): string;
  indexName(index: runtime.SubRegisterIndex): string;
}

/**
 * The members for one kind of name, such as `Register.NAME` and `registerName`. The names are printed once, and serve
 * as both values and types.
 */
function enumeration(name: string, noun: string, names: readonly string[]): Member[] {
  const list = `${noun.toUpperCase()}_NAMES`;
  const key = `(typeof ${list})[number]`;
  return [
    { kind: "constant", name: list, isExported: true, value: names },
    { kind: "type", name, isExported: true, definition: `runtime.${name}` },
    {
      kind: "constant",
      name,
      isExported: true,
      type: `Readonly<Record<${key}, ${name}>>`,
      value: call("numberNames", member(list)),
    },
    {
      kind: "bound",
      name: `${noun}Name`,
      isExported: true,
      callee: "nameIn",
      bound: [member(list)],
      parameters: parametersIn(`number: ${name}`),
      returnType: key,
    },
  ];
}

export function registerMembers({ registers: file }: TargetTables): Member[] {
  if (!file) return [];
  return [
    ...enumeration(
      "Register",
      "register",
      file.registers.map(({ name }) => name),
    ),
    ...enumeration(
      "RegisterClass",
      "class",
      file.classes.map(({ name }) => name),
    ),
    ...enumeration("RegisterBank", "bank", file.bankNames),
    ...enumeration("SubRegisterIndex", "index", file.indexNames),
    lazyTable("REGISTERS", "loadRegisters", pack(encodeRegisters(file))),
    ...boundMembers(QUERIES, member("REGISTERS")),
    lazyTable("SPELLINGS", "loadSpellings", member("REGISTER_NAMES"), encodeSpellings(file)),
    ...boundMembers(SPELLING_QUERIES, member("SPELLINGS")),
    { kind: "reexport", values: ["TypeAction"], types: ["TypeLegalization"] },
    lazyTable("LEGAL_TYPES", "loadLegalTypes", pack(encodeLegalTypes(file))),
    ...boundMembers(TYPE_QUERIES, member("LEGAL_TYPES")),
  ];
}
