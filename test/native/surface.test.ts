// What a user of the C and the Rust output meets: the command line, compilers and linters, bad input, and the manual's
// examples.

import { mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadDescription, parseQuery } from "legalgen";
import { describe, expect, it } from "vitest";
import { memoized } from "../../generator/support/collections.js";
import { legalgen } from "../support/cli.js";
import { ROOT, scratchFolder } from "../support/files.js";
import { sectionOf } from "../support/manual.js";
import { askerIn, LANGUAGES, SANITIZERS } from "./languages.js";
import { C_WARNINGS, compileC, compileRust, modulesOf, run, writeC, writeRust } from "./toolchain.js";

const scratch = scratchFolder();
const newFolder = () => mkdtempSync(join(scratch, "surface-"));

const AWKWARD = "test/native/programs/awkward.yaml";
const awkward = loadDescription(AWKWARD);
const awkwardModules = memoized(() => modulesOf(awkward.targets, [awkward]));

async function build(...args) {
  const { status, output } = await legalgen(ROOT, ["build", ...args]);
  if (status !== 0) throw new Error(output);
}

const TEXTS = [
  ...[
    "G_ADD <4 x s32>",
    "g_add <vscale x 2 x P0>",
    " G_ADD\ts8 ",
    "G_SHL nxv1bf16 p7:16",
    "type ppcf128",
    "i32.add f80",
  ],
  ...["G_LOAD s8 p0 mem( s8, 8, acquire, monotonic )", "G_SEXT_INREG s8 imm(-3)", "G_CTLZ_ZERO_POISON s8 s8"],
  ...[
    "G_ADD",
    "G_ADDs8",
    "G_NOSUCH s8",
    "i32 s8",
    "G_ADD s8 s8",
    "G_ADD s0",
    "G_ADD s8388609",
    "G_ADD f24",
    "G_ADD p1",
  ],
  ...[
    "G_ADD v0s8",
    "G_ADD v1s8",
    "G_ADD <1 x s8>",
    "G_ADD v65536s8",
    "G_ADD v2v2s8",
    "G_ADD s8x",
    "G_ADD <2 x s8",
    "G_ADD é",
  ],
  ...[
    "G_ADD s99999999999999999999999",
    "G_ADD p0:0",
    "G_ADD p16777216:8",
    "G_LOAD s8 p0",
    "G_LOAD s8 p0 mem(s8,24)",
  ],
  ...[
    "G_LOAD s8 p0 mem(s8,8,?)",
    "G_LOAD s8 p0 mem(s8,8,acquire,?)",
    "G_LOAD s8 p0 mem(s8",
    "G_SEXT_INREG s8",
    "G_ADD s8 imm(1)",
  ],
  "G_SEXT_INREG s8 imm(9007199254740992)",
  ...[0, 1, 2, 3, 4].flatMap((count) => ["three", "many"].map((name) => name + " imm(1)".repeat(count))),
  ...["0x10", "-0XfF", "+8", "+0x0", "+-8", "- 8", "0x", "1f", "0x1fffffffffffff", "0x20000000000000"].map(
    (value) => `G_SEXT_INREG s8 imm(${value})`,
  ),
  ...["G_SEXT_INREG imm(1) s8", "G_LOAD s8 mem(s8,8) p0", "G_LOAD mem(s8,8) s8"],
];

function isQuery(text) {
  try {
    return !!parseQuery(awkward.select(), text);
  } catch {
    return false;
  }
}

for (const each of LANGUAGES) {
  describe(`text in ${each.language}`, () => {
    it("is a query exactly if it is one for the command line", async () => {
      const ask = await askerIn(scratch, each, await modulesOf(awkward.targets));
      const replies = await ask("loop.1", TEXTS);
      expect(TEXTS.filter((_, at) => replies[at] !== "error")).toEqual(TEXTS.filter(isQuery));
      const values = [
        "G_SEXT_INREG s8 imm(-0x1A)",
        "G_SEXT_INREG s8 imm(+26) → Lower",
        "G_SEXT_INREG s8 imm(0x19)",
      ];
      expect(await ask("loop.1", values)).toEqual(["Custom", "Custom", "Legal"]);
    });
  });
}

/** A page's programs, each with the text after "It prints". They use the modules of the page's first commands. */
async function examplesIn(heading, language, out) {
  const text = sectionOf("reference/c-and-rust.md", heading);
  for (const [, command] of text.matchAll(/^legalgen build (.*) --out generated$/gm))
    await build(...command.split(" "), "--out", out);
  const pattern = new RegExp(
    `^\`\`\`${language}\\n(.*?)^\`\`\`\\s+It prints:\\s+\`\`\`text\\n(.*?)^\`\`\``,
    "gms",
  );
  const examples = Array.from(text.matchAll(pattern), ([, source, printed]) => ({ source, printed }));
  expect(examples.length).toBe(text.split(`\`\`\`${language}\n`).length - 1);
  return examples;
}

describe("the C output", () => {
  it("is safe from bad input", async () => {
    const folder = newFolder();
    const sources = writeC(folder, await awkwardModules());
    expect(
      await run(await compileC(folder, "test/native/programs/bad_input.c", sources, SANITIZERS), []),
    ).toBe("done\n");
  });

  it.each([
    ["gcc", "-std=c11"],
    ["g++", "-xc++", "-std=c++17"],
    ["clang-22", "-std=c11"],
    ["clang-22", "-xc++", "-std=c++17"],
  ])("is clean, and as safe once optimized, in %s %s", async (compiler, ...flags) => {
    const cwd = newFolder();
    const sources = [resolve("test/native/programs/bad_input.c"), ...writeC(cwd, await awkwardModules())];
    await run(compiler, [...flags, ...C_WARNINGS, "-O2", "-I.", ...sources], { cwd });
    expect(await run(join(cwd, "a.out"), [])).toBe("done\n");
  });

  it("does what the manual says", async () => {
    const cwd = newFolder();
    const examples = await examplesIn("C", "c", cwd);
    const sources = readdirSync(cwd).filter((name) => name.endsWith(".c"));
    await run("cc", ["-std=c11", ...C_WARNINGS, "-c", ...sources], { cwd });
    for (const { source, printed } of examples) {
      writeFileSync(join(cwd, "main.c"), source);
      await run(
        "cc",
        ["-std=c11", ...C_WARNINGS, "main.c", ...sources.map((name) => name.replace(/c$/, "o"))],
        { cwd },
      );
      expect(await run(join(cwd, "a.out"), [])).toBe(printed);
    }
  });
});

describe("the Rust output", () => {
  it("is safe from bad input", async () => {
    const folder = newFolder();
    writeRust(folder, await awkwardModules());
    expect(await run(await compileRust(folder, "test/native/programs/bad_input.rs", []), [])).toBe("done\n");
  });

  it("needs no std and no unsafe, and is clean under clippy and rustfmt", async () => {
    const cwd = newFolder();
    const [arm, bare] = ["descriptions/arm.yaml", "test/data/cases/basics/scalars.yaml"].map((path) =>
      loadDescription(path),
    );
    writeRust(cwd, await modulesOf([...awkward.targets, arm.targets[0]], [awkward, bare]));
    writeFileSync(
      join(cwd, "lib.rs"),
      "//! A library.\n#![no_std]\n#![forbid(unsafe_code)]\n\npub mod generated;\n",
    );
    const flags = ["--crate-type=lib", "--emit=metadata", "-Dwarnings", "lib.rs"];
    for (const edition of ["2021", "2024"]) {
      expect(await run("clippy-driver", [`--edition=${edition}`, ...flags], { cwd })).toBe("");
      expect(await run("rustfmt", [`--edition=${edition}`, "--check", "lib.rs"], { cwd })).toBe("");
    }
  });

  it("does what the manual says", async () => {
    const cwd = newFolder();
    for (const { source, printed } of await examplesIn("Rust", "rust", join(cwd, "generated"))) {
      writeFileSync(join(cwd, "main.rs"), source);
      await run("rustc", ["--edition=2021", "-Dwarnings", "main.rs"], { cwd });
      expect(await run(join(cwd, "main"), [])).toBe(printed);
    }
  });
});
