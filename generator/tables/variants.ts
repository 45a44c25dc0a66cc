// Builds the VariantTables that answer for any set of a description's features.
// The work grows with the combinations of the features that one opcode reads, not with those of all features.
import type { Description } from "../core/description.js";
import { coverFeatures, type FeatureGroup, groupOf } from "../core/feature-cover.js";
import type { OpcodeRules, Rule, Target } from "../core/model.js";
import { TYPE_PARTS } from "../core/type-expr.js";
import { memoized, Numbering } from "../support/collections.js";
import { InputError } from "../support/diagnostic.js";
import { buildGraph } from "./build.js";
import { buildCommonTable } from "./plan/common-table.js";
import type { Choice, ChoiceLink, VariantTables } from "./variant-tables.js";

/** Throws the errors that the description has when these features are on. */
function refuseChoice(description: Description, features: readonly string[]): never {
  try {
    description.select({ features });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const when = features.length > 0 ? `with the features ${features.join(", ")}` : "with no features";
    throw new InputError(error.diagnostics.map((each) => ({ ...each, message: `${when}, ${each.message}` })));
  }
  throw new Error(`the features ${features.join(", ")} were refused, and then accepted`);
}

/** A small set of targets in which each opcode meets every combination of the features that it reads. */
export function targetsCovering(description: Description): Target[] {
  const names = description.targets[0]!.opcodes.map(({ signature }) => signature.name);
  const currentGroups = () => [undefined, ...names].map((name) => groupOf([description], name));
  const { targets, refused, covers } = coverFeatures([description], currentGroups);
  const groups = currentGroups();
  if (refused[0]) refuseChoice(description, refused[0]);
  const index = groups.findIndex((group) => !covers(group));
  if (index >= 0)
    throw new Error(
      `${names[index - 1] ?? description.name} depends on ${groups[index]!.length} features, which have too many combinations to choose among at run time: ${groups[index]!.join(", ")}; say which imply others, or build for fixed subtargets`,
    );
  return targets.flat();
}

/** A key for a list of rules. Lists with the same rules usually get the same key, since equal expressions are shared. */
const textOf = (rules: readonly Rule[]) =>
  rules
    .map(({ condition, action, typeIndex, newType }) => [
      ...[condition.id, action, typeIndex],
      ...(newType ? TYPE_PARTS.map((part) => newType[part].id) : []),
    ])
    .join(";");

/** `targets` come from `targetsCovering`, perhaps with other rules in place of theirs. */
export function buildVariantTables(
  description: Description,
  targets: readonly Target[],
  { hasCommonTable = true } = {},
): VariantTables {
  const { name, features } = description;
  const choices = new Numbering<Choice>();
  const enabledIn = memoized((target: Target) => new Set(target.features));
  /** Builds the tree of choices. If all remaining targets agree on a feature, earlier features imply it, so it is not tested. */
  function choiceAmong(
    left: readonly Target[],
    group: FeatureGroup,
    chosenBy: (target: Target) => number,
  ): ChoiceLink {
    const [feature, ...rest] = group;
    if (feature === undefined || left.length === 1) return ~chosenBy(left[0]!);
    const [off, on = off] = [false, true]
      .map((isOn) => left.filter((target) => enabledIn(target).has(feature) === isOn))
      .filter((side) => side.length > 0)
      .map((side) => choiceAmong(side, rest, chosenBy));
    return off === on
      ? off!
      : choices.indexOf({ feature: features.indexOf(feature), without: off!, with: on! });
  }

  const lists = new Numbering(textOf);
  const listOf = memoized((rules: readonly Rule[]) => lists.indexOf(rules));
  const variants: OpcodeRules[] = [];
  const opcodeChoices = targets[0]!.opcodes.map(({ signature }, opcode) => {
    const byList = new Map<number, number>();
    return choiceAmong(targets, groupOf([description], signature.name), (target) => {
      const variant = target.opcodes[opcode]!;
      const list = listOf(variant.rules);
      if (!byList.has(list)) byList.set(list, variants.push({ ...variant, rules: lists.items[list]! }) - 1);
      return byList.get(list)!;
    });
  });
  const spaces = [...new Set(targets.flatMap(({ pointers }) => Object.keys(pointers).map(Number)))];
  const addressSpaces = spaces.map((number) => ({
    number,
    choice: choiceAmong(targets, groupOf([description]), ({ pointers }) => pointers[number] ?? 0),
  }));

  const impliedBy = (feature: string) =>
    description
      .featureUse()
      .withImplied([feature])
      .filter((other) => other !== feature);
  const graph = buildGraph({ opcodes: variants });
  return {
    name,
    features: features.map((name) => ({
      name,
      implies: impliedBy(name).map((other) => features.indexOf(other)),
    })),
    choices: choices.items,
    addressSpaces,
    opcodes: targets[0]!.opcodes.map(({ signature: { wellFormed: _, ...signature } }, opcode) => ({
      ...signature,
      choice: opcodeChoices[opcode]!,
      isDescribed: targets.some(({ opcodes }) => opcodes[opcode]!.entry),
    })),
    graph,
    common: hasCommonTable
      ? buildCommonTable(targets, variants, graph)
      : { types: [null], memories: [], roots: [], rows: [], steps: [] },
  };
}
