// Whatever `explain` shows, `check` must not have proved absent. The queries and the choices of features come from
// fixed lists, so they owe nothing to what the verifier thinks a description speaks of.

import fc from "fast-check";
import { check, diffAllFeatures, explain, interpret, parseQuery } from "legalgen";
import { expect, test } from "vitest";
import { evaluatorFor } from "../../../generator/core/interpreter.js";
import { describeEntries } from "../../support/descriptions.js";
import { propertySettings } from "../../support/seeds.js";
import { ruleOf } from "./random-rules.js";

const pick = fc.constantFrom;
const FEATURES = ["a", "b", "c"];
const CHOICES = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => FEATURES.filter((_, at) => bits & (1 << at)));

const WELL_FORMED = [
  "true",
  "type0.size > type1.size",
  "type0.isFloat",
  "type0 != type1 && type0.size == type1.size",
  "type0.element == type1.element && type0.lanes >= type1.lanes",
  "mem.size == type0.size",
  "imm0 >= 0 && imm0 < type0.size",
];
const ASSUMPTIONS = {
  true: () => true,
  "!t.isScalableVector": (type) => !type.startsWith("nxv"),
  "t.elementSize >= 4": (type) => !/[si][123]$/.test(type),
};
/** Each of these speaks of address space 5, which `pointers` does not list. */
const SPACE_TESTS = ["== 5", "> 4", "!= 0 && type1.isPointer", "% 2 == 1", "in [5, 6]", "+ 1 == 6"];

const { rule, condition } = ruleOf(2, false, false, {
  tests: [pick(...SPACE_TESTS.map((rest) => `type1.addressSpace ${rest}`), "a", "!b", "mem.size > 8")],
  numbers: [pick("imm0")],
});
const when = pick(true, true, true, "a", "!a", "b && c", "a || !c");
const randomCase = fc.record({
  rules: fc.array(
    fc.tuple(rule, when).map(([own, when]) => ({ ...own, when })),
    { minLength: 2, maxLength: 5 },
  ),
  mustHandle: condition,
  wellFormed: pick(...WELL_FORMED),
  assume: pick(...Object.keys(ASSUMPTIONS)),
});

const describeCase = ({ rules, mustHandle, wellFormed, assume }) =>
  describeEntries([{ opcodes: "op", mustHandle, rules }], {
    pointers: { 0: 8 },
    features: { a: null, b: null, c: { implies: "a" } },
    assume,
    builtinOpcodes: false,
    opcodes: [{ names: "op", defs: "type0", uses: ["type1", "imm"], memory: "optional", wellFormed }],
  });

const scalars = [1, 2, 3, 4, 5, 6, 8, 12, 16, 17, 32].map((bits) => `s${bits}`);
const element = fc.oneof(
  { arbitrary: pick(...scalars), weight: 4 },
  { arbitrary: pick("i3", "i8", "i16", "f16", "bf16", "f32"), weight: 1 },
  { arbitrary: pick("p0", "p5:4", "p5:32", "p0:16", "p9:8"), weight: 1 },
);
const type = fc.tuple(pick("", "", "", "", "v2", "v3", "v4", "nxv2"), element).map((parts) => parts.join(""));
const immediate = fc.oneof(
  fc.integer({ min: -3, max: 20 }),
  pick(2 ** 53 - 1, 1 - 2 ** 53, 2 ** 52, 2 ** 40 + 1),
);
const QUERIES = fc
  .sample(fc.tuple(type, type, fc.nat(2), immediate), { seed: 1, numRuns: 400 })
  .map(([first, second, access, value]) => {
    const memory = ["", `mem(${first},8)`, "mem(s16,8)"][access];
    return { text: `op ${first} ${second} ${memory} imm(${value})`, types: [first, second] };
  });

test("check proves nothing that explain refutes, for any features, kind, pointer or memory operand", () => {
  const met = new Set();
  const property = fc.property(randomCase, (random) => {
    const description = describeCase(random);
    const { claims } = check(description);
    const proved = claims.filter(({ status }) => status === "proved").map(({ code }) => code);
    for (const features of CHOICES) {
      const target = description.select({ features });
      const { signature, entry } = target.opcodes[0];
      for (const { text, types } of QUERIES) {
        const query = parseQuery(target, text);
        const value = evaluatorFor(query);
        if (!value(signature.wellFormed) || !types.every(ASSUMPTIONS[random.assume])) continue;
        const { steps, end } = explain(target, query, 40);
        // The summary says that only `cycle` covers pointers which the description does not speak of.
        const hasKnownPointers = !text.includes(":");
        const isRefused = /^(Unsupported|NotFound)/.test(steps.at(-1).answer);
        const shown = {
          cycle: end === "cycle",
          "invalid-step": end === "invalid" && hasKnownPointers,
          unhandled:
            isRefused && hasKnownPointers && !/[if]\d/.test(text) && value(entry.mustHandle.condition),
        };
        for (const code of Object.keys(shown).filter((each) => shown[each])) {
          met.add(code);
          if (proved.includes(code))
            expect.fail(`${code} is proved, but not so for ${text} with [${features}]`);
        }
      }
    }
    for (const code of proved) met.add(`no ${code}`);
  });
  fc.assert(property, propertySettings(5, 25));
  for (const code of ["cycle", "invalid-step", "unhandled"])
    expect([...met]).toEqual(expect.arrayContaining([code, `no ${code}`]));
});

test("diff calls two descriptions the same only if they answer alike with all features and immediates", () => {
  const verdicts = new Set();
  const property = fc.property(randomCase, when, (random, other) => {
    const rules = random.rules.with(-1, { ...random.rules.at(-1), when: other });
    const sides = [random, { ...random, rules }].map(describeCase);
    const answersOf = (features, texts) =>
      sides.map((side) => {
        const target = side.select({ features });
        return texts.map((text) => interpret(target, parseQuery(target, text))).join();
      });
    const { isSame, differences } = diffAllFeatures(...sides);
    verdicts.add(isSame);
    for (const { example, features = [] } of differences)
      expect(
        new Set(answersOf(features, [example.includes("imm") ? example : `${example} imm(0)`])).size,
        example,
      ).toBe(2);
    for (const features of isSame ? CHOICES : [])
      expect(
        new Set(
          answersOf(
            features,
            QUERIES.map(({ text }) => text),
          ),
        ).size,
        `${features}`,
      ).toBe(1);
  });
  fc.assert(property, propertySettings(5, 12));
  expect(verdicts.size).toBe(2);
});
