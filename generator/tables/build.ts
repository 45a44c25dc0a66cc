// The tables stage: takes a target's core rules, and gives its TargetTables.
import { fullNameOf, type OpcodeRules, type Rule, type Target } from "../core/model.js";
import { InputError } from "../support/diagnostic.js";
import { grouped, MAX_TABLE_WORDS, MAX_TABLE_WORK } from "../support/limits.js";
import { GraphFlattener } from "./flatten.js";
import { GraphBuilder, type GraphNode } from "./graph/graph.js";
import { plainType } from "./plain.js";
import { buildCommonTable } from "./plan/common-table.js";
import { buildRegisterTables } from "./registers.js";
import { standInsOf } from "./stand-ins.js";
import type { DecisionGraph, TargetTables } from "./target-tables.js";

function refuse({ signature, entry }: OpcodeRules, message: string): never {
  throw new InputError([
    {
      code: "limit",
      severity: "error",
      message: `the rules of ${signature.name} ${message}`,
      position: entry!.position,
      hint: "ranges on several operands multiply; merge rules that answer alike, or test one operand at a time",
    },
  ]);
}

function graphsOf(opcodes: readonly OpcodeRules[]): GraphNode[] {
  let work = 0;
  let current = opcodes[0]!;
  const builder = new GraphBuilder((more) => {
    work += more;
    if (work > MAX_TABLE_WORK && current.entry)
      refuse(current, `take the tables past ${grouped(MAX_TABLE_WORK)} steps of work`);
  });
  const built = new Map<readonly Rule[], GraphNode>();
  return opcodes.map((opcode) => {
    current = opcode;
    if (!built.has(opcode.rules)) built.set(opcode.rules, builder.build(opcode.rules));
    return built.get(opcode.rules)!;
  });
}

/** Throws an InputError if the graph would be too large. No other part of the tables has a limit. */
export function buildGraph({ opcodes }: Pick<Target, "opcodes">): DecisionGraph {
  const graphs = graphsOf(opcodes);
  const flat = new GraphFlattener();
  const roots = opcodes.map((opcode, index) => {
    const root = flat.add(graphs[index]!);
    if (flat.words > MAX_TABLE_WORDS && opcode.entry)
      refuse(opcode, `take the tables past ${grouped(MAX_TABLE_WORDS)} words`);
    return root;
  });
  return { values: flat.values, nodes: flat.nodes, leaves: flat.leaves, roots };
}

/** Throws an InputError if the tables would be too large. */
export function buildTables(target: Target): TargetTables {
  const { subtarget, features, pointers, registerFile } = target;
  const graph = buildGraph(target);
  return {
    target: target.name,
    ...(subtarget !== undefined && { subtarget }),
    name: fullNameOf(target),
    features,
    pointers,
    opcodes: target.opcodes.map(({ signature: { wellFormed: _, ...signature } }, opcode) => {
      const standIns = standInsOf(target, opcode)?.map(plainType);
      return { ...signature, ...(standIns && { standIns }) };
    }),
    graph,
    common: buildCommonTable([target], target.opcodes, graph),
    ...(registerFile && { registers: buildRegisterTables(registerFile) }),
  };
}
