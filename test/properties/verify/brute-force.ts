// Small queries to try one by one, and a test of a step that shares no code with the solver.

import {
  Action,
  actionOf,
  addressSpaceOf,
  elementSizeOf,
  isScalableVector,
  isVector,
  kindOf,
  lanesOf,
  memory,
  newTypeOf,
  Ordering,
  parseType,
  sizeOf,
} from "legalgen/runtime";

export function canBeCarriedOut(step, old) {
  const next = newTypeOf(step);
  const sameScaling = isScalableVector(old) === isScalableVector(next);
  const areScalars = addressSpaceOf(old) < 0 && addressSpaceOf(next) < 0;
  const resizes = areScalars && sameScaling && lanesOf(old) === lanesOf(next);
  const sameElement = [elementSizeOf, kindOf, addressSpaceOf].every((part) => part(old) === part(next));
  switch (actionOf(step)) {
    case Action.WidenScalar:
      return resizes && sizeOf(next) > sizeOf(old);
    case Action.NarrowScalar:
      return resizes && sizeOf(next) < sizeOf(old);
    case Action.MoreElements:
      return sameElement && sameScaling && lanesOf(next) > lanesOf(old);
    case Action.FewerElements:
      return sameElement && (isVector(next) ? sameScaling && lanesOf(next) < lanesOf(old) : isVector(old));
    case Action.Bitcast:
      return sameScaling && sizeOf(next) === sizeOf(old) && next !== old;
    default:
      return true;
  }
}

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((head) => list.map((last) => [...head, last])), [[]]);

/** All queries over a set of small types, which is the larger the fewer operands there are. */
export function smallQueries(target, opcode, hasKinds) {
  const { typeCount, memory: access } = target.opcodes[opcode].signature;
  const sizes =
    typeCount === 1 ? Array.from({ length: 40 }, (_, at) => at + 1) : [1, 2, 3, 4, 5, 6, 8, 12, 16, 17];
  const counts =
    typeCount === 1
      ? ["v2", "v3", "v4", "v5", "v6", "v8", "v17", "nxv1", "nxv2", "nxv4"]
      : ["v2", "v3", "v4", "nxv2"];
  const elements = [
    ...sizes.map((size) => `s${size}`),
    "p0",
    ...(hasKinds ? ["i3", "i8", "i16", "f16", "bf16"] : []),
  ];
  const types = product([["", ...counts], elements]).map((parts) =>
    parseType(target.pointers, parts.join("")),
  );
  if (access === "none")
    return product(Array(typeCount).fill(types)).map((each) => ({ opcode, types: each }));
  const pointer = parseType(target.pointers, "p0");
  return product([types, types]).map(([value, accessed], at) => ({
    opcode,
    types: [value, pointer],
    memory: memory(accessed, at % 2 ? 8 : 32, at % 3 ? Ordering.NotAtomic : Ordering.Acquire),
  }));
}
