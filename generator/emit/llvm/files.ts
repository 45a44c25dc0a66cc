// Prints a target's tables as the sources that an LLVM back end or a plugin compiles.
// These sources hold only data. The adapter that reads the data is in runtime/llvm/.

import type { LlvmFeature, LlvmNames } from "../../core/description.js";
import { IMMEDIATE_0 } from "../../core/expr.js";
import type { Target } from "../../core/model.js";
import { orThrow } from "../../support/diagnostic.js";
import type { NativeTables } from "../../tables/encode/native/tables.js";
import { printTables } from "../c/data.js";
import { emitCRuntime, renamerFor, VERSION_CHECK } from "../c/files.js";
import { Arrays, braced, prefixOf, stringLiteral } from "../c/syntax.js";
import { copiesOf, filled, fillTemplate, GENERATED_MARK, type ModuleFile } from "../module-file.js";

/**
 * Throws an InputError for each rule that reads an immediate, which LLVM 22's queries do not have.
 * Only generic opcodes are checked, since LLVM never asks about the opcodes that a description adds.
 */
export function refuseImmediates(targets: readonly Target[]): void {
  const generic = targets.flatMap(({ opcodes }) =>
    opcodes.filter(({ signature }) => signature.name.startsWith("G_")),
  );
  orThrow((reporter) => {
    for (const { entry, signature } of generic)
      for (const { mentions, position } of entry?.written ?? [])
        if (mentions >> IMMEDIATE_0)
          reporter.error(
            position!,
            "rule",
            `this rule of ${signature.name} reads an immediate, which LLVM 22 does not pass to its rules`,
            "answer Custom, and test the immediate in the back end's legalizeCustom",
          );
  });
}

/** Where the adapter's sources go, relative to the output folder. */
const ADAPTER_FOLDER = "legalgen/llvm";

export interface LlvmTables {
  readonly answers: NativeTables;
  /** Tables that answer with the new type `sN` if the rule at `places[N - 1]` decides the query. */
  readonly decidingRules: NativeTables;
  readonly places: readonly string[];
  /** If undefined, each feature is assumed to have the same name in LLVM as in the description. */
  readonly names: LlvmNames | undefined;
}

export interface PluginSources {
  /** C++ that is the same for every description. */
  readonly adapter: readonly ModuleFile[];
  /** C that needs none of LLVM's headers. */
  readonly tables: readonly ModuleFile[];
}

function featureLiteral(feature: LlvmFeature): string {
  if ("name" in feature) return braced("LG_FROM_FEATURE", stringLiteral(feature.name));
  if ("architecture" in feature) return braced("LG_FROM_ARCHITECTURE", stringLiteral(feature.architecture));
  return braced("LG_FROM_ENVIRONMENTS", stringLiteral(feature.environments.join()));
}

/** Returns the target's header, and then its source file. */
export function emitLlvmModule({ answers, decidingRules, places, names }: LlvmTables): ModuleFile[] {
  const { name, features } = answers;
  const prefix = prefixOf(name);
  const arrays = new Arrays();
  const nullTerminated = (array: string, texts: readonly string[] = []) =>
    arrays.add("const char *", array, [...texts.map(stringLiteral), "NULL"]);
  const members = [
    stringLiteral(name),
    "&answers_tables",
    arrays.add(
      "lg_llvm_feature",
      "features",
      features.map(({ name }) => featureLiteral(names?.features.get(name) ?? { name })),
    ),
    "&deciding_tables",
    arrays.add("const char *", "places", places.map(stringLiteral)),
    nullTerminated("triples", names?.triples),
    nullTerminated(
      "required_attributes",
      names?.requires?.attributes.map((alternatives) => alternatives.join()),
    ),
    nullTerminated("code_models", names?.requires?.codeModels),
  ];
  const parts = {
    tables: [
      VERSION_CHECK,
      printTables(answers, "answers", "static "),
      printTables(decidingRules, "deciding", "static "),
    ].join("\n\n"),
    names: arrays.definitions.join("\n").trimEnd(),
    members: filled(members),
  };
  const rename = (text: string) => renamerFor(prefix)(text).replace('"target.h"', `"${name}.llvm.h"`);
  return ["h", "cpp"].map((extension) => ({
    name: `${name}.llvm.${extension}`,
    text: fillTemplate(`runtime/llvm/templates/target.${extension}`, rename, parts),
  }));
}

/** The files that all targets of a folder share. */
export const emitLlvmRuntime = (targetNames: readonly string[]): ModuleFile[] => [
  ...emitCRuntime(targetNames),
  ...copiesOf("runtime/llvm/adapter", ADAPTER_FOLDER),
];

export function emitPluginSources(tables: LlvmTables): PluginSources {
  const [header, source] = emitLlvmModule(tables);
  const runtime = emitLlvmRuntime([]);
  const ending = [
    `const lg_llvm_target *const legalgen_plugin_target = &${prefixOf(tables.answers.name)}_llvm;`,
    // This mark tells a later build that the plugin is generated, and may be replaced.
    `const char legalgen_mark[] = ${stringLiteral(`\n${GENERATED_MARK}`)};`,
  ];
  return {
    adapter: [...runtime, ...copiesOf("runtime/llvm/plugin", ADAPTER_FOLDER)],
    tables: [
      ...runtime.filter(({ name }) => name.endsWith(".h")),
      header!,
      { name: "tables.c", text: `${source!.text}\n${ending.join("\n")}\n` },
    ],
  };
}
