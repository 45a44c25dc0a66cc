// Compiles a target to the flat tables of one layout.
import { COMMON_OPCODE_LIMIT } from "../../runtime/format.js";
import { MEMORY } from "../core/expr.js";
import type { OpcodeRules, Rule, Target } from "../core/model.js";
import { InputError } from "../diagnostics/diagnostic.js";
import type { Layout, SearchLayout } from "../layouts/layout.js";
import { grouped, MAX_TABLE_WORDS, MAX_TABLE_WORK } from "../load/limits.js";
import { CodeWriter } from "./code.js";
import { CommonTabulator } from "./common.js";
import { type Branch, type Decision, GraphBuilder } from "./graph.js";
import { tellsKindsApart } from "./kinds.js";
import { StepList } from "./step-list.js";

/** See runtime/format.ts for what the arrays hold. */
export interface Tables {
  readonly layout: Layout;
  readonly steps: readonly number[];
  readonly roots: readonly number[];
  readonly nodes: readonly number[];
  readonly code: readonly number[];
  readonly registers: readonly number[];
  /** Only if the layout has a tier for common types. */
  readonly common: readonly number[] | undefined;
}

/** The memory that the tables take once loaded. */
export const bytesOf = ({ steps, roots, nodes, code, registers, common }: Tables): number =>
  4 * (steps.length / 5 + roots.length + nodes.length + code.length + (common?.length ?? 0)) +
  8 * registers.length;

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

function buildGraphs({ opcodes }: Target): Decision[] {
  let work = 0;
  let current = opcodes[0]!;
  const builder = new GraphBuilder((more) => {
    work += more;
    if (work > MAX_TABLE_WORK && current.entry)
      refuse(current, `take the tables past ${grouped(MAX_TABLE_WORK)} steps of work`);
  });
  const built = new Map<readonly Rule[], Decision>();
  return opcodes.map((opcode) => {
    current = opcode;
    if (!built.has(opcode.rules)) built.set(opcode.rules, builder.build(opcode.rules));
    return built.get(opcode.rules)!;
  });
}

class NodeWriter {
  readonly nodes: number[] = [];
  private readonly offsets = new Map<number, number>();

  constructor(
    private readonly layout: SearchLayout,
    private readonly code: CodeWriter,
  ) {}

  /** Writes the nodes that are not there yet, children first, and gives the link to the root. */
  write(root: Decision, memoryPosition: number): number {
    const keyOf = ({ id, operands }: Branch) => 4 * id + (operands & (1 << MEMORY) ? memoryPosition : 0);
    const linkTo = (node: Decision) =>
      node.term ? this.offsets.get(keyOf(node))! : this.code.link(node, memoryPosition);
    const isNew = (node: Decision): node is Branch => !!node.term && !this.offsets.has(keyOf(node));
    const unwritten = new Set([root].filter(isNew));
    for (const { children } of unwritten)
      for (const child of children) if (isNew(child)) unwritten.add(child);

    for (const branch of [...unwritten].sort((a, b) => a.id - b.id)) {
      const words = this.layout.encode(branch.breakpoints, branch.children.map(linkTo));
      this.offsets.set(keyOf(branch), this.nodes.push(this.code.term(branch.term, memoryPosition)) - 1);
      for (const word of words) this.nodes.push(word);
    }
    return linkTo(root);
  }
}

export function compileTables(target: Target, layout: Layout): Tables {
  const graphs = buildGraphs(target);
  const steps = new StepList();
  const code = new CodeWriter(steps);
  const writer = new NodeWriter(layout.search, code);
  const roots = target.opcodes.map((opcode, index) => {
    const root = writer.write(graphs[index]!, opcode.signature.typeCount);
    if (writer.nodes.length + code.code.length > MAX_TABLE_WORDS && opcode.entry) {
      refuse(opcode, `take the tables past ${grouped(MAX_TABLE_WORDS)} words`);
    }
    return root;
  });

  const tabulator = new CommonTabulator(tellsKindsApart(target));
  const common = layout.common?.encode(
    Array.from({ length: COMMON_OPCODE_LIMIT }, (_, index) => {
      const opcode = target.opcodes[index];
      return opcode ? tabulator.tabulate(graphs[index]!, opcode.signature) : tabulator.nothing;
    }),
    steps,
  );
  return {
    layout,
    steps: steps.encode(),
    roots,
    nodes: writer.nodes,
    code: code.code,
    registers: code.registers.initial,
    common,
  };
}
