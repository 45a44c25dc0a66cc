import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Command } from "commander";
import { causeOf, isFolder, packageFile } from "../../support/files.js";

const DEFAULT_FILE = "mychip.yaml";
const EXTENSION = /\.ya?ml$/i;

const starter = (name: string, schema: string) => `# yaml-language-server: $schema=${schema}
target: ${name}
pointers: { 0: 64 } # address space: bits

# For each opcode, the first rule that matches answers. If none does, the answer is Unsupported.
legalize:
  - opcodes: [G_ADD, G_SUB, G_AND, G_OR, G_XOR]
    rules:
      - legalFor: [s32, s64]
      - scalarize: 0 # 0 is the type index
      - widenScalarToNextPow2: [0, 32]
      - clampScalar: [0, s32, s64]

  - opcodes: [G_SDIV, G_UDIV]
    rules:
      - legalFor: [s32]
      - libcallFor: [s64]
      - minScalar: [0, s32]
`;

/** The copy in the project's node_modules if there is one, since that path holds on every machine. */
function schemaFor(folder: string): string {
  const installed = join(folder, "node_modules/legalgen/dist/schema.json");
  if (existsSync(installed)) return installed;
  return dirname(folder) === folder ? packageFile("dist/schema.json") : schemaFor(dirname(folder));
}

function targetNameOf(file: string): string {
  const name = basename(file)
    .replace(EXTENSION, "")
    .replace(/[^\w.+-]+/g, "_")
    .replace(/^[.+-]+/, "")
    .slice(0, 100);
  return /^(?!true$|false$|null$)[a-z_]/i.test(name) ? name : `"${name || "mychip"}"`;
}

function init(path: string): void {
  const file =
    isFolder(path) || /[/\\]$/.test(path)
      ? join(path, DEFAULT_FILE)
      : EXTENSION.test(path)
        ? path
        : `${path}.yaml`;
  if (existsSync(file))
    throw new Error(`${file} exists already; name another file, as in "legalgen init other.yaml"`);
  const folder = resolve(dirname(file));
  const schema = encodeURI(relative(folder, schemaFor(folder)).replaceAll(sep, "/"));
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, starter(targetNameOf(file), schema), { flag: "wx" });
  } catch (error) {
    throw new Error(`cannot write ${file}: ${causeOf(error)}`);
  }
  const argument = /^[\w./\\:+-]+$/.test(file) ? file : JSON.stringify(file);
  console.log(`wrote ${file}

Next:
  legalgen query ${argument} "G_ADD s17"
  legalgen build ${argument} --out generated`);
}

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .description("write a small description to start from")
    .argument("[file]", "where to write it; its name becomes the target's", DEFAULT_FILE)
    .action(init);
}
