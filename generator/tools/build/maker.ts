// Takes a module, and gives its files, unless the manifest and the folder show that they are there already.
import { join } from "node:path";
import { digestOf, digestOfLegalgen } from "./digests.js";
import { type Format, type FormatOptions, loadPipeline } from "./formats.js";
import type { ModuleRecord } from "./manifest.js";
import type { Module } from "./modules.js";
import { contentOf, normalized, type OutputFile, readOutput } from "./outputs.js";

export interface Made {
  readonly record: ModuleRecord;
  /** Empty if the files in the folder are up to date. */
  readonly files: readonly OutputFile[];
}

export interface MakerContext {
  readonly out: string;
  readonly formatName: string;
  readonly format: Format;
  readonly options: FormatOptions;
  readonly records: readonly ModuleRecord[];
}

type Identity = Omit<ModuleRecord, "format" | "files" | "formerFiles">;

export const digestOfContent = (content: Buffer): string => digestOf(normalized(content));

export class Maker {
  /** `settings` is the digest of all that every module of this build depends on. */
  private constructor(
    private readonly context: MakerContext,
    private readonly settings: string,
  ) {}

  static async for(context: MakerContext): Promise<Maker> {
    const options = JSON.stringify(Object.entries(context.options).sort());
    return new Maker(
      context,
      digestOf(digestOfLegalgen(), options, (await context.format.toolchain?.(context.options)) ?? ""),
    );
  }

  private recordOf(name: string): ModuleRecord | undefined {
    return this.context.records.find((each) => each.format === this.context.formatName && each.name === name);
  }

  /** The earlier record, if the module was made from the same inputs or rules and nobody has touched its files. */
  private intact(name: string, key: "inputs" | "rules", digest: string): ModuleRecord | undefined {
    const record = this.recordOf(name);
    const isUntouched = ([file, expected]: readonly [string, string]) => {
      const content = readOutput(join(this.context.out, file));
      return content && digestOfContent(content) === expected;
    };
    return digest && record?.[key] === digest && record.files.every(isUntouched) ? record : undefined;
  }

  private made(identity: Identity, files: readonly OutputFile[]): Made {
    const earlier = this.recordOf(identity.name);
    const earlierFiles = earlier ? [...earlier.formerFiles, ...earlier.files.map(([name]) => name)] : [];
    const record = {
      format: this.context.formatName,
      ...identity,
      files: files.map((file) => [file.name, digestOfContent(contentOf(file))] as const),
      formerFiles: earlierFiles.filter((former) => !files.some(({ name }) => name === former)),
    };
    return { record, files };
  }

  async module({ name, input, selection }: Module): Promise<Made> {
    const { format, options } = this.context;
    const { source, digest } = input.outline;
    const inputs = digest && digestOf(this.settings, digest, JSON.stringify(selection));
    const unchanged = this.intact(name, "inputs", inputs);
    if (unchanged) return { record: unchanged, files: [] };

    const identity = { name, source, byFeatures: selection.features !== undefined, inputs, rules: "" };
    const description = await input.load();
    if ("forTarget" in format) return this.made(identity, await format.forTarget(description, options));

    const target = description.select(selection);
    identity.rules = digestOf(this.settings, (await loadPipeline()).canonicalText(target));
    const unaffected = this.intact(name, "rules", identity.rules);
    if (unaffected) return { record: { ...unaffected, ...identity }, files: [] };
    return this.made(identity, await format.forSubtarget(target, options));
  }

  /** The files that the format writes once for all these modules, if it has any. */
  async folder(modules: readonly string[]): Promise<Made[]> {
    const { format, options } = this.context;
    if (!format.forFolder) return [];
    const inputs = digestOf(this.settings, ...modules);
    const unchanged = this.intact("", "inputs", inputs);
    if (unchanged) return [{ record: unchanged, files: [] }];
    const identity = { name: "", source: "", byFeatures: false, inputs, rules: "" };
    return [this.made(identity, await format.forFolder(modules, options))];
  }
}
