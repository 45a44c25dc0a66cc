// The members of a module that make, read and print types and steps.
import type * as runtime from "legalgen/runtime";
import type { TargetTables } from "../../../tables/target-tables.js";
import { call, type Member, member, type Parameter, type RuntimeName, record } from "../member.js";

const PASSED_ON = [
  "Action",
  "actionOf",
  "typeIndexOf",
  "newTypeOf",
  "NO_TYPE",
  "scalar",
  "integer",
  "float",
  "vector",
  "scalableVector",
  "withLanes",
  "withElement",
  "sizeOf",
  "elementSizeOf",
  "elementOf",
  "lanesOf",
  "addressSpaceOf",
  "isScalar",
  "isPointer",
  "isVector",
  "isScalableVector",
  "isInteger",
  "isFloat",
  "Ordering",
  "memory",
  "memoryTypeOf",
  "alignmentOf",
  "orderingOf",
] as const;

export interface TypeFunctions extends Pick<typeof runtime, (typeof PASSED_ON)[number]> {
  pointer(addressSpace: number, bits?: number): runtime.Type;
  parseType(text: string): runtime.Type;
  formatType(type: runtime.Type): string;
  formatStep(step: runtime.Step): string;
}

const withPointerSizes = (
  name: string,
  callee: RuntimeName,
  doc: string,
  parameters: Parameter[],
  returnType: string,
): Member => ({
  kind: "bound",
  name,
  doc,
  isExported: true,
  callee,
  bound: [member("POINTER_SIZES")],
  parameters,
  returnType,
});

export const TYPE_REEXPORTS: Member = {
  kind: "reexport",
  values: PASSED_ON,
  types: ["Memory", "Step", "Type"],
};

export const typeMembers = ({ pointers }: TargetTables): Member[] => [
  TYPE_REEXPORTS,
  {
    kind: "constant",
    name: "POINTER_SIZES",
    value: record(Object.entries(pointers).map(([space, bits]) => [Number(space), bits])),
  },
  {
    kind: "constant",
    name: "pointer",
    isExported: true,
    doc: "A pointer in the address space. It has this target's pointer size, unless `bits` is given.",
    type: "(addressSpace: number, bits?: number) => runtime.Type",
    value: call("pointerMaker", member("POINTER_SIZES")),
  },
  withPointerSizes(
    "parseType",
    "parseType",
    "Reads a type such as `s32`, `p0` or `v4f32`. Throws if the text is not a type.",
    [{ name: "text", type: "string" }],
    "runtime.Type",
  ),
  withPointerSizes(
    "formatType",
    "formatType",
    "Prints a type in the notation that `parseType` reads.",
    [{ name: "type", type: "runtime.Type" }],
    "string",
  ),
  withPointerSizes(
    "formatStep",
    "formatStep",
    "Prints an answer, such as `WidenScalar 0 s32`.",
    [{ name: "step", type: "runtime.Step" }],
    "string",
  ),
];
