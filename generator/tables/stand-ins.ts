// A call may have no arguments, but its query still needs a type at their index. That type must not be what decides the
// answer, so this finds types on which the opcode is Legal.
import { Action, actionOf, integer, lanesOf, memory, pointer, scalar, type Type } from "legalgen/runtime";
import { COMMON_TYPE_LIMIT, MAX_SCALAR_BITS } from "../../runtime/format.js";
import type { Expr } from "../core/expr.js";
import { interpret } from "../core/interpreter.js";
import type { Rule, Target } from "../core/model.js";

const MOST_TRIED = 50_000;

function sizesIn(rules: readonly Rule[]): number[] {
  const parts = new Set<Expr>(rules.map(({ condition }) => condition));
  for (const part of parts) if ("args" in part) for (const arg of part.args) parts.add(arg);
  return [...parts].flatMap((part) =>
    part.op === "constant" && part.value >= 1 && part.value <= MAX_SCALAR_BITS ? part.value : [],
  );
}

/** Returns a type for each type index, or undefined if no index belongs only to a variadic operand that may be empty. */
export function standInsOf(target: Target, opcode: number): Type[] | undefined {
  const { signature, rules } = target.opcodes[opcode]!;
  const { operands, typeCount } = signature;
  const isAlone = (typeIndex: number | undefined) =>
    operands.every((each) => each.isVariadic || each.typeIndex !== typeIndex);
  if (signature.isBuiltin || !operands.some(({ typeIndex }) => typeIndex !== undefined && isAlone(typeIndex)))
    return undefined;

  const common = Array.from({ length: COMMON_TYPE_LIMIT }, (_, type) => type as Type).filter(lanesOf);
  const pointers = Object.entries(target.pointers).map(([space, bits]) => pointer(Number(space), bits));
  const candidates = [
    ...new Set([...sizesIn(rules).flatMap((bits) => [scalar(bits), integer(bits)]), ...pointers, ...common]),
  ];
  const alike = candidates.map((type) => new Array<Type>(typeCount).fill(type));
  const mixed = Array.from({ length: Math.min(MOST_TRIED, candidates.length ** typeCount) }, (_, number) =>
    Array.from(
      { length: typeCount },
      (__, index) => candidates[Math.floor(number / candidates.length ** index) % candidates.length]!,
    ),
  );
  const isLegal = (types: Type[]) => {
    const access = signature.memory === "required" ? memory(types[0]!, 2 ** 16) : undefined;
    return actionOf(interpret(target, { opcode, types, memory: access })) === Action.Legal;
  };
  return alike.find(isLegal) ?? mixed.find(isLegal) ?? alike[0];
}
