// Random descriptions that use the whole language, and queries at and around the numbers in them.

import fc from "fast-check";
import { InputError, parseDescription } from "legalgen";
import { stringify } from "yaml";
import { STRATEGIES } from "../../generator/front/language/keywords.js";
import { NAMED_RULES } from "../../generator/front/language/named-rules.js";
import { FLOATS } from "./descriptions.js";

const pick = fc.constantFrom;
const text = (parts, ...arbitraries) =>
  fc
    .tuple(...arbitraries)
    .map((values) => parts.reduce((all, part, index) => all + values[index - 1] + part));
const mostly = (usual, ...rare) => fc.oneof({ arbitrary: usual, weight: 2 * rare.length }, ...rare);
const some = (item, maxLength) => fc.array(item, { minLength: 1, maxLength });

export const OPCODES = [
  { name: "G_ADD", types: 1 },
  { name: "G_SHL", types: 2 },
  { name: "G_INSERT_VECTOR_ELT", types: 3 },
  { name: "G_VASTART", types: 1, memory: true },
  { name: "G_PREFETCH", types: 1, memory: true },
  { name: "G_LOAD", types: 2, memory: true },
  { name: "G_INDEXED_LOAD", types: 3, memory: true },
  { name: "G_SEXT_INREG", types: 1, immediates: 1 },
  { name: "G_MEMSET", types: 3, memory: true, immediates: 1 },
  { name: "pack.bits", types: 2, memory: true, immediates: 2 },
];
const OWN_OPCODES = [
  { names: "pack.bits", defs: "type0", uses: ["imm", "type1", "imm"], memory: "optional" },
];
const ORDERINGS = ["not_atomic", "unordered", "monotonic", "acquire", "release", "acq_rel", "seq_cst"];

const size = mostly(
  pick(1, 8, 16, 32, 64, 128),
  fc.integer({ min: 1, max: 300 }),
  pick(1024, 1025, 65535, 8388608),
);
const lanes = mostly(pick(2, 4, 8), fc.integer({ min: 2, max: 40 }), pick(65535));
const number = mostly(size, pick(0, 2, 3, 2 ** 29, 2 ** 33));
const LARGEST = Number.MAX_SAFE_INTEGER;
const signed = mostly(fc.integer({ min: -70, max: 70 }), pick(-2048, 2 ** 31, -(2 ** 32), LARGEST, -LARGEST));
const scalar = mostly(text`s${size}`, text`i${size}`, pick(...FLOATS));
const element = mostly(scalar, pick("p0", "p1", "p0:32"));
const fixedVector = text`v${lanes}${element}`;
const type = mostly(element, fixedVector, text`nxv${pick(1, 2, 4)}${element}`);

function expressionsFor({ name, types, memory, immediates = 0 }) {
  const subject = pick(...["type0", "type1", "type2"].slice(0, types), ...(memory ? ["mem.type"] : []));
  const ofType = text`${subject}.${pick("size", "size", "elementSize", "lanes", "addressSpace")}`;
  const field = immediates ? fc.oneof(ofType, pick(...["imm0", "imm1"].slice(0, immediates))) : ofType;
  const test = pick(
    "isScalar",
    "isPointer",
    "isVector",
    "isFixedVector",
    "isScalableVector",
    "isPointerVector",
    "isInteger",
    "isFloat",
  );
  const relation = pick("<", "<=", ">", ">=", "==", "!=");
  const depth = { maxDepth: 2 };
  return fc.letrec((tie) => ({
    quantity: fc.oneof(
      depth,
      { arbitrary: memory ? mostly(field, pick("mem.align", "mem.size")) : field, weight: 4 },
      text`(${tie("quantity")} ${pick("+", "-", "*", "/", "%")} ${mostly(number, tie("quantity"))})`,
      text`${pick("nextPow2", "floorPow2")}(${tie("quantity")})`,
      text`(${tie("quantity")} ${pick("<<", ">>")} ${mostly(pick(1, 3, 40), field)})`,
      text`${pick("min", "max", "alignTo")}(${tie("quantity")}, ${mostly(size, field)})`,
      text`(${tie("condition")} ? ${tie("quantity")} : ${number})`,
    ),
    condition: fc.oneof(
      depth,
      { arbitrary: fc.oneof(text`${subject}.${test}`, text`${field} ${relation} ${number}`), weight: 2 },
      text`${tie("quantity")} ${relation} ${mostly(number, tie("quantity"))}`,
      text`${number} ${relation} ${tie("quantity")}`,
      text`isPow2(${tie("quantity")})`,
      text`${tie("quantity")} ${mostly(text`in [${number}, ${signed}, ${size}]`, text`${relation} ${signed}`)}`,
      mostly(
        text`${subject} == (${tie("condition")} ? ${scalar} : ${type})`,
        text`opcode ${pick("==", "!=")} ${pick(name, "G_SUB")}`,
      ),
      text`${subject}${pick("", ".element")} ${pick("==", "!=")} ${mostly(type, subject)}`,
      text`!(${tie("condition")})`,
      { arbitrary: text`(${tie("condition")} ${pick("&&", "&&", "||")} ${tie("condition")})`, weight: 3 },
      memory ? text`atLeast(mem.ordering, ${pick(...ORDERINGS)})` : text`${subject} in [${type}, ${type}]`,
    ),
    newType: fc.oneof(
      type,
      text`${subject}${pick("", ".element")}`,
      text`scalar(${tie("quantity")})`,
      text`${pick("vector", "scalableVector")}(${tie("quantity")}, ${mostly(text`${subject}.element`, element)})`,
      text`withElement(${subject}, ${mostly(element, text`scalar(${tie("quantity")})`)})`,
    ),
  }));
}

function ruleFor(opcode) {
  const { condition, newType } = expressionsFor(opcode);
  const index = fc.nat(opcode.types - 1);
  const tuple = (item) => fc.tuple(...Array(opcode.types).fill(item));
  const argumentsBy = {
    index,
    other: index,
    condition,
    element,
    lanes,
    type: scalar,
    newType,
    least: scalar,
    most: scalar,
    bits: size,
    minBits: size,
    types: fc.oneof(some(type, 4), some(tuple(type), 4)),
    product: opcode.types > 1 && tuple(some(type, 3)),
    accesses:
      opcode.memory &&
      opcode.types > 1 &&
      some(fc.tuple(type, pick("p0", "p1"), type, pick(1, 8, 32, 64)), 3),
  };
  const named = [...NAMED_RULES].flatMap(([name, { parameters }]) => {
    if (parameters.length === 0 || !parameters.every((each) => argumentsBy[each])) return [];
    const isOnVectors = (each) => name === "clampNumElements" && each !== "index";
    const values = fc.tuple(
      ...parameters.map((each) => (isOnVectors(each) ? text`v${lanes}s32` : argumentsBy[each])),
    );
    return values.map((list) => ({ [name]: list.length > 1 ? list : list[0] }));
  });
  return fc.oneof(
    { arbitrary: fc.oneof(...named), weight: 4 },
    fc.record({ if: condition, action: pick("Legal", "Lower", "Libcall", "Custom") }),
    fc.record({
      if: condition,
      action: pick("WidenScalar", "NarrowScalar", "MoreElements", "FewerElements", "Bitcast"),
      to: fc.tuple(index, newType).map(([at, to]) => ({ [`type${at}`]: to })),
    }),
  );
}

const strategy = pick(...STRATEGIES.keys());
const listedTable = fc.record({
  legal: fc.tuple(text`s${size}`, fixedVector, some(type, 3)).map((types) => types.flat()),
  strategy,
  elementStrategy: strategy,
});
const intervalTable = fc
  .uniqueArray(fc.tuple(size, pick("Widen", "Narrow", "Legal", "Lower", "Unsupported")), {
    minLength: 2,
    selector: ([start]) => start,
  })
  .map((starts) => {
    const sorted = starts.toSorted(([a], [b]) => a - b);
    const intervals = sorted.map(([start, action], index) => {
      const end = sorted[index + 1]?.[0];
      return `[${start},${end ?? "inf"}[ -> ${index && end ? action : "Legal"}`;
    });
    return { intervals };
  });

function entryFor(opcode) {
  const last = pick("lower", "fallback", "fallback", opcode.memory ? "lowerIfMemSizeNotPow2" : "unsupported");
  const tables = fc.array(fc.oneof(listedTable, intervalTable), { maxLength: opcode.types });
  return fc
    .tuple(fc.array(ruleFor(opcode), { maxLength: 6 }), last, tables)
    .map(([rules, ending, sizeTables]) => ({
      opcodes: opcode.name,
      rules: [...rules, ending],
      ...Object.fromEntries(sizeTables.map((table, index) => [`type${index}`, table])),
    }));
}

/** The text of a description with one entry, and the entry's opcode. A few are refused, as a rule that can never exist is. */
export const randomDescription = fc.oneof(
  ...OPCODES.map((opcode) =>
    entryFor(opcode).map((entry) => ({
      opcode,
      yaml: stringify({
        target: "random",
        pointers: { 0: 64, 1: 32 },
        opcodes: OWN_OPCODES,
        legalize: [entry],
      }),
    })),
  ),
);

/** Loads a random description within a property. If it is refused, fast-check draws another. */
export function descriptionOf(yaml) {
  try {
    return parseDescription(yaml);
  } catch (error) {
    fc.pre(!(error instanceof InputError));
    throw error;
  }
}

export const targetOf = (yaml) => descriptionOf(yaml).select();

/** Query lines whose sizes, lanes and address spaces are at and next to the description's numbers. */
export function queriesAround({ opcode, yaml }) {
  const written = [...new Set(yaml.match(/\d+/g).map(Number))];
  const near = [...written, 8, 16, 32, 64, 128].flatMap((each) => [
    each - 1,
    each,
    each,
    each + 1,
    each >> 1,
    each >> 2,
    each * 2,
  ]);
  const within = (least, most) => pick(least, most, ...near.filter((each) => each >= least && each <= most));
  const anyElement = mostly(
    text`s${within(1, 2 ** 23)}`,
    text`i${within(1, 2 ** 23)}`,
    pick(...FLOATS),
    text`p${mostly(pick(0, 1), within(0, 2 ** 24 - 1))}:${within(1, 65535)}`,
  );
  const writtenTypes = yaml.match(/\b(?:(?:nx)?v\d+)?(?:[sif]\d+|p\d+(?::\d+)?)\b/g) ?? ["s32"];
  const anyType = fc.oneof(
    pick(...writtenTypes),
    pick("s1", "s8", "s16", "s32", "s64", "p0", "i32", "f32", "v4s32", "v2p0", "v2s32", "nxv4s32"),
    mostly(anyElement, text`v${within(2, 65535)}${anyElement}`, text`nxv${within(1, 65535)}${anyElement}`),
  );
  const align = mostly(
    pick(8, 16, 32, 64, 128),
    fc.nat(35).map((power) => 2 ** power),
  );
  const access = text`mem(${anyType},${align},${mostly(pick("not_atomic"), pick(...ORDERINGS))})`;
  const memory = ["G_PREFETCH", "pack.bits"].includes(opcode.name)
    ? mostly(access, pick(""))
    : opcode.memory
      ? access
      : pick("");
  const immediate = text`imm(${mostly(text`${pick("", "", "-")}${within(0, LARGEST)}`, signed)})`;
  return fc
    .tuple(...Array(opcode.types).fill(anyType), memory, ...Array(opcode.immediates ?? 0).fill(immediate))
    .map((words) => [opcode.name, ...words].join(" "));
}
