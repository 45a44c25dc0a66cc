// Finds the files of earlier builds that their descriptions no longer give. A build names them, and deletes nothing.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { GENERATED_MARK } from "../../emit/module-file.js";
import { identityOf, isFile, isFolder } from "../../support/files.js";
import { FORMATS } from "./formats.js";
import type { Input } from "./inputs.js";
import { digestOfContent } from "./maker.js";
import type { ModuleRecord } from "./manifest.js";
import { modulesOf } from "./modules.js";
import { hasMark } from "./outputs.js";

export interface Leftover {
  readonly name: string;
  readonly reason: string;
}

export interface Scope {
  readonly out: string;
  /** The files and folders that the build was given. */
  readonly paths: readonly string[];
  readonly inputs: readonly Input[];
  readonly formatName: string;
}

const SUBTARGET_GONE = "its subtarget is gone";

/** Undefined if the module is still wanted, or comes from a description that this build was not asked about. */
export function whyStale(
  record: ModuleRecord,
  { out, paths, inputs, formatName }: Scope,
): string | undefined {
  if (!Object.hasOwn(FORMATS, record.format) || !record.source) return undefined;
  const input = inputs.find(({ outline }) => outline.source === record.source);
  if (!input) {
    const source = resolve(identityOf(out), record.source);
    const wasGiven = paths.some((path) => source.startsWith(join(identityOf(path), sep)));
    return wasGiven && !existsSync(source) ? "its description is gone" : undefined;
  }
  const { target } = input.outline;
  if (record.format === FORMATS[formatName]!.replaces) return `the format is now ${formatName}`;
  const selections = record.byFeatures ? [{ features: [] }] : [];
  if (modulesOf(input, FORMATS[record.format]!, selections).some(({ name }) => name === record.name))
    return undefined;
  if (record.name === target) return "its target now has subtargets";
  return record.name.startsWith(`${target}.`) ? SUBTARGET_GONE : `its target is now named ${target}`;
}

/** Whether the file is there, and has not been replaced by one of the user's own. */
export function isStillGenerated(out: string, name: string, digest?: string): boolean {
  if (!isFile(join(out, name))) return false;
  const content = readFileSync(join(out, name));
  return hasMark(content) || digestOfContent(content) === digest;
}

/** Modules that no manifest tells of, as from a release that wrote none, can be judged only by their first line. */
function unrecordedLeftovers({ out, inputs }: Scope, recorded: ReadonlySet<string>): Leftover[] {
  const names = (isFolder(out) ? readdirSync(out) : []).filter((name) => !recorded.has(name));
  const current = new Set(
    inputs.flatMap((input) => modulesOf(input, FORMATS.ts!, []).map(({ name }) => name)),
  );
  return names.flatMap((name) => {
    const module = /^(.+?)\.(d\.ts|ts|js)$/.exec(name)?.[1];
    if (!module || current.has(module) || !isFile(join(out, name))) return [];
    const isOurs =
      inputs.some(
        ({ outline }) => outline.subtargets.length > 0 && module.startsWith(`${outline.target}.`),
      ) && readFileSync(join(out, name), "utf8").startsWith(`${GENERATED_MARK} for ${module},`);
    return isOurs ? [{ name, reason: SUBTARGET_GONE }] : [];
  });
}

/** `records` is the manifest as it will be after the build. */
export function leftoversIn(scope: Scope, records: readonly ModuleRecord[]): Leftover[] {
  const wanted = records.filter((record) => !whyStale(record, scope));
  const wantedFiles = new Set(wanted.flatMap(({ files }) => files.map(([name]) => name)));
  const found = new Map<string, Leftover>();
  for (const record of records) {
    const stale = whyStale(record, scope);
    const reason = stale ?? "its module no longer has this file";
    for (const [name, digest] of [
      ...(stale ? record.files : []),
      ...record.formerFiles.map((name) => [name]),
    ])
      if (!wantedFiles.has(name!) && isStillGenerated(scope.out, name!, digest))
        found.set(name!, { name: name!, reason });
  }
  // A file that a compiler made of a module, such as toy.js of toy.ts, begins with the module's first line.
  const recorded = new Set(
    records.flatMap(({ name }) => ["ts", "js", "d.ts"].map((end) => `${name}.${end}`)),
  );
  return [...found.values(), ...unrecordedLeftovers(scope, recorded)];
}
