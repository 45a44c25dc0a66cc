// Random entries whose steps feed each other, with small numbers so that brute force meets every case.

import fc from "fast-check";

const pick = fc.constantFrom;
const text = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => parts.reduce((all, part, at) => `${all}${values[at - 1]}${part}`));
const named = (name, ...args) => fc.tuple(name, ...args).map(([key, ...values]) => ({ [key]: values }));

const size = pick(1, 2, 3, 4, 6, 8, 12, 16);
const lanes = pick(2, 3, 4);

/** `extra` has further tests and numbers for the rules to use. */
export function ruleOf(typeCount, hasMemory, hasKinds, extra = { tests: [], numbers: [] }) {
  const index = fc.nat(typeCount - 1);
  const operand = text`type${index}`;
  const subject = hasMemory ? fc.oneof(operand, operand, pick("mem.type")) : operand;
  const scalar = hasKinds ? fc.oneof(text`${pick("s", "i")}${size}`, pick("f16", "f32")) : text`s${size}`;
  const type = fc.oneof(scalar, scalar, text`${pick("v", "v", "nxv")}${lanes}${scalar}`, pick("p0"));
  const ofType = text`${subject}.${pick("size", "elementSize", "lanes")}`;
  const measure = fc.oneof(ofType, ofType, ...extra.numbers);
  const number = fc.oneof(
    measure,
    text`${measure} ${pick("+", "-", "*", "/", "%")} ${fc.oneof(lanes, size, measure)}`,
    text`nextPow2(${measure})`,
    text`${pick("alignTo", "min", "max")}(${measure}, ${size})`,
  );
  const members = ["isScalar", "isVector", "isFixedVector", "isPointer", ...(hasKinds ? ["isFloat"] : [])];
  const test = fc.oneof(
    text`${subject}.${pick(...members)}`,
    text`${subject} == ${fc.oneof(type, subject)}`,
    text`${number} ${pick("<", "<=", "==", "!=", ">")} ${fc.oneof(size, size, number)}`,
    text`isPow2(${number})`,
    ...(hasMemory ? [pick("mem.align < mem.size", "atLeast(mem.ordering, acquire)")] : []),
  );
  const literal = fc.oneof(test, test, text`!(${test})`, ...extra.tests);
  const condition = fc.oneof(literal, text`${literal} ${pick("&&", "&&", "||")} ${literal}`);
  const change = (actions, guard, to) =>
    fc
      .tuple(pick(...actions), condition, operand, fc.oneof(number, size), type)
      .map(([action, when, own, n, other]) => ({
        if: `${own}.${guard} && (${when})`,
        action,
        to: { [own]: to(own, n, other) },
      }));
  const tuples = fc.array(fc.array(type, { minLength: typeCount, maxLength: typeCount }), {
    minLength: 1,
    maxLength: 3,
  });
  const rule = fc.oneof(
    tuples.map((list) => ({ legalFor: typeCount === 1 ? list.flat() : list })),
    fc.tuple(pick("legalIf", "lowerIf", "unsupportedIf"), condition).map(([key, when]) => ({ [key]: when })),
    named(pick("minScalar", "maxScalar", "minScalarOrElt", "maxScalarOrElt"), index, scalar),
    named(pick("minScalarIf", "maxScalarIf"), condition, index, scalar),
    named(
      pick("widenScalarToNextPow2", "widenScalarOrEltToNextPow2", "widenScalarToNextMultipleOf"),
      index,
      size,
    ),
    named(pick("clampMinNumElements", "clampMaxNumElements", "alignNumElementsTo"), index, scalar, lanes),
    named(pick("minScalarSameAs", "maxScalarSameAs"), index, index),
    fc.tuple(pick("scalarize", "moreElementsToNextPow2"), index).map(([key, at]) => ({ [key]: at })),
    change(["WidenScalar", "NarrowScalar"], "isScalar", (_, n) => `scalar(${n})`),
    change(["MoreElements", "FewerElements"], "isVector", (own, n) => `vector(${n}, ${own}.element)`),
    change(["Bitcast"], "isFixedVector", (own) => `scalar(${own}.size)`),
    change(["Bitcast"], "isScalar", (own, n) => `vector(${own}.size / (${n}), scalar(${n}))`),
    change(["WidenScalar", "FewerElements", "Bitcast", "Lower"], "size > 0", (_, __, other) => other),
  );
  return { rule, condition };
}

const OPCODES = [
  ["G_PHI", 1, false],
  ["G_ADD", 1, false],
  ["G_SELECT", 2, false],
  ["G_ZEXT", 2, false],
  ["G_MERGE_VALUES", 2, false],
  ["G_BITCAST", 2, false],
  ["G_CTPOP", 2, false],
  ["G_LOAD", 2, true],
  ["G_STORE", 2, true],
];

export const FEATURE_SETS = [[], ["a"], ["b"], ["a", "b"]];

/** For each rule of an entry, the features under which it applies. A third of the entries read features. */
export const randomWhens = fc.oneof(
  { arbitrary: fc.constant([]), weight: 2 },
  fc.array(pick(undefined, undefined, "a", "!a", "b", "a && !b"), { minLength: 7, maxLength: 7 }),
);

/** An entry, and one more rule for it. */
export const randomEntry = fc
  .tuple(pick(...OPCODES), pick(false, false, true))
  .chain(([[opcodes, ...shape], hasKinds]) => {
    const { rule, condition } = ruleOf(...shape, hasKinds);
    const rules = fc.array(rule, { minLength: 2, maxLength: 7 });
    return fc.record({
      entry: fc.record({ opcodes: pick(opcodes), mustHandle: condition, rules }),
      spare: rule,
    });
  });
