// The members of a module that hold the opcodes' signatures, and form queries from instructions.

import type { Memory, OperandTypes, Step } from "legalgen/runtime";
import {
  MEMORY_USES,
  OPERAND_DEFINITION,
  OPERAND_IMMEDIATE,
  OPERAND_OTHER,
  OPERAND_READ_IMMEDIATE,
  OPERAND_TIE,
  OPERAND_VARIADIC,
} from "../../../../runtime/signatures.js";
import type { DeclaredOperand } from "../../../core/model.js";
import { Numbering } from "../../../support/collections.js";
import { joinColumns, listColumns, typeColumns } from "../../../tables/encode/javascript/columns.js";
import { pack } from "../../../tables/encode/javascript/pack.js";
import { readsImmediates } from "../../../tables/operand-masks.js";
import type { TargetTables } from "../../../tables/target-tables.js";
import { type Bound, boundMembers, type Declarations, lazyTable, type Member, member } from "../member.js";

const AT_POSITION = "opcode: number, position: number, operandCount: number, resultCount?: number";
const WITH_TYPES = "opcode: number, operandTypes: runtime.OperandTypes";

const QUERIES = {
  signatureOf: ["opcode: number", "runtime.Signature", "The opcode's operands as declared."],
  operandAt: [
    AT_POSITION,
    "runtime.SignatureOperand",
    "The declared operand that corresponds to the actual operand at this position.",
  ],
  tiedOperandOf: [
    AT_POSITION,
    "number | undefined",
    "The position of the operand that must get the same register.",
  ],
  queryTypesOf: [
    `${WITH_TYPES}, resultCount?: number`,
    "runtime.Type[]",
    "The type at each type index, given the type of each operand.",
  ],
} satisfies Declarations;

const ACTION_QUERY = {
  getInstructionAction: [
    `${WITH_TYPES}, memory?: runtime.Memory, resultCount?: number`,
    "runtime.Step",
    "Like `getAction`, but takes an instruction's operands: a type for each register and a value for each immediate.",
  ],
  getCheckedAction: [
    "opcode: number, ...operands: unknown[]",
    "runtime.Step",
    "Like `getAction`, but throws if an argument is not what the opcode takes.",
  ],
} satisfies Declarations;

export interface InstructionFunctions extends Bound<keyof typeof QUERIES> {
  getInstructionAction(
    opcode: number,
    operandTypes: OperandTypes,
    memory?: Memory,
    resultCount?: number,
  ): Step;
  getCheckedAction(opcode: number, ...operands: unknown[]): Step;
}

const codeOf = (
  { kind, typeIndex, isDefinition, isVariadic, tiedTo }: DeclaredOperand,
  immediate: number,
): number =>
  (typeIndex ?? (kind === "immediate" ? immediate : OPERAND_OTHER)) +
  (isDefinition ? OPERAND_DEFINITION : 0) +
  (isVariadic ? OPERAND_VARIADIC : 0) +
  ((tiedTo ?? -1) + 1) * OPERAND_TIE;

/** Encodes the signatures in the form that `loadSignatures` reads. */
function signatureTable({ opcodes, graph }: TargetTables): number[] {
  const distinct = new Numbering<number[]>(String);
  const reads = readsImmediates(graph);
  const byOpcode = opcodes.map(({ memory, operands }, opcode) => {
    const immediate = reads[opcode] ? OPERAND_READ_IMMEDIATE : OPERAND_IMMEDIATE;
    return distinct.indexOf([
      MEMORY_USES.indexOf(memory),
      ...operands.map((operand) => codeOf(operand, immediate)),
    ]);
  });
  const owners = opcodes.flatMap(({ standIns = [] }, opcode) => standIns.map(() => opcode));
  const types = typeColumns(opcodes.flatMap(({ standIns = [] }) => standIns));
  return joinColumns([
    ...listColumns(distinct.items),
    byOpcode,
    ...(owners.length > 0 ? [owners, ...types] : []),
  ]);
}

export const instructionMembers = (tables: TargetTables): Member[] => [
  { kind: "reexport", values: [], types: ["Signature", "SignatureOperand"] },
  lazyTable("SIGNATURES", "loadSignatures", pack(signatureTable(tables))),
  ...boundMembers(QUERIES, member("SIGNATURES")),
  ...boundMembers(ACTION_QUERY, member("SIGNATURES"), member("getAction")),
];
