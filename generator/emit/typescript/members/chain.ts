// The members of a module that follow a query's steps to their end.
import type { Chain, Memory, Type } from "legalgen/runtime";
import { couplingOf } from "../../../core/steps.js";
import { pack } from "../../../tables/encode/javascript/pack.js";
import type { TargetTables } from "../../../tables/target-tables.js";
import { boundMembers, type Declarations, lazyTable, type Member, member } from "../member.js";

const QUERIES = {
  getChain: [
    "opcode: number, operands: readonly (runtime.Type | runtime.Memory | number)[], limit?: number",
    "runtime.Chain",
    "Follows a query's steps, applying each to get the next query. It stops after `limit` steps, 64 by default.",
  ],
} satisfies Declarations;

export interface ChainFunctions {
  getChain(opcode: number, operands: readonly (Type | Memory | number)[], limit?: number): Chain;
}

export const couplingMembers = ({ opcodes }: Pick<TargetTables, "opcodes">): Member[] => [
  { kind: "reexport", values: [], types: ["Chain", "Link"] },
  lazyTable("COUPLINGS", "unpack", pack(opcodes.map((signature) => couplingOf(signature)))),
];

export const chainMembers = (tables: TargetTables): Member[] => [
  ...couplingMembers(tables),
  ...boundMembers(QUERIES, member("COUPLINGS"), member("getAction")),
];
