import { expect, test } from "vitest";
import * as scalar from "../../../generated/wasm32.scalar.js";
import * as simd from "../../../generated/wasm32.simd.js";
import { wasmWith } from "../../support/example/run.js";
import { answerWith } from "../../support/modules.js";

// Running the example cannot show these: it does not reach them, or is right either way.
test.each([
  ["G_ADD s32", "Unsupported", "Unsupported"],
  ["G_ADD f32", "Unsupported", "Unsupported"],
  ["G_FADD f16", "WidenScalar 0 f32", "WidenScalar 0 f32"],
  ["G_FADD f128", "Libcall", "Libcall"],
  ["G_SDIV i128", "Libcall", "Libcall"],
  ["G_SDIV v4i32", "FewerElements 0 i32", "FewerElements 0 i32"],
  ["G_MUL v16i8", "FewerElements 0 i8", "WidenScalar 0 v16i16"],
  ["G_SHL v4i32 v4i32", "FewerElements 0 i32", "Custom"],
  ["G_ICMP v2i1 v2i64", "FewerElements 1 i64", "WidenScalar 0 v2i64"],
  ["G_FCMP v4i1 v4f32", "FewerElements 1 f32", "WidenScalar 0 v4i32"],
  ["G_SELECT v4f32 v4i1", "FewerElements 0 f32", "WidenScalar 1 v4i32"],
  ["G_SELECT v4f32 i1", "FewerElements 0 f32", "WidenScalar 1 i32"],
  ["G_SMIN v4i32", "Lower", "Legal"],
  ["G_SMIN v2i64", "Lower", "Lower"],
  ["G_BITCAST f64 i64", "Legal", "Legal"],
  ["G_SEXTLOAD i32 p0 mem(i8,8)", "Legal", "Legal"],
  ["G_ZEXTLOAD i64 p0 mem(i32,8)", "Legal", "Legal"],
  ["G_SEXTLOAD v8i16 p0 mem(v8i8,8)", "Lower", "Legal"],
  ["G_STORE i64 p0 mem(i16,8)", "Legal", "Legal"],
  ["G_STORE i8 p0 mem(i8,8)", "WidenScalar 0 i32", "WidenScalar 0 i32"],
  ["G_LOAD i32 p0 mem(i24,8)", "Lower", "Lower"],
  ["G_LOAD f16 p0 mem(f16,16)", "Bitcast 0 i16", "Bitcast 0 i16"],
  ["G_LOAD v4f32 p0 mem(v4f32,8)", "Lower", "Legal"],
  ["G_ATOMICRMW_ADD i32 p0 mem(i32,32,seq_cst)", "Lower", "Lower"],
])("%s is %s, and with SIMD %s", (query, ...answers) =>
  expect([scalar, simd].map((module) => answerWith(module, query))).toEqual(answers),
);

test("an atomic access must be aligned", () => {
  const threads = wasmWith("", ["atomics"]);
  expect(answerWith(threads, "G_ATOMICRMW_ADD i32 p0 mem(i32,32,seq_cst)")).toBe("Legal");
  expect(answerWith(threads, "G_ATOMICRMW_ADD i32 p0 mem(i32,16,seq_cst)")).toBe("Libcall");
});
