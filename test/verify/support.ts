// An account of steps and faults that shares nothing with the solver, and small descriptions to try it on.
import { spawnSync } from "node:child_process";
import { check, compile, formatQuery, parseDescription, parseQuery } from "legalgen";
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
import { expect } from "vitest";
import { stringify } from "yaml";

export const legalgen = (...args) =>
  spawnSync("node", ["dist/generator/tools/cli/main.js", ...args], { encoding: "utf8" });

/** VERIFY_RUNS and VERIFY_SEED make a longer hunt. */
export const huntSettings = (runs) => ({
  seed: Number(process.env.VERIFY_SEED ?? 5),
  numRuns: Number(process.env.VERIFY_RUNS ?? runs),
  endOnFailure: true,
});

export const describeEntries = (legalize, more = {}) =>
  parseDescription(stringify({ target: "t", pointers: { 0: 64 }, ...more, legalize }));

/** A query's chain as the compiled tables give it, in the lines of a case file. */
export function chainInTables(target, text, limit) {
  const { getChain, formatStep } = compile(target);
  const start = parseQuery(target, text);
  const { opcode, types, memory: access, immediates = [] } = start;
  const { links, end } = getChain(
    opcode,
    [...types, ...(access === undefined ? [] : [access]), ...immediates],
    limit,
  );
  const lines = links.map(({ operands, step }) => {
    const query = {
      ...start,
      types: operands.slice(0, types.length),
      memory: access && operands[types.length],
    };
    return `${formatQuery(target, query)} -> ${formatStep(step)}`;
  });
  return { lines, end };
}

/** The rules of most tests stop short of a Legal type, so `dead-end` is left out. */
export const findingsBesideDeadEnds = (description, options = {}) =>
  replayedFindings(description, options).filter((finding) => !finding.startsWith("dead-end"));

/** Each finding as `CODE` or `CODE: WITNESS`, once its chain has been replayed against the tables. */
export function replayedFindings(description, options = {}) {
  return check(description, options).findings.map(({ code, witness, subtarget, features, chain }) => {
    if (!witness) return code;
    const target = description.select(options.features ? options : { subtarget, features });
    expect(chainInTables(target, witness, chain.steps.length).lines).toEqual(
      chain.steps.map(({ query, answer }) => `${query} -> ${answer}`),
    );
    return `${code}: ${witness}`;
  });
}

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
