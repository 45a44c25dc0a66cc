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
  /** Its index in `features`. */
  readonly feature: number;
  readonly without: ChoiceLink;
  readonly with: ChoiceLink;
}

export interface VariantOpcode extends TableSignature {
  /** Leads to an index in `graph.roots`, which no other opcode leads to. */
  readonly choice: ChoiceLink;
  /** Whether an entry names it, with any features. */
  readonly isDescribed: boolean;
}

export interface VariantTables {
  readonly name: string;
  /** `implies` has the indirect ones too. They must be turned on before a choice is followed. */
  readonly features: readonly { readonly name: string; readonly implies: readonly number[] }[];
  readonly choices: readonly Choice[];
  /** Each choice leads to the size of a pointer, or to 0 if there is none. */
  readonly addressSpaces: readonly { readonly number: number; readonly choice: ChoiceLink }[];
  readonly opcodes: readonly VariantOpcode[];
  /** The roots of both are indexed by variant. */
  readonly graph: DecisionGraph;
  readonly common: CommonTable;
  /** Only one subtarget has them, since features may change their numbers. */
  readonly registers?: RegisterTables | undefined;
}

/** One subtarget is the case of no features, and one variant for each opcode. */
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
