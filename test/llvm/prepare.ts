// Checks that LLVM is installed, and builds the C++ that the tests share, so that no two workers build the same thing.

import { buildDriver } from "../../generator/tools/llvm/driver.js";
import { findToolchain } from "../../generator/tools/llvm/toolchain.js";
import { requirePrograms } from "../support/programs.js";
import { requireOracle } from "./oracle.js";
import { buildPlugins, llvmProgram } from "./run.js";
import { SUBTARGETS } from "./subtargets.js";
import { buildVariantComparer } from "./variants.js";

export function setup() {
  const toolchain = findToolchain();
  const beside = (name: string) => llvmProgram(toolchain, name);
  requirePrograms("llvm", {
    [beside("llc")]: "llvm-22",
    [beside("llvm-stress")]: "llvm-22",
    [beside("clang")]: "clang-22",
    [beside("ld.lld")]: "lld-22",
    "qemu-riscv64": "qemu-user",
  });
  requireOracle();
  buildDriver(toolchain);
  buildVariantComparer(toolchain);
  buildPlugins(SUBTARGETS);
}
