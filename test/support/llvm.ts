// LLVM for the tests that need it. Without it they are skipped, unless CI is set.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { findToolchain, ToolchainError } from "../../generator/tools/llvm/toolchain.js";

function find() {
  try {
    return findToolchain();
  } catch (error) {
    if (process.env.CI || !(error instanceof ToolchainError)) throw error;
    console.warn(`Skipping the tests that need LLVM: ${error.message}`);
    return undefined;
  }
}

export const toolchain = find();
export const llc = join(toolchain?.programFolder ?? "", "llc");

/** The first of them may have to build the driver. */
export const BUILD_TIMEOUT_MS = 300_000;
export const withLlvm = test.skipIf(!toolchain);
export const withLlc = test.skipIf(!process.env.CI && !(toolchain && existsSync(llc)));
