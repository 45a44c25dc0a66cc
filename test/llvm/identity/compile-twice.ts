// Compiles one module with stock `llc` and again with a plugin, and tallies the functions and any differences.

import { statSync } from "node:fs";
import { join } from "node:path";
import type { Toolchain } from "../../../generator/tools/llvm/toolchain.js";
import { llvmProgram, runBounded, runLlvm, subtargetFlags } from "../run.js";
import type { Subtarget } from "../subtargets.js";
import type { Level } from "./inputs.js";

export interface Setting {
  readonly toolchain: Toolchain;
  readonly folder: string;
  readonly plugin: string;
  readonly subtarget: Subtarget;
  readonly level: Level;
}

export interface Tally {
  /** The number of functions that GlobalISel finished. Only these test the plugin's rules. */
  selected: number;
  fellBack: number;
  /** The number of functions that were removed because stock LLVM crashes or loops on them. */
  leftOut: number;
  differences: string[];
}

const BYTES_PER_PIECE = 200_000;

/** A time limit that is several times what `llc` needs, yet short for the small modules on which `llc` loops. */
const secondsFor = (module: string) => 1 + Math.ceil(statSync(module).size / 20_000);

function llc({ toolchain, subtarget, level }: Setting, module: string, flags: string[] = [], variables = {}) {
  const output = ["-global-isel", "-global-isel-abort=2", "-filetype=obj", "-o", "-"];
  const { status, stdout, stderr } = runBounded(
    llvmProgram(toolchain, "llc"),
    [...subtargetFlags(subtarget), level, ...flags, ...output, module],
    // Latin-1 keeps every byte of the object file.
    { seconds: secondsFor(module), variables, encoding: "latin1" },
  );
  return { finished: status === 0, object: stdout, messages: Buffer.from(stderr, "latin1").toString() };
}

type Run = ReturnType<typeof llc>;

const countFunctions = ({ toolchain }: Setting, module: string) =>
  runLlvm(toolchain, "opt", "-S", module).match(/^define /gm)?.length ?? 0;

/** Removes the functions that stock LLVM crashes on, one at a time, until LLVM compiles the rest of the module. */
function withoutCulprits(setting: Setting, whole: string, firstRun: Run) {
  for (let module = whole, run = firstRun; ; run = llc(setting, module)) {
    if (run.finished) return { module, ...run };
    const culprit = /Running pass .* on function '@(.*)'/.exec(run.messages)?.[1];
    if (!culprit) throw new Error(`stock llc fails on ${whole}:\n${run.messages}`);
    const rest = join(setting.folder, "rest.bc");
    runLlvm(setting.toolchain, "llvm-extract", "--delete", `--func=${culprit}`, module, "-o", rest);
    module = rest;
  }
}

/** The queries that may be the cause of a difference. */
const disagreementsOn = (setting: Setting, module: string) =>
  llc(setting, module, [`-load-pass-plugin=${setting.plugin}`], { LEGALGEN_COMPARE: "-" })
    .messages.split("\n")
    .filter((line) => line.includes(" -> "));

/** Adds the module's functions to the tally. */
export function compileTwice(setting: Setting, module: string, tally: Tally): void {
  const run = llc(setting, module);
  const count = Math.ceil(statSync(module).size / BYTES_PER_PIECE);
  if (run.finished || count === 1) {
    compare(setting, module, run, tally);
    return;
  }
  // Each removed function costs another run of `llc`, so a large module is split into pieces first.
  const prefix = join(setting.folder, "piece");
  runLlvm(setting.toolchain, "llvm-split", `-j=${count}`, module, "-o", prefix);
  for (let index = 0; index < count; index++)
    compare(setting, prefix + index, llc(setting, prefix + index), tally);
}

function compare(setting: Setting, whole: string, firstRun: Run, tally: Tally): void {
  const stock = withoutCulprits(setting, whole, firstRun);
  const ours = llc(setting, stock.module, [`-load-pass-plugin=${setting.plugin}`]);

  const compiled = countFunctions(setting, stock.module);
  const fellBack = stock.messages.match(/used fallback path for/g)?.length ?? 0;
  tally.selected += compiled - fellBack;
  tally.fellBack += fellBack;
  if (stock.module !== whole) tally.leftOut += countFunctions(setting, whole) - compiled;

  // The messages must match too: they name each function that fell back, and say if the plugin stood aside.
  const [theirLines, ourLines] = [stock, ours].map(({ messages }) => new Set(messages.split("\n")));
  const only = (lines: Set<string>, others: Set<string>, who: string) =>
    [...lines].filter((line) => !others.has(line)).map((line) => `only ${who}: ${line}`);
  const differences = [
    ...(ours.finished && ours.object === stock.object ? [] : [`the objects of ${whole} differ`]),
    ...only(ourLines!, theirLines!, "with the plugin").slice(0, 8),
    ...only(theirLines!, ourLines!, "without it").slice(0, 8),
  ];
  if (differences.length > 0)
    tally.differences.push(...differences, ...disagreementsOn(setting, stock.module));
}
