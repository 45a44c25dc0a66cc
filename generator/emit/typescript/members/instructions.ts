// The members of a module that ha the opcodes' signatures, and forms queries from instructions.
import type { Memory, OperandTypes, Step } from "legalgen/runtime";
import {
  MEMORY_USES,
  OPERAND_DEFINITION,
  OPERAND_IMMEDIATE,
  OPERAND_OTHER,
  OPERAND_TIE,
  OPERAND_VARIADIC,
} from "../../../../runtime/instructions.js";
import type { Operand } from "../../../core/model.js";
import type { TargetTables } from "../../../tables/target-tables.js";
import { joinColumns, listColumns } from "../encode/columns.js";
import { pack } from "../encode/pack.js";
import { type Member, member } from "../member.js";
import { type Bound, boundMembers, type Declarations, lazyTable } from "./bound.js";

const AT_POSITION = "opcode: number, position: number, operandCount: number";
const WITH_TYPES = "opcode: number, operandTypes: runtime.OperandTypes";

const QUERIES = {
  signatureOf: ["opcode: number", "runtime.Signature", "The opcode's operands as declared."],
  operandAt: [AT_POSITION, "runtime.SignatureOperand", "The declared operand that stands for an actual one."],
  tiedOperandOf: [
    AT_POSITION,
    "number | undefined",
    "The position of the operand that must get the same register.",
  ],
  queryTypesOf: [WITH_TYPES, "runtime.Type[]", "The type at each type index, given one for each operand."],
} satisfies Declarations;

const ACTION_QUERY = {
  getInstructionAction: [
    `${WITH_TYPES}, memory?: runtime.Memory`,
    "runtime.Step",
    "`getAction`, given a type for each operand.",
  ],
} satisfies Declarations;

export interface InstructionFunctions extends Bound<keyof typeof QUERIES> {
  getInstructionAction(opcode: number, operandTypes: OperandTypes, memory?: Memory): Step;
}

const codeOf = ({ kind, typeIndex, isDefinition, isVariadic, tiedTo }: Operand): number =>
  (typeIndex ?? (kind === "immediate" ? OPERAND_IMMEDIATE : OPERAND_OTHER)) +
  (isDefinition ? OPERAND_DEFINITION : 0) +
  (isVariadic ? OPERAND_VARIADIC : 0) +
  ((tiedTo ?? -1) + 1) * OPERAND_TIE;

/** For `loadSignatures`: the distinct signatures, then the number of each opcode's. */
function signatureTable({ opcodes }: TargetTables): number[] {
  const distinct: number[][] = [];
  const numbers = new Map<string, number>();
  const byOpcode = opcodes.map((signature) => {
    const codes = [MEMORY_USES.indexOf(signature.memory), ...signature.operands.map(codeOf)];
    const key = codes.join();
    if (!numbers.has(key)) numbers.set(key, distinct.push(codes) - 1);
    return numbers.get(key)!;
  });
  return joinColumns([...listColumns(distinct), byOpcode]);
}

export const instructionMembers = (tables: TargetTables): Member[] => [
  { kind: "reexport", values: [], types: ["Signature", "SignatureOperand"] },
  lazyTable("SIGNATURES", "loadSignatures", pack(signatureTable(tables))),
  ...boundMembers(QUERIES, member("SIGNATURES")),
  ...boundMembers(ACTION_QUERY, member("SIGNATURES"), member("getAction")),
];
