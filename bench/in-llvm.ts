// Measures LLVM's own `LegalizerInfo::getAction` on the recorded traces: with its C++ rules, and with our plugins.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { packageFile, readSource } from "../generator/support/files.js";
import { formatTable } from "../generator/tools/bench/summary.js";
import { compile, linkProgram, packagedSources } from "../generator/tools/llvm/compile.js";
import { findToolchain, type Toolchain } from "../generator/tools/llvm/toolchain.js";
import { buildPlugins } from "../test/llvm/run.js";
import { fullName, type Subtarget } from "../test/llvm/subtargets.js";

/** Nanoseconds per query, by `TARGET.SUBTARGET`. */
export type InLlvm = Record<string, { readonly own: number; readonly described: number }>;

const traceOf = (subtarget: Subtarget) => packageFile(`test/data/traces/${fullName(subtarget)}.trace.gz`);

function buildTimer(toolchain: Toolchain): string {
  const borrowed = packagedSources("test/llvm/oracle")
    .filter(({ name }) => /^(backend|notation)\./.test(name))
    .map(({ name, text }) => ({ name: `oracle/${name}`, text }));
  const sources = [...borrowed, ...packagedSources("bench/in-llvm")];
  return linkProgram(toolchain, [compile(toolchain, { sources, flags: ["-O2"] })]);
}

/** For those of the subtargets that have a trace. Throws a ToolchainError without LLVM. */
export function measureInLlvm(subtargets: readonly Subtarget[]): InLlvm {
  const traced = subtargets.filter((subtarget) => existsSync(traceOf(subtarget)));
  if (traced.length === 0) return {};
  const timer = buildTimer(findToolchain());
  const pluginOf = buildPlugins(traced);
  return Object.fromEntries(
    traced.map((subtarget) => {
      const { triple, cpu, features } = subtarget;
      const options = { input: readSource(traceOf(subtarget)).text, encoding: "utf8" } as const;
      const [own, described] = execFileSync(
        timer,
        [pluginOf(subtarget), triple, cpu, features],
        options,
      ).split(" ");
      return [fullName(subtarget), { own: Number(own), described: Number(described) }];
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
