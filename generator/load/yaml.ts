import { isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument } from "yaml";
import type { Reporter } from "../diagnostics/diagnostic.js";
import type { Position, Source } from "../diagnostics/position.js";
import type { Node, Pair, ScalarNode } from "./tree.js";

/** Nothing if the text is not YAML. */
export function parseYaml(source: Source, reporter: Reporter): Node | undefined {
  // The library's own check for duplicate keys takes quadratic time.
  const document = parseDocument(source.text, { uniqueKeys: false, prettyErrors: false });
  const span = ([start, end]: readonly number[]): Position => ({
    source,
    offset: start!,
    length: end! - start!,
  });
  for (const error of document.errors) reporter.error(span(error.pos), "yaml", error.message);
  if (document.errors.length > 0) return undefined;

  const anchors = new Map<string, Node>();

  function convert(node: ParsedNode | null, around: Position): Node {
    if (!node) return { kind: "scalar", value: null, position: around };
    const position = node.range ? span(node.range) : around;
    if (isAlias(node)) {
      const anchored = anchors.get(node.source);
      if (!anchored) reporter.error(position, "yaml", `no anchor &${node.source} ends before this alias`);
      return anchored ?? convert(null, position);
    }
    let result: Node;
    if (isSeq(node)) {
      result = { kind: "list", items: node.items.map((item) => convert(item, position)), position };
    } else if (isMap(node)) {
      const pairs = new Map<string, Pair>();
      for (const item of node.items) {
        const key = convert(item.key, position);
        if (key.kind !== "scalar")
          reporter.error(key.position, "yaml", "a key must be plain text", "put it in quotes");
        else if (pairs.has(String(key.value)))
          reporter.error(key.position, "yaml", `duplicate key "${key.value}"`);
        else pairs.set(String(key.value), { key, value: convert(item.value, key.position) });
      }
      result = {
        kind: "map",
        pairs,
        position: node.range ? position : ([...pairs.values()][0]?.key.position ?? around),
      };
    } else {
      result = {
        kind: "scalar",
        value: (isScalar(node) ? node.value : null) as ScalarNode["value"],
        position,
      };
    }
    if (node.anchor) anchors.set(node.anchor, result);
    return result;
  }

  return convert(document.contents, span([0, 0]));
}
