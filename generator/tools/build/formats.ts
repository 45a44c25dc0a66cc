// The formats that `legalgen build` writes. A format only says which files a target gives. The build does the rest:
// `--check`, `--watch`, skipping what has not changed, safe writing, and finding stale files.
import type { Description } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import type { OutputFile } from "./outputs.js";

/** The flags of `legalgen build` that may change what is written. */
export interface FormatOptions {
  readonly layout?: string | undefined;
  readonly standalone?: boolean | undefined;
  readonly llvmConfig?: string | undefined;
}

type Files = Promise<readonly OutputFile[]>;

interface CommonFormat {
  /** For `--help`. */
  readonly summary: string;
  /** The format whose module of the same name this one makes stale. */
  readonly replaces?: string;
  /** The format whose modules `forFolder` is told of too, since the two write the same files for the folder. */
  readonly sharesFolderWith?: string;
  /** Whether the modules import `legalgen/runtime`, unless they are standalone. */
  readonly importsRuntime?: boolean;
  /** The files that belong to the folder as a whole. `modules` names all of this format that it holds, sorted. */
  forFolder?(modules: readonly string[], options: FormatOptions): Files;
  /** Names what else the files depend on, such as a compiler's version, so that a change of it rebuilds them. */
  toolchain?(options: FormatOptions): Promise<string>;
}

/** A module is one subtarget, or else a whole target that reads its features at run time. */
export type Format = CommonFormat &
  (
    | { forSubtarget(target: Target, options: FormatOptions): Files }
    | { forTarget(description: Description, options: FormatOptions): Files }
  );

/** The compiler is loaded only once there is something to compile, which keeps a build with no work quick. */
export const loadPipeline = () => import("../../pipeline.js");

export const FORMATS: Readonly<Record<string, Format>> = {
  ts: {
    summary: "TypeScript",
    replaces: "js",
    importsRuntime: true,
    forSubtarget: async (target, options) =>
      (await loadPipeline()).emit(target, { ...options, format: "ts" }),
  },
  js: {
    summary: "JavaScript with declarations",
    replaces: "ts",
    importsRuntime: true,
    forSubtarget: async (target, options) =>
      (await loadPipeline()).emit(target, { ...options, format: "js" }),
  },
  "ts-features": {
    summary: "TypeScript, with one module a target, whose features are chosen at run time",
    replaces: "js-features",
    importsRuntime: true,
    forTarget: async (description, { standalone }) =>
      (await loadPipeline()).emitForAnyFeatures(description, { standalone, format: "ts" }),
  },
  "js-features": {
    summary: "the same as JavaScript with declarations",
    replaces: "ts-features",
    importsRuntime: true,
    forTarget: async (description, { standalone }) =>
      (await loadPipeline()).emitForAnyFeatures(description, { standalone, format: "js" }),
  },
  c: {
    summary: "C",
    forSubtarget: async (target) => (await loadPipeline()).emitC(target),
    forFolder: async (modules) => (await loadPipeline()).emitCRuntime(modules),
  },
  "c-features": {
    summary: "C, with one module a target, whose features are chosen at run time",
    forTarget: async (description) => (await loadPipeline()).emitCForAnyFeatures(description),
    forFolder: async (modules) => (await loadPipeline()).emitCRuntime(modules),
  },
  rust: {
    summary: "Rust, with a mod.rs",
    sharesFolderWith: "rust-features",
    forSubtarget: async (target) => (await loadPipeline()).emitRust(target),
    forFolder: async (modules) => (await loadPipeline()).emitRustRoot(modules),
  },
  "rust-features": {
    summary: "Rust, with one module a target, whose features are chosen at run time",
    sharesFolderWith: "rust",
    forTarget: async (description) => (await loadPipeline()).emitRustForAnyFeatures(description),
    forFolder: async (modules) => (await loadPipeline()).emitRustRoot(modules),
  },
  llvm: {
    summary: "C++ that a back end of LLVM compiles in, in place of its rules",
    forTarget: async (description) => (await loadPipeline()).emitLlvm(description),
    forFolder: async (targets) => (await loadPipeline()).emitLlvmRuntime(targets),
  },
  "llvm-plugin": {
    summary: "a plugin that runs stock llc and clang on the description",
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
