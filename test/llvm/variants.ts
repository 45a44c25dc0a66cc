// Builds and runs variants/main.cpp, which compares a plugin with the C++ rules for every CPU or feature of a back end.

import { readdirSync } from "node:fs";
import { packageFile, readSource } from "../../generator/support/files.js";
import { compile, linkProgram, packagedSources } from "../../generator/tools/llvm/compile.js";
import type { Toolchain } from "../../generator/tools/llvm/toolchain.js";
import { runBounded } from "./run.js";
import { pointerSizesOf, type Subtarget } from "./subtargets.js";
import { canBeCarriedOut } from "./sweep/soundness.js";

export interface VariantResult {
  /** The CPU, and then the features. */
  readonly name: string;
  /** `invalid` means that LLVM itself refuses the variant. */
  readonly outcome: "same" | "warned" | "different" | "crashed" | "invalid";
  /** The case lines, with the answers of the C++ rules, on which the plugin differs. */
  readonly differences: readonly string[];
}

export function buildVariantComparer(toolchain: Toolchain): string {
  const borrowed = packagedSources("test/llvm/oracle")
    .filter(({ name }) => /^(backend|notation)\./.test(name))
    .map(({ name, text }) => ({ name: `oracle/${name}`, text }));
  const sources = [...borrowed, ...packagedSources("test/llvm/variants")];
  return linkProgram(toolchain, [compile(toolchain, { sources, flags: ["-O1"] })]);
}

/** The distinct queries that are recorded for any subtarget of the description. */
function recordedQueries(description: string): string[] {
  const lines = ["targets", "probes"].flatMap((kind) =>
    readdirSync(packageFile(`test/data/cases/${kind}`))
      .filter((name) => name.startsWith(`${description}.`))
      .flatMap((name) => readSource(packageFile(`test/data/cases/${kind}/${name}`)).text.split("\n")),
  );
  return [...new Set(lines.map((line) => line.split(" -> ")[0]!))];
}

/** The descriptions differ from LLVM on purpose where its step cannot be carried out, or counts the bits of a pointer. */
const makesSense = (line: string, subtarget: Subtarget): boolean =>
  canBeCarriedOut(line, pointerSizesOf(subtarget)) && !/^G_CT\w+ .*p\d/.test(line);

function readResult(report: string, subtarget: Subtarget): VariantResult {
  const [name, ...lines] = report.split("\n");
  const differences = lines
    .flatMap((line) => /^differs: (.*)/.exec(line)?.[1] ?? [])
    .filter((line) => makesSense(line, subtarget));
  const result = (outcome: VariantResult["outcome"]) => ({ name: name!.trim(), outcome, differences });
  if (!lines.includes("created")) return result("invalid");
  if (differences.length > 0) return result("different");
  if (lines.some((line) => line.includes("changes nothing"))) return result("warned");
  return result(lines.includes("compared") ? "same" : "crashed");
}

/** Compares on every CPU of the subtarget's triple, or on the subtarget with each feature flipped in turn. */
export function compareVariants(
  comparer: string,
  plugin: string,
  subtarget: Subtarget,
  varied: "cpus" | "features",
): VariantResult[] {
  const { description, triple, cpu, features } = subtarget;
  const args = [plugin, triple, varied, ...(varied === "features" ? [cpu, features] : [])];
  const { status, stderr } = runBounded(comparer, args, { input: recordedQueries(description).join("\n") });
  if (status !== 0) throw new Error(stderr);
  return stderr
    .split(/^variant /m)
    .slice(1)
    .map((report) => readResult(report, subtarget));
}
