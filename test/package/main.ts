// `npm run test:package`: lints the package, then installs it both ways and uses it as a newcomer would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { followGettingStarted } from "./walkthrough.js";

const ROOT = dirname(createRequire(import.meta.url).resolve("legalgen/package.json"));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "legalgen-package-")));

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const tool = (name: string) => join(ROOT, "node_modules/.bin", name);

function step<T>(name: string, act: () => T): T {
  console.log(name);
  return act();
}

function pack(): string {
  run(ROOT, "npm", "pack", "--pack-destination", scratch);
  return join(scratch, readdirSync(scratch).find((name) => name.endsWith(".tgz"))!);
}

/** A repository of the working tree as it stands, committed or not. */
function gitUrl(): string {
  const repository = join(scratch, "repository");
  for (const file of run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  )) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, "git", "init");
  run(repository, "git", "add", "--all");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=", "commit", "--message=Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

function install(name: string, specifier: string): string {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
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

function use(project: string): void {
  const evaluate = (code: string) => run(project, "node", "--input-type=module", "--eval", code);
  assert.equal(followGettingStarted(ROOT, project), "widen to s32\n");
  const schema = /\$schema=(\S+)/.exec(readFileSync(join(project, "mychip.yaml"), "utf8"))![1]!;
  assert.equal(schema, "node_modules/legalgen/dist/schema.json");
  assert.ok(JSON.parse(readFileSync(join(project, schema), "utf8")).properties.legalize);

  writeFileSync(join(project, "mine.yaml"), "target: mine\ninclude: legalgen/descriptions/riscv.yaml\n");
  writeFileSync(join(project, "typed.ts"), TYPED_USE);
  run(project, "npx", "legalgen", "build", "mine.yaml", "--subtarget=rv64gc", "--out=generated");
  run(project, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts");
  assert.equal(run(project, "node", "typed.js"), "Legal / NarrowScalar 0 s32\n");
  for (const entry of ["vite", "esbuild", "rollup"])
    assert.equal(evaluate(`console.log((await import("legalgen/${entry}")).default().name)`), "legalgen\n");
  run(project, "npx", "legalgen", "build", "mychip.yaml", "--standalone", "--format=js", "--out=alone");

  // The runtime needs neither the generator nor any other package, and a standalone module not even that.
  const modules = join(project, "node_modules");
  for (const name of readdirSync(modules))
    if (name !== "legalgen") rmSync(join(modules, name), { recursive: true });
  rmSync(join(modules, "legalgen/dist/generator"), { recursive: true });
  assert.equal(run(project, "node", "main.js"), "widen to s32\n");
  rmSync(modules, { recursive: true });
  assert.equal(
    evaluate(
      'import * as m from "./alone/mychip.js"; console.log(m.formatStep(m.getAction(m.Opcode.G_ADD, m.scalar(8))))',
    ),
    "WidenScalar 0 s32\n",
  );
}

try {
  const tarball = step("npm pack", pack);
  step("publint", () => run(ROOT, tool("publint"), "run", tarball, "--strict"));
  step("Are The Types Wrong", () => run(ROOT, tool("attw"), tarball, "--profile", "esm-only"));
  step("install from the tarball, and use", () => use(install("from-tarball", tarball)));
  step("install from a git URL, and use", () => use(install("from-git", gitUrl())));
  console.log("the package works");
} catch (error) {
  const { message, stdout = "" } = error as Error & { stdout?: string };
  console.error(`${message}\n${stdout}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
