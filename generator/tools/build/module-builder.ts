// Compiles the modules of a build, and skips each one that the manifest shows to be in the output folder already.
//
// There are two chances to skip a module. If the description's files are unchanged, the description is not even read.
// Otherwise the subtarget's lowered rules are compared, so an edit to a comment or to another subtarget compiles nothing.
import { join } from "node:path";
import { digestOf, digestOfLegalgen, digestOfOutput } from "./digests.js";
import { FORMATS, type Format, type FormatOptions, loadPipeline } from "./formats.js";
import type { ModuleRecord } from "./manifest.js";
import type { Module } from "./modules.js";
import { contentOf, type OutputFile, readOutput } from "./outputs.js";

export interface BuiltModule {
  readonly record: ModuleRecord;
  /** Empty if the files in the output folder are up to date. */
  readonly files: readonly OutputFile[];
}

type RecordHeader = Omit<ModuleRecord, "format" | "files" | "formerFiles">;

export class ModuleBuilder {
  private readonly format: Format;

  private constructor(
    private readonly out: string,
    private readonly formatName: string,
    private readonly options: FormatOptions,
    /** A digest of what every module of this build depends on: legalgen, the flags and the toolchain. */
    private readonly settings: string,
  ) {
    this.format = FORMATS[formatName]!;
  }

  static async create(out: string, formatName: string, options: FormatOptions): Promise<ModuleBuilder> {
    const flags = JSON.stringify(Object.entries(options).sort());
    const toolchain = (await FORMATS[formatName]!.toolchain?.(options)) ?? "";
    return new ModuleBuilder(out, formatName, options, digestOf(digestOfLegalgen(), flags, toolchain));
  }

  /** The module's record, if its digest of the inputs or the rules is `digest`, and its files are as they were written. */
  private upToDateRecord(
    records: readonly ModuleRecord[],
    name: string,
    key: "inputs" | "rules",
    digest: string,
  ): ModuleRecord | undefined {
    const record = records.find((each) => each.format === this.formatName && each.name === name);
    const isUntouched = ([file, expected]: readonly [string, string]) => {
      const content = readOutput(join(this.out, file));
      return content && digestOfOutput(content) === expected;
    };
    return digest && record?.[key] === digest && record.files.every(isUntouched) ? record : undefined;
  }

  private withRecord(header: RecordHeader, files: readonly OutputFile[]): BuiltModule {
    const digests = files.map((file) => [file.name, digestOfOutput(contentOf(file))] as const);
    return { record: { format: this.formatName, ...header, files: digests, formerFiles: [] }, files };
  }

  async buildModule(
    { name, input, selection }: Module,
    records: readonly ModuleRecord[],
  ): Promise<BuiltModule> {
    const { format, options } = this;
    const { source, digest } = input.outline;
    const inputs = digest && digestOf(this.settings, digest, JSON.stringify(selection));
    const unchanged = this.upToDateRecord(records, name, "inputs", inputs);
    if (unchanged) return { record: unchanged, files: [] };

    const header = { name, source, byFeatures: selection.features !== undefined, inputs, rules: "" };
    const description = await input.load();
    const { canonicalText, rethrowWithPosition } = await loadPipeline();
    if ("forTarget" in format) {
      const files = format
        .forTarget(description, options)
        .catch((error) => rethrowWithPosition(error, description));
      return this.withRecord(header, await files);
    }

    const target = description.select(selection);
    header.rules = digestOf(this.settings, canonicalText(target));
    const unaffected = this.upToDateRecord(records, name, "rules", header.rules);
    if (unaffected) return { record: { ...unaffected, ...header }, files: [] };
    const files = format.forSubtarget(target, options).catch((error) => rethrowWithPosition(error, target));
    return this.withRecord(header, await files);
  }

  /** The files that the format writes once for all of these modules, such as shared headers. Empty if it has none. */
  async buildFolderFiles(
    modules: readonly string[],
    records: readonly ModuleRecord[],
  ): Promise<BuiltModule[]> {
    if (!this.format.forFolder) return [];
    const inputs = digestOf(this.settings, ...modules);
    const unchanged = this.upToDateRecord(records, "", "inputs", inputs);
    if (unchanged) return [{ record: unchanged, files: [] }];
    const header = { name: "", source: "", byFeatures: false, inputs, rules: "" };
    return [this.withRecord(header, await this.format.forFolder(modules, this.options))];
  }
}
