// Takes descriptions without subtargets, and gives few choices of features that stand for all of them.
// An opcode reads only some features, so one choice serves many opcodes at once.

import { InputError } from "../support/diagnostic.js";
import type { Description } from "./description.js";
import type { Target } from "./model.js";

/** Features that something reads. Choices that agree on these are alike to it. */
export type Group = readonly string[];

export interface Cover {
  /** For each choice, the target of each description. The fewest features come first. */
  readonly targets: readonly (readonly Target[])[];
  /** Choices with which a description does not load. */
  readonly refused: readonly (readonly string[])[];
  /** Whether every combination of the group's features is among the choices. */
  covers(group: Group): boolean;
}

/** The rules that all the targets of a cover may have together, each opcode counting as one. */
const MOST_RULES = 400_000;
const FEWEST_CHOICES = 64;

export const hasFreeFeatures = ({ targets, features }: Description): boolean =>
  features.length > 0 && targets[0]!.subtarget === undefined;

/** Undefined if the description does not load with these features. Those that it lacks are left out. */
export function targetWith(description: Description, chosen: readonly string[]): Target | undefined {
  const features = chosen.filter((feature) => description.features.includes(feature));
  try {
    return features.length > 0 ? description.select({ features }) : description.targets[0];
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** One combination of a group's features, by the least choice that gives it. */
interface Need {
  readonly group: Group;
  readonly choice: readonly string[];
}

const isMetBy = ({ group, choice }: Need, features: readonly string[]) =>
  group.every((feature) => choice.includes(feature) === features.includes(feature));

/** The smallest first. Stops once there are more than `limit`. */
function needsOf(group: Group, withImplied: (chosen: readonly string[]) => string[], limit: number): Need[] {
  const choices = new Map<string, readonly string[]>([["", []]]);
  for (const choice of choices.values()) {
    if (choices.size > limit) break;
    for (const feature of group) {
      const larger = withImplied([...choice, feature]);
      if (!choices.has(larger.join())) choices.set(larger.join(), larger);
    }
  }
  return [...choices.values()].map((choice) => ({ group, choice }));
}

function mostChoices(descriptions: readonly Description[]): number {
  const lists = descriptions.flatMap(({ targets }) => targets[0]!.opcodes.map(({ rules }) => rules));
  const size = [...new Set(lists)].flat().length + lists.length;
  return Math.max(FEWEST_CHOICES, Math.floor(MOST_RULES / size));
}

export function coverFeatures(descriptions: readonly Description[], groups: readonly Group[]): Cover {
  const withImplied = (chosen: readonly string[]): string[] => {
    const features = new Set(chosen);
    for (const feature of features)
      for (const { features: own, featureUse } of descriptions)
        if (own.includes(feature))
          for (const implied of featureUse().withImplied([feature])) features.add(implied);
    return [...features].sort();
  };
  const keyOf = (group: Group) => group.toSorted().join();
  const limit = mostChoices(descriptions);
  const unfinished = new Set<string>();
  const needs = [...new Map([[], ...groups].map((group) => [keyOf(group), group]))].flatMap(
    ([key, group]) => {
      const own = needsOf(group, withImplied, limit);
      if (own.length <= limit) return own;
      // No proof is to be had, so only the likeliest choices are tried: each feature alone, and all together.
      unfinished.add(key);
      return [...own.slice(0, group.length + 1), { group, choice: withImplied(group) }];
    },
  );

  const targets: Target[][] = [];
  const refused: (readonly string[])[] = [];
  const tried = new Set<string>();
  let open = needs.toSorted((a, b) => a.choice.length - b.choice.length);
  function tryChoice(features: readonly string[]): boolean {
    if (tried.has(keyOf(features))) return false;
    tried.add(keyOf(features));
    const own = descriptions.map((description) => targetWith(description, features));
    if (own.includes(undefined)) return false;
    targets.push(own as Target[]);
    open = open.filter((need) => !isMetBy(need, features));
    return true;
  }

  /** The need's choice, with those of as many other open needs as fit it. */
  function merged(first: Need): readonly string[] {
    const taken = [first];
    let features = first.choice;
    for (const need of open) {
      const more = [...new Set([...features, ...need.choice])];
      if (![need, ...taken].every((each) => isMetBy(each, more))) continue;
      taken.push(need);
      features = more;
    }
    return features;
  }

  /** A choice that does not load may do so with further features that the group does not read. */
  const repairs = (need: Need) =>
    needs
      .filter(({ group }) => group.some((feature) => need.choice.includes(feature)))
      .map(({ choice }) => [...new Set([...need.choice, ...choice])])
      .filter((features) => isMetBy(need, features));

  for (let need = open[0]; need; need = open[0]) {
    if (tried.size > 2 * limit) unfinished.add(keyOf(need.group));
    else if (!tryChoice(merged(need)) && !tryChoice(need.choice)) {
      refused.push(need.choice);
      repairs(need).some(tryChoice);
    }
    open = open.filter((other) => other !== need);
  }
  return { targets, refused, covers: (group) => !unfinished.has(keyOf(group)) };
}

/** The features that can change an opcode's findings or answers. Without an opcode, those of the whole target. */
export function groupOf(descriptions: readonly Description[], opcode?: string, withRegisters = false): Group {
  const features = descriptions.flatMap((description) => {
    const use = description.featureUse();
    return [
      ...(opcode === undefined ? use.ofTarget : use.ofOpcode(opcode)),
      ...(withRegisters ? use.ofRegisters : []),
    ];
  });
  return [...new Set(features)];
}
