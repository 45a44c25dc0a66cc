// The flags `--subtarget` and `--features`: declares them for a command, and turns their values into selections. Both may be repeated.
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Selection } from "../../core/description.js";

export interface Choices {
  readonly subtarget?: readonly string[] | undefined;
  readonly features?: readonly string[] | undefined;
}

/** Reads `a,b`, and adds the names to those from earlier uses of the flag. */
function addNames(list: string, earlier: readonly string[] = []): string[] {
  return [...new Set([...earlier, ...list.split(",").flatMap((name) => name.trim() || [])])];
}

function addSubtargets(list: string, earlier?: readonly string[]): string[] {
  if (addNames(list).length === 0) throw new InvalidArgumentError("Name a subtarget.");
  return addNames(list, earlier);
}

function onlySubtarget(name: string, earlier?: string): string {
  if (earlier === undefined || earlier === name) return name;
  throw new InvalidArgumentError(`This command works on one subtarget, and "${earlier}" is chosen already.`);
}

const featuresOption = () =>
  new Option("--features <a,b>", "use these features, and those that they imply")
    .argParser(addNames)
    .conflicts("subtarget");

/** For a command that works on one subtarget. Its options are a Selection. */
export const withSelection = (command: Command): Command =>
  command
    .option("--subtarget <name>", "use this subtarget of the description", onlySubtarget)
    .addOption(featuresOption());

/** For a command that works on any number of subtargets. Its options are Choices. */
export const withChoices = (command: Command): Command =>
  command
    .option("--subtarget <a,b>", "use only these subtargets of the description", addSubtargets)
    .addOption(featuresOption());

export const allFeaturesOption = (help: string): Option =>
  new Option("--all-features", help).conflicts(["subtarget", "features"]);

/** Empty if neither flag was given. */
export const selectionsOf = ({ subtarget = [], features }: Choices): Selection[] =>
  features ? [{ features }] : subtarget.map((name) => ({ subtarget: name }));
