// The members of a module that name the opcodes, and tells TypeScript what operands each takes.
import type { TableSignature, TargetTables } from "../../../tables/target-tables.js";
import { type Member, record } from "../member.js";

export interface OpcodeNames {
  readonly Opcode: Readonly<Record<string, number>>;
}

function operandTuple({ typeCount, memory }: TableSignature): string {
  const operands = Array.from({ length: typeCount }, (_, index) => `type${index}: runtime.Type`);
  if (memory === "required") operands.push("memory: runtime.Memory");
  if (memory === "optional") operands.push("memory?: runtime.Memory | 0");
  while (operands.length < 4) operands.push(`${"abcd"[operands.length]}?: 0`);
  return `[${operands.join(", ")}]`;
}

function operandsType({ opcodes }: TargetTables): string {
  const byTuple = new Map<string, number[]>();
  opcodes.forEach((signature, opcode) => {
    const tuple = operandTuple(signature);
    if (!byTuple.get(tuple)?.push(opcode)) byTuple.set(tuple, [opcode]);
  });
  const loose = "[a?: Operand, b?: Operand, c?: Operand, d?: Operand]";
  // The most common operands come last, so that their opcodes need no list.
  const cases = [...byTuple]
    .sort((a, b) => a[1].length - b[1].length)
    .map(([tuple, numbers], index) => {
      return `O extends ${index === byTuple.size - 1 ? "Opcode" : numbers.join(" | ")} ? ${tuple}`;
    });
  return [`${opcodes.length > 1 ? "Opcode" : "number"} extends O ? ${loose}`, ...cases, loose].join("\n  : ");
}

export const opcodeMembers = (tables: TargetTables): Member[] => [
  {
    kind: "constant",
    name: "Opcode",
    isExported: true,
    value: record(tables.opcodes.map((signature, opcode) => [signature.name, opcode])),
  },
  { kind: "type", name: "Opcode", isExported: true, definition: "(typeof Opcode)[keyof typeof Opcode]" },
  { kind: "type", name: "Operand", isExported: true, definition: "runtime.Type | runtime.Memory | 0" },
  {
    kind: "type",
    name: "Operands",
    isExported: true,
    doc: "An opcode's types, then its memory operand. Any will do where the opcode is known only at run time.",
    typeParameters: ["O extends number"],
    definition: operandsType(tables),
  },
];
