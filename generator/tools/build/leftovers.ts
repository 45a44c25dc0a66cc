// Finds the files of earlier builds that their descriptions no longer give. A build reports them as stale, and deletes nothing.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { identityOf, isFile } from "../../support/files.js";
import { digestOfOutput } from "./digests.js";
import { FORMATS } from "./formats.js";
import type { BuildInput } from "./inputs.js";
import { fileNamesOf, type ModuleRecord } from "./manifest.js";
import { isStillGiven, modulesOf } from "./modules.js";
import { hasMark } from "./outputs.js";
import type { UnrecordedModule } from "./unrecorded.js";

export interface Leftover {
  readonly name: string;
  readonly reason: string;
}

/** What one build was asked to do. */
export interface BuildScope {
  readonly out: string;
  /** The files and folders on the command line. */
  readonly paths: readonly string[];
  readonly inputs: readonly BuildInput[];
  readonly formatName: string;
  /** The names of the modules that it builds. */
  readonly names: readonly string[];
}

const SUBTARGET_GONE = "its subtarget is gone";

/** An import of `./toy.js` may resolve to toy.ts or toy.js, so a module in one of the two languages hides the other. */
function isHidden(name: string, language: string | undefined, { formatName, names }: BuildScope): boolean {
  const built = FORMATS[formatName]!.language;
  return [language, built].sort().join() === "js,ts" && names.includes(name);
}

/** Undefined if the module is still wanted, or comes from a description that this build was not asked about. */
export function whyStale(record: ModuleRecord, scope: BuildScope): string | undefined {
  const { out, paths, inputs, formatName } = scope;
  if (!Object.hasOwn(FORMATS, record.format) || !record.source) return undefined;
  const formatChanged = `the format is now ${formatName}`;
  if (isHidden(record.name, FORMATS[record.format]!.language, scope)) return formatChanged;
  const input = inputs.find(({ outline }) => outline.source === record.source);
  if (!input) {
    const source = resolve(identityOf(out), record.source);
    const wasGiven = paths.some((path) => source.startsWith(join(identityOf(path), sep)));
    return wasGiven && !existsSync(source) ? "its description is gone" : undefined;
  }
  if (record.format === FORMATS[formatName]!.replaces) return formatChanged;
  if (isStillGiven(record, input.outline)) return undefined;
  const { target } = input.outline;
  if (record.name === target) return "its target now has subtargets";
  return record.name.startsWith(`${target}.`) ? SUBTARGET_GONE : `its target is now named ${target}`;
}

/** Without a record, only a module's name can link it to a description. */
function whyUnrecordedIsStale({ name, language }: UnrecordedModule, scope: BuildScope): string | undefined {
  if (isHidden(name, language, scope)) return `the format is now ${scope.formatName}`;
  const outlines = scope.inputs.map(({ outline }) => outline);
  const isCurrent = scope.inputs.some((input) =>
    modulesOf(input, FORMATS.ts!, []).some((each) => each.name === name),
  );
  const wasSubtarget = outlines.some(
    ({ target, subtargets }) => subtargets.length > 0 && name.startsWith(`${target}.`),
  );
  return wasSubtarget && !isCurrent ? SUBTARGET_GONE : undefined;
}

/** Whether the file exists, and the user has not replaced it with a file of their own. */
export function isStillGenerated(out: string, name: string, digest?: string): boolean {
  if (!isFile(join(out, name))) return false;
  const content = readFileSync(join(out, name));
  return hasMark(content) || digestOfOutput(content) === digest;
}

/** `records` is the manifest as it will be after the build. */
export function leftoversIn(
  scope: BuildScope,
  records: readonly ModuleRecord[],
  unrecorded: readonly UnrecordedModule[],
): Leftover[] {
  const wantedFiles = new Set(records.filter((record) => !whyStale(record, scope)).flatMap(fileNamesOf));
  const reasons = new Map<string, string>();
  for (const module of unrecorded) {
    const reason = whyUnrecordedIsStale(module, scope);
    if (reason) reasons.set(module.file, reason);
  }
  for (const record of records) {
    const reason = whyStale(record, scope);
    const candidates = [
      ...(reason ? record.files : []),
      ...record.formerFiles.map((name) => [name] as const),
    ];
    for (const [name, digest] of candidates)
      if (!wantedFiles.has(name) && isStillGenerated(scope.out, name, digest))
        reasons.set(name, reason ?? "its module no longer has this file");
  }
  return Array.from(reasons, ([name, reason]) => ({ name, reason }));
}
