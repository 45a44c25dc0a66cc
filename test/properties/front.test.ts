// Mutated text gives a result or an error at a place in that text, never a crash.

import fc from "fast-check";
import { InputError, parseDescription, parseQuery } from "legalgen";
import { formatType, parseType } from "legalgen/runtime";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readCases } from "../../generator/front/cases/case-file.js";
import { orThrow } from "../../generator/support/diagnostic.js";
import { withRules } from "../support/descriptions.js";
import { scaledRuns, seedOr } from "../support/seeds.js";

const DESCRIPTION = `target: toy
pointers: { 0: { when: wide, then: 64, else: 32 } }
features: { f: , wide: { implies: [f] } }
subtargets: { small: [], big: [wide] }
builtinOpcodes: false
opcodes:
  - { names: [ADD, MUL], defs: type0, uses: [type0, type0], sameLanes: [0] }
  - { names: LOAD, defs: type0, uses: type1, memory: true, wellFormed: type1.isPointer }
types:
  word: &word { when: wide, then: s64, else: s32 }
  pairs: [[word, p0]]
conditions:
  isBytes(t): t.size % 8 == 0
ruleLists:
  toWord(t): [clampScalar: [t, word, *word]]
legalize:
  - opcodes: [LOAD]
    mustHandle: type0.isScalar
    allow: { code: cycle, reason: none, where: "true" }
    rules:
      - legalFor: pairs
      - legalForCartesianProduct: [[s8], [p0]]
      - legalForTypesWithMemDesc: [[s32, p0, s16, 8]]
      - if: "!isBytes(mem.type)"
        action: Widen
        to: { type0: s32 }
        when: f
      - use: toWord(type0)
      - fallback
  - opcodes: MUL
    type0:
      <<: { legal: [v4s32, p0] }
      intervals: { "[1,32[": Widen, 32: Legal }
      strategy: widenToLargerTypesAndNarrowToLargest
`;

const PIECES = [
  ..."[](){}<>,.:;!&|*?#'\"`\\-+=%/ \t\n\r\0→∞é😀",
  ..."0 1 -1 1e9 0x10 65536 8388609 99999999999999999999 inf NaN null true ~ .. -> <<".split(" "),
  ..."s32 p0 nxv v0 f80 type0 type9 mem mem( in min( vector( __proto__ constructor toString".split(" "),
];

const mutated = (...samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(4), fc.constantFrom("", ...PIECES)), {
        minLength: 1,
        maxLength: 3,
      }),
    )
    .map(([sample, edits]) =>
      edits.reduce((text, [place, removed, piece]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + removed);
      }, sample),
    );

function fuzz(arbitrary, read) {
  const outcomes = new Set();
  const property = fc.property(arbitrary, (input) => {
    try {
      read(input);
      outcomes.add("result");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add("error");
      for (const { position, message } of error.diagnostics) {
        expect(["description.yaml", "query"]).toContain(position.source.name);
        expect(position.offset).toBeGreaterThanOrEqual(0);
        expect(position.offset).toBeLessThanOrEqual(position.source.text.length);
        expect(message).not.toMatch(/undefined|\[object/);
      }
    }
  });
  fc.assert(property, { seed: seedOr(7), numRuns: scaledRuns(250) });
  expect(outcomes).toEqual(new Set(["result", "error"]));
}

const TYPES = ["s17", "p270:32", "v4s32", "nxv2p0", "<vscale x 4 x i32>", "<2 x bf16>", "ppcf128"];

test("types, which print as they parse", () => {
  const target = parseDescription("target: t\npointers: { 0: 64 }").select();
  fuzz(mutated(...TYPES), (text) => {
    const [type] = parseQuery(target, `G_ADD ${text}`).types;
    expect(parseType(target.pointers, formatType(target.pointers, type))).toBe(type);
  });
});

test("intervals", () => {
  fuzz(mutated("[1,32[ -> Widen", "[ 1, 31] → Legal", "65..inf -> Narrow", "[65,+∞) -> Lower"), (text) =>
    parseDescription(
      `target: t\nlegalize: [{ opcodes: G_ADD, type0: { intervals: [${JSON.stringify(text)}, 40 -> Legal] } }]`,
    ),
  );
});

test("expressions", () => {
  const samples = [
    "type0.isFixedVector && type0.lanes % 2 == 1",
    "!(type0 in [s8, <4 x s32>, p0:32]) || isPow2(min(type0.size, 64) / 3)",
    "(type0.size > 8 ? vector(2, type0.element) : scalar(alignTo(3, -8))) != type0",
  ];
  fuzz(mutated(...samples), (text) => parseDescription(withRules(`legalIf: ${JSON.stringify(text)}`)));
});

test("queries and answers", () => {
  const target = parseDescription(DESCRIPTION).select({ subtarget: "big" });
  const samples = [
    "ADD <4 x s32> -> Legal # a",
    "LOAD s32 p0 mem(s32,32,acquire,monotonic) -> WidenScalar 0 s64",
  ];
  fuzz(mutated(...samples), (text) =>
    orThrow((reporter) => [...readCases(target, { name: "query", text }, reporter, "required")]),
  );
});

test("the text of a description", () => fuzz(mutated(DESCRIPTION), parseDescription));

test("a description with any value in any place", () => {
  const places = (value) =>
    value && typeof value === "object"
      ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
      : [];
  const clean = JSON.stringify(parse(DESCRIPTION, { merge: true }));
  const parts = places(JSON.parse(clean)).map(([owner, key]) => owner[key]);
  const values = fc.oneof(
    fc.constantFrom(null, undefined, [], {}, [[]], [null], 1.5, -1, 1e30, ""),
    fc.constantFrom(...PIECES),
    fc.constantFrom(...parts),
  );
  fuzz(fc.tuple(fc.noBias(fc.nat(parts.length - 1)), values), ([index, value]) => {
    const data = JSON.parse(clean);
    const [owner, key] = places(data)[index];
    owner[key] = value;
    parseDescription(JSON.stringify(data));
  });
});
