// Lists the modules to build, given a description and the subtargets or features that the user chose, and checks their names.
import type { Selection } from "../../core/description.js";
import type { Reporter } from "../../support/diagnostic.js";
import { FORMATS, type Format } from "./formats.js";
import type { BuildInput } from "./inputs.js";
import type { ModuleNames, ModuleRecord } from "./manifest.js";

export interface Module {
  /** `TARGET.SUBTARGET`, or `TARGET`. */
  readonly name: string;
  readonly input: BuildInput;
  readonly selection: Selection;
}

function selectionsAndNames(
  { target, subtargets }: ModuleNames,
  format: Format,
  selections: readonly Selection[],
) {
  if ("forTarget" in format) return [{ name: target, selection: {} }];
  const all: Selection[] = subtargets.length > 0 ? subtargets.map((subtarget) => ({ subtarget })) : [{}];
  return (selections.length > 0 ? selections : all).map((selection) => ({
    name: selection.subtarget === undefined ? target : `${target}.${selection.subtarget}`,
    selection,
  }));
}

/** If `selections` is empty, there is a module for every subtarget. */
export const modulesOf = (input: BuildInput, format: Format, selections: readonly Selection[]): Module[] =>
  selectionsAndNames(input.outline, format, selections).map((module) => ({ ...module, input }));

/** Whether a description with these names still gives the recorded module. */
export function isStillGiven({ name, format, byFeatures }: ModuleRecord, names: ModuleNames): boolean {
  if (!Object.hasOwn(FORMATS, format)) return true;
  const selections = byFeatures ? [{ features: [] }] : [];
  return selectionsAndNames(names, FORMATS[format]!, selections).some((module) => module.name === name);
}

/** Reports any two modules that would be the same file on a file system that ignores letter case. */
export function checkNames(modules: readonly Module[], reporter: Reporter): void {
  const taken = new Map<string, Module>();
  for (const module of modules) {
    const { name, input } = module;
    const first = taken.get(name.toLowerCase());
    if (first) {
      reporter.add({
        code: "duplicate",
        severity: "error",
        message:
          first.name === name
            ? `two modules are named ${name}`
            : `the modules ${first.name} and ${name} differ only in letter case`,
        position: input.position,
        related:
          first.input === input ? [] : [{ message: "the first is here", position: first.input.position }],
        hint: "rename a target or a subtarget, or build them into different folders",
      });
    } else if (name.endsWith(".d")) {
      const message = `TypeScript takes ${name}.ts for a declaration file`;
      reporter.warn(input.position, "name", message, 'choose a name other than "d"');
    }
    taken.set(name.toLowerCase(), module);
  }
}
