// Loads the description that a command is given. This is apart from choices.ts and terminal.ts because it imports the whole
// generator, which `legalgen build` must not load when its output is up to date.
import type { Description } from "../../core/description.js";
import { loadDescription } from "../../pipeline.js";
import { printDiagnostics } from "./terminal.js";

/** Prints the description's warnings. Throws an InputError if it has errors. */
export function loadAndWarn(path: string): Description {
  const description = loadDescription(path);
  printDiagnostics(description.warnings);
  return description;
}
