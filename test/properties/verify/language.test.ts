// The solver against the interpreter on the whole language: size tables, three operands, and sizes at their limits.

import fc from "fast-check";
import { check, diff, explain, interpret, parseQuery } from "legalgen";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { decidingRule, evaluatorFor } from "../../../generator/core/interpreter.js";
import {
  descriptionOf,
  queriesAround,
  randomDescription,
  targetOf,
} from "../../support/random-description.js";
import { propertySettings } from "../../support/seeds.js";

/** Types that the proofs may assume away: a pointer that is not under `pointers`, and an integer or float. */
const SPELLED_POINTER = /p\d+:/;
const KIND = /[if]\d/;

const samplesFor = (random, target) =>
  fc.sample(queriesAround(random), { seed: 1, numRuns: 300 }).map((text) => [text, parseQuery(target, text)]);

test("no query near a breakpoint goes against a proof", () => {
  const property = fc.property(randomDescription, (random) => {
    const description = descriptionOf(
      random.yaml.replace(/^( +)rules:/m, "$1mustHandle: type0.size < 100\n$&"),
    );
    const target = description.select();
    const { claims, findings } = check(description);
    const proved = claims.filter(({ status }) => status === "proved").map(({ code }) => code);
    const dead = findings
      .filter(({ code }) => code === "unreachable-rule")
      .map(({ position }) => position.offset);
    const samples = samplesFor(random, target);
    const { signature, rules, entry } = target.opcodes[samples[0][1].opcode];
    for (const [text, query] of samples) {
      const value = evaluatorFor(query);
      expect(dead, text).not.toContain(decidingRule(rules, query).origin.position.offset);
      if (!value(signature.wellFormed)) continue;
      const { steps, end } = explain(target, query, 100);
      const isRefused = /^(Unsupported|NotFound)/.test(steps.at(-1).answer);
      if (end === "invalid" && !SPELLED_POINTER.test(text))
        expect(proved, text).not.toContain("invalid-step");
      if (end === "cycle") expect(proved, text).not.toContain("cycle");
      if (isRefused && !SPELLED_POINTER.test(text) && !KIND.test(text) && value(entry.mustHandle.condition))
        expect(proved, text).not.toContain("unhandled");
    }
  });
  fc.assert(property, propertySettings(5, 25));
});

test("diff finds the pair of rules behind every changed answer", () => {
  const property = fc.property(randomDescription, (random) => {
    const document = parse(random.yaml);
    const { rules } = document.legalize[0];
    fc.pre(rules?.length > 2);
    document.legalize[0].rules = [rules[1], rules[0], ...rules.slice(2)];
    const targets = [random.yaml, stringify(document)].map((yaml) => targetOf(yaml));
    const { differences, searched } = diff(...targets);
    const pairOf = (query) =>
      targets
        .map(({ opcodes }) => opcodes[query.opcode].rules)
        .map((own) => own.indexOf(decidingRule(own, query)))
        .join();
    const differs = (query) => interpret(targets[0], query) !== interpret(targets[1], query);
    const examples = differences.map(({ example }) => parseQuery(targets[0], example));
    expect(examples.every(differs)).toBe(true);
    if (searched.length > 0) return;
    for (const [text, query] of samplesFor(random, targets[0]))
      if (differs(query)) expect(examples.map(pairOf), text).toContain(pairOf(query));
  });
  fc.assert(property, propertySettings(5, 25));
});
