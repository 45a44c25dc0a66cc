// A description as the stages after the front end see it.
import type { Diagnostic } from "../support/diagnostic.js";
import type { Target } from "./model.js";

/** A feature is on if LLVM's subtarget has the feature of this name, or else by a part of the triple. */
export type LlvmFeature =
  | { readonly name: string }
  | { readonly architecture: string }
  | { readonly environments: readonly string[] };

export interface LlvmNames {
  /** Each triple that the description can stand for, once. */
  readonly triples: readonly string[];
  /** For every feature of the description. */
  readonly features: ReadonlyMap<string, LlvmFeature>;
}

/** Chooses a target by its subtarget or by its features, never both. */
export interface Selection {
  readonly subtarget?: string | undefined;
  readonly features?: readonly string[] | undefined;
}

/**
 * The features that each part of a target depends on, among the targets that have been selected so far. The lists can
 * grow when another target is selected; `coverFeatures` selects enough targets to make them complete.
 */
export interface FeatureUse {
  /** The pointer sizes, `assume`, and the allowances of whole files. */
  readonly ofTarget: readonly string[];
  readonly ofRegisters: readonly string[];
  /** The triple and the CPU under `llvm`. */
  readonly ofLlvmSubtarget: readonly string[];
  /** The opcode's declaration, entries and step facts. The list includes `ofTarget`. */
  ofOpcode(name: string): readonly string[];
  /** The features, and those that they turn on. */
  withImplied(features: readonly string[]): string[];
}

export interface Description {
  readonly name: string;
  /** The main file last, after those that it includes. */
  readonly files: readonly string[];
  readonly features: readonly string[];
  /** One for each subtarget, or a single one without features if there are none. */
  readonly targets: readonly Target[];
  /** Missing if the description has no `llvm` key. */
  readonly llvm?: LlvmNames | undefined;
  readonly warnings: readonly Diagnostic[];
  featureUse(): FeatureUse;
  /** The selection may be left out when there is only one target. */
  select(selection?: Selection): Target;
}
