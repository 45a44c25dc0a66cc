import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import type { EmitOptions } from "../emit/files.js";
import { LAYOUT_NAMES } from "../layouts/index.js";
import type { Selection } from "../resolve/description.js";
import { loadAndWarn, withSelection } from "./options.js";

interface BuildOptions extends EmitOptions, Selection {
  readonly out: string;
}

async function build(files: string[], options: BuildOptions): Promise<void> {
  const { emit } = await import("../emit/files.js");
  const isSelected = options.subtarget !== undefined || options.features !== undefined;
  const outputs = files
    .map(loadAndWarn)
    .flatMap((description) => (isSelected ? description.select(options) : description.targets))
    .flatMap((target) => emit(target, options));
  mkdirSync(options.out, { recursive: true });
  for (const { name, text } of outputs) {
    writeFileSync(join(options.out, name), text);
    console.log(`wrote ${join(options.out, name)}`);
  }
}

export function addBuildCommand(program: Command): void {
  withSelection(program.command("build"))
    .description("write a module for each subtarget")
    .argument("<files...>", "the descriptions")
    .requiredOption("-o, --out <dir>", "the folder to write to")
    .addOption(
      new Option("--format <format>", "TypeScript, or JavaScript with declarations")
        .choices(["ts", "js"])
        .default("ts"),
    )
    .addOption(
      new Option("--layout <name>", "how the tables are laid out").choices(LAYOUT_NAMES).default("auto"),
    )
    .option("--standalone", "put the runtime inside the module, so that it imports nothing")
    .action(build);
}
