// The part of a module that holds the tables and answers `getAction`.
import { isRare, type Memory, type Probe, type Search, type Step, type Type } from "legalgen/runtime";
import { FORMAT_VERSION } from "../../../../runtime/format.js";
import type { Tables } from "../../../tables/build.js";
import { pack } from "../encode/pack.js";
import { call, type FunctionPart, fromRuntime, type Part, record, type Value } from "../member.js";

export type Operand = Type | Memory | 0;

export interface ActionFunctions {
  getAction(opcode: number, a?: Operand, b?: Operand, c?: Operand, d?: Operand): Step;
}

const constant = (name: string, value: Value, doc?: string): Part => ({
  kind: "constant",
  name,
  value,
  ...(doc && { doc }),
});

function instantiate(parts: ReadonlyMap<string, unknown>): ActionFunctions["getAction"] {
  const search = parts.get("search") as Search;
  const common = parts.get("COMMON") as Int32Array;
  const probe = parts.get("probe") as Probe | undefined;
  if (!probe) return (opcode, a = 0, b = 0, c = 0, d = 0) => search(opcode, a, b, c, d);
  return (opcode, a = 0, b = 0, c = 0, d = 0) => {
    if (!isRare(opcode, a, b, c)) {
      const step = probe(common, opcode, a, b, c);
      if (step >= 0) return step as Step;
    }
    return (search(opcode, a, b, c, d) | 0) as Step;
  };
}

function getAction(hasProbe: boolean): FunctionPart {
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

export function actionParts({ layout, graph, common }: Tables): Part[] {
  const packed = Object.entries(graph).map(
    ([name, table]) => [name, name === "registers" ? JSON.stringify(table) : pack(table)] as const,
  );
  const commonTier = common && [
    constant(
      "COMMON",
      call("unpack", pack(common.table), call("loadSteps", pack(common.steps))),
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
