import type { Signature } from "../../core/model.js";
import { fail } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";

/** Finds an opcode's number. LLVM's opcodes are in capitals, and may be written in any letter case. */
export function opcodeFinder(signatures: readonly Signature[]): (name: string, position: Position) => number {
  const numbers = new Map(signatures.map(({ name }, index) => [name, index]));
  return (name, position) => {
    const found = numbers.get(name) ?? numbers.get(name.toUpperCase());
    if (found !== undefined) return found;
    const prefixed = `G_${name.toUpperCase()}`;
    const hint =
      suggest(numbers.has(prefixed) ? prefixed : name, numbers.keys()) ?? 'declare it under "opcodes"';
    return fail(position, "unknown-opcode", `unknown opcode "${name}"`, hint);
  };
}
