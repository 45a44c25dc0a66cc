// How a description is known in LLVM: what its `llvm` key says.

/** What makes LLVM choose one subtarget, as `llc` takes it in -mtriple, -mcpu and -mattr. */
export interface LlvmSubtarget {
  readonly triple: string;
  /** Empty for the triple's default. */
  readonly cpu: string;
  /** Such as `+m,+zbb`. */
  readonly attributes: string;
}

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
