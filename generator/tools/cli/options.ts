// Arguments that several commands share.
import type { Description } from "../../core/description.js";
import { loadDescription } from "../../pipeline.js";
import { printDiagnostics } from "./terminal.js";

export { withSelection } from "./choices.js";

export function loadAndWarn(path: string): Description {
  const description = loadDescription(path);
  printDiagnostics(description.warnings);
  return description;
}
