import { describe, expect, test } from "vitest";
import { bitsIn, describeEntries, FLOATS } from "../support/descriptions.js";
import { failuresOf, inEveryLayout } from "../support/modules.js";

/** Each case is `QUERY -> ANSWER` without the opcode, and every layout must give it. */
function expectAnswers(entry: object, cases: readonly string[], opcode = "G_PHI") {
  const target = describeEntries([{ opcodes: opcode, ...entry }]).select();
  const pairs = cases.map((line) => `${opcode} ${line}`.split(" -> "));
  for (const [layout, module] of inEveryLayout(target)) expect(failuresOf(module, pairs), layout).toEqual([]);
}

const ELEMENTS = [...FLOATS, ...[16, 32, 64, 80, 128, 5000].flatMap((bits) => [`s${bits}`, `i${bits}`])];
const SHAPES = ["", "v4", "v37", "nxv2"];

/** The two rules of the reference, on text. */
const matches = (written: string, asked: string) => written === asked || written === `s${bitsIn(asked)}`;
function resized(element: string, bits: number): string {
  if (element.startsWith("i")) return `i${bits}`;
  const ieee = ["f16", "f32", "f64", "f128"];
  return ieee.includes(element) && ieee.includes(`f${bits}`) ? `f${bits}` : `s${bits}`;
}

describe("matching", () => {
  const casesFor = (written: string, otherwise: string) =>
    SHAPES.flatMap((shape) =>
      ELEMENTS.map((asked) => `${shape}${asked} -> ${matches(written, asked) ? "Legal" : otherwise}`),
    );

  test.each(["s16", "s128", "i32", "i5000", "bf16", "f80", "f128"])(
    "%s in a list, in an expression and in a size table",
    (written) => {
      const types = SHAPES.map((shape) => shape + written);
      const cases = casesFor(written, "Unsupported");
      expectAnswers({ rules: [{ legalFor: types }] }, cases);
      expectAnswers({ rules: [{ legalIf: `type0.element == ${written}` }] }, cases);
      expectAnswers({ rules: [{ legalIf: `type0 in [${types}]` }] }, cases);
      const inTable = ELEMENTS.map(
        (asked) => `${asked} -> ${matches(written, asked) ? "Legal" : `Unsupported 0 ${asked}`}`,
      );
      expectAnswers({ type0: { legal: types } }, inTable);
    },
  );

  test("isInteger and isFloat are true of the element", () =>
    expectAnswers({ rules: [{ legalIf: "type0.isInteger" }, { libcallIf: "type0.isFloat" }, "lower"] }, [
      ...SHAPES.flatMap((shape) => FLOATS.map((element) => `${shape}${element} -> Libcall`)),
      ...SHAPES.flatMap((shape) => [`${shape}i7 -> Legal`, `${shape}s32 -> Lower`, `${shape}p0 -> Lower`]),
    ]));

  test("two types of a query are equal only if they are the same type", () =>
    expectAnswers(
      { rules: [{ legalIf: "type0 == type1" }, { customIf: "type0 == scalar(type1.size)" }, "lower"] },
      ["i32 i32 -> Legal", "f32 i32 -> Custom", "s32 i32 -> Custom", "f16 bf16 -> Custom", "p0 i64 -> Lower"],
      "G_BITCAST",
    ));

  test("the type of a memory operand", () =>
    expectAnswers(
      { rules: [{ legalIf: "mem.type == f32" }, { customIf: "mem.type == s32" }, "lower"] },
      [
        "s32 p0 mem(f32,32) -> Legal",
        "f32 p0 mem(i32,32) -> Custom",
        "f32 p0 mem(s32,32) -> Custom",
        "f32 p0 mem(f16,32) -> Lower",
      ],
      "G_LOAD",
    ));
});

describe("resizing", () => {
  test.each([8, 16, 32, 64, 80, 128, 256, 6000])("to s%i keeps what it can of the type", (bits) => {
    const cases = SHAPES.flatMap((shape) =>
      ELEMENTS.filter((element) => bitsIn(element) !== bits).map((element) => {
        const action = bitsIn(element) < bits ? "WidenScalar" : "NarrowScalar";
        return `${shape}${element} -> ${action} 0 ${shape}${resized(element, bits)}`;
      }),
    );
    expectAnswers({ rules: [{ clampScalarOrElt: [0, `s${bits}`, `s${bits}`] }] }, cases);
    const scalarCases = cases.filter((line) => !/^(nx)?v/.test(line));
    expectAnswers(
      { type0: { legal: `s${bits}`, strategy: "widenToLargerTypesAndNarrowToLargest" } },
      scalarCases,
    );
    const intervals = { [`[1,${bits}[`]: "Widen", [bits]: "Legal", [`[${bits + 1},inf[`]: "Narrow" };
    expectAnswers({ type0: { intervals } }, scalarCases);
  });

  test("to a computed size", () =>
    expectAnswers({ rules: [{ widenScalarOrEltToNextPow2OrMinSize: [0, 32] }] }, [
      "i17 -> WidenScalar 0 i32",
      "i70000 -> WidenScalar 0 i131072",
      "v3i33 -> WidenScalar 0 v3i64",
      "f16 -> WidenScalar 0 f32",
      "bf16 -> WidenScalar 0 s32",
      "f80 -> WidenScalar 0 s128",
    ]));

  test("keeps the kind of the type that changes, not of another", () =>
    expectAnswers(
      { rules: [{ minScalarSameAs: [1, 0] }] },
      ["f64 i8 -> WidenScalar 1 i64", "i64 f16 -> WidenScalar 1 f64", "i64 s8 -> WidenScalar 1 s64"],
      "G_SITOFP",
    ));

  test("to a named float or integer gives that type", () =>
    expectAnswers({ rules: [{ minScalar: [0, "f32"] }, { maxScalar: [0, "i64"] }] }, [
      "bf16 -> WidenScalar 0 f32",
      "s16 -> WidenScalar 0 f32",
      "s65 -> NarrowScalar 0 i64",
    ]));

  test("a change of lanes keeps the element", () =>
    expectAnswers({ rules: [{ clampNumElements: [0, "v4s16", "v8s16"] }, { scalarize: 0 }] }, [
      "v2bf16 -> MoreElements 0 v4bf16",
      "v9i16 -> FewerElements 0 v8i16",
      "v99f16 -> FewerElements 0 v8f16",
      "v2ppcf128 -> FewerElements 0 ppcf128",
    ]));

  test("a change of lanes to a written sN keeps the element too", () =>
    expectAnswers(
      {
        rules: [
          { if: "type0 == v3s16", action: "MoreElements", to: { type0: "v4s16" } },
          { if: "type0 == v2s16", action: "FewerElements", to: { type0: "s16" } },
        ],
      },
      ["s16", "i16", "f16", "bf16"].flatMap((element) => [
        `v3${element} -> MoreElements 0 v4${element}`,
        `v2${element} -> FewerElements 0 ${element}`,
      ]),
    ));

  test("a bitcast gives the type as it is written", () =>
    expectAnswers({ rules: [{ action: "Bitcast", to: { type0: "scalar(type0.size)" } }] }, [
      "f32 -> Bitcast 0 s32",
      "v2i16 -> Bitcast 0 s32",
    ]));
});

describe("a size table", () => {
  const strategy = "widenToLargerTypesAndNarrowToLargest";

  test("moves integers among integers, and floats among floats", () =>
    expectAnswers({ type0: { legal: ["i8", "i64", "f32"], libcall: "f128", strategy } }, [
      "i16 -> WidenScalar 0 i64",
      "i32 -> WidenScalar 0 i64",
      "i128 -> NarrowScalar 0 i64",
      "f16 -> WidenScalar 0 f32",
      "bf16 -> WidenScalar 0 f32",
      "f64 -> WidenScalar 0 f128",
      "f80 -> WidenScalar 0 f128",
      "s32 -> Unsupported 0 s32",
    ]));

  test("prefers the exact type to the sN", () =>
    expectAnswers({ type0: { legal: "s32", libcall: "f32" } }, [
      "i32 -> Legal",
      "s32 -> Legal",
      "f32 -> Libcall 0 f32",
    ]));

  test("keeps the lanes of each kind of element apart", () =>
    expectAnswers({ type0: { legal: ["v4i32", "v2f32", "v8s16"], elementStrategy: strategy } }, [
      "v2i32 -> MoreElements 0 v4i32",
      "v4f32 -> FewerElements 0 v2f32",
      "v2f32 -> Legal",
      "v3bf16 -> MoreElements 0 v8bf16",
      "v4i17 -> WidenScalar 0 v4i32",
      "v2f64 -> NarrowScalar 0 v2f32",
      "v4s32 -> NarrowScalar 0 v4s16",
    ]));
});
