// Selects a subtarget at run time, from the tables of a whole description and a set of features. The tables have a few
// variants of each opcode. They are chosen once, here, so a query costs the same as in a module for a fixed subtarget.
import { type Chain, getChain } from "./chain.js";
import type { CommonTable, Probe } from "./layouts/layout.js";
import { isOutsideTrie } from "./layouts/trie.js";
import { numbersIn } from "./lists.js";
import type { Memory } from "./memory.js";
import { formatStep, formatType, parseType, pointerMaker } from "./notation.js";
import { search } from "./search.js";
import type { Step } from "./steps.js";
import { loadTables, type PackedTables, type Program } from "./tables.js";
import type { Type } from "./types.js";

type Numbers = readonly number[];

export interface Variants {
  readonly features: readonly string[];
  /** For each feature, the features that it implies, directly or indirectly. */
  readonly implies: readonly Numbers[];
  /**
   * Triples of a feature, the link to follow if it is off, and the link if it is on. A link is the index of a triple,
   * or ~value.
   */
  readonly choices: string;
  /** For each opcode, the link that leads to its variant. */
  readonly opcodes: string;
  /**
   * Pairs of an address space and the link that leads to its pointer size. The size is 0 if the address space has none.
   */
  readonly addressSpaces: readonly Numbers[];
  readonly version: number;
  readonly find: Parameters<typeof loadTables>[1];
  /** The graph and the trie are indexed by variant instead of by opcode. */
  readonly graph: PackedTables;
  readonly programs: readonly Program[];
  readonly trie: readonly [rows: string, steps: string];
  readonly loadTrie: (rows: string, steps: string) => CommonTable;
  readonly probe: Probe;
  readonly couplings: () => Int32Array;
}

type AnyGetAction = (
  opcode: number,
  a?: number,
  b?: number,
  c?: number,
  d?: number,
  e?: number,
  f?: number,
) => Step;

/**
 * A target with one set of features. Its functions match those of a module for one subtarget, and can be called without
 * `this`.
 */
export interface Subtarget<Feature extends string = string, GetAction = AnyGetAction> {
  /** The enabled features, including implied ones. */
  readonly features: readonly Feature[];
  readonly getAction: GetAction;
  getChain(opcode: number, operands: readonly (Type | Memory | number)[], limit?: number): Chain;
  pointer(addressSpace: number, bits?: number): Type;
  parseType(text: string): Type;
  formatType(type: Type): string;
  formatStep(step: Step): string;
}

function enabledBy({ features, implies }: Variants, wanted: Iterable<string>): Set<number> {
  if (typeof wanted === "string") throw new TypeError(`Features come as a list, such as ["${wanted}"]`);
  const indices = Array.from(wanted, (name) => {
    if (features.includes(name)) return features.indexOf(name);
    throw new RangeError(`There is no feature "${name}" among: ${features.join(", ")}`);
  });
  return new Set(indices.flatMap((feature) => [feature, ...implies[feature]!]));
}

/** `chosen` holds the variant of each opcode. */
function getActionFor(
  { version, find, graph, programs, trie, loadTrie, probe }: Variants,
  chosen: Numbers,
): AnyGetAction {
  const picked = (list: Numbers, first = 0) => chosen.map((variant) => list[first + variant]);
  const common = loadTrie(
    trie[0].replace(/^[^;]*/, (roots) => picked(numbersIn(roots)).join()),
    trie[1],
  );
  const rootsAndNeeds = numbersIn(graph.opcodes);
  const opcodes = `${picked(rootsAndNeeds)},${picked(rootsAndNeeds, graph.opcodeCount)}`;
  const tables = loadTables(
    version,
    find,
    { ...graph, opcodeCount: chosen.length, opcodes },
    programs,
    common,
  );
  const { words } = common;
  return (opcode, a = 0, b = 0, c = 0, d, e, f) => {
    if (!isOutsideTrie(opcode, a, b, c)) {
      const step = probe(words, opcode, a, b, c);
      if (step >= 0) return step as Step;
    }
    return (search(tables, opcode, a, b, c, d, e, f) | 0) as Step;
  };
}

/**
 * Throws if a feature is unknown. A generated module supplies the type parameters, for its own features and opcodes.
 */
export function selectSubtarget<Feature extends string, GetAction>(
  variants: Variants,
  wanted: Iterable<Feature>,
): Subtarget<Feature, GetAction> {
  const enabled = enabledBy(variants, wanted);
  const choices = numbersIn(variants.choices);
  function choose(link: number): number {
    while (link >= 0) link = choices[3 * link + (enabled.has(choices[3 * link]!) ? 2 : 1)]!;
    return ~link;
  }

  const sizes: Record<number, number> = {};
  for (const [space, link] of variants.addressSpaces) if (choose(link!)) sizes[space!] = choose(link!);
  const getAction = getActionFor(variants, numbersIn(variants.opcodes).map(choose));
  return {
    features: variants.features.filter((_, feature) => enabled.has(feature)) as Feature[],
    getAction: getAction as GetAction,
    getChain: getChain.bind(undefined, variants.couplings, getAction),
    pointer: pointerMaker(sizes),
    parseType: parseType.bind(undefined, sizes),
    formatType: formatType.bind(undefined, sizes),
    formatStep: formatStep.bind(undefined, sizes),
  };
}
