// A description as the stages after the front end see it.
import type { Diagnostic } from "../support/diagnostic.js";
import type { Target } from "./model.js";

/** How a feature is detected in LLVM: by the name of a subtarget feature, or by a part of the target triple. */
export type LlvmFeature =
  | { readonly name: string }
  | { readonly architecture: string }
  | { readonly environments: readonly string[] };

/** What the rules take for granted. A plugin leaves LLVM's own rules in place wherever this does not hold. */
export interface LlvmRequirements {
  /** Features of LLVM that must be on or off, such as `+sse2`. One alternative of each inner list must hold. */
  readonly attributes: readonly (readonly string[])[];
  /** The code models that the rules are written for. An empty list allows all of them. */
  readonly codeModels: readonly string[];
}

export interface LlvmNames {
  /** The distinct target triples that the description applies to. */
  readonly triples: readonly string[];
  /** Has an entry for every feature of the description. */
  readonly features: ReadonlyMap<string, LlvmFeature>;
  readonly requires?: LlvmRequirements;
}

/** Chooses a target either by the name of a subtarget or by a list of features, never both. */
export interface Selection {
  readonly subtarget?: string | undefined;
  readonly features?: readonly string[] | undefined;
}

/**
 * The features that each part of a target depends on, among the targets that have been selected so far. The lists can
 * grow when another target is selected; `coverFeatures` selects enough targets to make them complete.
 */
export interface FeatureUse {
  /** The features that every opcode depends on, through `pointers`, `assume` or a top-level `allow`. */
  readonly ofTarget: readonly string[];
  readonly ofRegisters: readonly string[];
  /** The features that choose the triple or the CPU under `llvm`. */
  readonly ofLlvmSubtarget: readonly string[];
  /** The features that the opcode's declaration, entries and step facts depend on, including `ofTarget`. */
  ofOpcode(name: string): readonly string[];
  /** The given features, and all that they imply. */
  withImplied(features: readonly string[]): string[];
}

export interface Description {
  readonly name: string;
  /** The paths of the included files, followed by the main file. */
  readonly files: readonly string[];
  readonly features: readonly string[];
  /** One target for each subtarget. Without subtargets, a single target with no features enabled. */
  readonly targets: readonly Target[];
  /** Missing if the description has no `llvm` key. */
  readonly llvm?: LlvmNames | undefined;
  readonly warnings: readonly Diagnostic[];
  featureUse(): FeatureUse;
  /**
   * Resolves the description for one subtarget or set of features. The selection is optional if there is only one
   * target.
   */
  select(selection?: Selection): Target;
}
