// The compiled form of a whole target, for a module whose features are chosen at run time. Each opcode has a few
// variants, and a tree of choices over the features that it reads. Plain data, as TargetTables is.
import type {
  CommonTable,
  DecisionGraph,
  RegisterTables,
  TableSignature,
  TargetTables,
} from "./target-tables.js";

/** The index of a choice, or if negative, the bitwise complement of the value chosen. */
export type ChoiceLink = number;

export interface Choice {
  /** The index in `features` of the feature that is tested. */
  readonly feature: number;
  readonly without: ChoiceLink;
  readonly with: ChoiceLink;
}

export interface VariantOpcode extends TableSignature {
  /** Leads to an index in `graph.roots`, which no other opcode leads to. */
  readonly choice: ChoiceLink;
  /** Whether an entry of the description names the opcode, with any set of features. */
  readonly isDescribed: boolean;
}

export interface VariantTables {
  readonly name: string;
  /** `implies` includes the features that are implied indirectly. All must be turned on before a choice is followed. */
  readonly features: readonly { readonly name: string; readonly implies: readonly number[] }[];
  readonly choices: readonly Choice[];
  /** Each choice leads to the size of a pointer, or to 0 if there is none. */
  readonly addressSpaces: readonly { readonly number: number; readonly choice: ChoiceLink }[];
  readonly opcodes: readonly VariantOpcode[];
  /** The roots of both are indexed by variant. */
  readonly graph: DecisionGraph;
  readonly common: CommonTable;
  /** Present only in the tables of one subtarget, since features may change the registers' numbers. */
  readonly registers?: RegisterTables | undefined;
}

/** Gives a subtarget's tables the form of a whole target's: there are no features, and each opcode has one variant. */
export const asVariants = ({
  name,
  pointers,
  opcodes,
  graph,
  common,
  registers,
}: TargetTables): VariantTables => ({
  name,
  features: [],
  choices: [],
  addressSpaces: Object.entries(pointers).map(([number, bits]) => ({
    number: Number(number),
    choice: ~bits,
  })),
  opcodes: opcodes.map((signature, index) => ({ ...signature, choice: ~index, isDescribed: true })),
  graph,
  common,
  registers,
});

/** Every value that a link can lead to. */
export const valuesOf = (choices: readonly Choice[], link: ChoiceLink): number[] =>
  link < 0
    ? [~link]
    : [choices[link]!.without, choices[link]!.with].flatMap((next) => valuesOf(choices, next));

/** The opcode of each variant. */
export function signaturesByRoot({ opcodes, choices }: VariantTables): VariantOpcode[] {
  const signatures: VariantOpcode[] = [];
  for (const opcode of opcodes)
    for (const variant of valuesOf(choices, opcode.choice)) signatures[variant] = opcode;
  return signatures;
}
