// What `check` and `diff` call proved, against brute force.

import fc from "fast-check";
import { check, compile, diff, formatQuery, operandsOf, parseQuery } from "legalgen";
import { Action, actionOf, formatStep, newTypeOf, typeIndexOf } from "legalgen/runtime";
import { expect, test } from "vitest";
import { decidingRule, evaluatorFor } from "../../../generator/core/interpreter.js";
import { isSmaller } from "../../../generator/verify/queries/variables.js";
import { vocabularyOf } from "../../../generator/verify/queries/vocabulary.js";
import { describeEntries } from "../../support/descriptions.js";
import { propertySettings } from "../../support/seeds.js";
import { canBeCarriedOut, smallQueries } from "./brute-force.js";
import { randomEntry } from "./random-rules.js";

const settings = propertySettings(5, 60);

function load(entry) {
  const description = describeEntries([entry], { pointers: { 0: 8 } });
  const target = description.select();
  const opcode = target.opcodes.findIndex(({ signature }) => signature.name === entry.opcodes);
  const { getAction, getChain } = compile(target);
  const answer = (query) => getAction(opcode, ...operandsOf(query));
  return { description, target, opcode, answer, getChain, ...target.opcodes[opcode] };
}

/** The codes of the faults that a query shows when it is run on the tables. */
function faultFinder({ getChain, opcode, signature, rules, entry }) {
  const queryOf = (operands) => ({
    opcode,
    types: operands.slice(0, signature.typeCount),
    memory: operands[signature.typeCount],
  });

  const isSound = ({ operands, step }) => canBeCarriedOut(step, operands[typeIndexOf(step)]);
  return (query, limit) => {
    const operands = [...query.types, ...(query.memory ? [query.memory] : [])];
    const { links, end } = getChain(opcode, operands, limit);
    const lacksType = (link) =>
      !!decidingRule(rules, queryOf(link.operands)).newType && !newTypeOf(link.step);
    const isFollowed = links.every(isSound);
    const wrong = links.find((link) => !isSound(link) || lacksType(link));
    const isStuck =
      !!wrong &&
      wrong !== links[0] &&
      newTypeOf(wrong.step) === wrong.operands[typeIndexOf(wrong.step)] &&
      !evaluatorFor(queryOf(wrong.operands))(signature.wellFormed);
    const isRefused = end === "done" && actionOf(links.at(-1).step) >= Action.Unsupported;
    return {
      "invalid-step": !!wrong && !isStuck,
      cycle: isStuck || (isFollowed && end === "cycle"),
      unhandled: isFollowed && isRefused && !!evaluatorFor(query)(entry.mustHandle.condition),
      outgrows: isFollowed && (end === "limit" || (links.length > 1 && lacksType(links.at(-1)))),
    };
  };
}

test("brute force finds no fault in what check proved, and every witness shows its fault", () => {
  const tally = {};
  const count = (key) => {
    tally[key] = (tally[key] ?? 0) + 1;
  };
  const property = fc.property(randomEntry, ({ entry }) => {
    const loaded = load(entry);
    const { target, opcode, signature, rules } = loaded;
    const { findings, claims } = check(loaded.description);
    const faultsOf = faultFinder(loaded);
    const queries = smallQueries(target, opcode, vocabularyOf(target).hasKinds);
    const real = queries
      .filter((query) => evaluatorFor(query)(signature.wellFormed))
      .map((query) => [query, faultsOf(query, 40)]);

    for (const { code, status } of claims) {
      count(`${code} ${status}`);
      const faulty = real.filter(([, faults]) => faults[code]).map(([query]) => query);
      const witnesses = findings
        .filter((each) => each.code === code && each.witness)
        .map(({ witness }) => parseQuery(target, witness));
      for (const witness of code === "dead-end" ? [] : witnesses) {
        const faults = faultsOf(witness, 1000);
        expect(faults[code] || (code === "cycle" && faults.outgrows), formatQuery(target, witness)).toBe(
          true,
        );
      }
      if (status === "proved")
        expect(faulty.slice(0, 1).map((query) => `${code}: ${formatQuery(target, query)}`)).toEqual([]);
      // A rule's witness is the query that it answers wrongly, even if a smaller one leads there.
      const isDirect = (query) => code !== "invalid-step" || faultsOf(query, 1)[code];
      const smaller = faulty.find(
        (query) => witnesses.every((witness) => isSmaller(query, witness)) && isDirect(query),
      );
      if (smaller) count("witness not the smallest");
    }

    const reached = new Set(queries.map((query) => decidingRule(rules, query).origin.position.offset));
    const dead = findings.filter(({ code }) => code === "unreachable-rule");
    expect(dead.filter(({ position }) => reached.has(position.offset))).toEqual([]);
  });
  fc.assert(property, settings);
  // Only where reasoning gives way to a search may a witness be larger.
  expect(tally["witness not the smallest"] ?? 0).toBeLessThan(settings.numRuns / 25);
  for (const code of ["invalid-step", "cycle", "unhandled", "unreachable-rule"]) {
    expect(tally[`${code} refuted`], code).toBeGreaterThan(0);
    expect(tally[`${code} proved`], code).toBeGreaterThan(2 * (tally[`${code} searched`] ?? 0));
  }
});

test("diff misses no difference, and every example shows one", () => {
  const tally = { same: 0, different: 0, searched: 0 };
  const property = fc.property(randomEntry, fc.nat(), fc.boolean(), ({ entry, spare }, place, swaps) => {
    const at = place % (entry.rules.length - 1);
    const inserted = swaps ? [entry.rules[at + 1], entry.rules[at]] : [entry.rules[at], spare];
    const [a, b] = [entry.rules, entry.rules.toSpliced(at, 2, ...inserted)].map((rules) =>
      load({ ...entry, rules }),
    );
    const { differences, searched, isSame } = diff(a.target, b.target);
    tally[isSame ? "same" : searched.length > 0 ? "searched" : "different"]++;

    const pairOf = (query) => [a, b].map(({ rules }) => rules.indexOf(decidingRule(rules, query))).join();
    const reported = new Set();
    for (const { example, before, after } of differences) {
      const query = parseQuery(a.target, example);
      const answers = [a, b].map(({ target, answer }) => formatStep(target.pointers, answer(query)));
      expect(answers).toEqual([before.answer, after.answer]);
      expect(before.answer).not.toBe(after.answer);
      reported.add(pairOf(query));
    }
    if (searched.length > 0) return;
    const missed = smallQueries(a.target, a.opcode, true).find(
      (query) => a.answer(query) !== b.answer(query) && !reported.has(pairOf(query)),
    );
    expect(missed && formatQuery(a.target, missed)).toBeUndefined();
  });
  fc.assert(property, settings);
  expect(Math.min(tally.same, tally.different)).toBeGreaterThan(tally.searched);
});
