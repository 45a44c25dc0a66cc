// Takes a query; gives functions in LLVM's MIR that hold one instruction which asks it, and a file for `llc` of each.
import {
  addressSpaceOf,
  alignmentOf,
  elementOf,
  isPointer,
  isScalableVector,
  isVector,
  lanesOf,
  memoryTypeOf,
  orderingOf,
  sizeOf,
  type Type,
} from "legalgen/runtime";
import type { Query, Signature } from "../../core/model.js";
import { ORDERINGS } from "../../core/query-text.js";
import type { Backend } from "./backend.js";
import { accessesOf, type Constants, constantsFor, partCount } from "./instruction.js";

/** Whether artifacts might fold with whatever makes this operand, or uses this result. */
export type IsOpen = (type: Type, isResult: boolean) => boolean;

function mirType(type: Type): string {
  if (isVector(type))
    return `<${isScalableVector(type) ? "vscale x " : ""}${lanesOf(type)} x ${mirType(elementOf(type))}>`;
  return isPointer(type) ? `p${addressSpaceOf(type)}` : `s${sizeOf(type)}`;
}

function memoryOperands(name: string, { types, memory }: Query): string {
  if (!memory) return "";
  const ordering = [...ORDERINGS].find(([, value]) => value && value === orderingOf(memory))?.[0];
  const orderings = ordering ? [ordering, ...(name.includes("CMPXCHG") ? ["monotonic"] : [])] : [];
  const rest = `(${mirType(memoryTypeOf(memory))}), align ${Math.ceil(alignmentOf(memory) / 8)}`;
  const addresses = /^G_(MEM|INDEXED_STORE)/.test(name) ? types : types.filter(isPointer).slice(-1);
  const written = accessesOf(name).map((access, at) => {
    const space = addresses[at] ? addressSpaceOf(addresses[at]) : 0;
    return `(${[access, ...orderings, rest].join(" ")}${space > 0 ? `, addrspace ${space}` : ""})`;
  });
  return ` :: ${written.join(", ")}`;
}

function bodyOf({ name, operands }: Signature, query: Query, constants: Constants, isOpen: IsOpen): string[] {
  const [before, results, uses, after] = [[], [], [], []] as [string[], string[], string[], string[]];
  function addRegister(type: Type, isResult: boolean): void {
    const register = `%${isOpen(type, isResult) ? "open" : ""}${before.length + after.length}`;
    const definition = `${register}:_(${mirType(type)})`;
    if (isResult) after.push(`FAKE_USE ${register}`);
    else before.push(`${definition} = IMPLICIT_DEF`);
    if (isResult) results.push(definition);
    else uses.push(register);
  }

  const unused = [...constants];
  for (const { typeIndex, isDefinition, isVariadic } of operands) {
    if (name === "G_PHI" && !isDefinition) addRegister(query.types[0]!, false);
    if (typeIndex === undefined) uses.push(unused.shift()!);
    else
      for (let left = isVariadic ? partCount(name, query.types) : 1; left > 0; left--)
        addRegister(query.types[typeIndex]!, isDefinition);
  }
  const assigned = results.length > 0 ? `${results.join(", ")} = ` : "";
  const instruction = `${assigned}${name} ${uses.join(", ")}`.trim() + memoryOperands(name, query);
  const blocks =
    name === "G_PHI"
      ? [before, [instruction, ...after]]
      : [[...before, instruction, ...after], ...(uses.includes("%bb.1") ? [[]] : [])];
  return blocks.flatMap((lines, number) => [`bb.${number}:`, ...lines.map((line) => `  ${line}`)]);
}

/** The lines of each function's body. */
export const bodiesFor = (signature: Signature, query: Query, isOpen: IsOpen): string[][] =>
  constantsFor(signature, query).map((constants) => bodyOf(signature, query, constants, isOpen));

function commandFor({ isBorrowed, triple, cpu, attributes }: Backend): string[] {
  if (isBorrowed) return ["The description names no back end of LLVM, so no llc has its rules."];
  const subtarget = [`-mtriple=${triple}`, cpu && `-mcpu=${cpu}`, attributes && `-mattr=${attributes}`];
  return [
    `RUN: llc ${subtarget.filter(Boolean).join(" ")} -O0 -global-isel -global-isel-abort=1 -run-pass=legalizer -verify-machineinstrs %s -o -`,
    "Where the description's rules are not LLVM's own, add its plugin with -load-pass-plugin.",
  ];
}

const ABOUT_OPEN_VALUES = [
  "In a program, the artifacts around the %open values would fold away. Here llc may stop at one of them first.",
];

/** A whole `.mir` file, with the remarks as a comment at its top. */
export function mirFile(backend: Backend, body: readonly string[], remarks: readonly string[]): string {
  const names = (text: string) => body.some((line) => line.includes(text));
  const comment = [...remarks, "", ...(names("%open") ? ABOUT_OPEN_VALUES : []), ...commandFor(backend)];
  return [
    ...comment.map((line) => `# ${line.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}`.trimEnd()),
    "--- |",
    ...(names("@g") ? ["  @g = external global i8"] : []),
    // A plugin sees only the functions that the IR has.
    "  define void @f() { ret void }",
    "...",
    "---",
    "name: f",
    "tracksRegLiveness: true",
    ...(names("%stack.0") ? ["stack: [{ id: 0, size: 8, alignment: 8 }]"] : []),
    "body: |",
    ...body.map((line) => `  ${line}`),
    "...",
    "",
  ].join("\n");
}
