// The members of a module that describe the registers. Its tables are unpacked when they are first asked for.
import type * as runtime from "legalgen/runtime";
import type { TargetTables } from "../../../tables/target-tables.js";
import { pack } from "../encode/pack.js";
import { encodeLegalTypes, encodeRegisters, encodeSpellings } from "../encode/registers.js";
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
  dwarfNumberOf: ["register: Register", "number", "-1 if it has none."],
  registerSizeOf: ["register: Register", "number", "In bits."],
  overlaps: [
    "a: Register, b: Register",
    "boolean",
    "Whether they share any bits. A register overlaps itself.",
  ],
  subRegister: [
    "whole: Register, index: SubRegisterIndex",
    "Register | undefined",
    "The part at this index.",
  ],
  superRegister: [
    "part: Register, index: SubRegisterIndex, registerClass: RegisterClass",
    "Register | undefined",
    "The member of the class that has this part at this index.",
  ],
  subRegistersOf: ["whole: Register", "readonly Register[]", "At any depth, each before its own parts."],
  superRegistersOf: ["part: Register", "readonly Register[]", "At any depth, from the smallest up."],
  subRegisterOffset: ["whole: Register, part: Register", "number", "In bits; -1 if it is no part."],
  isReserved: ["register: Register", "boolean", "Whether it overlaps a reserved register."],
  isCalleeSaved: ["register: Register", "boolean", "Whether a call preserves all of its bits."],
  calleeSavedRegisters: ["", "readonly Register[]", "In the order of saving."],
  classContains: ["registerClass: RegisterClass, register: Register", "boolean", "Reserved members count."],
  membersOf: ["registerClass: RegisterClass", "readonly Register[]", "Reserved ones included."],
  allocationOrder: ["registerClass: RegisterClass", "readonly Register[]", "Without the reserved registers."],
  spillSizeOf: ["registerClass: RegisterClass", "number", "In bits."],
  spillAlignmentOf: ["registerClass: RegisterClass", "number", "In bits."],
  isSubclass: [
    "subclass: RegisterClass, superclass: RegisterClass",
    "boolean",
    "A class is a subclass of itself.",
  ],
  commonSubclass: [
    "a: RegisterClass, b: RegisterClass",
    "RegisterClass | undefined",
    "The largest subclass of both.",
  ],
  bankOf: ["registerClass: RegisterClass", "RegisterBank | undefined", "The bank that has the class."],
  classFor: [
    "type: runtime.Type, bank?: RegisterBank",
    "RegisterClass | undefined",
    "The class that best holds the type.",
  ],
  bankFor: ["type: runtime.Type", "RegisterBank | undefined", "The bank of that class."],
} satisfies Declarations;

const SPELLING_QUERIES = {
  assemblyNameOf: ["register: Register", "string", "What an assembler calls it."],
  registerNamed: [
    "name: string",
    "Register | undefined",
    "By name, assembly name or alias, in any letter case.",
  ],
} satisfies Declarations;

const TYPE_QUERIES = {
  legalizeType: [
    "type: runtime.Type",
    "runtime.TypeLegalization",
    "How a value of this type gets into registers.",
  ],
} satisfies Declarations;

type Named<Value> = Readonly<Record<string, Value>>;

/** Only a description with registers has these. */
export interface RegisterFunctions
  extends Bound<keyof (typeof QUERIES & typeof SPELLING_QUERIES & typeof TYPE_QUERIES)> {
  readonly Register: Named<runtime.Register>;
  readonly RegisterClass: Named<runtime.RegisterClass>;
  readonly RegisterBank: Named<runtime.RegisterBank>;
  readonly SubRegisterIndex: Named<runtime.SubRegisterIndex>;
  readonly TypeAction: typeof runtime.TypeAction;
  registerName(register: runtime.Register): string;
  className(registerClass: runtime.RegisterClass): string;
  bankName(bank: runtime.RegisterBank): string;
  indexName(index: runtime.SubRegisterIndex): string;
}

/** `Register.NAME` and `registerName`, for example. The names stand once, for values and types alike. */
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
