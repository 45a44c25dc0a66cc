// Takes a description; gives what goes wrong when LLVM's own legalizer runs on its rules.
import type { Description } from "../../core/description.js";
import { searchInLlvm } from "../../pipeline.js";
import type { CheckOptions } from "../../verify/check.js";
import type { LlvmCheckResult } from "../../verify/llvm/search.js";
import { buildDriver } from "./driver.js";
import { findToolchain } from "./toolchain.js";

export interface LlvmCheckOptions extends CheckOptions {
  /** The command `llvm-config`, if it is not to be looked for. */
  readonly llvmConfig?: string | undefined;
  /** Called if the driver has to be built, which takes a while. */
  readonly onCompile?: (() => void) | undefined;
}

/** Fails with a ToolchainError if LLVM or a C++ compiler is missing, or LLVM does not know the description's names. */
export const checkInLlvm = async (
  description: Description,
  options: LlvmCheckOptions = {},
): Promise<LlvmCheckResult> =>
  searchInLlvm(description, buildDriver(findToolchain(options.llvmConfig), options.onCompile), options);
