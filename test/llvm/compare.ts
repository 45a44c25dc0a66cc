import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { findDisagreements } from "./legalgen.js";
import { requireOracle } from "./oracle.js";
import { fullName, SUBTARGETS, type Subtarget } from "./subtargets.js";
import { type Sweep, sweep } from "./sweep/sweep.js";

interface Options {
  readonly seed: number;
  readonly quick?: boolean;
  readonly only?: readonly Subtarget[];
  readonly save?: string;
  readonly compare: boolean;
}

const QUICK_SAMPLE_SIZE = 2000;
const DISAGREEMENTS_SHOWN = 10;

function parseSeed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new InvalidArgumentError("Expected a whole number below 2^32.");
}

function parseSelection(name: string): Subtarget[] {
  const selected = SUBTARGETS.filter((each) => each.description === name || fullName(each) === name);
  if (selected.length > 0) return selected;
  throw new InvalidArgumentError(`The subtargets are ${SUBTARGETS.map(fullName).join(", ")}.`);
}

function parseOptions(): Options {
  const command = new Command("npm run compare:llvm --")
    .description("Compares the shipped descriptions with LLVM 22's back ends, over a seeded sweep.")
    .option("--seed <number>", "chooses the odd sizes, lane counts and shuffles", parseSeed, 1)
    .option("--quick", `sweep only ${QUICK_SAMPLE_SIZE} functions a subtarget, chosen by the seed`)
    .option("--only <description[.subtarget]>", "sweep one description or one subtarget", parseSelection)
    .option("--save <directory>", "write LLVM's answers to DESCRIPTION.SUBTARGET.seedN.cases there")
    .option("--no-compare", "only save LLVM's answers")
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));
  const options = command.parse().opts<Options>();
  if (!options.compare && options.save === undefined) command.error("error: --no-compare needs --save");
  return options;
}

/** Shows progress on a terminal only. A log gets just the summary line of each subtarget. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function sweepAndReport(oracle: string, subtarget: Subtarget, { seed, quick }: Options): Sweep {
  const name = fullName(subtarget);
  const start = performance.now();
  const swept = sweep(oracle, subtarget, {
    seed,
    sampleSize: quick ? QUICK_SAMPLE_SIZE : undefined,
    onProgress: (done, count) => showProgress(`${name}: ${done} of ${count} functions`),
  });
  showProgress("");
  if (swept.cases.length === 0) throw new Error(`LLVM's legalizer asked nothing for ${name}`);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${name}, seed ${seed}: ${swept.cases.length} cases from ${swept.functionCount} functions in ${seconds} s` +
      ` (LLVM crashed or hung on ${swept.unfinishedCount}; ${swept.unsound.length} unsound steps left out)`,
  );
  return swept;
}

/** Unsound steps are saved as comments, because they are worth reading but no test should expect them. */
function saveCases(directory: string, name: string, { cases, unsound }: Sweep): void {
  const lines = [...cases, ...unsound.map((line) => `# cannot be carried out: ${line}`)];
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, name), `${lines.join("\n")}\n`);
}

function compareAndReport(subtarget: Subtarget, cases: readonly string[]): boolean {
  const disagreements = findDisagreements(subtarget, cases);
  // The percentage is rounded down, so that 100% means that every case agrees.
  const percent = Math.floor((10_000 * (cases.length - disagreements.length)) / cases.length) / 100;
  console.log(`  ${disagreements.length} disagreements, ${percent.toFixed(2)}% agreement`);
  for (const { query, llvm, legalgen } of disagreements.slice(0, DISAGREEMENTS_SHOWN)) {
    console.log(`    ${query}: LLVM says ${llvm}, legalgen says ${legalgen}`);
  }
  if (disagreements.length > DISAGREEMENTS_SHOWN) {
    console.log(`    and ${disagreements.length - DISAGREEMENTS_SHOWN} more`);
  }
  return disagreements.length === 0;
}

function main(): void {
  const options = parseOptions();
  const oracle = requireOracle();
  for (const subtarget of options.only ?? SUBTARGETS) {
    const swept = sweepAndReport(oracle, subtarget, options);
    if (options.save !== undefined) {
      saveCases(options.save, `${fullName(subtarget)}.seed${options.seed}.cases`, swept);
    }
    if (options.compare && !compareAndReport(subtarget, swept.cases)) process.exitCode = 1;
  }
}

try {
  main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
