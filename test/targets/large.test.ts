// Descriptions at and beyond the size limits, and every scalar size.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { check, compile, emit, InputError, loadDescription, parseDescription } from "legalgen";
import { describe, expect, it, test } from "vitest";
import { parse } from "yaml";
import { answer, describeEntries, repeated, targetWith, withRules } from "../support/descriptions.js";
import { scratchFolder } from "../support/files.js";
import { answerWith, writeModule } from "../support/modules.js";
import { shippedFile } from "../support/shipped.js";

const scratch = scratchFolder();
const range = (length) => Array.from({ length }, (_, index) => index);

const read = (path) => parse(readFileSync(path, "utf8"), { merge: true });

/**
 * A description that is `times` the size of a shipped one. Copy n repeats every entry for opcodes of its own, such as
 * Cn_ADD for G_ADD. An entry that lists types starts with a rule unique to its copy, so the copies cannot share tables.
 */
function multiplied(path, times) {
  const entries = loadDescription(path).files.flatMap((file) => read(file).legalize ?? []);
  const generic = read(shippedFile("llvm/opcodes"));
  const signatures = generic.opcodes.map(({ wellFormed, ...signature }) => signature);
  const copies = (parts, change = (part, _) => part) =>
    Array.from({ length: times - 1 }, (_, index) =>
      JSON.parse(JSON.stringify(parts).replaceAll(/\bG_/g, `C${index + 1}_`)).map((part) =>
        change(part, index + 1),
      ),
    ).flat();
  const distinct = (entry, copy) =>
    JSON.stringify(entry.rules ?? []).includes("For")
      ? { ...entry, rules: [{ customIf: `type0 == s${1000 + copy}` }, ...entry.rules] }
      : entry;
  return JSON.stringify(
    { include: path, opcodes: copies(signatures), legalize: copies(entries, distinct) },
    null,
    1,
  );
}

describe("large descriptions are within the limits", () => {
  test("ten times AArch64, whose module grows at most tenfold", () => {
    const [once, tenfold] = [1, 10].map((times) =>
      parseDescription(multiplied(shippedFile("aarch64"), times)),
    );
    const selection = { subtarget: "armv8a" };
    const sizeOf = (description) => emit(description.select(selection))[0].text.length;
    expect(answer(tenfold, "C9_ADD s17", selection)).toBe("WidenScalar 0 s32");
    expect(sizeOf(tenfold)).toBeLessThan(10 * sizeOf(once));
  });

  test("100,000 intervals", () => {
    const intervals = repeated(100_000, (i) => `        ${i + 1}: ${i % 2 ? "Legal" : "Widen"}\n`);
    const text = `target: t\nlegalize:\n  - opcodes: G_ADD\n    type0:\n      intervals:\n${intervals}`;
    expect(answer(text, "G_ADD s99999")).toBe("WidenScalar 0 s100000");
  });

  test("100,000 rules", () => {
    const description = parseDescription(
      withRules() + repeated(100_000, (i) => `      - legalFor: s${2 * i + 2}\n`),
    );
    expect(["G_ADD s200000", "G_ADD s199999"].map((query) => answer(description, query))).toEqual([
      "Legal",
      "Unsupported",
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
  const module = writeModule(scratch, targetWith("G_ADD", rules), { format: "js" });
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

it("compiles thousands of tests that are no intervals", () => {
  const rules = range(1500).map((index) => ({
    [index % 2 ? "lowerIf" : "legalIf"]: `type0.size % ${index + 5000} == 0`,
  }));
  const module = compile(targetWith("G_ADD", rules));
  expect(["s6498", "s6499", "s6500"].map((type) => answerWith(module, `G_ADD ${type}`))).toEqual([
    "Legal",
    "Lower",
    "Unsupported",
  ]);
});

describe("rules whose tables would be too large", () => {
  const rules = range(3000).map((index) => ({
    [index % 2 ? "lowerIf" : "legalIf"]:
      `type0.size > ${index} && type1.size < ${index + 2} && type2.size == ${index}`,
  }));
  const description = describeEntries([{ opcodes: "G_INSERT_VECTOR_ELT", rules }]);

  it("are refused at their entry", () => {
    const target = targetWith("G_INSERT_VECTOR_ELT", rules);
    expect(() => compile(target)).toThrow(InputError);
    expect(() => compile(target)).toThrow(
      /description.yaml:1:\d+: .*the rules of G_INSERT_VECTOR_ELT take the tables past/,
    );
  });

  it("are a finding of check, so that it passes nothing that build refuses", () => {
    const errors = check(description).findings.filter(({ severity }) => severity === "error");
    expect(errors).toMatchObject([{ code: "limit", message: expect.stringMatching(/take the tables past/) }]);
    expect(check(describeEntries([{ opcodes: "G_ADD", rules: ["lower"] }])).findings).toEqual([]);
  });
});
