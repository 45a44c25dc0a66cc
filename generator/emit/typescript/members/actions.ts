// The members of a module that hold the tables and answer `getAction`.
import {
  type CommonTable,
  type Guard,
  type Memory,
  type Probe,
  type Step,
  search,
  type Tables,
  type Type,
} from "legalgen/runtime";
import { FORMAT_VERSION } from "../../../../runtime/format.js";
import { type CommonLayout, encodeCommon } from "../../../tables/encode/javascript/common.js";
import { encodeGraph } from "../../../tables/encode/javascript/graph.js";
import type { Calls } from "../../../tables/encode/javascript/programs.js";
import type { Layout } from "../../../tables/layouts.js";
import type { TargetTables } from "../../../tables/target-tables.js";
import {
  call,
  type FunctionMember,
  fromRuntime,
  type Member,
  member,
  record,
  type Value,
} from "../member.js";
import { ARITHMETIC, instantiateProgram, printProgram } from "../programs.js";

export type Operand = Type | Memory | 0;

export interface ActionFunctions {
  /** The opcode's types, then its memory operand if it can have one, then its immediates. */
  getAction(opcode: number, a?: number, b?: number, c?: number, d?: number, e?: number, f?: number): Step;
}

const constant = (name: string, value: Value, doc?: string): Member => ({
  kind: "constant",
  name,
  value,
  ...(doc && { doc }),
});

function instantiate(members: ReadonlyMap<string, unknown>): ActionFunctions["getAction"] {
  const tables = members.get("TABLES") as Tables;
  const probe = members.get("probe") as Probe | undefined;
  if (!probe)
    return (opcode, a = 0, b = 0, c = 0, d, e, f) => search(tables, opcode, a, b, c, d, e, f) as Step;
  const { words } = members.get("COMMON") as CommonTable;
  const isUncommon = members.get("isUncommon") as Guard;
  return (opcode, a = 0, b = 0, c = 0, d, e, f) => {
    if (!isUncommon(opcode, a, b, c)) {
      const step = probe(words, opcode, a, b, c);
      if (step >= 0) return step as Step;
    }
    return (search(tables, opcode, a, b, c, d, e, f) | 0) as Step;
  };
}

function getAction(hasProbe: boolean): FunctionMember {
  const probed =
    "if (!isUncommon(opcode, a, b, c)) {\n  const step = probe(COMMON.words, opcode, a, b, c);\n  if (step >= 0) return step;\n}";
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
    parameters: ["opcode: number", "a = 0", "b = 0", "c = 0", "d?: number", "e?: number", "f?: number"],
    returnType: "number",
    statements: [...(hasProbe ? [probed] : []), "return search(TABLES, opcode, a, b, c, d, e, f) | 0;"],
    instantiate,
  };
}

const commonMembers = ({ common }: TargetTables, layout: CommonLayout): Member[] => [
  constant("COMMON", call(layout.load, ...encodeCommon(common, layout)), "The answers for common types."),
  constant("isUncommon", fromRuntime(layout.guard)),
  constant("probe", fromRuntime(layout.probe)),
];

export const programMembers = (programs: readonly Calls[]): Member[] => [
  ...(programs.length > 0 ? [constant(ARITHMETIC, fromRuntime("arithmetic"))] : []),
  {
    kind: "constant",
    name: "PROGRAMS",
    type: "runtime.Program[]",
    value: {
      kind: "functions",
      texts: programs.map(printProgram),
      instantiate: () => programs.map(instantiateProgram),
    },
  },
];

export function actionMembers(tables: TargetTables, layout: Layout): Member[] {
  const { packed, programs } = encodeGraph(tables, layout);
  const graph = record(Object.entries(packed));
  const common = layout.common ? [member("COMMON")] : [];
  return [
    // Engines look an import up on every call, but inline a constant.
    constant("search", fromRuntime("search")),
    ...(layout.common ? commonMembers(tables, layout.common) : []),
    ...programMembers(programs),
    constant(
      "TABLES",
      call(
        "loadTables",
        FORMAT_VERSION,
        fromRuntime(layout.search.find),
        graph,
        member("PROGRAMS"),
        ...common,
      ),
      "The answers for any type. The first argument is the table format.",
    ),
    getAction(!!layout.common),
  ];
}
