// The part of a module that holds the tables and answers `getAction`.
import {
  type FindLink,
  type Graph,
  type Memory,
  type Probe,
  type Step,
  search,
  type Type,
} from "legalgen/runtime";
import { FORMAT_VERSION, MISS } from "../../../runtime/format.js";
import { pack } from "../../compile/pack.js";
import type { Tables } from "../../compile/tables.js";
import { call, type FunctionPart, fromRuntime, type Part, part, record, type Value } from "../part.js";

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
const unpacked = (table: readonly number[], ...more: Value[]) => call("unpack", pack(table), ...more);

function instantiate(parts: ReadonlyMap<string, unknown>): ActionFunctions["getAction"] {
  const graph = parts.get("GRAPH") as Graph;
  const findLink = parts.get("findLink") as FindLink;
  const common = parts.get("COMMON") as Int32Array;
  const probe = parts.get("probe") as Probe | undefined;
  if (!probe) return (opcode, a = 0, b = 0, c = 0, d = 0) => search(graph, findLink, opcode, a, b, c, d);
  return (opcode, a = 0, b = 0, c = 0, d = 0) => {
    const step = probe(common, opcode, a, b, c);
    return step !== MISS ? (step as Step) : search(graph, findLink, opcode, a, b, c, d);
  };
}

function getAction(hasProbe: boolean): FunctionPart {
  const searched = "search(GRAPH, findLink, opcode, a, b, c, d)";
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
      ? ["const step = probe(COMMON, opcode, a, b, c);", `return step !== ${MISS} ? step : ${searched};`]
      : [`return ${searched};`],
    instantiate,
  };
}

export function actionParts({ layout, steps, roots, nodes, code, registers, common }: Tables): Part[] {
  const graph = record([
    ["roots", unpacked(roots)],
    ["nodes", unpacked(nodes)],
    ["code", unpacked(code)],
    ["steps", part("STEPS")],
    ["registers", { kind: "float64", numbers: registers }],
  ]);
  const commonTier = layout.common && [
    constant("COMMON", unpacked(common!, part("STEPS")), "The answers for common types."),
    constant("probe", fromRuntime(layout.common.probe)),
  ];
  return [
    constant(
      "STEPS",
      call("loadSteps", FORMAT_VERSION, pack(steps)),
      "The first argument is the table format, which the runtime checks.",
    ),
    constant("GRAPH", graph, "The decision graph, which answers for any type."),
    constant(
      "search",
      fromRuntime("search"),
      "Engines take a constant for granted, but look an import up on every call.",
    ),
    constant("findLink", fromRuntime(layout.search.find)),
    ...(commonTier ?? []),
    getAction(!!commonTier),
  ];
}
