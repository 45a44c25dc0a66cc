// Packs and lints the package, then installs it from a tarball and from git, and uses it as a newcomer would.

import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, writeFiles } from "../support/files.js";
import { followGettingStarted } from "../support/getting-started.js";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "legalgen-package-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Returns what the command prints. It runs asynchronously, since an installation can outlast Vitest's patience with a busy worker. */
const run = (cwd, command, ...args) =>
  new Promise((done, fail) =>
    execFile(command, args, { cwd }, (error, stdout) =>
      error ? fail(new Error(`${error.message}\n${stdout}`)) : done(stdout),
    ),
  );
const tool = (name) => join(ROOT, "node_modules/.bin", name);

/** Copies the working tree as it stands, committed or not. Packing rebuilds dist/, which other tests are running. */
async function copyOfCheckout(name) {
  const copy = join(scratch, name);
  const files = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  return copy;
}

async function gitUrl() {
  const repository = await copyOfCheckout("repository");
  await run(repository, "git", "init");
  await run(repository, "git", "add", "--all");
  await run(repository, "git", "-c", "user.name=test", "-c", "user.email=", "commit", "--message=Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

async function install(name, specifier) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
  return project;
}

const TYPED_USE = `import { compile, loadDescription } from "legalgen";
import { scalar } from "legalgen/runtime";
import { formatStep, getAction, Opcode } from "./generated/mine.rv64gc.js";

// @ts-expect-error A number is no type.
export const misuse = () => getAction(Opcode.G_ADD, 32);
const inMemory = compile(loadDescription("mine.yaml").select({ subtarget: "rv32i" }));
console.log(formatStep(getAction(Opcode.G_ADD, scalar(64))), "/", formatStep(inMemory.getAction(Opcode.G_ADD, scalar(64))));
`;

async function use(project) {
  const evaluate = (code) => run(project, "node", "--input-type=module", "--eval", code);
  expect(followGettingStarted(ROOT, project)).toBe("widen to s32\n");
  const schema = /\$schema=(\S+)/.exec(readFileSync(join(project, "mychip.yaml"), "utf8"))![1]!;
  expect(schema).toBe("node_modules/legalgen/dist/schema.json");
  expect(JSON.parse(readFileSync(join(project, schema), "utf8")).properties.legalize).toBeDefined();

  writeFileSync(join(project, "mine.yaml"), "target: mine\ninclude: legalgen/descriptions/riscv.yaml\n");
  writeFileSync(join(project, "typed.ts"), TYPED_USE);
  await run(project, "npx", "legalgen", "build", "mine.yaml", "--subtarget=rv64gc", "--out=generated");
  await run(project, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts");
  expect(await run(project, "node", "typed.js")).toBe("Legal / NarrowScalar 0 s32\n");
  for (const entry of ["vite", "esbuild", "rollup"])
    expect(await evaluate(`console.log((await import("legalgen/${entry}")).default().name)`)).toBe(
      "legalgen\n",
    );
  await run(project, "npx", "legalgen", "build", "mychip.yaml", "--standalone", "--format=js", "--out=alone");

  // The runtime needs neither the generator nor any other package, and a standalone module not even that.
  const modules = join(project, "node_modules");
  for (const name of readdirSync(modules))
    if (name !== "legalgen") rmSync(join(modules, name), { recursive: true });
  rmSync(join(modules, "legalgen/dist/generator"), { recursive: true });
  expect(await run(project, "node", "main.js")).toBe("widen to s32\n");
  rmSync(modules, { recursive: true });
  expect(
    await evaluate(
      'import * as m from "./alone/mychip.js"; console.log(m.formatStep(m.getAction(m.Opcode.G_ADD, m.scalar(8))))',
    ),
  ).toBe("WidenScalar 0 s32\n");
}

describe("the tarball", () => {
  const LEFTOVERS = [
    "dist/generator/leftover.js",
    "dist/runtime/leftover.d.ts",
    "dist/standalone/leftover.js",
  ];
  let checkout = "";
  let tarball = "";

  beforeAll(async () => {
    checkout = await copyOfCheckout("checkout");
    symlinkSync(join(ROOT, "node_modules"), join(checkout, "node_modules"), "junction");
    writeFiles(checkout, Object.fromEntries(LEFTOVERS.map((path) => [path, "// From an earlier build.\n"])));
    await run(checkout, "npm", "pack", "--pack-destination", scratch);
    tarball = join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith(".tgz")),
    );
  });

  test("holds no leftover of an earlier build", async () => {
    const listed = (await run(scratch, "tar", "-tzf", tarball)).split("\n");
    expect(listed).toContain("package/dist/generator/index.js");
    expect(listed.filter((path) => path.includes("/leftover."))).toEqual([]);
    expect(LEFTOVERS.filter((path) => existsSync(join(checkout, path)))).toEqual([]);
  });

  test("passes publint", () =>
    expect(run(ROOT, tool("publint"), "run", tarball, "--strict")).resolves.toContain("All good"));

  test("passes Are The Types Wrong", () =>
    expect(run(ROOT, tool("attw"), tarball, "--profile", "esm-only")).resolves.toContain("legalgen/runtime"));

  test("works once installed", async () => use(await install("from-tarball", tarball)));
});

test("the package works once installed from a git URL", async () =>
  use(await install("from-git", await gitUrl())));
