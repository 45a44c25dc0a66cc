// The core form of a target: what the front end gives, and what the tables and the verifier take.
import type { Action, Memory, PointerSizes, SignatureOperand, Type } from "legalgen/runtime";
import type { Position } from "../support/position.js";
import type { Expr } from "./expr.js";
import type { LlvmSubtarget } from "./llvm.js";
import type { RegisterFile } from "./registers.js";
import type { StepFacts } from "./step-model.js";
import type { TypeExpr } from "./type-expr.js";

/** A finding of `check` that the description accepts. */
export interface Allowance {
  readonly code: string;
  readonly reason: string;
  /** The queries that it covers. */
  readonly where: Expr;
  readonly position: Position;
}

export interface OddArgument {
  readonly message: string;
  readonly position: Position;
  readonly hint: string;
}

/** What was written. Several core rules may share one, as the two halves of a `clampScalar` do. */
export interface Origin {
  /** `default` is the answer when nothing else gives one. */
  readonly kind: "rule" | "table" | "default";
  readonly name: string;
  /** Missing only for an opcode that no entry names. */
  readonly position: Position | undefined;
  /** Bit n is set if the text names operand n. */
  readonly mentions: number;
  readonly allow: readonly Allowance[];
  /** Arguments that are probably not what their author meant. */
  readonly oddArguments?: readonly OddArgument[];
}

export interface Rule {
  readonly condition: Expr;
  readonly action: Action;
  readonly typeIndex: number;
  readonly newType: TypeExpr | undefined;
  readonly origin: Origin;
}

export type Operand = SignatureOperand;

export interface Signature {
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly typeCount: number;
  readonly memory: "none" | "optional" | "required";
  /** Its `imm` operands. Rules can read the first two. */
  readonly immediateCount: number;
  /** Whether it is one of LLVM's generic opcodes. */
  readonly isBuiltin: boolean;
  /** What LLVM has since renamed it to, if the description uses that name. */
  readonly newerName?: string;
  /** The queries that a real instruction can give. */
  readonly wellFormed: Expr;
  /** The type indices whose lanes change together when a step is followed. */
  readonly sameLanes: readonly number[];
  /** The actions after which other opcodes take the instruction's place, so that its chain ends. */
  readonly endsAfter: readonly Action[];
}

export interface Entry {
  readonly position: Position;
  readonly mustHandle: { readonly condition: Expr; readonly position: Position } | undefined;
  /** The rules that the features admit, in order, even those that can match nothing. */
  readonly written: readonly Origin[];
  /** Those that the features leave out. */
  readonly omitted: readonly Origin[];
  /** Where its size tables are written. */
  readonly tables: readonly Position[];
  readonly allow: readonly Allowance[];
}

export interface OpcodeRules {
  readonly signature: Signature;
  /** The first that matches answers, and the last matches everything. Opcodes of one entry may share the array. */
  readonly rules: readonly Rule[];
  readonly entry: Entry | undefined;
}

/** What the steps of a target's rules do. The facts are worked out when they are first asked for. */
export interface StepModel {
  factsOf(opcode: number, rule: Rule): StepFacts;
  /** Whether the opcode's instructions may fold away before they are asked about. */
  isArtifact(opcode: number): boolean;
  /** What the facts ask of a real instruction, beyond its signature. */
  wellFormed(opcode: number): Expr;
}

/** A description, resolved for one set of features. */
export interface Target {
  readonly name: string;
  readonly subtarget: string | undefined;
  /** With those that they imply. */
  readonly features: readonly string[];
  readonly pointers: PointerSizes;
  /** An opcode's number is its index here. */
  readonly opcodes: readonly OpcodeRules[];
  /** Missing if the description has no registers. */
  readonly registerFile?: RegisterFile | undefined;
  /** Without it, what any step does is unknown. */
  readonly steps?: StepModel | undefined;
  /** Missing if the description names no LLVM triple. */
  readonly llvm?: LlvmSubtarget | undefined;
  /** The types that the front end makes, as a condition on operand 0. Missing if it may make any. */
  readonly assume?: Expr | undefined;
  readonly allow: readonly Allowance[];
}

export interface Query {
  readonly opcode: number;
  readonly types: readonly Type[];
  /** 0 if it is left out but keeps its place among the arguments, before immediates. */
  readonly memory?: Memory | undefined;
  readonly immediates?: readonly number[] | undefined;
}

/** Leaves out what the opcode cannot have. */
export function queryOf(
  signature: Signature,
  opcode: number,
  types: readonly Type[],
  access: Memory | undefined,
  immediates: readonly number[] = [],
): Query {
  const hasMemory = signature.memory !== "none";
  if (immediates.length === 0) return { opcode, types, memory: hasMemory ? access : undefined };
  return { opcode, types, memory: hasMemory ? (access ?? (0 as Memory)) : undefined, immediates };
}

/** `TARGET.SUBTARGET`, or `TARGET` without subtargets. */
export const fullNameOf = ({ name, subtarget }: Target): string =>
  subtarget === undefined ? name : `${name}.${subtarget}`;

type Argument = Type | Memory | 0;

/** The arguments of `getAction` after the opcode. There are more than four only if immediates need the room. */
export function operandsOf({
  types,
  memory,
  immediates = [],
}: Query): [Argument, Argument, Argument, Argument] {
  const [a = 0, b = 0, c = 0, d = 0, ...rest] = [
    ...types,
    ...(memory === undefined ? [] : [memory]),
    ...immediates.slice(0, 2),
  ];
  return [a, b, c, d, ...rest] as [Argument, Argument, Argument, Argument];
}
