// The plugin under the real bundlers. What they bundle is run.

import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import forEsbuild from "../../generator/tools/plugin/esbuild.js";
import forRollup from "../../generator/tools/plugin/rollup.js";
import forVite from "../../generator/tools/plugin/vite.js";
import { projectWith, ROOT, writeFiles } from "../support/files.js";

const rules = (last) => `legalize: [{ opcodes: G_ADD, rules: [{ legalFor: s64, when: wide }, ${last}] }]`;
const FILES = {
  "toy.yaml": "target: toy\nfeatures: [wide]\nsubtargets: { small: [], big+: [wide] }\ninclude: rules.yaml",
  "rules.yaml": rules("lower"),
  "main.js": `import * as small from "./toy.yaml";
import * as big from "./toy.yaml?subtarget=big+";
import * as chosen from "./toy.yaml?features=wide&features=&layout=sorted";
export const answers = [small, big, chosen].map((m) => m.formatStep(m.getAction(m.Opcode.G_ADD, m.scalar(64)))).join();
`,
};
const OPTIONS = { subtarget: "small" };

const esbuildOptions = (project, options) => ({
  absWorkingDir: project,
  entryPoints: ["main.js"],
  bundle: true,
  format: "esm",
  write: false,
  logLevel: "silent",
  plugins: [forEsbuild(options)],
});
const viteOptions = (project, options) => ({
  root: project,
  configFile: false,
  logLevel: "silent",
  plugins: [forVite(options)],
});

const BUNDLERS = {
  esbuild: async (project, options) =>
    (await esbuild.build(esbuildOptions(project, options))).outputFiles[0].text,
  async vite(project, options) {
    const build = { write: false, lib: { entry: "main.js", formats: ["es"], fileName: "main" } };
    return (await vite.build({ ...viteOptions(project, options), build }))[0].output[0].code;
  },
  async rollup(project, options) {
    const bundle = await rollup({
      input: join(project, "main.js"),
      external: ["legalgen/runtime"],
      plugins: [forRollup(options)],
    });
    return (await bundle.generate({})).output[0].code;
  },
};

function answersOf(project, code) {
  writeFiles(project, { "bundle.js": code });
  const script = `import { answers } from "${pathToFileURL(join(project, "bundle.js"))}"; process.stdout.write(answers);`;
  return execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" });
}

describe.each(Object.keys(BUNDLERS))("%s", (name) => {
  test("bundles the subtarget that a query or an option chooses", async () => {
    const project = projectWith(FILES);
    expect(answersOf(project, await BUNDLERS[name](project, OPTIONS))).toBe("Lower,Legal,Legal");
  });

  test("shows a mistake at its place", async () => {
    const project = projectWith({ ...FILES, "rules.yaml": rules("lowr") });
    await expect(BUNDLERS[name](project, OPTIONS)).rejects.toThrow(
      /rules.yaml:1:69: error: unknown rule "lowr"/,
    );
  });

  test.each([
    ["subtraget=big", /unknown key "subtraget" in the import of .*toy.yaml; did you mean "subtarget"/],
    ["subtarget=small&subtarget=big+", /has both subtarget=small and subtarget=big\+/],
  ])("refuses ?%s", async (query, message) => {
    const project = projectWith({ ...FILES, "main.js": `export * from "./toy.yaml?${query}";` });
    await expect(BUNDLERS[name](project, OPTIONS)).rejects.toThrow(message);
  });

  test("asks for a choice among subtargets", async () => {
    const project = projectWith({ ...FILES, "main.js": 'export * from "./toy.yaml";' });
    await expect(BUNDLERS[name](project)).rejects.toThrow(/choose one of: small, big\+/);
  });
});

test.each(["esbuild", "vite"])("%s imports a shipped description", async (name) => {
  const main = `import * as m from "legalgen/descriptions/riscv.yaml?subtarget=rv32i";
export const answers = m.formatStep(m.getAction(m.Opcode.G_ADD, m.scalar(64)));`;
  const project = projectWith({ "main.js": main });
  expect(answersOf(project, await BUNDLERS[name](project))).toBe("NarrowScalar 0 s32");
});

test("a misspelt option is named", () => {
  expect(() => forRollup({ subtraget: "big" })).toThrow(/unknown key "subtraget" in the options/);
});

test("other YAML files, and Vite's ?raw, are left alone", async () => {
  const project = projectWith({
    ...FILES,
    "other.yaml": "a: { target: b }",
    "main.js": 'export { default as answers } from "./other.yaml";',
  });
  const { outputFiles } = await esbuild.build({ ...esbuildOptions(project), loader: { ".yaml": "text" } });
  expect(answersOf(project, outputFiles[0].text)).toBe("a: { target: b }");
  writeFiles(project, { "main.js": 'export { default as answers } from "./toy.yaml?raw";' });
  expect(answersOf(project, await BUNDLERS.vite(project))).toBe(FILES["toy.yaml"]);
});

test("esbuild's watch follows an include, also after a mistake in it", async () => {
  const project = projectWith({ ...FILES, "rules.yaml": rules("lowr") });
  const results = [];
  const options = esbuildOptions(project, OPTIONS);
  options.plugins.push({
    name: "results",
    setup: (build) => build.onEnd((result) => void results.push(result)),
  });
  const context = await esbuild.context(options);
  onTestFinished(() => context.dispose());
  await context.watch();
  await vi.waitFor(() => expect(results[0].errors).not.toEqual([]), { timeout: 60_000 });
  writeFiles(project, { "rules.yaml": rules("custom") });
  await vi.waitFor(() => expect(results.at(-1).errors).toEqual([]), { timeout: 60_000 });
  expect(answersOf(project, results.at(-1).outputFiles[0].text)).toBe("Custom,Legal,Legal");
});

test("Vite's development server follows an include", async () => {
  const project = projectWith(FILES);
  const server = await vite.createServer({
    ...viteOptions(project, OPTIONS),
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const answers = async () => (await server.ssrLoadModule("/main.js")).answers;
  expect(await answers()).toBe("Lower,Legal,Legal");
  writeFiles(project, { "rules.yaml": rules("custom") });
  await vi.waitFor(async () => expect(await answers()).toBe("Custom,Legal,Legal"), { timeout: 60_000 });
});

test("the `types` option gives each import its exact types", async () => {
  const project = projectWith({
    ...FILES,
    "use.ts": `import { getAction, Opcode, type Step } from "./toy.yaml?subtarget=big+";
import { scalar } from "./toy.yaml";
export const step: Step = getAction(Opcode.G_ADD, scalar(8));
// @ts-expect-error
getAction(Opcode.G_ADD, scalar(8), scalar(8));
`,
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: "preserve",
        target: "es2022",
        lib: ["es2022"],
        types: [],
      },
    }),
  });
  await BUNDLERS.esbuild(project, { ...OPTIONS, types: join(project, "types") });
  const tsc = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], {
    cwd: project,
    encoding: "utf8",
  });
  expect(tsc).toMatchObject({ stdout: "", status: 0 });
});
