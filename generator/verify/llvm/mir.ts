// Writes a query as a function in MIR, LLVM's machine IR, with one instruction that asks the query.
//
// A query says nothing of an instruction's predicate, mask or constant. Each of these gets one or two values that lead
// LLVM down different paths, so one query can give several functions.
import {
  addressSpaceOf,
  alignmentOf,
  elementOf,
  elementSizeOf,
  isPointer,
  isScalableVector,
  isVector,
  lanesOf,
  memoryTypeOf,
  orderingOf,
  sizeOf,
  type Type,
} from "legalgen/runtime";
import type { OpcodeSignature } from "../../core/model.js";
import { ORDERINGS, type Query } from "../../core/query.js";
import type { Backend } from "./legalizer.js";

/** The text of each operand that is not a register, in order. */
export type Constants = readonly string[];

const FLOAT_CONSTANTS: Readonly<Record<number, string>> = {
  16: "half 0xH3E00",
  32: "float 1.5",
  64: "double 1.5",
  80: "x86_fp80 0xK3FFFC000000000000000",
  128: "fp128 0xL00000000000000003FFF800000000000",
};

const each = (...choices: (string | number | undefined)[]): Constants[] =>
  [...new Set(choices)].flatMap((choice) => (choice === undefined ? [] : [[String(choice)]]));

const one = (type: Type) => each(`i${elementSizeOf(type)} 1`);

/** A mask that alternates between the two sources, from their last lanes down. A scalable shuffle can only splat lane 0. */
function shuffleMask(result: Type, source: Type): Constants[] {
  const lanes = lanesOf(source);
  const laneAt = (at: number) =>
    isScalableVector(result) ? 0 : (at % 2) * lanes + (lanes - 1 - (at % lanes));
  return each(`shufflemask(${Array.from({ length: lanesOf(result) }, (_, at) => laneAt(at)).join(", ")})`);
}

const CONSTANTS: readonly [opcodes: RegExp, choose: (type0: Type, type1: Type) => Constants[]][] = [
  [/^G_(CONSTANT|VSCALE|STEP_VECTOR)$/, one],
  [/^G_FCONSTANT$/, (type) => each(FLOAT_CONSTANTS[sizeOf(type)])],
  [/^G_ICMP$/, () => each("intpred(slt)", "intpred(eq)")],
  [/^G_FCMP$/, () => each("floatpred(olt)", "floatpred(ueq)")],
  // The masks for "is NaN" and "is finite".
  [/^G_IS_FPCLASS$/, () => each(3, 504)],
  [/^G_SHUFFLE_VECTOR$/, shuffleMask],
  [/^G_FRAME_INDEX$/, () => each("%stack.0")],
  [/^G_GLOBAL_VALUE$/, () => each("@g")],
  [/^G_BR(COND)?$/, () => each("%bb.1")],
  [/^G_PHI$/, () => each("%bb.0")],
  [/^G_(DYN_STACKALLOC|VAARG)$/, () => each(16)],
  [/^G_INDEXED_/, () => each(1)],
  [/^G_(UBSANTRAP|INTRINSIC_FPTRUNC_ROUND)$/, () => each(0)],
  [/^G_PREFETCH$/, () => [["0", "3", "1"]]],
  // Sequentially consistent, across the system.
  [/^G_FENCE$/, () => [["7", "1"]]],
];

/** The least and the greatest immediate that an instruction of these types can have. No opcode of LLVM's has two. */
export function immediateRange(name: string, [type0, type1]: readonly Type[]): [least: number, most: number] {
  if (name === "G_SEXT_INREG") return [1, elementSizeOf(type0!) - 1];
  if (/^G_(EXTRACT|INSERT)$/.test(name)) return [0, Math.abs(sizeOf(type0!) - sizeOf(type1!))];
  if (name.endsWith("_SUBVECTOR")) return [0, Math.abs(lanesOf(type0!) - lanesOf(type1!))];
  // The others are the scale of a fixed-point number, and whether a library call may be a tail call.
  return [0, name.includes("FIX") ? elementSizeOf(type0!) - 1 : 0];
}

/** Returns one list for each instruction to try, or none if the opcode needs more context, such as a jump table. */
export function constantsFor({ name, operands }: OpcodeSignature, { types, immediates }: Query): Constants[] {
  // LLVM assumes without checking that this opcode's length is a constant, and crashes otherwise.
  if (name === "G_MEMCPY_INLINE") return [];
  if (operands.every(({ kind }) => kind === "register")) return [[]];
  if (operands.some(({ kind }) => kind === "immediate"))
    return each(immediates?.[0] ?? immediateRange(name, types)[0]);
  return CONSTANTS.find(([opcodes]) => opcodes.test(name))?.[1](types[0]!, types[1]!) ?? [];
}

/** How many registers a variadic operand needs, so that together they are as wide as the query's other type. */
export function partCount(name: string, [type0, type1]: readonly Type[]): number {
  if (name === "G_BUILD_VECTOR_TRUNC") return lanesOf(type0!);
  const sizes = [sizeOf(type0!), sizeOf(type1 ?? type0!)];
  return Math.floor(Math.max(...sizes) / Math.min(...sizes));
}

/** For each memory operand of the instruction, whether it loads, stores or does both. */
export function accessesOf(name: string): string[] {
  if (/^G_MEM(CPY|MOVE)/.test(name)) return ["store", "load"];
  if (/^G_(ATOMIC|VAARG)/.test(name)) return ["load store"];
  return [/STORE$|^G_(VASTART|MEMSET|BZERO|TRAP)$/.test(name) ? "store" : "load"];
}

/** Whether artifacts might fold with the instruction that defines this operand, or that uses this result. */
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

function bodyOf(
  { name, operands }: OpcodeSignature,
  query: Query,
  constants: Constants,
  isOpen: IsOpen,
): string[] {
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

/** Returns the lines of the body of each function to try. */
export const bodiesFor = (signature: OpcodeSignature, query: Query, isOpen: IsOpen): string[][] =>
  constantsFor(signature, query).map((constants) => bodyOf(signature, query, constants, isOpen));

function commandFor({ isBorrowed, triple, cpu, attributes }: Backend): string[] {
  if (isBorrowed) return ["The description names no back end of LLVM, so llc cannot run its rules."];
  const subtarget = [`-mtriple=${triple}`, cpu && `-mcpu=${cpu}`, attributes && `-mattr=${attributes}`];
  return [
    `RUN: llc ${subtarget.filter(Boolean).join(" ")} -O0 -global-isel -global-isel-abort=1 -run-pass=legalizer -verify-machineinstrs %s -o -`,
    "If the description's rules differ from LLVM's own, add its plugin with -load-pass-plugin.",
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
