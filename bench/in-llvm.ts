// Measures LLVM's own `LegalizerInfo::getAction` on the recorded traces: with its C++ rules, and with our plugins.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { readSource } from "../generator/support/files.js";
import { formatTable } from "../generator/tools/bench/summary.js";
import { compile, linkProgram, packagedSources } from "../generator/tools/llvm/compile.js";
import { findToolchain, type Toolchain } from "../generator/tools/llvm/toolchain.js";
import { buildPlugins } from "../test/llvm/run.js";
import { type Bench, traceFileOf } from "./benches.js";

/** Nanoseconds per query, by the name of the bench. */
export type InLlvm = Record<string, { readonly own: number; readonly described: number }>;

function buildTimer(toolchain: Toolchain): string {
  const borrowed = packagedSources("test/llvm/oracle")
    .filter(({ name }) => /^(backend|notation)\./.test(name))
    .map(({ name, text }) => ({ name: `oracle/${name}`, text }));
  const sources = [...borrowed, ...packagedSources("bench/in-llvm")];
  return linkProgram(toolchain, [compile(toolchain, { sources, flags: ["-O2"] })]);
}

/** For the benches that have a trace. Throws a ToolchainError without LLVM. */
export function measureInLlvm(benches: readonly Bench[]): InLlvm {
  const traced = benches.filter(({ name }) => existsSync(traceFileOf(name)));
  if (traced.length === 0) return {};
  const timer = buildTimer(findToolchain());
  const pluginOf = buildPlugins(traced.map(({ subtarget }) => subtarget));
  return Object.fromEntries(
    traced.map(({ name, subtarget }) => {
      const { triple, cpu, features } = subtarget;
      const options = { input: readSource(traceFileOf(name)).text, encoding: "utf8" } as const;
      const [own, described] = execFileSync(
        timer,
        [pluginOf(subtarget), triple, cpu, features],
        options,
      ).split(" ");
      return [name, { own: Number(own), described: Number(described) }];
    }),
  );
}

export const formatInLlvm = (results: InLlvm): string =>
  formatTable([
    ["ns per query", "C++ rules", "plugin", "share"],
    ...Object.entries(results).map(([name, { own, described }]) => [
      name,
      own.toFixed(1),
      described.toFixed(1),
      `${Math.round((100 * described) / own)}%`,
    ]),
  ]);
