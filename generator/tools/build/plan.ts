// Takes the modules of a build, and gives what would bring the output folder up to date. It writes nothing.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { FORMATS, type FormatOptions } from "./formats.js";
import { isStillGenerated, type Leftover, leftoversIn, type Scope, whyStale } from "./leftovers.js";
import { digestOfContent, type Made, Maker } from "./maker.js";
import { type Manifest, type ModuleRecord, manifestFile } from "./manifest.js";
import type { Module } from "./modules.js";
import { type Change, changesIn, contentOf, hasMark, type OutputFile } from "./outputs.js";

export interface Plan {
  readonly changes: readonly Change[];
  /** Apart from the others, since `--check` does not mind an outdated manifest. */
  readonly manifestChanges: readonly Change[];
  readonly fileCount: number;
  readonly leftovers: readonly Leftover[];
  /** Whether a file with this content may be replaced. */
  isGenerated(content: Buffer): boolean;
}

/** Several modules may bring the same file, such as a common header. */
function distinctFiles(made: readonly Made[]): OutputFile[] {
  const byName = new Map<string, { file: OutputFile; module: string }>();
  for (const { record, files } of made) {
    for (const file of files) {
      const other = byName.get(file.name);
      if (other && !contentOf(other.file).equals(contentOf(file)))
        throw new Error(
          `${other.module} and ${record.name || "the folder"} both need the file ${file.name}; rename a target`,
        );
      byName.set(file.name, { file, module: record.name });
    }
  }
  return [...byName.values()].map(({ file }) => file);
}

/** The records of other builds into this folder, for as long as any of their files is there. */
function recordsBeside(
  names: readonly string[],
  { modules }: Manifest,
  { out, formatName }: Scope,
): ModuleRecord[] {
  const others = modules.filter(({ format, name }) => !(format === formatName && names.includes(name)));
  const present = others.filter(
    ({ name, files }) =>
      name && files.some(([file, digest]) => !isShared(file, modules) && isStillGenerated(out, file, digest)),
  );
  // A format's files for the whole folder stay on record for as long as one of its modules does.
  return [
    ...present,
    ...others.filter(({ name, format }) => !name && present.some((each) => each.format === format)),
  ];
}

const isShared = (file: string, records: readonly ModuleRecord[]) =>
  records.filter(({ files }) => files.some(([name]) => name === file)).length > 1;

export async function planBuild(
  modules: readonly Module[],
  scope: Scope,
  manifest: Manifest,
  options: FormatOptions,
  onModule: (name: string, fraction: number) => void,
): Promise<Plan> {
  const { out, formatName, inputs } = scope;
  const maker = await Maker.for({
    out,
    formatName,
    format: FORMATS[formatName]!,
    options,
    records: manifest.modules,
  });
  const made: Made[] = [];
  for (const module of modules) {
    onModule(module.name, made.length / modules.length);
    made.push(await maker.module(module));
  }
  const names = modules.map(({ name }) => name);
  const others = recordsBeside(["", ...names], manifest, scope);
  const siblings = others.filter(
    (record) =>
      [formatName, FORMATS[formatName]!.sharesFolderWith].includes(record.format) &&
      record.name !== "" &&
      !whyStale(record, scope) &&
      record.files.every(([file]) => existsSync(join(out, file))),
  );
  made.push(...(await maker.folder([...new Set([...names, ...siblings.map(({ name }) => name)])].sort())));

  const records = [...others, ...made.map(({ record }) => record)].map((record) => ({
    ...record,
    formerFiles: record.formerFiles.filter((name) => isStillGenerated(out, name)),
  }));
  const isElsewhere = (source: string) =>
    !inputs.some(({ outline }) => outline.source === source) &&
    others.some((record) => record.source === source);
  const descriptions = [
    ...manifest.descriptions.filter(({ source }) => isElsewhere(source)),
    ...inputs.flatMap(({ outline, hasWarnings }) => (outline.digest && !hasWarnings ? [outline] : [])),
  ];
  const knownContents = new Set(manifest.modules.flatMap(({ files }) => files.map(([, digest]) => digest)));
  return {
    changes: changesIn(out, distinctFiles(made)),
    manifestChanges: changesIn(out, [manifestFile({ descriptions, modules: records })]),
    fileCount: new Set(made.flatMap(({ record }) => record.files.map(([name]) => name))).size,
    leftovers: leftoversIn(scope, records),
    isGenerated: (content) => hasMark(content) || knownContents.has(digestOfContent(content)),
  };
}
