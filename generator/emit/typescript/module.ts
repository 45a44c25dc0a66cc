// Everything that a module holds. A new family of queries is a file in members/ and an entry in each list here.

import type { Layout } from "../../tables/layouts/layout.js";
import type { TargetTables } from "../../tables/target-tables.js";
import type { Member } from "./member.js";
import { type ActionFunctions, actionMembers } from "./members/actions.js";
import { type ChainFunctions, chainMembers } from "./members/chain.js";
import { type InstructionFunctions, instructionMembers } from "./members/instructions.js";
import { type OpcodeNames, opcodeMembers } from "./members/opcodes.js";
import { type RegisterFunctions, registerMembers } from "./members/registers.js";
import { type TypeFunctions, typeMembers } from "./members/types.js";

/** What a generated module exports, for a target that TypeScript does not know. */
export interface CompiledTarget
  extends TypeFunctions,
    OpcodeNames,
    ActionFunctions,
    ChainFunctions,
    InstructionFunctions,
    RegisterFunctions {}

export const membersOf = (tables: TargetTables, layout: Layout): Member[] => [
  ...typeMembers(tables),
  ...opcodeMembers(tables),
  ...actionMembers(tables, layout),
  ...chainMembers(tables),
  ...instructionMembers(tables),
  ...registerMembers(tables),
];
