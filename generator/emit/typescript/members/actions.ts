// The members of a module that hold the tables and answers `getAction`.
import { isRare, type Memory, type Probe, type Search, type Step, type Type } from "legalgen/runtime";
import { FORMAT_VERSION, MISS } from "../../../../runtime/format.js";
import type { Layout } from "../../../tables/layouts/layout.js";
import { stepFromPlain } from "../../../tables/plain.js";
import type { TargetTables } from "../../../tables/target-tables.js";
import { encodeGraph } from "../encode/graph.js";
import { pack } from "../encode/pack.js";
import { StepList } from "../encode/step-list.js";
import { call, type FunctionMember, fromRuntime, type Member, record, type Value } from "../member.js";

export type Operand = Type | Memory | 0;

export interface ActionFunctions {
  getAction(opcode: number, a?: Operand, b?: Operand, c?: Operand, d?: Operand): Step;
}

const constant = (name: string, value: Value, doc?: string): Member => ({
  kind: "constant",
  name,
  value,
  ...(doc && { doc }),
});

function instantiate(members: ReadonlyMap<string, unknown>): ActionFunctions["getAction"] {
  const search = members.get("search") as Search;
  const common = members.get("COMMON") as Int32Array;
  const probe = members.get("probe") as Probe | undefined;
  if (!probe) return (opcode, a = 0, b = 0, c = 0, d = 0) => search(opcode, a, b, c, d);
  return (opcode, a = 0, b = 0, c = 0, d = 0) => {
    if (!isRare(opcode, a, b, c)) {
      const step = probe(common, opcode, a, b, c);
      if (step >= 0) return step as Step;
    }
    return (search(opcode, a, b, c, d) | 0) as Step;
  };
}

function getAction(hasProbe: boolean): FunctionMember {
  const searched = "search(opcode, a, b, c, d)";
  return {
    kind: "function",
    name: "getAction",
    isExported: true,
    doc: "What to do with an instruction of this opcode on these types: read it with `actionOf`, `typeIndexOf` and `newTypeOf`.",
    declared: {
      typeParameters: ["O extends number"],
      parameters: [
        { name: "opcode", type: "O" },
        { name: "operands", type: "Operands<O>", isRest: true },
      ],
      returnType: "runtime.Step",
    },
    parameters: ["opcode: number", "a = 0", "b = 0", "c = 0", "d = 0"],
    returnType: "number",
    statements: hasProbe
      ? [
          "if (!isRare(opcode, a, b, c)) {\n  const step = probe(COMMON, opcode, a, b, c);\n  if (step >= 0) return step;\n}",
          `return ${searched} | 0;`,
        ]
      : [`return ${searched};`],
    instantiate,
  };
}

export function actionMembers(tables: TargetTables, layout: Layout): Member[] {
  const graph = encodeGraph(tables, layout.search);
  const steps = new StepList();
  const common = layout.common?.encode(tables.common, (step) =>
    step === MISS ? MISS : steps.referenceTo(stepFromPlain(tables.common.steps[step]!)),
  );
  const packed = Object.entries(graph).map(
    ([name, table]) => [name, name === "registers" ? JSON.stringify(table) : pack(table)] as const,
  );
  const commonTier = common && [
    constant(
      "COMMON",
      call("unpack", pack(common), call("loadSteps", pack(steps.encode()))),
      "The answers for common types.",
    ),
    constant(
      "isRare",
      fromRuntime("isRare"),
      "Engines take a constant for granted, but look an import up on every call.",
    ),
    constant("probe", fromRuntime(layout.common!.probe)),
  ];
  return [
    constant(
      "search",
      call("loadGraph", FORMAT_VERSION, fromRuntime(layout.search.find), record(packed)),
      "Answers for any type. The arguments are the table format, the layout and the decision graph.",
    ),
    ...(commonTier ?? []),
    getAction(!!commonTier),
  ];
}

/** The memory that the tables take once loaded. */
export function tableBytesOf(tables: TargetTables, layout: Layout): number {
  const { roots, nodes, code, registers } = encodeGraph(tables, layout.search);
  const common = layout.common?.encode(tables.common, Number) ?? [];
  return 4 * (roots.length + 2 * nodes.length + code.length + common.length) + 8 * registers.length;
}
