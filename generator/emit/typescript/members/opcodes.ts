// The members of a module that name the opcodes, and tell TypeScript what operands each takes.

import { firstImmediateOf } from "../../../tables/encode/javascript/graph.js";
import { readsImmediates } from "../../../tables/operand-masks.js";
import type { TableSignature, TargetTables } from "../../../tables/target-tables.js";
import { type Member, record } from "../member.js";

type OpcodeTables = Pick<TargetTables, "opcodes" | "graph">;

export interface OpcodeNames {
  readonly Opcode: Readonly<Record<string, number>>;
}

/** The tuple type of an opcode's arguments. The immediates are optional unless the answer depends on them. */
function operandTuple(
  { typeCount, memory, immediateCount }: TableSignature,
  needsImmediates: boolean,
): string {
  const operands = Array.from({ length: typeCount }, (_, index) => `type${index}: runtime.Type`);
  const mark = needsImmediates ? "" : "?";
  if (memory === "required") operands.push("memory: runtime.Memory");
  if (memory === "optional") operands.push(`memory${mark}: runtime.Memory | 0`);
  for (let index = 0; index < Math.min(immediateCount, 2); index++)
    operands.push(`imm${index}${mark}: number`);
  while (operands.length < 4) operands.push(`${"abcd"[operands.length]}?: 0`);
  return `[${operands.join(", ")}]`;
}

/**
 * The tuple type for an opcode that is known only at run time. It allows a plain number only where some opcode reads an
 * immediate.
 */
function looseTuple(readers: readonly TableSignature[]): string {
  const positions = readers.flatMap((each) =>
    [0, 1].slice(0, each.immediateCount).map((index) => firstImmediateOf(each) + index),
  );
  const names = [..."abcdef"].slice(0, Math.max(3, ...positions) + 1);
  return `[${names.map((name, at) => `${name}?: ${positions.includes(at) ? "number" : "Operand"}`).join(", ")}]`;
}

function operandsType({ opcodes, graph }: OpcodeTables): string {
  const reads = readsImmediates(graph);
  const byTuple = new Map<string, number[]>();
  opcodes.forEach((signature, opcode) => {
    const tuple = operandTuple(signature, reads[opcode]!);
    if (!byTuple.get(tuple)?.push(opcode)) byTuple.set(tuple, [opcode]);
  });
  const loose = looseTuple(opcodes.filter((_, opcode) => reads[opcode]));
  // The tuple that most opcodes share comes last, as the default case, so that its opcodes need not be listed.
  const cases = [...byTuple]
    .sort((a, b) => a[1].length - b[1].length)
    .map(([tuple, numbers], index) => {
      return `O extends ${index === byTuple.size - 1 ? "Opcode" : numbers.join(" | ")} ? ${tuple}`;
    });
  return [`${opcodes.length > 1 ? "Opcode" : "number"} extends O ? ${loose}`, ...cases, loose].join("\n  : ");
}

export const opcodeMembers = (tables: OpcodeTables): Member[] => [
  {
    kind: "constant",
    name: "Opcode",
    isExported: true,
    value: record([
      ...tables.opcodes.map(({ name }, opcode) => [name, opcode] as const),
      ...tables.opcodes.flatMap(({ newerName }, opcode) => (newerName ? [[newerName, opcode] as const] : [])),
    ]),
  },
  { kind: "type", name: "Opcode", isExported: true, definition: "(typeof Opcode)[keyof typeof Opcode]" },
  { kind: "type", name: "Operand", isExported: true, definition: "runtime.Type | runtime.Memory | 0" },
  {
    kind: "type",
    name: "Operands",
    isExported: true,
    doc: "An opcode's types, then its memory operand, then its immediates. Any operands are accepted if the opcode is known only at run time.",
    typeParameters: ["O extends number"],
    definition: operandsType(tables),
  },
];
