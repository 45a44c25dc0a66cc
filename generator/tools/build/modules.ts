// Which modules a build writes, and which earlier ones it no longer does.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { Selection } from "../../core/description.js";
import { fullNameOf, type Target } from "../../core/model.js";
import { GENERATED_MARK } from "../../emit/module-file.js";
import type { Reporter } from "../../support/diagnostic.js";
import { isFolder } from "../../support/files.js";
import type { Position } from "../../support/position.js";
import { chosenTargets } from "../selection.js";
import type { Input } from "./inputs.js";

/** The targets to build. Reports any two whose modules would be one file where letter case is ignored. */
export function targetsOf(inputs: readonly Input[], selection: Selection, reporter: Reporter): Target[] {
  const taken = new Map<string, { name: string; position: Position }>();
  return inputs.flatMap(({ description, position }) => {
    const targets = chosenTargets(description, selection);
    for (const name of targets.map(fullNameOf)) {
      const first = taken.get(name.toLowerCase());
      if (first) {
        reporter.add({
          code: "duplicate",
          severity: "error",
          message:
            first.name === name
              ? `two modules are named ${name}`
              : `the modules ${first.name} and ${name} differ only in letter case`,
          position,
          related:
            first.position === position ? [] : [{ message: "the first is here", position: first.position }],
          hint: "rename a target or a subtarget, or build them into different folders",
        });
      } else if (name.endsWith(".d")) {
        const message = `TypeScript takes ${name}.ts for a declaration file`;
        reporter.warn(position, "name", message, 'choose a name other than "d"');
      }
      taken.set(name.toLowerCase(), { name, position });
    }
    return targets;
  });
}

/** The generated files in the folder that are for a subtarget which its description has lost. */
export function leftoversIn(folder: string, inputs: readonly Input[]): string[] {
  if (!isFolder(folder)) return [];
  const descriptions = inputs.map(({ description }) => description);
  const current = new Set(descriptions.flatMap(({ name, targets }) => [name, ...targets.map(fullNameOf)]));
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const module = /^(.+?)\.(d\.ts|ts|js)$/.exec(entry.name)?.[1];
    if (!entry.isFile() || !module || current.has(module)) return [];
    const path = join(folder, entry.name);
    const isOurs = descriptions.some(({ name }) => module.startsWith(`${name}.`));
    return isOurs && readFileSync(path, "utf8").startsWith(`${GENERATED_MARK} for ${module},`) ? [path] : [];
  });
}

/** Whether Node can resolve the runtime from a module in this folder. */
export function findsRuntime(folder: string): boolean {
  try {
    createRequire(resolve(folder, "module.js")).resolve("legalgen/runtime");
    return true;
  } catch {
    return false;
  }
}
