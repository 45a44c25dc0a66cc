import { compile, LAYOUT_NAMES, parseDescription } from "legalgen";
import { describe, expect, it } from "vitest";
import { targetWith } from "../../support/descriptions.js";
import { scratchFolder } from "../../support/files.js";
import { answerWith, writeModule } from "../../support/modules.js";
import { shippedTarget } from "../../support/shipped.js";

const scratch = scratchFolder();
const range = (length) => Array.from({ length }, (_, index) => index);

describe.each(LAYOUT_NAMES)("the layout %s", (layout) => {
  const module = compile(shippedTarget("tutorial", "big"), {
    layout,
  });
  const { getAction, formatStep, Opcode, scalar, memory } = module;

  it.each([-1, 400, 512, 100_000, 2 ** 32, 0.5, Number.NaN, undefined, "length"])(
    "answers NotFound to the opcode %s",
    (opcode) => {
      expect(formatStep(getAction(opcode, scalar(32)))).toBe("NotFound");
    },
  );

  it("pays no heed to operands that the opcode does not have", () => {
    expect(formatStep(getAction(Opcode.G_ADD, scalar(8), memory(scalar(8), 8)))).toBe("WidenScalar 0 s32");
    expect(formatStep(getAction(Opcode.G_ADD, scalar(32), scalar(8), scalar(8)))).toBe("Legal");
  });

  it.each([1, 2, 15, 16, 17, 33, 100, 1001])("finds every size among %d breakpoints", (count) => {
    const rules = range(count).map((index) => ({
      [index % 2 ? "lowerIf" : "legalIf"]: `type0.size <= ${3 * (index + 1)}`,
    }));
    const steps = compile(targetWith("G_ADD", rules), { layout });
    const sizes = range(3 * count + 2).map((index) => index + 1);
    expect(sizes.map((size) => answerWith(steps, `G_ADD s${size}`))).toEqual(
      sizes.map((size) => (size > 3 * count ? "Unsupported" : Math.ceil(size / 3) % 2 ? "Legal" : "Lower")),
    );
  });

  it("answers Unsupported if the new type is that of a memory operand which the query lacks", () => {
    const yaml = `
target: t
opcodes: [{ names: op, defs: type0, memory: optional }]
legalize: [{ opcodes: op, rules: [{ if: type0.isScalar, action: Bitcast, to: { type0: mem.type } }] }]`;
    const steps = compile(parseDescription(yaml).select(), { layout });
    const queries = ["op s32", "op s77", "op s5000", "op s77 mem(v7s11,8)"];
    expect(queries.map((query) => answerWith(steps, query))).toEqual([
      "Unsupported",
      "Unsupported",
      "Unsupported",
      "Bitcast 0 v7s11",
    ]);
  });

  it("answers for opcodes beyond those of the common tier", () => {
    const names = range(700).map((index) => `OP${index}`);
    const description = {
      target: "t",
      opcodes: [{ names, defs: "type0" }],
      legalize: [{ opcodes: "OP699", rules: [{ legalFor: ["s32"] }] }],
    };
    const many = compile(parseDescription(JSON.stringify(description)).select(), { layout });
    expect(["OP699 s32", "OP699 s8", "OP698 s32"].map((query) => answerWith(many, query))).toEqual([
      "Legal",
      "Unsupported",
      "NotFound",
    ]);
  });
});

it("a wide integer stays an integer when its step makes a vector of other wide elements", () => {
  const rules = [{ if: "true", action: "MoreElements", to: { type0: "vector(7, scalar(type0.size + 1))" } }];
  expect(answerWith(compile(targetWith("G_ADD", rules)), "G_ADD i5000")).toBe("MoreElements 0 v7i5001");
});

it("answers right while its own steps make more types than the runtime has room for", async () => {
  const rules = [{ if: "true", action: "MoreElements", to: { type0: "vector(type0.size + 1, type0)" } }];
  // A standalone module has its own runtime, whose table of types no other test has made grow.
  const module = await import(
    writeModule(scratch, targetWith("G_ADD", rules), { format: "js", standalone: true })
  );
  const sizes = range(20_000).map((index) => index + 1);
  expect(sizes.map((size) => answerWith(module, `G_ADD i${size}`))).toEqual(
    sizes.map((size) => `MoreElements 0 v${size + 1}i${size}`),
  );
});
