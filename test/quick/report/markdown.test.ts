import { parseDescription } from "legalgen";
import { parseType } from "legalgen/runtime";
import { expect, test } from "vitest";
import { report } from "../../../generator/pipeline.js";
import { markdownText } from "../../../generator/report/markdown.js";
import { shippedTarget } from "../../support/shipped.js";

function linesOf(target, types) {
  const columns = types.split(" ").map((text) => parseType(target.pointers, text));
  return report(target, [target], { isMarkdown: true, columnsOf: () => columns }).split("\n");
}

test("a cell has the action, and the new type only where one changes", () => {
  expect(linesOf(shippedTarget("tutorial", "big"), "s8 s32 s64 v3s32")).toEqual(
    expect.arrayContaining([
      "# Legality of tutorial",
      "## tutorial.big",
      "Features: mul, simd.",
      "| Opcode | Operand | s8 | s32 | s64 | v3s32 |",
      "| --- | --- | --- | --- | --- | --- |",
      "| G_ADD | type0 | Widen s32 | Legal | Narrow s32 | More v4s32 |",
      "| G_SDIV | type0 | Widen s32 | Libcall | Unsupported | Unsupported |",
      "| G_LOAD | type0 | Widen s32 | Legal | Narrow s32 | Fewer s32 |",
      "| G_LOAD | mem | Legal | Legal | Narrow type0 s32 | Fewer type0 s32 |",
    ]),
  );
});

test("integers and floats of one size have their own answers", () => {
  expect(linesOf(shippedTarget("wasm32", "simd"), "i16 i32 f16 f32 f128 v4f32")).toEqual(
    expect.arrayContaining([
      "| G_ADD | type0 | Widen i32 | Legal |  |  |  |  |",
      "| G_FADD | type0 |  |  | Widen f32 | Legal | Libcall | Legal |",
      "| G_FPTOSI | type0 | Widen i32 | Legal |  |  |  |  |",
      "| G_FPTOSI | type1 |  |  | Libcall | Legal | Libcall | Legal |",
    ]),
  );
});

test("opcodes without types have a table of their own", () => {
  const lines = linesOf(shippedTarget("wasm32", "scalar"), "i32");
  expect(lines.slice(lines.indexOf("| Opcode without types | Answer |"))).toContain("| G_BR | Legal |");
});

test("a name is never taken for emphasis", () => {
  const description = parseDescription(`target: __proto__
builtinOpcodes: false
opcodes: [{ names: _a_b_, defs: type0 }]
legalize: [{ opcodes: _a_b_, rules: [lower] }]`);
  expect(linesOf(description.select(), "s8")).toEqual(
    expect.arrayContaining(["# Legality of \\_\\_proto\\_\\_", "| \\_a_b\\_ | type0 | Lower |"]),
  );
});

test("no text can end a cell or a line, or start markup", () => {
  expect(markdownText("a|b\n# <i>`c`*d*[e](f)\\")).toBe("a\\|b \\# \\<i\\>\\`c\\`\\*d\\*\\[e\\](f)\\\\");
});
