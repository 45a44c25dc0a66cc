// Names in a description must not clash with those of C's standard headers.

import { parseDescription } from "legalgen";
import { expect, it } from "vitest";
import { ConstantNames, prefixOf } from "../../generator/emit/c/syntax.js";
import { emitC } from "../../generator/pipeline.js";
import { scratchFolder } from "../support/files.js";
import { C_WARNINGS, modulesOf, run, writeC } from "./toolchain.js";

const scratch = scratchFolder();
const HEADERS = "float limits locale math fenv signal stdatomic stddef stdint stdio stdlib time wchar".split(
  " ",
);
const targetNamed = (name) =>
  parseDescription(`{ target: ${name}, opcodes: [{ names: MAX, defs: type0 }] }`).select();

it.each([...HEADERS, "StdInt", "features"])(
  "a module named %s is refused, since it would hide a header",
  (name) => {
    expect(() => emitC(targetNamed(name))).toThrow(`would hide the system's <${name.toLowerCase()}.h>`);
  },
);

it("a target SIZE with an opcode MAX compiles", async () => {
  const cwd = scratch;
  const sources = writeC(cwd, await modulesOf([targetNamed("SIZE")]));
  expect(await run("cc", ["-std=c11", ...C_WARNINGS, "-I.", "-c", ...sources], { cwd })).toBe("");
});

it("no constant is spelled like a macro of the standard headers", async () => {
  const input = HEADERS.map((name) => `#include <${name}.h>\n`).join("");
  const defined = await run("cc", ["-std=c11", "-dM", "-E", "-"], { input });
  const macros = [...defined.matchAll(/^#define ([A-Z][A-Z0-9]*)_([A-Z0-9_]+)\b/gm)];
  expect(macros.length).toBeGreaterThan(100);
  const clashes = macros.filter(
    ([, target, opcode]) => new ConstantNames(prefixOf(target)).add(opcode) === `${target}_${opcode}`,
  );
  expect(clashes.map(([line]) => line)).toEqual([]);
});
