import { expect, test } from "vitest";
import { compileToy } from "../../support/descriptions.js";
import { answerWith } from "../../support/modules.js";

const target = compileToy(`
registerClasses:
  Word: { types: i32 }
  Half: { types: f16 }
  Brain: { types: bf16 }
  Wide: { types: s128 }
  Ints: { types: v4i32 }
  Reals: { types: v4f32 }
legalize:
  - { opcodes: G_PHI, rules: [legalFor: [Half.types, Ints.types]] }
  - { opcodes: G_FREEZE, rules: [legalFor: anyKind(Half.types)] }`);

test.each([
  ["i32", "Word"],
  ["s32", "Word"],
  ["f32", undefined],
  ["f16", "Half"],
  ["bf16", "Brain"],
  ["i16", undefined],
  ["ppcf128", "Wide"],
  ["i128", "Wide"],
  ["v4i32", "Ints"],
  ["v4f32", "Reals"],
  ["v4s32", "Ints"],
])("the class for %s is %s", (type, name) =>
  expect(target.classFor(target.parseType(type))).toBe(name && target.RegisterClass[name]),
);

test.each([
  ["G_PHI f16", "Legal"],
  ["G_PHI bf16", "Unsupported"],
  ["G_PHI s16", "Unsupported"],
  ["G_PHI v4i32", "Legal"],
  ["G_PHI v4f32", "Unsupported"],
  ["G_FREEZE bf16", "Legal"],
  ["G_FREEZE s16", "Legal"],
])("with a class's types in the rule, %s is %s", (query, answer) =>
  expect(answerWith(target, query)).toBe(answer),
);
