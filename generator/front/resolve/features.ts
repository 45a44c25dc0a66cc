// Reads features, their implications and subtargets, and evaluates the conditions of `when`.
import { fail, type Reporter } from "../../support/diagnostic.js";
import { grouped, MAX_SUBTARGETS } from "../../support/limits.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { parseExpression, type Syntax } from "../expression/parser.js";
import type { Document } from "../schema/documents.js";
import { get, itemsOf, type Node, pairsOf, textOf } from "../yaml/tree.js";
import { FeatureLog } from "./feature-use.js";

/** Maps each declared feature to the features that it implies directly. */
export type FeatureGraph = ReadonlyMap<string, readonly string[]>;

export function requireFeature(graph: FeatureGraph, name: string, position: Position): string {
  if (graph.has(name)) return name;
  return fail(
    position,
    "unknown-name",
    `unknown feature "${name}"`,
    suggest(name, graph.keys()) ?? 'declare it under "features"',
  );
}

const featuresIn = (graph: FeatureGraph, list: Node | undefined, reporter: Reporter): string[] =>
  itemsOf(list).flatMap(
    (item) => reporter.attempt(() => requireFeature(graph, textOf(item), item.position)) ?? [],
  );

export function readFeatures(documents: readonly Document[], reporter: Reporter): FeatureGraph {
  const sections = documents.flatMap(({ root }) => itemsOf(get(root, "features")));
  const declared = sections.flatMap((node): { key: Node; value?: Node }[] =>
    node.kind === "map" ? pairsOf(node) : [{ key: node }],
  );
  const graph = new Map<string, string[]>();
  for (const { key } of declared) {
    const name = reporter.attempt(() => textOf(key));
    if (name !== undefined) graph.set(name, []);
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(name ?? ""))
      reporter.error(
        key.position,
        "name",
        `a feature cannot be named ${name}, since "when: ${name}" is a constant`,
        "choose another name",
      );
  }
  for (const { key, value } of declared) {
    const implied = get(value, "implies") ?? (value?.kind === "list" ? value : undefined);
    for (const name of featuresIn(graph, implied, reporter)) graph.get(textOf(key))?.push(name);
  }
  return graph;
}

/**
 * Reads the subtargets of the last file that has any, so that a description can replace those of a file that it
 * includes.
 */
export function readSubtargets(
  documents: readonly Document[],
  graph: FeatureGraph,
  reporter: Reporter,
): Map<string, string[]> {
  const section = documents.map(({ root }) => get(root, "subtargets")).findLast((node) => node !== undefined);
  const excess = pairsOf(section)[MAX_SUBTARGETS];
  if (excess) fail(excess.key.position, "limit", `there are more than ${grouped(MAX_SUBTARGETS)} subtargets`);
  return new Map(
    pairsOf(section).map(({ key, value }) => [String(key.value), featuresIn(graph, value, reporter)]),
  );
}

/** The chosen features and all that they imply, in the order of their declaration. */
export function withImplied(graph: FeatureGraph, chosen: readonly string[]): string[] {
  const enabled = new Set(chosen);
  for (const name of enabled) for (const implied of graph.get(name) ?? []) enabled.add(implied);
  return [...graph.keys()].filter((name) => enabled.has(name));
}

export class FeatureSet {
  constructor(
    readonly graph: FeatureGraph,
    readonly enabled: ReadonlySet<string>,
    readonly log = new FeatureLog(),
  ) {}

  /**
   * Whether the feature is enabled. Every lookup of a feature must go through this method, so that the log records it.
   */
  isOn(feature: string): boolean {
    this.log.add(feature);
    return this.enabled.has(feature);
  }

  /** Whether the node's `when` condition holds. True if the node has no `when`. */
  admits(node: Node): boolean {
    const when = get(node, "when");
    return !when || this.meet(when);
  }

  /** Whether the enabled features meet a condition. */
  meet(when: Node): boolean {
    if (when.kind === "scalar" && typeof when.value === "boolean") return when.value;
    return this.holds(parseExpression(when, "features"));
  }

  /** Follows `{when, then, else}` to the value for the enabled features. Undefined if the chosen branch is missing. */
  choose(node: Node | undefined): Node | undefined {
    if (!node || !get(node, "then")) return node;
    return this.choose(get(node, this.admits(node) ? "then" : "else"));
  }

  private holds(syntax: Syntax): boolean {
    if (syntax.form === "name") return this.isOn(requireFeature(this.graph, syntax.name, syntax.position));
    if (syntax.form !== "operator" || !["!", "&&", "||"].includes(syntax.operator)) {
      fail(
        syntax.position,
        "expression",
        '"when" takes only features with ! && || ( )',
        'a condition on types belongs under "if"',
      );
    }
    const values = syntax.args.map((arg) => this.holds(arg));
    return syntax.operator === "||"
      ? values.includes(true)
      : values.includes(false) === (syntax.operator === "!");
  }
}
