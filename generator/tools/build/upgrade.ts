// Upgrades the C or Rust modules that an earlier legalgen left in the output folder.
//
// All modules of a folder share one copy of the runtime, which reads one table format. A build replaces that copy, so a
// module of an older format would no longer compile, even though it comes from a description that this build was not given.
import { join, relative, resolve } from "node:path";
import { InputError, ReadError, Reporter } from "../../support/diagnostic.js";
import { identityOf } from "../../support/files.js";
import { NATIVE_VERSION } from "../../tables/encode/native/format.js";
import { FORMATS } from "./formats.js";
import { findInputs } from "./inputs.js";
import { type BuildScope, whyStale } from "./leftovers.js";
import { fileNamesOf, type ModuleRecord } from "./manifest.js";
import { type BuiltModule, ModuleBuilder } from "./module-builder.js";
import { modulesOf } from "./modules.js";
import { readOutput } from "./outputs.js";

/** How a module in C, and one in Rust, states its table format. */
const VERSION_CHECK = /^(?:#if LG_TABLES_VERSION != |const _: \(\) = tables::require_version\()(\d+)/m;

function isOutdated(record: ModuleRecord, scope: BuildScope): boolean {
  const [own, other] = [FORMATS[scope.formatName]!, FORMATS[record.format]];
  const sharesRuntime = own.forFolder && other?.forFolder && own.language === other.language;
  if (!sharesRuntime || !record.name || scope.names.includes(record.name) || whyStale(record, scope))
    return false;
  const versionOf = (name: string) => Number(VERSION_CHECK.exec(`${readOutput(join(scope.out, name))}`)?.[1]);
  return fileNamesOf(record).some((name) => versionOf(name) < NATIVE_VERSION);
}

/** Undefined if the description at `path` no longer gives the module. Modules of older formats had no layout but the default. */
async function rebuild(record: ModuleRecord, path: string, out: string): Promise<BuiltModule | undefined> {
  try {
    const context = { out, outlines: [], reporter: new Reporter(), onRead() {}, onLoad() {} };
    const modules = (await findInputs([path], context)).flatMap((input) =>
      modulesOf(input, FORMATS[record.format]!, []),
    );
    const module = modules.find(({ name }) => name === record.name);
    return (
      module &&
      (await (await ModuleBuilder.create(out, record.format, { layout: "auto" })).buildModule(module, []))
    );
  } catch (error) {
    if (error instanceof InputError || error instanceof ReadError) return undefined;
    throw error;
  }
}

/** Rebuilds the outdated modules. `warnings` name those that only the user can rebuild. */
export async function upgradeModules(
  records: readonly ModuleRecord[],
  scope: BuildScope,
): Promise<{ upgraded: BuiltModule[]; warnings: string[] }> {
  const [upgraded, warnings]: [BuiltModule[], string[]] = [[], []];
  for (const record of records.filter((each) => isOutdated(each, scope))) {
    const path = relative(".", resolve(identityOf(scope.out), record.source));
    // The manifest does not say which features were chosen.
    const module = record.byFeatures ? undefined : await rebuild(record, path, scope.out);
    if (module) upgraded.push(module);
    else
      warnings.push(
        `the module ${record.name} in ${scope.out} has an older table format, and will not compile until it is built again from ${path}`,
      );
  }
  return { upgraded, warnings };
}
