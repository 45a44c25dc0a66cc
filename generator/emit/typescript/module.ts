// Lists the members of a generated module, and builds the module in memory. To add a family of queries, add a file to
// members/, and an entry to both `CompiledTarget` and `membersOf`.

import * as runtime from "legalgen/runtime";
import type { Layout } from "../../tables/layouts.js";
import type { TargetTables } from "../../tables/target-tables.js";
import type { Member, RuntimeName, Value } from "./member.js";
import { type ActionFunctions, actionMembers } from "./members/actions.js";
import { type ChainFunctions, chainMembers } from "./members/chain.js";
import { type InstructionFunctions, instructionMembers } from "./members/instructions.js";
import { type OpcodeNames, opcodeMembers } from "./members/opcodes.js";
import { type RegisterFunctions, registerMembers } from "./members/registers.js";
import { type TypeFunctions, typeMembers } from "./members/types.js";

/** The exports of a generated module, typed for a target that is not known at compile time. */
export interface CompiledTarget
  extends TypeFunctions,
    OpcodeNames,
    ActionFunctions,
    ChainFunctions,
    InstructionFunctions,
    RegisterFunctions {}

export const membersOf = (tables: TargetTables, layout: Layout): Member[] => [
  ...opcodeMembers(tables),
  // These check the table format, so they come before any call that an older runtime might lack.
  ...actionMembers(tables, layout),
  ...typeMembers(tables),
  ...chainMembers(tables),
  ...instructionMembers(tables),
  ...registerMembers(tables),
];

const RUNTIME = { ...runtime };
const functionNamed = (name: RuntimeName) => RUNTIME[name] as (...args: unknown[]) => unknown;

function evaluateMembers(members: readonly Member[]): Record<string, unknown> {
  const values = new Map<string, unknown>();
  const exported: Record<string, unknown> = {};

  function evaluate(value: Value): unknown {
    if (typeof value !== "object") return value;
    if (!("kind" in value)) return value.map(evaluate);
    switch (value.kind) {
      case "record":
        return Object.fromEntries(value.entries.map(([key, entry]) => [key, evaluate(entry)]));
      case "functions":
        return value.instantiate();
      case "member":
        return values.get(value.name);
      case "runtime":
        return RUNTIME[value.name];
      case "call":
        return functionNamed(value.callee)(...value.args.map(evaluate));
    }
  }

  for (const member of members) {
    if (member.kind === "type") continue;
    if (member.kind === "reexport") {
      for (const name of member.values) exported[name] = RUNTIME[name];
      continue;
    }
    if (member.kind === "constant") values.set(member.name, evaluate(member.value));
    else if (member.kind === "function") values.set(member.name, member.instantiate(values));
    else values.set(member.name, functionNamed(member.callee).bind(undefined, ...member.bound.map(evaluate)));
    if (member.isExported) exported[member.name] = values.get(member.name);
  }
  return exported;
}

/** Builds the exports of the target's generated module in memory, from the same members that a file is printed from. */
export const instantiate = (tables: TargetTables, layout: Layout): CompiledTarget =>
  evaluateMembers(membersOf(tables, layout)) as unknown as CompiledTarget;
