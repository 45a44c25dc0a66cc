// The shipped descriptions. Each is loaded once in a worker and shared by all test files, so a test must not change one.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type CompiledTarget, compile, loadDescription, type Selection } from "legalgen";
import { memoized } from "../../generator/support/collections.js";
import { ROOT } from "./files.js";

export const SHIPPED_NAMES = readdirSync(join(ROOT, "descriptions"))
  .filter((file) => file.endsWith(".yaml"))
  .map((file) => file.replace(".yaml", ""));

export const shippedFile = (name: string) => join(ROOT, `descriptions/${name}.yaml`);

export const shippedDescription = memoized((name: string) => loadDescription(shippedFile(name)));

export const shippedTarget = (name: string, subtarget: string) =>
  shippedDescription(name).select({ subtarget });

/** A shipped target compiled without its rules, which take far longer to compile than its registers. */
export const shippedRegisters = (name: string, selection: Selection): CompiledTarget =>
  compile({ ...shippedDescription(name).select(selection), opcodes: [] });
