// Reads the `llvm` key: how each feature is detected in LLVM, and the triple, CPU and attributes for a set of features.

import type { LlvmFeature, LlvmNames } from "../../core/description.js";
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

function readFeature(node: Node): LlvmFeature {
  if (node.kind !== "map") return { name: textOf(node) };
  const [architecture, environments] = [get(node, "architecture"), get(node, "environments")];
  if (architecture && !environments) return { architecture: textOf(architecture) };
  if (environments && !architecture) return { environments: itemsOf(environments).map(textOf) };
  return fail(node.position, "schema", 'expected either "architecture" or "environments"');
}

/** Undefined if there is no `llvm` key. */
export function readLlvmNames(
  documents: readonly Document[],
  graph: FeatureGraph,
  reporter: Reporter,
): LlvmNames | undefined {
  const sections = sectionsOf(documents);
  if (sections.length === 0) return undefined;
  const features = new Map<string, LlvmFeature>([...graph.keys()].map((name) => [name, { name }]));
  for (const { key, value } of sections.flatMap((section) => pairsOf(get(section, "features")))) {
    reporter.attempt(() =>
      features.set(requireFeature(graph, textOf(key), key.position), readFeature(value)),
    );
  }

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
  return {
    triples: [...new Set(written.flatMap((node) => reporter.attempt(() => textOf(node)) ?? []))],
    features,
  };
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
