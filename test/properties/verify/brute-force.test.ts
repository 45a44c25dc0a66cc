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
import { FEATURE_SETS, randomEntry, randomWhens } from "./random-rules.js";
import { referenceChain } from "./reference-chain.js";

const settings = propertySettings(5, 60);

const describeEntry = (entry, more = {}) => describeEntries([entry], { pointers: { 0: 8 }, ...more });

function compiled(description, { opcodes }, features = []) {
  const target = description.select({ features });
  const opcode = target.opcodes.findIndex(({ signature }) => signature.name === opcodes);
  const { getAction, getChain } = compile(target);
  const answer = (query) => getAction(opcode, ...operandsOf(query));
  return { target, opcode, answer, getChain, ...target.opcodes[opcode] };
}

const load = (entry) => compiled(describeEntry(entry), entry);

const isValid = ({ query, step }) => canBeCarriedOut(step, query.types[typeIndexOf(step)]);

/** Which faults a query shows when the tables answer it and the reference chain follows its steps. */
function faultsOf({ target, answer, getChain, signature, rules, entry }, query, limit) {
  const { links, end } = referenceChain(target, answer, isValid, query, limit);
  const operands = (each) => [...each.types, ...(each.memory ? [each.memory] : [])];
  const followed = getChain(query.opcode, operands(query), links.length).links;
  if (followed.some((link, at) => `${link.operands}` !== `${operands(links[at].query)}`))
    throw new Error(`getChain differs from the reference on ${formatQuery(target, query)}`);

  const lacksType = (link) => !!decidingRule(rules, link.query).newType && !newTypeOf(link.step);
  const isFollowed = links.every(isValid);
  const wrong = links.find((link) => !isValid(link) || lacksType(link));
  const isStuck =
    !!wrong &&
    wrong !== links[0] &&
    newTypeOf(wrong.step) === wrong.query.types[typeIndexOf(wrong.step)] &&
    !evaluatorFor(wrong.query)(signature.wellFormed);
  const isRefused = end === "done" && actionOf(links.at(-1).step) >= Action.Unsupported;
  return {
    "invalid-step": !!wrong && !isStuck,
    cycle: isStuck || (isFollowed && end === "cycle"),
    unhandled: isFollowed && isRefused && !!evaluatorFor(query)(entry.mustHandle.condition),
    outgrows: isFollowed && (end === "limit" || (links.length > 1 && lacksType(links.at(-1)))),
  };
}

test("brute force finds no fault in what check proved, and every witness shows its fault", () => {
  const tally = {};
  const count = (key) => {
    tally[key] = (tally[key] ?? 0) + 1;
  };
  const property = fc.property(randomEntry, randomWhens, ({ entry }, whens) => {
    const hasFeatures = whens.length > 0;
    const rules = entry.rules.map((rule, at) => ({ ...rule, when: whens[at] }));
    const description = describeEntry({ ...entry, rules }, hasFeatures ? { features: ["a", "b"] } : {});
    const { findings, claims } = check(description);
    const builds = (hasFeatures ? FEATURE_SETS : [[]]).map((features) =>
      compiled(description, entry, features),
    );
    const { target, opcode, signature } = builds[0];
    const queries = smallQueries(
      target,
      opcode,
      builds.some((build) => vocabularyOf(build.target).hasKinds),
    );
    const real = queries.filter((query) => evaluatorFor(query)(signature.wellFormed));
    const results = builds.flatMap((build) => real.map((query) => [query, faultsOf(build, query, 40)]));

    for (const { code, status } of claims) {
      count(`${code} ${status}`);
      if (signature.memory !== "none") count(`${status} with memory`);
      if (hasFeatures) count(`${status} with features`);
      const faulty = results.filter(([, faults]) => faults[code]).map(([query]) => query);
      const own = findings.filter((each) => each.code === code && each.witness);
      for (const { witness, features = [] } of code === "dead-end" ? [] : own) {
        const build = builds[FEATURE_SETS.findIndex((set) => `${set}` === `${features.toSorted()}`)];
        const faults = faultsOf(build, parseQuery(target, witness), 1000);
        expect(faults[code] || (code === "cycle" && faults.outgrows), witness).toBe(true);
      }
      if (status === "proved")
        expect(faulty.slice(0, 1).map((query) => `${code}: ${formatQuery(target, query)}`)).toEqual([]);
      // With features, a witness that needs fewer of them is preferred to a smaller one.
      if (hasFeatures) continue;
      const witnesses = own.map(({ witness }) => parseQuery(target, witness));
      // A rule's witness is the query that it answers wrongly, even if a smaller one leads there.
      const isDirect = (query) => code !== "invalid-step" || faultsOf(builds[0], query, 1)[code];
      if (faulty.some((query) => witnesses.every((witness) => isSmaller(query, witness)) && isDirect(query)))
        count("witness not the smallest");
    }

    const reached = new Set(
      builds.flatMap((build) =>
        queries.map((query) => decidingRule(build.rules, query).origin.position.offset),
      ),
    );
    const dead = findings.filter(({ code }) => code === "unreachable-rule");
    expect(dead.filter(({ position }) => reached.has(position.offset))).toEqual([]);
  });
  fc.assert(property, settings);
  // Only where reasoning gives way to a search may a witness be larger.
  expect(tally["witness not the smallest"] ?? 0).toBeLessThan(settings.numRuns / 25);
  for (const status of ["proved", "refuted"])
    for (const aspect of ["memory", "features"]) expect(tally[`${status} with ${aspect}`]).toBeGreaterThan(0);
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
