import { fileURLToPath } from "node:url";
import { type CompiledTarget, compile, loadDescription, type Selection } from "legalgen";

const descriptions = new Map<string, ReturnType<typeof loadDescription>>();

/** A shipped target without its rules, which take far longer to compile than its registers. */
export function shippedRegisters(name: string, selection: Selection): CompiledTarget {
  if (!descriptions.has(name))
    descriptions.set(
      name,
      loadDescription(fileURLToPath(new URL(`../../descriptions/${name}.yaml`, import.meta.url))),
    );
  return compile({ ...descriptions.get(name)!.select(selection), opcodes: [] });
}
