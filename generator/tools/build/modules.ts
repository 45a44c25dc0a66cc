// Takes a build's descriptions and what the user chose of them, and gives the modules to make.
import type { Selection } from "../../core/description.js";
import type { Reporter } from "../../support/diagnostic.js";
import type { Format } from "./formats.js";
import type { Input } from "./inputs.js";

export interface Module {
  /** `TARGET.SUBTARGET`, or `TARGET`. */
  readonly name: string;
  readonly input: Input;
  readonly selection: Selection;
}

/** With no selections, every subtarget. */
export function modulesOf(input: Input, format: Format, selections: readonly Selection[]): Module[] {
  const { target, subtargets } = input.outline;
  if ("forTarget" in format) return [{ name: target, input, selection: {} }];
  const all: Selection[] = subtargets.length > 0 ? subtargets.map((subtarget) => ({ subtarget })) : [{}];
  return (selections.length > 0 ? selections : all).map((selection) => {
    const name = selection.subtarget === undefined ? target : `${target}.${selection.subtarget}`;
    return { name, input, selection };
  });
}

/** Reports any two modules that would be one file where letter case is ignored. */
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
