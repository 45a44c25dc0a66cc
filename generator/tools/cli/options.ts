// Options that several commands share.
import { type Command, Option } from "commander";
import type { Description } from "../../core/description.js";
import { loadDescription } from "../../pipeline.js";
import { isFolder } from "../../support/files.js";
import { printDiagnostics } from "./terminal.js";

const namesIn = (list: string) => list.split(",").flatMap((name) => name.trim() || []);

export const withSelection = (command: Command): Command =>
  command
    .option("--subtarget <name>", "use this subtarget of the description")
    .addOption(
      new Option("--features <a,b>", "use these features, and those that they imply")
        .argParser(namesIn)
        .conflicts("subtarget"),
    );

/** Whether an argument is a folder, or is written as one that is yet to be made. */
export const namesFolder = (path: string): boolean => isFolder(path) || /[/\\]$/.test(path);

export function loadAndWarn(path: string): Description {
  const description = loadDescription(path);
  printDiagnostics(description.warnings);
  return description;
}
