// Options that several commands share.
import { type Command, Option } from "commander";
import type { Description } from "../../core/description.js";
import { loadDescription } from "../../front/description.js";
import { printDiagnostics } from "./terminal.js";

export const withSelection = (command: Command): Command =>
  command.option("--subtarget <name>", "use this subtarget of the description").addOption(
    new Option("--features <a,b>", "use these features, and those that they imply")
      .argParser((list) =>
        list
          .split(",")
          .map((name) => name.trim())
          .filter(Boolean),
      )
      .conflicts("subtarget"),
  );

export function loadAndWarn(path: string): Description {
  const description = loadDescription(path);
  printDiagnostics(description.warnings);
  return description;
}
