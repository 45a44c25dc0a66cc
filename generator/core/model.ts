// The core form of a target. The front end produces it, and the table compiler and the verifier consume it.
import type { Action, PointerSizes, SignatureOperand } from "legalgen/runtime";
import { KIND_ANY, KIND_POINTER } from "../../runtime/format.js";
import type { Position } from "../support/position.js";
import type { Expr } from "./expr.js";
import type { RegisterFile } from "./registers.js";
import type { StepFacts } from "./step-model.js";
import type { TypeExpr } from "./type-expr.js";

/** One `allow` item: a kind of finding that the description tells `check` to accept. */
export interface Allowance {
  readonly code: string;
  readonly reason: string;
  /** The condition on the queries for which the finding is accepted. */
  readonly where: Expr;
  readonly position: Position;
}

export interface OddArgument {
  readonly message: string;
  readonly position: Position;
  readonly hint: string;
  /** Set if the odd argument is a number that `mem.size` is compared with. */
  readonly memorySize?: number;
}

/** The source of a core rule. Several core rules may share one origin, as the two halves of a `clampScalar` do. */
export interface Origin {
  /** `default` marks the implicit rule that answers when no written rule or size table does. */
  readonly kind: "rule" | "table" | "default";
  readonly name: string;
  /** Missing only for an opcode that no entry names. */
  readonly position: Position | undefined;
  /** A bit mask of the operands that the rule's text refers to: bit n stands for operand n. */
  readonly mentions: number;
  readonly allow: readonly Allowance[];
  /** Arguments that are probably mistakes, such as an alignment in bytes. `check` warns about them. */
  readonly oddArguments?: readonly OddArgument[];
}

export interface Rule {
  readonly condition: Expr;
  readonly action: Action;
  readonly typeIndex: number;
  readonly newType: TypeExpr | undefined;
  readonly origin: Origin;
}

export type DeclaredOperand = SignatureOperand;

export interface OpcodeSignature {
  readonly name: string;
  readonly operands: readonly DeclaredOperand[];
  readonly typeCount: number;
  readonly memory: "none" | "optional" | "required";
  /** The number of `imm` operands. Rules can read only the first two. */
  readonly immediateCount: number;
  /** Whether one of the `imm` operands stands for any number of immediates, including none. */
  readonly hasVariadicImmediate?: boolean;
  /** Whether the opcode is one of LLVM's generic opcodes. */
  readonly isBuiltin: boolean;
  /** The opcode's name in versions of LLVM after 22, if the description uses that name. */
  readonly newerName?: string;
  /** The condition that the query of any real instruction meets. */
  readonly wellFormed: Expr;
  /** The type indices whose lane counts change together when a step is applied. */
  readonly sameLanes: readonly number[];
  /** Pairs of type indices. A WidenScalar step on the first index gives the second index the same element type. */
  readonly alsoWidens?: readonly (readonly [widened: number, follower: number])[];
  /** The actions that replace the instruction with other opcodes, which ends its chain of steps. */
  readonly endsAfter: readonly Action[];
}

export interface Entry {
  readonly position: Position;
  readonly mustHandle: { readonly condition: Expr; readonly position: Position } | undefined;
  /** The rules that the enabled features keep, in order. Includes rules that can never match. */
  readonly written: readonly Origin[];
  /** The rules that the enabled features leave out. */
  readonly omitted: readonly Origin[];
  /** The positions of the entry's size tables. */
  readonly tables: readonly Position[];
  readonly allow: readonly Allowance[];
}

export interface OpcodeRules {
  readonly signature: OpcodeSignature;
  /**
   * The first rule that matches gives the answer, and the last rule matches every query. The opcodes of one entry may
   * share this array.
   */
  readonly rules: readonly Rule[];
  readonly entry: Entry | undefined;
}

/** The step facts of a target: what carrying out each rule's step does. They are computed on first use. */
export interface StepModel {
  factsOf(opcode: number, rule: Rule): StepFacts;
  /** Whether the description changes LLVM's facts for the opcode, by adding its own or by turning LLVM's off. */
  hasOwnFacts?(opcode: number): boolean;
  /** Whether the opcode is a legalization artifact, whose instructions may be folded away before they are queried. */
  isArtifact(opcode: number): boolean;
  /** A further condition on real instructions that the step facts assume, beyond the signature's `wellFormed`. */
  wellFormed(opcode: number): Expr;
  /** Whether the description's facts for the opcode read its immediates. */
  readsImmediates?(opcode: number): boolean;
}

/** The settings that select one subtarget in LLVM, as `llc` takes them in -mtriple, -mcpu and -mattr. */
export interface LlvmSubtarget {
  readonly triple: string;
  /** Empty for the triple's default CPU. */
  readonly cpu: string;
  /** A comma-separated list, such as `+m,+zbb`. */
  readonly attributes: string;
}

/** A description, resolved for one set of features. */
export interface Target {
  readonly name: string;
  readonly subtarget: string | undefined;
  /** The enabled features, including implied ones. */
  readonly features: readonly string[];
  readonly pointers: PointerSizes;
  /** Indexed by opcode number. */
  readonly opcodes: readonly OpcodeRules[];
  /** Missing if the description has no registers. */
  readonly registerFile?: RegisterFile | undefined;
  /** If this is missing, the effect of every step is unknown. */
  readonly steps?: StepModel | undefined;
  /** Missing if the description names no LLVM triple. */
  readonly llvm?: LlvmSubtarget | undefined;
  /**
   * The `assume` condition, on operand 0: the types that the user's compiler can produce. Missing if it can produce any
   * type.
   */
  readonly assume?: Expr | undefined;
  readonly allow: readonly Allowance[];
}

/** `TARGET.SUBTARGET`, or `TARGET` without subtargets. */
export const fullNameOf = ({ name, subtarget }: Target): string =>
  subtarget === undefined ? name : `${name}.${subtarget}`;

const isKind = (expr: Expr) => expr.op === "field" && expr.field === "kind";
const isIntegerOrFloat = (expr: Expr) =>
  expr.op === "constant" && expr.value > KIND_ANY && expr.value < KIND_POINTER;

/**
 * Whether any rule tests for or produces an integer or float type, rather than a plain `sN`. Only speed depends on the
 * result.
 */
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
