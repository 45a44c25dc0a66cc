// Records which features each part of a description depends on.
//
// Modules that take their features at run time, `check` and `diff` need this to avoid trying every set of features.
// The front end reports each feature that it looks up while it resolves a part, so the record follows the meaning of
// the text, through any named type, condition or rule list. Resolving is deterministic: two sets of features that
// agree on every feature that was looked up give the same part. The record grows with each set that is resolved.

/** The name of an opcode, or one of the parts below. No opcode's name contains a space. */
type PartName = string;

/** Everything that all opcodes depend on, such as the pointer sizes. A lookup outside any other part counts here. */
export const WHOLE_TARGET = "whole target";
export const REGISTER_FILE = "register file";
export const LLVM_SUBTARGET = "LLVM subtarget";

export class FeatureLog {
  private readonly byPart = new Map<PartName, Set<string>>();
  private current = new Set<string>();

  constructor() {
    this.byPart.set(WHOLE_TARGET, this.current);
  }

  add(feature: string): void {
    this.current.add(feature);
  }

  /** Runs `read`, and passes the features that it looks up to `onFeatures` instead of the current part, even if it throws. */
  private capture<T>(read: () => T, onFeatures: (features: ReadonlySet<string>) => void): T {
    const outer = this.current;
    this.current = new Set();
    try {
      return read();
    } finally {
      const features = this.current;
      this.current = outer;
      onFeatures(features);
    }
  }

  /** Returns the result of `read` and the features that it looks up, for a cache to `add` again on each later use. */
  tracking<T>(read: () => T): [result: T, features: string[]] {
    const found: string[] = [];
    const result = this.capture(read, (features) => {
      found.push(...features);
      for (const feature of features) this.add(feature);
    });
    return [result, found];
  }

  /** Runs `read`, and records its lookups for each of the parts. `read` may add to `parts` as it finds them. */
  recordFor<T>(parts: Iterable<PartName>, read: () => T): T {
    return this.capture(read, (features) => {
      if (features.size === 0) return;
      for (const part of parts)
        this.byPart.set(part, new Set([...(this.byPart.get(part) ?? []), ...features]));
    });
  }

  isReadBy(part: PartName, feature: string): boolean {
    return this.byPart.get(part)?.has(feature) ?? false;
  }
}
