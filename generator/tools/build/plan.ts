// Works out which files must change to bring the output folder up to date, once a build's modules are compiled. It writes
// nothing. Several builds may share one folder, so the plan keeps the manifest's records of their modules, lists those modules
// in shared files such as Rust's mod.rs, and refuses to replace them.
import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { identityOf } from "../../support/files.js";
import { digestOfOutput } from "./digests.js";
import { FORMATS } from "./formats.js";
import { moduleNamesAt } from "./inputs.js";
import { type BuildScope, isStillGenerated, type Leftover, leftoversIn, whyStale } from "./leftovers.js";
import { fileNamesOf, type ModuleRecord, manifestFile, readManifest } from "./manifest.js";
import type { BuiltModule, ModuleBuilder } from "./module-builder.js";
import { isStillGiven } from "./modules.js";
import { type Change, changesIn, contentOf, hasMark, type OutputFile } from "./outputs.js";
import { unrecordedModules } from "./unrecorded.js";

export interface BuildPlan {
  readonly changes: readonly Change[];
  /** Separate from `changes`, because an outdated manifest does not fail `--check`. */
  readonly manifestChanges: readonly Change[];
  readonly fileCount: number;
  readonly leftovers: readonly Leftover[];
  /** Whether legalgen wrote a file with this content, so that the file may be replaced. */
  isGenerated(content: Buffer): boolean;
}

/** Several modules may bring the same file, such as a common header. Throws if they disagree about its content. */
function distinctFiles(built: readonly BuiltModule[]): OutputFile[] {
  const byName = new Map<string, { file: OutputFile; module: string }>();
  for (const { record, files } of built) {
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

/** The files of the module `earlier` that `record` replaces. Letter case is ignored, as some file systems ignore it. */
function filesReplaced(earlier: ModuleRecord, record: ModuleRecord): string[] {
  const isSameName = earlier.name.toLowerCase() === record.name.toLowerCase();
  // Different modules of one format share files by design.
  if (!earlier.name || !record.name || (earlier.format === record.format && !isSameName)) return [];
  const written = new Set(fileNamesOf(record).map((name) => name.toLowerCase()));
  return fileNamesOf(earlier).filter((name) => written.has(name.toLowerCase()));
}

/** Whether `record` takes the place of `earlier` in the manifest, as when a module is rebuilt in a related format. */
const supersedes = (record: ModuleRecord, earlier: ModuleRecord) =>
  record.name === earlier.name &&
  (record.format === earlier.format || filesReplaced(earlier, record).length > 0);

/** Throws if a module would replace a file of a module from another description, which still gives that module. */
async function refuseToDisplace(
  record: ModuleRecord,
  earlier: readonly ModuleRecord[],
  out: string,
): Promise<void> {
  const pathOf = ({ source }: ModuleRecord) => relative(".", resolve(identityOf(out), source));
  for (const other of earlier.filter(({ source }) => source !== record.source)) {
    const file = filesReplaced(other, record).find(
      (name) => existsSync(join(out, name)) && !isShared(name, other, earlier),
    );
    if (!file) continue;
    const given = await moduleNamesAt(pathOf(other));
    if (given === "none" || (given !== "invalid" && !isStillGiven(other, given))) continue;
    throw new Error(
      `${pathOf(record)} would replace ${join(out, file)}, which was built from ${pathOf(other)}; rename a target, build into another folder, or delete the files of the module ${other.name}`,
    );
  }
}

/** Whether a file of this record also belongs to another module, as a common header does. */
const isShared = (file: string, { name }: ModuleRecord, records: readonly ModuleRecord[]) =>
  records.some((other) => other.name !== name && fileNamesOf(other).includes(file));

/** The records of other builds into this folder. A module stays on record for as long as one of its own files exists. */
function otherRecords(
  built: readonly BuiltModule[],
  earlier: readonly ModuleRecord[],
  scope: BuildScope,
): ModuleRecord[] {
  const modules = earlier.filter(
    (other) =>
      other.name &&
      !built.some(({ record }) => supersedes(record, other)) &&
      other.files.some(
        ([file, digest]) => !isShared(file, other, earlier) && isStillGenerated(scope.out, file, digest),
      ),
  );
  // A format's files for the whole folder stay on record for as long as one of its modules does.
  const ofFolder = earlier.filter(
    ({ name, format }) =>
      !name && format !== scope.formatName && modules.some((each) => each.format === format),
  );
  return [...modules, ...ofFolder];
}

/** Adds the files that the module had in earlier builds and no longer has, if they are still in the folder. */
function withFormerFiles(record: ModuleRecord, earlier: readonly ModuleRecord[], out: string): ModuleRecord {
  const former = earlier
    .filter((other) => other === record || supersedes(record, other))
    .flatMap((other) => [...other.formerFiles, ...fileNamesOf(other)])
    .filter((name) => !fileNamesOf(record).includes(name) && isStillGenerated(out, name));
  return { ...record, formerFiles: [...new Set(former)] };
}

/** Reads the manifest anew, since another build may have changed the folder while `modules` were being compiled. */
export async function planBuild(
  modules: readonly BuiltModule[],
  builder: ModuleBuilder,
  scope: BuildScope,
): Promise<BuildPlan> {
  const { out, formatName, inputs } = scope;
  const format = FORMATS[formatName]!;
  const manifest = readManifest(out);
  const own = modules.map(({ record }) => record);
  for (const record of own) await refuseToDisplace(record, manifest.modules, out);

  const others = otherRecords(modules, manifest.modules, scope);
  const siblings = others.filter(
    (record) =>
      [formatName, format.sharesFolderWith].includes(record.format) &&
      record.name !== "" &&
      !whyStale(record, scope) &&
      fileNamesOf(record).every((file) => existsSync(join(out, file))),
  );
  const unrecorded = unrecordedModules(out, [...others, ...own]);
  const listed = [...own, ...siblings, ...unrecorded.filter(({ language }) => language === format.language)];
  const names = [...new Set(listed.map(({ name }) => name))].sort();
  const built = [...modules, ...(await builder.buildFolderFiles(names, manifest.modules))];

  const records = [
    ...others.map((record) => withFormerFiles(record, [record], out)),
    ...built.map(({ record }) => withFormerFiles(record, manifest.modules, out)),
  ];
  const isOfOtherBuild = (source: string) =>
    !inputs.some(({ outline }) => outline.source === source) &&
    others.some((record) => record.source === source);
  const descriptions = [
    ...manifest.descriptions.filter(({ source }) => isOfOtherBuild(source)),
    ...inputs.flatMap(({ outline, hasWarnings }) => (outline.digest && !hasWarnings ? [outline] : [])),
  ];
  const knownContents = new Set(manifest.modules.flatMap(({ files }) => files.map(([, digest]) => digest)));
  return {
    changes: changesIn(out, distinctFiles(built)),
    manifestChanges: changesIn(out, [manifestFile({ descriptions, modules: records })]),
    fileCount: new Set(built.flatMap(({ record }) => fileNamesOf(record))).size,
    leftovers: leftoversIn(scope, records, unrecorded),
    isGenerated: (content) => hasMark(content) || knownContents.has(digestOfOutput(content)),
  };
}
