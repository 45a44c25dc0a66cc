/** The shape of a type: a scalar, or a vector with a number of lanes. */
export type Shape =
  { readonly kind: "scalar" } | { readonly kind: "fixed" | "scalable"; readonly lanes: number };

export function shaped(shape: Shape, element: string): string {
  if (shape.kind === "scalar") return element;
  return `<${shape.kind === "scalable" ? "vscale x " : ""}${shape.lanes} x ${element}>`;
}

const INPUT_NAMES = ["%a", "%b", "%c"];

/**
 * An IR function whose `body` computes `%r` from `%a`, `%b` and `%c`. The values pass through volatile
 * memory: nothing is folded away, and no calling convention has to handle their types.
 */
export function irFunction(
  inputs: readonly string[],
  result: string,
  body: string,
  alignInBytes?: number,
): string {
  const place = alignInBytes === undefined ? "ptr %p" : `ptr %p, align ${alignInBytes}`;
  return [
    "define void @f(ptr %p) {",
    ...inputs.map((type, index) => `${INPUT_NAMES[index]} = load volatile ${type}, ${place}`),
    body,
    `store volatile ${result} %r, ${place}`,
    "ret void",
    "}",
  ].join("\n");
}

/** The same function, with all its pointers in one address space. */
export const inAddressSpace = (source: string, space: number): string =>
  source.replace(/\bptr\b/g, `ptr addrspace(${space})`);

export function binary(instruction: string, type: string, result = type): string {
  return irFunction([type, type], result, `%r = ${instruction} ${type} %a, %b`);
}

export function cast(instruction: string, source: string, result: string): string {
  return irFunction([source], result, `%r = ${instruction} ${source} %a to ${result}`);
}

export function intrinsic(
  name: string,
  result: string,
  inputs: readonly string[],
  ...constants: string[]
): string {
  const operands = [...inputs.map((type, index) => `${type} ${INPUT_NAMES[index]}`), ...constants];
  return irFunction(inputs, result, `%r = call ${result} @llvm.${name}(${operands.join(", ")})`);
}
