// Reads the `llvm` key: how each feature is detected in LLVM, and the triple, CPU and attributes for a set of features.

import type { LlvmFeature, LlvmNames, LlvmRequirements } from "../../core/description.js";
import type { LlvmSubtarget } from "../../core/model.js";
import { fail, type Reporter } from "../../support/diagnostic.js";
import { suggest } from "../../support/suggest.js";
import type { Document } from "../schema/documents.js";
import { get, itemsOf, type Node, pairsOf, textOf } from "../yaml/tree.js";
import { type FeatureGraph, type FeatureSet, requireFeature } from "./features.js";

const sectionsOf = (documents: readonly Document[]): Node[] =>
  documents.flatMap(({ root }) => get(root, "llvm") ?? []);

/** The values of all the branches of a `{when, then, else}`. */
const choicesIn = (node: Node | undefined): Node[] =>
  get(node, "then") ? ["then", "else"].flatMap((key) => choicesIn(get(node, key))) : itemsOf(node).slice();

/** One part of a triple, with the names that LLVM 22 knows for it. */
interface TriplePart {
  readonly noun: string;
  readonly names: readonly string[];
  /** Other spellings that LLVM accepts, such as `arm64` or `android21`. */
  readonly variants: RegExp;
}

const ARCHITECTURE: TriplePart = {
  noun: "architecture",
  names:
    `aarch64 aarch64_32 aarch64_be amdgcn amdil amdil64 arc arm armeb avr bpfeb bpfel csky dxil hexagon hsail
    hsail64 i386 kalimba lanai loongarch32 loongarch64 m68k mips mips64 mips64el mipsel msp430 nvptx nvptx64 powerpc
    powerpc64 powerpc64le powerpcle r600 renderscript32 renderscript64 riscv32 riscv32be riscv64 riscv64be s390x shave
    sparc sparcel sparcv9 spir spir64 spirv spirv32 spirv64 tce tcele thumb thumbeb ve wasm32 wasm64 x86_64 xcore
    xtensa`.split(/\s+/),
  variants:
    /^((arm|thumb)(eb)?v\d.*|arm64(e|ec|_32)?|xscale(eb)?|i[4-9]86|amd64|x86_64h|ppc(32|64)?(le)?|ppu|powerpcspe|mips(isa32|isa64|n32|64|allegrex)?(r6)?(e[bl])?|sparc64|systemz|bpf(_[bl]e)?|(spirv(32v|64v)?|dxilv)1\.\d|kalimba\d)$/,
};

const ENVIRONMENT_NAMES =
  `amplification android anyhit callable closesthit code16 compute coreclr cygnus domain eabi
  eabihf geometry gnu gnu_ilp32 gnuabi64 gnuabin32 gnueabi gnueabihf gnueabihft64 gnueabit64 gnuf32 gnuf64 gnusf gnut64
  gnux32 hull intersection itanium library llvm macabi mesh miss mlibc msvc mtia musl muslabi64 muslabin32 musleabi
  musleabihf muslf32 muslsf muslwali muslx32 ohos opencl pauthtest pixel raygeneration rootsignature simulator unknown
  vertex`.split(/\s+/);

const ENVIRONMENT: TriplePart = {
  noun: "environment",
  names: ENVIRONMENT_NAMES,
  variants: new RegExp(`^(${ENVIRONMENT_NAMES.join("|")}|androideabi)[\\d.]*$`),
};

/**
 * Refuses a name that LLVM would read as "unknown", which would turn the feature on for the wrong triples.
 * `ownNames` come from the description's own triples, since an out-of-tree back end adds names to LLVM.
 */
function readTriplePart(node: Node, part: TriplePart, ownNames: readonly string[]): string {
  const name = textOf(node);
  if (ownNames.includes(name) || part.names.includes(name) || part.variants.test(name)) return name;
  const known = [...new Set([...ownNames, ...part.names])];
  const hint = `choose from: ${known.join(", ")}`;
  return fail(node.position, "unknown-name", `LLVM has no ${part.noun} "${name}"`, hint);
}

function readFeature(node: Node, triples: readonly string[]): LlvmFeature {
  if (node.kind !== "map") return { name: textOf(node) };
  const [architecture, environments] = [get(node, "architecture"), get(node, "environments")];
  const split = triples.map((triple) => triple.split("-"));
  if (architecture && !environments) {
    const own = split.map((parts) => parts[0]!);
    return { architecture: readTriplePart(architecture, ARCHITECTURE, own) };
  }
  if (environments && !architecture) {
    const own = split.flatMap((parts) => parts[3] ?? []);
    return { environments: itemsOf(environments).map((each) => readTriplePart(each, ENVIRONMENT, own)) };
  }
  return fail(node.position, "schema", 'expected either "architecture" or "environments"');
}

/** The attributes of all files add up. If several files list code models, the last list wins. */
function readRequirements(sections: readonly Node[]): LlvmRequirements {
  const listsOf = (key: string) => sections.map((section) => itemsOf(get(get(section, "requires"), key)));
  const attributesIn = (node: Node) => textOf(node).split(",");
  return {
    attributes: listsOf("attributes")
      .flat()
      .flatMap((node) =>
        node.kind === "map"
          ? [itemsOf(get(node, "anyOf")).flatMap(attributesIn)]
          : attributesIn(node).map((attribute) => [attribute]),
      ),
    codeModels: (listsOf("codeModels").findLast((list) => list.length > 0) ?? []).map(textOf),
  };
}

/** Returns undefined if there is no `llvm` key. */
export function readLlvmNames(
  documents: readonly Document[],
  graph: FeatureGraph,
  reporter: Reporter,
): LlvmNames | undefined {
  const sections = sectionsOf(documents);
  if (sections.length === 0) return undefined;

  const subtargets = documents.flatMap(({ root }) =>
    pairsOf(get(root, "subtargets")).map(({ key }) => String(key.value)),
  );
  const ofSubtargets = sections.flatMap((section) => pairsOf(get(section, "subtargets")));
  for (const { key } of ofSubtargets) {
    const name = String(key.value);
    if (subtargets.includes(name)) continue;
    const hint = suggest(name, subtargets) ?? 'declare it under "subtargets"';
    reporter.error(key.position, "unknown-name", `unknown subtarget "${name}"`, hint);
  }

  const shared = sections.findLast((section) => get(section, "triple"));
  const written = [shared, ...ofSubtargets.map(({ value }) => value)].flatMap((node) =>
    choicesIn(get(node, "triple")),
  );
  if (written.length === 0)
    reporter.error(
      sections[0]!.position,
      "schema",
      '"llvm" names no triple',
      'add a line such as "triple: aarch64-linux-gnu"',
    );
  const triples = [...new Set(written.flatMap((node) => reporter.attempt(() => textOf(node)) ?? []))];

  const features = new Map<string, LlvmFeature>([...graph.keys()].map((name) => [name, { name }]));
  for (const { key, value } of sections.flatMap((section) => pairsOf(get(section, "features")))) {
    reporter.attempt(() =>
      features.set(requireFeature(graph, textOf(key), key.position), readFeature(value, triples)),
    );
  }
  return { triples, features, requires: readRequirements(sections) };
}

/**
 * Undefined if no triple applies to these features. A later file overrides the triple and CPU of an earlier one, and
 * adds to its attributes.
 */
export function readLlvmSubtarget(
  documents: readonly Document[],
  names: LlvmNames,
  subtarget: string | undefined,
  features: FeatureSet,
): LlvmSubtarget | undefined {
  const layers = sectionsOf(documents).flatMap((section) => [
    section,
    subtarget === undefined ? undefined : get(get(section, "subtargets"), subtarget),
  ]);
  const [triple, cpu] = ["triple", "cpu"].map((key) =>
    layers.flatMap((layer) => features.choose(get(layer, key)) ?? []).at(-1),
  );
  if (!triple) return undefined;
  const written = layers.flatMap((layer) => itemsOf(get(layer, "attributes")).map(textOf));
  const turnedOn = [...features.enabled].flatMap((feature) => {
    const known = names.features.get(feature)!;
    return "name" in known ? `+${known.name}` : [];
  });
  return {
    triple: textOf(triple),
    cpu: cpu ? textOf(cpu) : "",
    attributes: [...written, ...turnedOn].join(","),
  };
}
