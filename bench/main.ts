// npm run bench
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { LAYOUT_NAMES } from "legalgen";
import { packageFile } from "../generator/support/files.js";
import { Lab } from "../generator/tools/bench/lab.js";
import { findOracle, INSTALL_HINT } from "../test/llvm/oracle.js";
import { fullName, SUBTARGETS } from "../test/llvm/subtargets.js";
import { benchesOf } from "./benches.js";
import { drawChart } from "./chart.js";
import { measureCosts } from "./costs.js";
import { measureGrowth } from "./growth.js";
import { measureInLlvm } from "./in-llvm.js";
import { measureNative } from "./native.js";
import type { Results } from "./results.js";
import { tablesOf, withTables } from "./tables.js";
import { measureTargets } from "./targets.js";

const program = new Command("npm run bench --")
  .option("--only <name>", "measure one description or subtarget, such as riscv.rv64gc, or only the growth")
  .option("--quick", "measure only the default layout, and at most 1,000 breakpoints")
  .addOption(
    new Option("--docs", "write the figures and the chart into docs/reference/").conflicts(["only", "quick"]),
  );
const { only, quick, docs } = program.parse().opts<{ only?: string; quick?: boolean; docs?: boolean }>();

const subtargets = SUBTARGETS.filter((each) => !only || only === each.description || only === fullName(each));
const withGrowth = !only || only === "growth";
if (subtargets.length === 0 && !withGrowth) {
  program.error(`error: --only takes growth or one of ${SUBTARGETS.map(fullName).join(", ")}`, {
    exitCode: 2,
  });
}
const oracle = findOracle();
if (!oracle) console.error(`LLVM is left out. ${INSTALL_HINT}`);

const layouts = quick ? ["auto"] : LAYOUT_NAMES;
const breakpoints = quick ? [10, 100, 1000] : [10, 100, 1000, 10_000, 100_000];
const benches = benchesOf(subtargets);
const lab = new Lab(0.3, 3);
let results: Results;
try {
  results = {
    machine: `Machine: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${process.versions.node}.`,
    costs: measureCosts(),
    targets: measureTargets(lab, benches, layouts, oracle),
    native: await measureNative(benches, layouts, oracle),
    inLlvm: oracle ? measureInLlvm(benches) : {},
    growth: measureGrowth(lab, withGrowth ? breakpoints : [], layouts),
  };
} finally {
  lab.close();
}

const tables = tablesOf(results);
for (const [name, table] of Object.entries(tables)) console.log(`\n${name}\n${table}`);

const folder = packageFile(docs ? "docs/reference" : ".tmp");
const rounded = (_: string, value: unknown) =>
  typeof value === "number" ? Math.round(value * 1000) / 1000 : value;
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "benchmarks.json"), `${JSON.stringify(results, rounded, 2)}\n`);
writeFileSync(join(folder, "benchmarks.svg"), drawChart(results));
if (docs) {
  const page = join(folder, "benchmarks.md");
  writeFileSync(page, withTables(readFileSync(page, "utf8"), tables));
}
console.log(`\nWrote benchmarks.json and benchmarks.svg to ${folder}`);
