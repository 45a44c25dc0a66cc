// The formats that `legalgen build` writes. A format only turns a target into files. The build adds `--check`, `--watch`,
// incremental builds, safe writing and the detection of stale files to every format.
import type { Description } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import type { OutputFile } from "./outputs.js";

/** The flags of `legalgen build` that may change what is written. */
export interface FormatOptions {
  readonly layout?: string | undefined;
  readonly standalone?: boolean | undefined;
  readonly llvmConfig?: string | undefined;
}

type PendingFiles = Promise<readonly OutputFile[]>;

interface CommonFormat {
  /** The line that `--help` shows for the format. */
  readonly summary: string;
  /** Set for the languages whose modules a build can recognise without a manifest. */
  readonly language?: "ts" | "js" | "rust";
  /** The same output in another language. Building a description in this format makes its modules in that one stale. */
  readonly replaces?: string;
  /** A format that writes the same files for the folder, so that `forFolder` must list its modules too. */
  readonly sharesFolderWith?: string;
  /** Whether the modules import `legalgen/runtime`, unless they are standalone. */
  readonly importsRuntime?: boolean;
  /** Whether `--layout` chooses how its tables are stored. */
  readonly hasLayouts?: boolean;
  /** The files that all modules share. `modules` has the sorted names of the folder's modules, from any build. */
  forFolder?(modules: readonly string[], options: FormatOptions): PendingFiles;
  /** Identifies the external tools that the output depends on, so that a new compiler causes a rebuild. */
  toolchain?(options: FormatOptions): Promise<string>;
}

/** A format has either one module for each subtarget, or one for each target that takes its features at run time. */
export type Format = CommonFormat &
  (
    | { forSubtarget(target: Target, options: FormatOptions): PendingFiles }
    | { forTarget(description: Description, options: FormatOptions): PendingFiles }
  );

/** Loading the generator is slow, so a build does it only when there is something to compile. */
export const loadPipeline = () => import("../../pipeline.js");

export const FORMATS: Readonly<Record<string, Format>> = {
  ts: {
    summary: "TypeScript",
    hasLayouts: true,
    language: "ts",
    replaces: "js",
    importsRuntime: true,
    forSubtarget: async (target, options) =>
      (await loadPipeline()).emit(target, { ...options, format: "ts" }),
  },
  js: {
    summary: "JavaScript with declarations",
    hasLayouts: true,
    language: "js",
    replaces: "ts",
    importsRuntime: true,
    forSubtarget: async (target, options) =>
      (await loadPipeline()).emit(target, { ...options, format: "js" }),
  },
  "ts-features": {
    summary: "TypeScript, one module per target, with features chosen at run time",
    language: "ts",
    replaces: "js-features",
    importsRuntime: true,
    forTarget: async (description, { standalone }) =>
      (await loadPipeline()).emitForAnyFeatures(description, { standalone, format: "ts" }),
  },
  "js-features": {
    summary: "JavaScript with declarations, one module per target, with features chosen at run time",
    language: "js",
    replaces: "ts-features",
    importsRuntime: true,
    forTarget: async (description, { standalone }) =>
      (await loadPipeline()).emitForAnyFeatures(description, { standalone, format: "js" }),
  },
  c: {
    summary: "C",
    hasLayouts: true,
    forSubtarget: async (target, options) => (await loadPipeline()).emitC(target, options),
    forFolder: async (modules) => (await loadPipeline()).emitCRuntime(modules),
  },
  "c-features": {
    summary: "C, one module per target, with features chosen at run time",
    hasLayouts: true,
    forTarget: async (description, options) =>
      (await loadPipeline()).emitCForAnyFeatures(description, options),
    forFolder: async (modules) => (await loadPipeline()).emitCRuntime(modules),
  },
  rust: {
    summary: "Rust, with a mod.rs",
    hasLayouts: true,
    language: "rust",
    sharesFolderWith: "rust-features",
    forSubtarget: async (target, options) => (await loadPipeline()).emitRust(target, options),
    forFolder: async (modules) => (await loadPipeline()).emitRustRoot(modules),
  },
  "rust-features": {
    summary: "Rust, one module per target, with features chosen at run time",
    hasLayouts: true,
    language: "rust",
    sharesFolderWith: "rust",
    forTarget: async (description, options) =>
      (await loadPipeline()).emitRustForAnyFeatures(description, options),
    forFolder: async (modules) => (await loadPipeline()).emitRustRoot(modules),
  },
  llvm: {
    summary: "C++ sources that replace the legalization rules of an LLVM back end",
    forTarget: async (description) => (await loadPipeline()).emitLlvm(description),
    forFolder: async (targets) => (await loadPipeline()).emitLlvmRuntime(targets),
  },
  "llvm-plugin": {
    summary: "a plugin that makes stock llc and clang use the description's rules",
    forTarget: async (description, { llvmConfig }) => [
      {
        name: `${description.name}.so`,
        bytes: (await import("../llvm/plugin.js")).buildPlugin(description, llvmConfig),
      },
    ],
    toolchain: async ({ llvmConfig }) =>
      (await import("../llvm/toolchain.js")).findToolchain(llvmConfig).identity,
  },
};
