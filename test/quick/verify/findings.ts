// Runs `check`, and replays each finding's chain of steps on the compiled tables.

import { check, compile, formatQuery, parseQuery } from "legalgen";
import { expect } from "vitest";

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
