import { runOracle } from "../oracle.js";
import { pointerSizesOf, type Subtarget } from "../subtargets.js";
import { sweptFunctions } from "./functions.js";
import { inAddressSpace } from "./ir.js";
import { Random } from "./random.js";
import { canBeCarriedOut } from "./soundness.js";

export interface SweepOptions {
  readonly seed: number;
  /** If set, only this many of the functions are compiled. The seed chooses them. */
  readonly sampleSize?: number;
  readonly onProgress?: (functionsDone: number, functionCount: number) => void;
}

export interface Sweep {
  /** Distinct `QUERY -> ANSWER` lines, sorted. */
  readonly cases: readonly string[];
  /** The lines left out of `cases`, because their steps cannot be carried out. */
  readonly unsound: readonly string[];
  readonly functionCount: number;
  /** The number of functions on which LLVM crashed or hung. The queries from before that point are kept. */
  readonly unfinishedCount: number;
}

const FUNCTIONS_PER_RUN = 500;
const MODULE_SEPARATOR = "\n; -----\n";
const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** Has LLVM compile the seed's functions, and collects the queries of its legalizer with their answers. */
export function sweep(oracle: string, subtarget: Subtarget, options: SweepOptions): Sweep {
  const random = new Random(options.seed);
  const all = sweptFunctions(random, subtarget.features.split(",").includes("+v"));
  const chosen = options.sampleSize === undefined ? all : random.sample(all, options.sampleSize);
  const pointerSizes = pointerSizesOf(subtarget);
  const functions = chosen.map((source) => inAddressSpace(source, random.below(pointerSizes.length)));

  const found = new Set<string>();
  let unfinishedCount = 0;
  for (let start = 0; start < functions.length; start += FUNCTIONS_PER_RUN) {
    options.onProgress?.(start, functions.length);
    const source = functions.slice(start, start + FUNCTIONS_PER_RUN).join(MODULE_SEPARATOR);
    for (const line of runOracle(oracle, "survey", subtarget, [source])) {
      if (line.startsWith("#")) unfinishedCount++;
      else found.add(line);
    }
  }

  const cases: string[] = [];
  const unsound: string[] = [];
  for (const line of [...found].sort(naturalOrder)) {
    (canBeCarriedOut(line, pointerSizes) ? cases : unsound).push(line);
  }
  return { cases, unsound, functionCount: functions.length, unfinishedCount };
}
