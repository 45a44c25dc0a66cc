// Turns the YAML library's nodes into a tree, with aliases and merge keys resolved.
import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { fail, type Reporter } from "../../support/diagnostic.js";
import { grouped, MAX_ALIASED_TEXT, MAX_YAML_DEPTH } from "../../support/limits.js";
import { type Position, type Source, startOf } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { withoutDuplicate } from "./mend.js";
import { itemsOf, type Node, type Pair, type ScalarNode } from "./tree.js";

interface Anchored {
  readonly node: Node;
  /** The length and the depth of the anchored value, with its own aliases expanded. */
  readonly characters: number;
  readonly depth: number;
}

const nothingAt = (position: Position): ScalarNode => ({ kind: "scalar", value: null, position });

const isMergeKey = (key: unknown) => isScalar(key) && key.type === "PLAIN" && key.source === "<<";

export class TreeBuilder {
  /** An anchor maps to undefined while its own value is still being read. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  private aliased = 0;
  private depth = 0;
  private deepest = 0;

  /** `meant` maps the offset of each trap (see traps.ts) to the trap's original text. */
  constructor(
    private readonly source: Source,
    private readonly meant: ReadonlyMap<number, string>,
    private readonly reporter: Reporter,
    private readonly saysYaml11: boolean,
  ) {}

  build(root: ParsedNode | null): Node {
    return this.convert(root, startOf(this.source));
  }

  private convert(node: ParsedNode | null, around: Position, isListItem = false): Node {
    if (!node) return nothingAt(around);
    // The library gives no range for a pair in a flow list, as in [legalFor: s32], so use the range of its key.
    const [start, end] = node.range ??
      (node as YAMLMap.Parsed).items[0]?.key?.range ?? [around.offset, around.offset];
    const position = { source: this.source, offset: start, length: end - start };
    if (isAlias(node)) return this.alias(node, position);
    if (!node.anchor) return this.value(node, position, isListItem);

    const { aliased, deepest } = this;
    this.anchors.set(node.anchor, undefined);
    this.deepest = this.depth;
    const result = this.value(node, position, isListItem);
    const characters = position.length + 1 + this.aliased - aliased;
    // An alias refers to the anchor that was written last. An anchor of the same name inside this value comes later, so
    // keep it.
    if (!this.anchors.get(node.anchor))
      this.anchors.set(node.anchor, { node: result, characters, depth: this.deepest - this.depth });
    this.deepest = Math.max(deepest, this.deepest);
    return result;
  }

  private reach(depth: number, position: Position): void {
    if (depth > MAX_YAML_DEPTH)
      fail(position, "limit", `lists and maps are nested more than ${MAX_YAML_DEPTH} deep`);
    this.deepest = Math.max(this.deepest, depth);
  }

  private alias({ source: name }: Alias, position: Position): Node {
    const anchored = this.anchors.get(name);
    if (!anchored) {
      if (this.anchors.has(name))
        this.reporter.error(position, "yaml", `*${name} is used inside the value that it refers to`);
      else {
        const hint =
          suggest(name, this.anchors.keys()) ?? "an anchor must come before its aliases, in the same file";
        this.reporter.error(position, "yaml", `there is no anchor &${name}`, hint);
      }
      return nothingAt(position);
    }
    this.aliased += anchored.characters;
    if (this.aliased > MAX_ALIASED_TEXT) {
      const message = `the aliases up to here expand to more than ${grouped(MAX_ALIASED_TEXT)} characters`;
      fail(
        position,
        "limit",
        message,
        'define the repeated parts under "types", "conditions" or "ruleLists"',
      );
    }
    this.reach(this.depth + anchored.depth, position);
    return anchored.node;
  }

  private value(node: ParsedNode, position: Position, isListItem: boolean): Node {
    if (!isSeq(node) && !isMap(node))
      return { kind: "scalar", value: this.scalar(node as Scalar, position), position };
    this.reach(++this.depth, position);
    const result: Node = isSeq(node)
      ? { kind: "list", items: node.items.map((item) => this.convert(item, position, true)), position }
      : { kind: "map", pairs: this.pairs(node, position, isListItem), position };
    this.depth--;
    return result;
  }

  private scalar({ value, source = "" }: Scalar, position: Position): ScalarNode["value"] {
    const octal =
      this.saysYaml11 &&
      typeof value === "number" &&
      /^[-+]?0[0-7]+$/.test(source) &&
      Number.parseInt(source, 8);
    if (octal && octal !== value) {
      const message = `${source} is read as ${value}, as in YAML 1.2, though in YAML 1.1 it is ${octal}`;
      this.reporter.warn(position, "yaml", message, `write ${value} or ${octal}`);
    }
    const meant = this.meant.get(position.offset);
    return meant && typeof value === "string"
      ? meant + value.slice(meant.length)
      : (value as ScalarNode["value"]);
  }

  /** Keeps a key's source text, so that subtargets named `1.10` and `0x10` do not become the numbers 1.1 and 16. */
  private key(node: ParsedNode | null, around: Position): Node {
    const key = this.convert(node, around);
    if (key.kind !== "scalar" || !isScalar(node) || typeof key.value === "string") return key;
    return { ...key, value: node.source };
  }

  private pairs(map: YAMLMap.Parsed, position: Position, isListItem: boolean): Map<string, Pair> {
    const pairs = new Map<string, Pair>();
    const merged = new Set<string>();
    for (const item of map.items) {
      const key = this.key(item.key, position);
      const value = this.convert(item.value, key.position);
      if (key.kind !== "scalar") {
        this.reporter.error(key.position, "yaml", `a key cannot be a ${key.kind}`, "put it in quotes");
      } else if (isMergeKey(item.key)) {
        for (const [name, pair] of this.pairsToMerge(value, key.position)) {
          if (pairs.has(name)) continue;
          pairs.set(name, pair);
          merged.add(name);
        }
      } else {
        const name = String(key.value);
        const first = merged.delete(name) ? undefined : pairs.get(name);
        if (!first) pairs.set(name, { key, value });
        else
          this.reporter.add({
            code: "yaml",
            severity: "error",
            message: `duplicate key "${name}"`,
            position: key.position,
            related: [{ message: "the first is here", position: first.key.position }],
            hint: withoutDuplicate(pairs, first, { key, value }, isListItem),
          });
      }
    }
    return pairs;
  }

  private *pairsToMerge(value: Node, position: Position): Iterable<[string, Pair]> {
    for (const each of itemsOf(value)) {
      if (each.kind === "map") yield* each.pairs;
      else
        this.reporter.error(
          position,
          "yaml",
          "<< merges only maps",
          'to insert a list of rules, write "- *NAME"',
        );
    }
  }
}
