import { fileURLToPath } from "node:url";
import {
  type CompiledTarget,
  compile,
  InputError,
  loadDescription,
  locate,
  parseDescription,
  type Selection,
} from "legalgen";

const shipped = new Map<string, ReturnType<typeof loadDescription>>();

export function shippedDescription(name: string) {
  if (!shipped.has(name))
    shipped.set(
      name,
      loadDescription(fileURLToPath(new URL(`../../../descriptions/${name}.yaml`, import.meta.url))),
    );
  return shipped.get(name)!;
}

/** A shipped target without its rules, which take far longer to compile than its registers. */
export const shippedRegisters = (name: string, selection: Selection): CompiledTarget =>
  compile({ ...shippedDescription(name).select(selection), opcodes: [] });

export const toy = (text: string) => parseDescription(`target: toy\n${text}`);

export const compileToy = (text: string, features: string[] = []): CompiledTarget =>
  compile(toy(text).select({ features }));

/** Each error, as the text that it points at, its message and its hint. */
export function errorsIn(text: string): string[] {
  try {
    toy(text);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.map(({ position, message, hint }) => {
      const pointedAt = position.source.text.slice(position.offset, position.offset + position.length);
      return `${locate(position).line - 1}: ${pointedAt}: ${message}${hint ? `; ${hint}` : ""}`;
    });
  }
}
