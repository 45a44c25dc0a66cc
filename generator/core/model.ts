// The core form of a target: what the front end gives, and what the tables and the verifier take.
import type { Action, PointerSizes, SignatureOperand } from "legalgen/runtime";
import { KIND_ANY, KIND_POINTER } from "../../runtime/format.js";
import type { Position } from "../support/position.js";
import type { Expr } from "./expr.js";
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
  /** Set if this is a number that `mem.size` is compared with. */
  readonly memorySize?: number;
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
  /** Pairs of type indices. A WidenScalar step on the first gives the second the same element. */
  readonly alsoWidens?: readonly (readonly [widened: number, follower: number])[];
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
  /** Whether the description changes LLVM's facts for the opcode, by adding its own or by turning LLVM's off. */
  hasOwnFacts?(opcode: number): boolean;
  /** Whether the opcode's instructions may fold away before they are asked about. */
  isArtifact(opcode: number): boolean;
  /** What the facts ask of a real instruction, beyond its signature. */
  wellFormed(opcode: number): Expr;
}

/** What makes LLVM choose one subtarget, as `llc` takes it in -mtriple, -mcpu and -mattr. */
export interface LlvmSubtarget {
  readonly triple: string;
  /** Empty for the triple's default. */
  readonly cpu: string;
  /** Such as `+m,+zbb`. */
  readonly attributes: string;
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

/** `TARGET.SUBTARGET`, or `TARGET` without subtargets. */
export const fullNameOf = ({ name, subtarget }: Target): string =>
  subtarget === undefined ? name : `${name}.${subtarget}`;

const isKind = (expr: Expr) => expr.op === "field" && expr.field === "kind";
const isIntegerOrFloat = (expr: Expr) =>
  expr.op === "constant" && expr.value > KIND_ANY && expr.value < KIND_POINTER;

/** Whether any rule names an integer or float type, or asks for one. Only speed depends on the answer. */
export function tellsKindsApart({ opcodes }: Target): boolean {
  const rules = [...new Set(opcodes.map((opcode) => opcode.rules))].flat();
  const parts = new Set(rules.map(({ condition }) => condition));
  for (const part of parts) {
    if (part.op === "constant" || part.op === "field") continue;
    if (part.args.some(isKind) && part.args.some(isIntegerOrFloat)) return true;
    for (const arg of part.args) parts.add(arg);
  }
  return rules.some(({ newType }) => newType && isIntegerOrFloat(newType.kind));
}
