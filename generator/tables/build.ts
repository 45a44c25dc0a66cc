// Compiles a target to the flat tables of one layout.
import { COMMON_OPCODE_LIMIT, STEP_LENGTH } from "../../runtime/format.js";
import type { OpcodeRules, Rule, Target } from "../core/model.js";
import { CodeWriter } from "../emit/typescript/encode/code.js";
import { NodeWriter } from "../emit/typescript/encode/graph.js";
import { StepList } from "../emit/typescript/encode/step-list.js";
import { InputError } from "../support/diagnostic.js";
import { grouped, MAX_TABLE_WORDS, MAX_TABLE_WORK } from "../support/limits.js";
import { CommonTabulator } from "./common/tabulate.js";
import { type Decision, GraphBuilder } from "./graph/graph.js";
import type { CommonLayout, Layout } from "./layouts/layout.js";

type Words = readonly number[];

/** See runtime/format.ts for what the arrays hold. */
export interface Tables {
  readonly layout: Layout;
  readonly graph: Record<"roots" | "nodes" | "searches" | "code" | "steps" | "registers", Words>;
  readonly linkedWords: number;
  /** Only if the layout has a tier for common types. */
  readonly common: Record<"table" | "steps", Words> | undefined;
}

/** The memory that the tables take once loaded. */
export function bytesOf({ graph, linkedWords, common }: Tables): number {
  const words = graph.roots.length + linkedWords + graph.code.length + graph.steps.length / STEP_LENGTH;
  return 4 * (words + (common?.table.length ?? 0)) + 8 * graph.registers.length;
}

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

function compileCommon(target: Target, graphs: readonly Decision[], layout: CommonLayout): Tables["common"] {
  const tabulator = new CommonTabulator(target);
  const steps = new StepList();
  const answers = Array.from({ length: COMMON_OPCODE_LIMIT }, (_, index) => {
    const opcode = target.opcodes[index];
    return opcode ? tabulator.tabulate(graphs[index]!, opcode.signature) : tabulator.nothing;
  });
  return { table: layout.encode(answers, steps), steps: steps.encode() };
}

export function compileTables(target: Target, layout: Layout): Tables {
  const graphs = buildGraphs(target);
  const steps = new StepList();
  const code = new CodeWriter(steps);
  const writer = new NodeWriter(layout.search, code);
  const roots = target.opcodes.map((opcode, index) => {
    const root = writer.write(graphs[index]!, opcode.signature.typeCount);
    if (writer.linkedWords + code.code.length > MAX_TABLE_WORDS && opcode.entry) {
      refuse(opcode, `take the tables past ${grouped(MAX_TABLE_WORDS)} words`);
    }
    return root;
  });

  const { nodes, searches, linkedWords } = writer;
  return {
    layout,
    linkedWords,
    graph: {
      roots,
      nodes,
      searches,
      code: code.code,
      steps: steps.encode(),
      registers: code.registers.initial,
    },
    common: layout.common && compileCommon(target, graphs, layout.common),
  };
}
