// The recorded cases, random descriptions and the registers, through the C and the Rust output.

import fc from "fast-check";
import { compile, InputError, parseDescription } from "legalgen";
import { beforeAll, describe, expect, it } from "vitest";
import { fullNameOf } from "../../generator/core/model.js";
import { memoized } from "../../generator/support/collections.js";
import { NATIVE_LAYOUTS } from "../../generator/tools/bench/native/timer.js";
import { seededRandom } from "../../generator/tools/bench/workload.js";
import { interpretedCases } from "../support/descriptions.js";
import { scratchFolder } from "../support/files.js";
import { queriesAround, randomDescription } from "../support/random-description.js";
import {
  CASE_FILES,
  casesIn,
  RECORDED_SUBTARGETS,
  recordedCases,
  targetOfCaseFile,
} from "../support/recorded.js";
import { scaledRuns, seedOr } from "../support/seeds.js";
import { shippedTarget } from "../support/shipped.js";
import { askerIn, LANGUAGES, wrongAnswers } from "./languages.js";
import { registerRecords } from "./registers.js";
import { modulesOf } from "./toolchain.js";

const scratch = scratchFolder();
const seed = seedOr(7);

const subtargets = RECORDED_SUBTARGETS.map((parts) => parts.join("."));

function shipped(name) {
  const [description, subtarget] = name.split(".");
  return { target: shippedTarget(description, subtarget), cases: recordedCases(description, subtarget) };
}

const withCaseFile = (path, at) => ({
  target: { ...targetOfCaseFile(path), name: `file${at}` },
  cases: casesIn(path),
});

/** A module has one random entry for each of several opcodes, since a module takes longer to compile than to ask. */
function random(at) {
  const byOpcode = new Map();
  for (const description of fc.sample(randomDescription, { seed: 1000 * seed + at, numRuns: 16 })) {
    if (byOpcode.has(description.opcode.name)) continue;
    try {
      const target = parseDescription(description.yaml).select();
      const queries = fc.sample(queriesAround(description), { seed, numRuns: 400 });
      byOpcode.set(description.opcode.name, { target, cases: interpretedCases(target, queries) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const parts = [...byOpcode.values()];
  const [{ target }] = parts;
  const opcodes = target.opcodes.map(
    (opcode, number) => byOpcode.get(opcode.signature.name)?.target.opcodes[number] ?? opcode,
  );
  return { target: { ...target, opcodes, name: `random${at}` }, cases: parts.flatMap(({ cases }) => cases) };
}

/** One opcode has too many intervals for rows of classes, and the other has a class for each of its own. */
function large() {
  const intervals = Array.from(
    { length: 9000 },
    (_, at) => `[${3 * at + 1},${3 * at + 4}[ -> ${at % 2 ? "Legal" : "Lower"}`,
  );
  const legalize = [
    { opcodes: "G_ADD", type0: { intervals } },
    { opcodes: "G_SUB", type0: { intervals: intervals.slice(1, 200) } },
  ];
  const target = parseDescription(JSON.stringify({ target: "large", legalize })).select();
  const sizes = Array.from({ length: 150 }, (_, at) => (at < 100 ? 1 + 7 * at : 190 * at));
  const answerAt = (bits, first, end) => {
    const interval = Math.floor((bits - 1) / 3);
    if (interval < first || interval >= end) return `Unsupported 0 s${bits}`;
    return interval % 2 ? "Legal" : `Lower 0 s${bits}`;
  };
  const cases = sizes.flatMap((bits) => [
    [`G_ADD s${bits}`, answerAt(bits, 0, 9000)],
    [`G_SUB s${bits}`, answerAt(bits, 1, 200)],
  ]);
  return { target, cases };
}

/** Only the size is asked about, which the class of a type must follow from its lanes and its bits. */
function sizeOnly() {
  const yaml =
    "{ target: size, legalize: [{ opcodes: G_ADD, rules: [legalIf: isPow2(type0.size), lower] }] }";
  const target = parseDescription(yaml).select();
  const types = ["", "v2", "v3", "v64", "nxv1", "nxv5"].flatMap((lanes) =>
    [1, 3, 4, 24].map((bits) => `${lanes}s${bits}`),
  );
  return {
    target,
    cases: interpretedCases(
      target,
      types.map((type) => `G_ADD ${type}`),
    ),
  };
}

/** Queries on both sides of every limit of the hash and of the rows of classes, which the recorded cases seldom reach. */
const edgeCasesOf = memoized((target) => {
  const below = seededRandom();
  const oneOf = (text) => text.split(" ")[below(text.split(" ").length)];
  const element = () =>
    oneOf(
      `s1 s8 s16 s32 s32 s64 s64 s128 s${1 + below(70)} s${500 + below(20)} s65568 i32 i${1 + below(70)} f16 f64 f80 bf16 p0 p0 p1:64 p3:32 p7:160 p8:128`,
    );
  const type = () =>
    (below(2) ? "" : oneOf(`v2 v4 v8 v${2 + below(17)} v32 v64 v127 v130 nxv1 nxv4 nxv3`)) + element();
  const described = target.opcodes.filter(({ entry }) => entry).map(({ signature }) => signature);
  const withMemory = described.filter(({ memory }) => memory === "required");
  const queries = Array.from({ length: 4000 }, (_, at) => {
    const choices = at % 3 ? described : withMemory;
    const { name, typeCount, memory } = choices[below(choices.length)];
    const types = Array.from({ length: typeCount }, (__, index) =>
      index && memory === "required" && below(4) ? "p0" : type(),
    );
    const ordering = oneOf("not_atomic not_atomic not_atomic unordered seq_cst");
    const access = `mem(${(below(4) && types[0]) || type()},${2 ** below(18)},${ordering})`;
    return [name, ...types, ...(memory === "required" ? [access] : [])].join(" ");
  });
  return interpretedCases(target, queries);
});

const subjects = new Map([
  ...subtargets.map((name) => [`LLVM's answers for ${name}`, () => shipped(name)]),
  ...CASE_FILES.map((path, at) => [path, () => withCaseFile(path, at)]),
  ...Array.from({ length: scaledRuns(8) }, (_, at) => [
    `the interpreter's answers for random rules ${at}, with seed ${seed}`,
    () => random(at),
  ]),
  ["the answers of a rule on sizes", sizeOnly],
  ["the answers of a large table", large],
]);
const subjectNamed = memoized((title) => subjects.get(title)());
function* allTargets() {
  for (const title of subjects.keys()) yield subjectNamed(title).target;
}
const allModules = memoized(async (layout) => {
  const { fixed } = await modulesOf(allTargets(), [], layout);
  // Only a huge graph needs links of 32 bits, so the random ones are printed with them.
  const widened = ({ arrays, ...tables }) => ({
    ...tables,
    arrays: {
      ...arrays,
      narrow_nodes: { type: "i16", items: [] },
      wide_nodes: { type: "i32", items: [...arrays.narrow_nodes.items, ...arrays.wide_nodes.items] },
    },
  });
  return {
    fixed: fixed.map((tables) => (tables.name.startsWith("random") ? widened(tables) : tables)),
    anyFeatures: [],
  };
});

const TYPES_AND_NAMES =
  `s1 s8 s16 s32 s64 s128 i32 i64 f16 f32 f64 f80 f128 bf16 p0 p1:32 v2p0 v4s32 v4i32 v2f64 v8i16 v16i8
  v8f32 v3s32 nxv4i32 nxv2p0 fp FP Sp lr ra A0 zero nosuch`.split(/\s+/);

for (const [each, layout] of LANGUAGES.flatMap((language) =>
  NATIVE_LAYOUTS.map((name) => [language, name]),
)) {
  describe(`the ${each.language} output with the layout ${layout}`, () => {
    const asker = memoized(async () => askerIn(scratch, each, await allModules(layout)));
    beforeAll(() => asker().then(() => {}));

    it.each([...subjects.keys()])("gives %s", async (title) => {
      const { target, cases } = subjectNamed(title);
      expect(cases.length).toBeGreaterThan(3);
      expect(await wrongAnswers(await asker(), fullNameOf(target), cases)).toEqual([]);
    });

    it.each(subtargets)(
      "gives the interpreter's answers at the edges of the fast paths of %s",
      async (name) => {
        const { target } = subjectNamed(`LLVM's answers for ${name}`);
        expect(await wrongAnswers(await asker(), name, edgeCasesOf(target))).toEqual([]);
      },
    );

    it.each(subtargets.filter((name) => layout === "auto" && !name.startsWith("amdgpu")))(
      "knows the registers of %s",
      async (name) => {
        const { target } = subjectNamed(`LLVM's answers for ${name}`);
        const [reply] = await (await asker())(name, [`? ${TYPES_AND_NAMES.join(" ")}`]);
        expect(reply.split(";")).toEqual(
          registerRecords(compile(target, { layout: "sorted" }), TYPES_AND_NAMES),
        );
      },
    );
  });
}
