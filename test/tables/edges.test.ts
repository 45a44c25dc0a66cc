import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { compile, InputError, LAYOUT_NAMES, loadDescription, parseDescription } from "legalgen";
import { unpack } from "legalgen/runtime";
import { describe, expect, it } from "vitest";
import { pack } from "../../generator/emit/typescript/encode/pack.js";
import { answerWith, scratchFolder, writeModule } from "../support/modules.js";

const scratch = scratchFolder();
const withRules = (opcode, rules) =>
  parseDescription(
    JSON.stringify({ target: "t", pointers: { 0: 64 }, legalize: [{ opcodes: opcode, rules }] }),
  ).select();
const range = (length) => Array.from({ length }, (_, index) => index);

describe.each(LAYOUT_NAMES)("the layout %s", (layout) => {
  const module = compile(loadDescription("descriptions/tutorial.yaml").select({ subtarget: "big" }), {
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
    const steps = compile(withRules("G_ADD", rules), { layout });
    const sizes = range(3 * count + 2).map((index) => index + 1);
    expect(sizes.map((size) => answerWith(steps, `G_ADD s${size}`))).toEqual(
      sizes.map((size) => (size > 3 * count ? "Unsupported" : Math.ceil(size / 3) % 2 ? "Legal" : "Lower")),
    );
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

it("all 8,388,608 scalar sizes get the right answer, in a process that stays under 300 MB", () => {
  const rules = [
    { legalFor: ["s32", "s64"] },
    { libcallIf: "type0.size % 1000 == 7" },
    { widenScalarToNextPow2: [0, 32] },
    { clampScalar: [0, "s32", "s64"] },
  ];
  const module = writeModule(scratch, withRules("G_ADD", rules), { format: "js" });
  const program = `
    import { getAction, actionOf, newTypeOf, sizeOf, Action, Opcode, scalar } from "${pathToFileURL(module)}";
    let right = 0;
    for (let size = 1, power = 1; size <= 2 ** 23; size++) {
      if (size > power) power *= 2;
      const [action, bits] =
        size === 32 || size === 64 ? [Action.Legal, 0]
        : size % 1000 === 7 ? [Action.Libcall, 0]
        : size !== power || size < 32 ? [Action.WidenScalar, Math.max(power, 32)]
        : [Action.NarrowScalar, 64];
      const step = getAction(Opcode.G_ADD, scalar(size));
      if (actionOf(step) === action && sizeOf(newTypeOf(step)) === bits) right++;
    }
    console.log(JSON.stringify([right, process.resourceUsage().maxRSS / 1024]));`;
  const [right, megabytes] = JSON.parse(
    execFileSync(process.execPath, ["--input-type=module"], { input: program }),
  );
  expect(right).toBe(8_388_608);
  expect(megabytes).toBeLessThan(300);
});

it("a wide integer stays an integer when its step makes a vector of other wide elements", () => {
  const rules = [{ if: "true", action: "MoreElements", to: { type0: "vector(7, scalar(type0.size + 1))" } }];
  expect(answerWith(compile(withRules("G_ADD", rules)), "G_ADD i5000")).toBe("MoreElements 0 v7i5001");
});

it("answers right while its own steps make more types than the runtime has room for", () => {
  const rules = [{ if: "true", action: "MoreElements", to: { type0: "vector(type0.size + 1, type0)" } }];
  const module = compile(withRules("G_ADD", rules));
  const sizes = range(20_000).map((index) => index + 1);
  expect(sizes.map((size) => answerWith(module, `G_ADD i${size}`))).toEqual(
    sizes.map((size) => `MoreElements 0 v${size + 1}i${size}`),
  );
});

it("compiles thousands of tests that are no intervals", () => {
  const rules = range(1500).map((index) => ({
    [index % 2 ? "lowerIf" : "legalIf"]: `type0.size % ${index + 5000} == 0`,
  }));
  const module = compile(withRules("G_ADD", rules));
  expect(["s6498", "s6499", "s6500"].map((type) => answerWith(module, `G_ADD ${type}`))).toEqual([
    "Legal",
    "Lower",
    "Unsupported",
  ]);
});

it("refuses rules whose table would be too large, at their entry", () => {
  const rules = range(3000).map((index) => ({
    [index % 2 ? "lowerIf" : "legalIf"]:
      `type0.size > ${index} && type1.size < ${index + 2} && type2.size == ${index}`,
  }));
  const target = withRules("G_INSERT_VECTOR_ELT", rules);
  expect(() => compile(target)).toThrow(InputError);
  expect(() => compile(target)).toThrow(
    /description.yaml:1:\d+: .*the rules of G_INSERT_VECTOR_ELT take the tables past/,
  );
});

it("unpacks any table as it was packed", () => {
  const word = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer());
  const stretch = fc
    .tuple(fc.array(word, { maxLength: 8 }), fc.nat(12))
    .map(([words, times]) => range(times).flatMap(() => words));
  const property = fc.property(fc.array(stretch), (stretches) => {
    expect([...unpack(pack(stretches.flat()))]).toEqual(stretches.flat());
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
