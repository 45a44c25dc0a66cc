// Builds a description into a plugin for `llc`, `clang` and `ld.lld`. Only `--format llvm-plugin` loads this module.
import { readFileSync } from "node:fs";
import type { Description } from "../../core/description.js";
import { emitPlugin } from "../../pipeline.js";
import { compile, linkPlugin } from "./compile.js";
import { findToolchain } from "./toolchain.js";

/** Symbols are hidden so that two plugins can be loaded together without using each other's tables. */
const FLAGS = ["-O2", "-fvisibility=hidden"];

export function buildPlugin(description: Description, llvmConfig: string | undefined): Buffer {
  if (!description.llvm)
    throw new Error(
      `${description.files.at(-1)} does not say which of LLVM's back ends it describes; add a line such as "llvm: { triple: riscv64-linux-gnu }"`,
    );
  const toolchain = findToolchain(llvmConfig);
  const { adapter, tables } = emitPlugin(description);
  const onCompile = () =>
    console.error("compiling the adapter against LLVM's headers, which later builds reuse");
  const objects = [
    compile(toolchain, { sources: adapter, flags: FLAGS, onCompile }),
    compile(toolchain, { sources: tables, flags: FLAGS }),
  ];
  return readFileSync(linkPlugin(toolchain, objects));
}
