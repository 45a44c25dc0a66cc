import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as runtime from "legalgen/runtime";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../support/files.js";

const { scalar, integer, float, pointer, vector, scalableVector, memory, Ordering, NO_TYPE } = runtime;
const scratch = scratchFolder();
const SIZES = { 0: 64, 270: 32 };
const parse = (text) => runtime.parseType(SIZES, text);
const s32 = scalar(32);

describe("types", () => {
  it.each([
    "s1",
    "s17",
    "s1025",
    "s8388608",
    "i8388608",
    "f80",
    "bf16",
    "ppcf128",
    "p0",
    "p270",
    "p0:32",
    "p16777215:65535",
    "v2p0",
    "v65535s8388608",
    "nxv1s8",
  ])("%s prints as it is written, and is one small integer", (text) => {
    expect(runtime.formatType(SIZES, parse(text))).toBe(text);
    expect(parse(text)).toBe(parse(text) | 0);
  });

  it("reads LLVM's spellings", () => {
    expect(parse("<4 x s32>")).toBe(vector(4, s32));
    expect(parse("<vscale x 4 x p0>")).toBe(scalableVector(4, pointer(0, 64)));
    expect(parse("p0:64")).toBe(parse("p0"));
  });

  it("keeps thousands of types apart as its tables grow", async () => {
    // A copy of the runtime, whose table of types no other test has made grow.
    const copy = join(scratch, "runtime.js");
    cpSync("dist/runtime.js", copy);
    const { vector, scalar, sizeOf } = await import(copy);
    const make = () =>
      Array.from({ length: 5000 }, (_, index) => vector(2 + index, scalar(1 + (index % 1500))));
    const types = make();
    expect(make()).toEqual(types);
    expect(types.map(sizeOf)).toEqual(types.map((_, index) => (2 + index) * (1 + (index % 1500))));
  });

  it.each([
    () => scalar(0),
    () => scalar(-1),
    () => scalar(1.5),
    () => scalar(2 ** 23 + 1),
    () => scalar(2 ** 32 + 32),
    () => scalar(Number.NaN),
    () => scalar(),
    () => integer(0),
    () => float(8),
    () => pointer(-1, 64),
    () => pointer(2 ** 24, 64),
    () => pointer(0, 0),
    () => pointer(0, 65536),
    () => pointer(0.5, 64),
    () => vector(1, s32),
    () => vector(65536, s32),
    () => vector(2.5, s32),
    () => vector(2, NO_TYPE),
    () => vector(2),
    () => vector(2, vector(2, s32)),
    () => vector(2, memory(s32, 32)),
    () => vector(2, 2 ** 30),
    () => vector(2, -1),
    () => scalableVector(0, s32),
    () => memory(s32, 0),
    () => memory(s32, 24),
    () => memory(s32, 2 ** 36),
    () => memory(s32, 0.5),
    () => memory(s32, 32.5),
    () => memory(s32, 32, 3),
    () => memory(s32, 32, 8),
    () => memory(s32, 32, -1),
    () => memory(s32, 32, 0.125),
    () => memory(NO_TYPE, 8),
    () => memory(memory(s32, 32), 8),
    () => parse("p1"),
  ])("refuses what cannot exist: %s", (make) => expect(make).toThrow(RangeError));
});

it("a memory operand gives back its parts", () => {
  const access = memory(scalar(2000), 2 ** 35, Ordering.Acquire);
  expect([runtime.memoryTypeOf(access), runtime.alignmentOf(access), runtime.orderingOf(access)]).toEqual([
    scalar(2000),
    2 ** 35,
    4,
  ]);
  expect(memory(s32, 32)).toBe(memory(s32, 32, Ordering.NotAtomic));
  expect(memory(s32, 32)).not.toBe(memory(s32, 32, Ordering.Unordered));
});

it("the common operands keep the numbers that generated modules rely on", () => {
  const listing = `
    import { alignmentOf, formatType, memoryTypeOf, orderingOf, scalar } from "legalgen/runtime";
    for (let number = 0; number < 512; number++)
      console.log(formatType({}, memoryTypeOf(number)), alignmentOf(number), orderingOf(number));
    console.log(scalar(77));`;
  const lines = execFileSync(process.execPath, ["--input-type=module"], {
    input: listing,
    encoding: "utf8",
  }).split("\n");
  const digestOf = (some) => createHash("sha256").update(some.join()).digest("hex").slice(0, 12);
  // A different digest needs a new table format. The numbers 256 to 260 are the records lent to wide scalars.
  expect([digestOf(lines.slice(0, 256)), digestOf(lines.slice(261, 512))]).toEqual([
    "bdc5d72adbbb",
    "3222b8db0884",
  ]);
  expect(lines[512]).toBe("512");
});

it("tables of another format are refused, with both versions named", () => {
  for (const load of [runtime.loadGraph, runtime.loadTables])
    expect(() => load(99, runtime.findSorted, {})).toThrow(
      /format 99, but this runtime reads formats 1 to 3: run "legalgen build"/,
    );
});

it("the runtime imports nothing from outside its folder", () => {
  const sources = readdirSync("runtime", { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imports = sources.flatMap((name) =>
    [...readFileSync(`runtime/${name}`, "utf8").matchAll(/from "(.*)"/g)].map(
      ([, path]) => new URL(path, `file:///runtime/${name}`).pathname,
    ),
  );
  expect(imports.length).toBeGreaterThan(20);
  expect(
    imports.filter((path) => !sources.includes(path.replace("/runtime/", "").replace(/js$/, "ts"))),
  ).toEqual([]);
});
