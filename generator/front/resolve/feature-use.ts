// Takes a description's text, and says which features each part of it can depend on. It follows every word that
// could be a name, so it may give a feature too many, but never one too few.
import type { FeatureUse } from "../../core/description.js";
import type { Document } from "../schema/documents.js";
import { REGISTER_PROPERTIES } from "../schema/registers.js";
import { get, itemsOf, type Node, pairsOf } from "../yaml/tree.js";
import type { Definition } from "./definitions.js";
import { type FeatureGraph, withImplied } from "./features.js";

/** `a-b` may be one feature or a subtraction, and `GPR.types` is one name, so each is read in several ways. */
const WORDS = [/\w[\w.+-]*/g, /\w+/g, /\w+\s*\.\s*types/g];

function textsIn(node: Node | undefined): string[] {
  if (!node || node.kind === "scalar") return node ? [String(node.value)] : [];
  if (node.kind === "list") return node.items.flatMap(textsIn);
  return pairsOf(node).flatMap(({ key, value }) =>
    key.value === "reason" ? [] : [key, value].flatMap(textsIn),
  );
}

const wordsIn = (node: Node | undefined): string[] =>
  textsIn(node).flatMap((text) =>
    WORDS.flatMap((word) => text.match(word) ?? []).map((word) => word.replace(/\s/g, "")),
  );

export function featureUseOf(
  documents: readonly Document[],
  graph: FeatureGraph,
  namespaces: readonly ReadonlyMap<string, Definition>[],
  numberOfOpcode: (name: string) => number | undefined,
): FeatureUse {
  function featuresIn(nodes: readonly (Node | undefined)[]): string[] {
    const words = new Set(nodes.flatMap(wordsIn));
    for (const word of words)
      for (const names of namespaces) for (const more of wordsIn(names.get(word)?.body)) words.add(more);
    return [...graph.keys()].filter((feature) => words.has(feature));
  }
  const sections = (...keys: string[]) => documents.flatMap(({ root }) => keys.map((key) => get(root, key)));

  const ofTarget = featuresIn(sections("pointers", "assume", "allow"));
  const byOpcode = new Map<number | undefined, string[]>();
  for (const node of sections("legalize", "opcodes").flatMap(itemsOf)) {
    const features = featuresIn([node]);
    for (const opcode of textsIn(get(node, "opcodes") ?? get(node, "names")).map(numberOfOpcode))
      byOpcode.set(opcode, [...new Set([...(byOpcode.get(opcode) ?? ofTarget), ...features])]);
  }
  return {
    ofTarget,
    ofRegisters: featuresIn(sections(...Object.keys(REGISTER_PROPERTIES))),
    ofOpcode: (name) => byOpcode.get(numberOfOpcode(name)) ?? ofTarget,
    withImplied: (features) => withImplied(graph, features),
  };
}
