// Functions as text.
import { formatType } from "../../generated/wasm32.simd.js";
import type { Func, Value } from "./ir.js";

/** Names values $0, $1 and so on, in the order of their first mention. */
export function namer(): (value: Value) => string {
  const names = new Map<Value, string>();
  return (value) => {
    if (!names.has(value)) names.set(value, `$${names.size}`);
    return names.get(value)!;
  };
}

export function print({ parameters, body }: Func): string {
  const name = namer();
  const declare = (values: readonly Value[]) =>
    values.map((value) => `${name(value)}: ${formatType(value.type)}`).join(", ");
  const header = `function(${declare(parameters)})`;
  const lines = body.map(({ opcode, results, inputs, immediate = [] }) => {
    const operation = [opcode, ...inputs.map(name), immediate].flat().join(" ");
    return results.length ? `  ${declare(results)} = ${operation}` : `  ${operation}`;
  });
  return [header, ...lines].join("\n");
}
