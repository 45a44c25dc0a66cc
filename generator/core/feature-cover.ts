// Chooses a few sets of features that stand for all sets.
//
// A description with n features has up to 2^n targets, but one opcode depends on only a few features: its group.
// So it is enough to find sets in which every group takes each of its combinations at least once, as in a covering
// array. Each combination of a group is a requirement. The method is greedy: take the smallest requirement that is
// still unmet, merge in every other that does not conflict with it, and load the description with the result.

import { InputError } from "../support/diagnostic.js";
import type { Description } from "./description.js";
import type { Target } from "./model.js";

/** The features that one part of a description depends on. */
export type FeatureGroup = readonly string[];

export interface FeatureCover {
  /** For each chosen set of features, the target of each description. The smallest sets come first. */
  readonly targets: readonly (readonly Target[])[];
  /** Sets of features with which a description does not load. */
  readonly refused: readonly (readonly string[])[];
  /** Whether every combination of the group's features was tried. */
  covers(group: FeatureGroup): boolean;
}

/** Limits the total number of rules in all the targets of a cover. Each opcode counts as one more rule. */
const MAX_RULES = 400_000;
/** This many sets are allowed however large the description is. */
const MIN_SET_LIMIT = 64;

/** Whether the description has features but no subtargets, so that checking all of it means every set of features. */
export const hasFreeFeatures = ({ targets, features }: Description): boolean =>
  features.length > 0 && targets[0]!.subtarget === undefined;

/** The description without its subtargets, so that `check` and `diff` cover every set of its features. */
export function withoutSubtargets(description: Description): Description {
  if (description.features.length === 0) return description;
  const target =
    targetWith(description, []) ?? description.select({ features: description.targets[0]!.features });
  return { ...description, targets: [target] };
}

/** Undefined if the description does not load with these features. Features that it does not declare are ignored. */
export function targetWith(description: Description, chosen: readonly string[]): Target | undefined {
  const features = chosen.filter((feature) => description.features.includes(feature));
  const first = description.targets[0]!;
  if (features.length + first.features.length === 0 && first.subtarget === undefined) return first;
  try {
    return description.select({ features });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A set of features, with one bit for each. */
type FeatureMask = bigint;

/** Converts between names and masks, for the features of all the descriptions. */
class FeatureMasks {
  private readonly bits: ReadonlyMap<string, FeatureMask>;
  private readonly implied = new Map<string, FeatureMask>();

  constructor(private readonly descriptions: readonly Description[]) {
    const names = [...new Set(descriptions.flatMap(({ features }) => features))].sort();
    this.bits = new Map(names.map((name, index) => [name, 1n << BigInt(index)]));
  }

  of(features: Iterable<string>): FeatureMask {
    return [...features].reduce((mask, feature) => mask | this.bits.get(feature)!, 0n);
  }

  namesIn(mask: FeatureMask): string[] {
    return [...this.bits].flatMap(([name, bit]) => (mask & bit ? name : []));
  }

  /** The feature, and all that it implies in any of the descriptions. */
  withImplied(feature: string): FeatureMask {
    if (!this.implied.has(feature)) {
      const features = new Set([feature]);
      for (let size = 0; size < features.size; ) {
        size = features.size;
        for (const { featureUse } of this.descriptions)
          for (const implied of featureUse().withImplied([...features])) features.add(implied);
      }
      this.implied.set(feature, this.of(features));
    }
    return this.implied.get(feature)!;
  }
}

/** One combination of a group's features. `features` is the smallest set that has the combination. */
interface Requirement {
  readonly group: FeatureMask;
  readonly features: FeatureMask;
}

const isMetBy = ({ group, features }: Requirement, set: FeatureMask) => ((features ^ set) & group) === 0n;

/** The sets that turning on some of the group's features can give, smallest first. Stops once there are more than `limit`. */
function combinationsOf(group: FeatureGroup, masks: FeatureMasks, limit: number): FeatureMask[] {
  const additions = group.map((feature) => masks.withImplied(feature));
  const sets = new Set([0n]);
  for (const set of sets) {
    if (sets.size > limit) break;
    for (const addition of additions) sets.add(set | addition);
  }
  return [...sets];
}

function setLimitFor(descriptions: readonly Description[]): number {
  const lists = descriptions.flatMap(({ targets }) => targets[0]!.opcodes.map(({ rules }) => rules));
  const size = [...new Set(lists)].flat().length + lists.length;
  return Math.max(MIN_SET_LIMIT, Math.floor(MAX_RULES / size));
}

/** The set for `first`, extended to meet as many of the other requirements as it can. */
function merged(first: Requirement, others: readonly Requirement[]): FeatureMask {
  let { group, features } = first;
  for (const other of others) {
    const larger = features | other.features;
    if (isMetBy({ group, features }, larger) && isMetBy(other, larger))
      [group, features] = [group | other.group, larger];
  }
  return features;
}

function coverGroups(
  descriptions: readonly Description[],
  groups: readonly FeatureGroup[],
  masks: FeatureMasks,
): FeatureCover {
  const limit = setLimitFor(descriptions);
  const distinct = new Map([[], ...groups].map((names) => [masks.of(names), names]));
  const covered = new Set(distinct.keys());
  const requirements = [...distinct].flatMap(([group, names]) => {
    let sets = combinationsOf(names, masks, limit);
    if (sets.length > limit) {
      // There are too many for a proof, so try only the likeliest: each feature alone, and all features together.
      covered.delete(group);
      const everything = names.reduce((set, name) => set | masks.withImplied(name), 0n);
      sets = [...sets.slice(0, names.length + 1), everything];
    }
    return sets.map((features) => ({ group, features, size: masks.namesIn(features).length }));
  });

  const targets: Target[][] = [];
  const refused: string[][] = [];
  const tried = new Set<FeatureMask>();
  let unmet = requirements.toSorted((a, b) => a.size - b.size);
  function tryLoading(set: FeatureMask): boolean {
    if (tried.has(set)) return false;
    tried.add(set);
    const loaded = descriptions.map((description) => targetWith(description, masks.namesIn(set)));
    if (loaded.includes(undefined)) return false;
    targets.push(loaded as Target[]);
    unmet = unmet.filter((requirement) => !isMetBy(requirement, set));
    return true;
  }

  /** A set that does not load may load with more features, from outside the requirement's group. */
  const supersetsFor = (requirement: Requirement) =>
    requirements
      .filter(({ group }) => group & requirement.features)
      .map(({ features }) => features | requirement.features)
      .filter((set) => isMetBy(requirement, set));

  for (let next = unmet[0]; next; next = unmet[0]) {
    if (tried.size > 2 * limit) covered.delete(next.group);
    else if (!tryLoading(merged(next, unmet)) && !tryLoading(next.features)) {
      refused.push(masks.namesIn(next.features));
      supersetsFor(next).some(tryLoading);
    }
    unmet = unmet.filter((other) => other !== next);
  }
  return { targets, refused, covers: (group) => covered.has(masks.of(group)) };
}

/**
 * Covers the groups that `currentGroups` returns. Loading a new set of features can show that a group depends on
 * more features than was known, so the work is repeated until the groups stop growing.
 */
export function coverFeatures(
  descriptions: readonly Description[],
  currentGroups: () => readonly FeatureGroup[],
): FeatureCover {
  const masks = new FeatureMasks(descriptions);
  for (;;) {
    const groups = currentGroups();
    const cover = coverGroups(descriptions, groups, masks);
    if (currentGroups().every((group, index) => group.length === groups[index]!.length)) return cover;
  }
}

/** The features that can change an opcode's findings or answers. Without an opcode, those that all opcodes depend on. */
export function groupOf(
  descriptions: readonly Description[],
  opcode?: string,
  withRegisters = false,
): FeatureGroup {
  const features = descriptions.flatMap((description) => {
    const use = description.featureUse();
    return [
      ...(opcode === undefined ? use.ofTarget : use.ofOpcode(opcode)),
      ...(withRegisters ? use.ofRegisters : []),
    ];
  });
  return [...new Set(features)];
}
