// `npm run test:identity`: checks that programs compile to the same objects with and without the shipped plugins.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Command } from "commander";
import { packageFile } from "../../../generator/support/files.js";
import { findToolchain } from "../../../generator/tools/llvm/toolchain.js";
import { buildPlugins } from "../run.js";
import { fullName, SUBTARGETS } from "../subtargets.js";
import { compileTwice, type Tally } from "./compile-twice.js";
import { fileInput, stressInput } from "./inputs.js";

const OWN_PROGRAMS = ["programs/operations.c", "programs/typed-kernels.cl", "kernels.cl"].map((name) =>
  packageFile(`test/llvm/${name}`),
);

const command = new Command("npm run test:identity --")
  .description("Compiles programs with stock llc and with each shipped plugin, and compares the objects.")
  .argument("[programs...]", ".c files for the CPUs; .cl or .bc files for the GPUs", OWN_PROGRAMS)
  .option("--cflags <flags>", "further flags for clang -cc1, such as -isystem and -D", "")
  .option(
    "--parts <count>",
    "at -O2, give each subtarget only one of this many parts of a program",
    Number,
    1,
  )
  .option("--stress <count>", "how many functions to take from llvm-stress", Number, 10)
  .option("--only <names...>", "descriptions or subtargets, such as arm or riscv.rv64gc")
  .parse();
const { cflags, parts, stress, only } = command.opts<{
  cflags: string;
  parts: number;
  stress: number;
  only?: string[];
}>();
const subtargets = SUBTARGETS.filter(
  (each) => !only || only.includes(each.description) || only.includes(fullName(each)),
);
if (subtargets.length === 0)
  command.error(`error: the subtargets are ${SUBTARGETS.map(fullName).join(", ")}`, { exitCode: 2 });

const toolchain = findToolchain();
const folder = mkdtempSync(join(tmpdir(), "legalgen-identity-"));
try {
  const pluginOf = buildPlugins(subtargets);
  const programs: string[] = command.processedArgs[0];
  const inputs = [
    ...programs.map((path) =>
      fileInput(toolchain, folder, path, { flags: cflags.match(/\S+/g) ?? [], parts }),
    ),
    stressInput(toolchain, folder, stress),
  ];
  for (const subtarget of subtargets) {
    const plugin = pluginOf(subtarget);
    for (const input of inputs.filter((each) => each.suits(subtarget))) {
      for (const level of ["-O0", "-O2"] as const) {
        const tally: Tally = { selected: 0, fellBack: 0, leftOut: 0, differences: [] };
        for (const module of input.modulesFor(subtarget, level))
          compileTwice({ toolchain, folder, plugin, subtarget, level }, module, tally);
        const { selected, fellBack, leftOut, differences } = tally;
        console.log(
          `${fullName(subtarget)} ${level} ${basename(input.name)}: ${differences.length > 0 ? "DIFFERENT" : "identical"};`,
          `${selected} functions through GlobalISel, ${fellBack} fell back, ${leftOut} left out`,
        );
        for (const line of new Set(differences)) console.log(`  ${line}`);
        if (differences.length > 0) process.exitCode = 1;
      }
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
