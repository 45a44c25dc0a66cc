import type { Signature } from "../../core/model.js";
import { fail } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { RENAMED_OPCODES } from "../language/newer-llvm.js";

/** Gives the number of the opcode that a name stands for. LLVM's are in capitals, and may be written in any letter case. */
export function opcodeNumbers(
  signatures: readonly Pick<Signature, "name">[],
): (name: string) => number | undefined {
  const numbers = new Map(signatures.map(({ name }, index) => [name, index]));
  return (name) =>
    numbers.get(name) ??
    numbers.get(name.toUpperCase()) ??
    numbers.get(RENAMED_OPCODES.get(name.toUpperCase()) ?? "");
}

/** As `opcodeNumbers`, but an unknown name is an error. */
export function opcodeFinder(signatures: readonly Signature[]): (name: string, position: Position) => number {
  const numberOf = opcodeNumbers(signatures);
  return (name, position) => {
    const found = numberOf(name);
    if (found !== undefined) return found;
    const prefixed = `G_${name.toUpperCase()}`;
    const names = signatures.map((signature) => signature.name);
    const hint = suggest(names.includes(prefixed) ? prefixed : name, names) ?? 'declare it under "opcodes"';
    return fail(position, "unknown-opcode", `unknown opcode "${name}"`, hint);
  };
}
