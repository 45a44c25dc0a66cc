// Holds a file to the schema, and puts ajv's findings in the author's terms.
import { Ajv, type ErrorObject, type ValidateFunction } from "ajv";
import type { Reporter } from "../diagnostics/diagnostic.js";
import { suggest } from "../diagnostics/suggest.js";
import { get, type Node, toData } from "../load/tree.js";
import { NAMED_RULES, usageOf } from "../lower/named-rules.js";
import { SCHEMA } from "./schema.js";

let compiled: ValidateFunction | undefined;

const TYPE_NAMES: Record<string, string> = {
  object: "a map",
  array: "a list",
  string: "text",
  integer: "a whole number",
  boolean: "true or false",
};

function nodeAt(root: Node, pointer: string): Node {
  let node = root;
  for (const part of pointer.split("/").slice(1)) {
    const key = part.replaceAll("~1", "/").replaceAll("~0", "~");
    node = (node.kind === "list" ? node.items[Number(key)] : get(node, key)) ?? node;
  }
  return node;
}

function shown(node: Node): string {
  if (node.kind !== "scalar") return `a ${node.kind}`;
  return node.value === null ? "nothing" : JSON.stringify(node.value).slice(0, 80);
}

function explain(
  { keyword, params, parentSchema, propertyName, message }: ErrorObject,
  node: Node,
): [at: Node, message: string, hint?: string | undefined] {
  const keyNode = (key: string) => (node.kind === "map" && node.pairs.get(key)?.key) || node;
  switch (keyword) {
    case "additionalProperties": {
      const key = String(params.additionalProperty);
      const known = Object.keys(parentSchema?.properties ?? {});
      if (/^type\d+$/.test(key) && known.includes("type0"))
        return [keyNode(key), `no opcode has a ${key}`, "type indices are 0, 1 and 2"];
      return [
        keyNode(key),
        `unknown ${known.includes("legalFor") ? "rule" : "key"} "${key}"`,
        suggest(key, known),
      ];
    }
    case "required":
      return [
        node,
        `"${params.missingProperty}" is missing here`,
        parentSchema?.properties?.[params.missingProperty]?.description,
      ];
    case "enum": {
      const choices = (params.allowedValues as unknown[]).map(String);
      const word = node.kind === "scalar" ? String(node.value) : "";
      if (!choices.includes("fallback"))
        return [node, `${shown(node)} is not allowed here`, suggest(word, choices)];
      const rule = NAMED_RULES.get(word);
      return rule
        ? [node, `${word} needs arguments`, `write ${usageOf(word, rule)}`]
        : [node, `unknown rule "${word}"`, suggest(word, NAMED_RULES.keys())];
    }
    case "type": {
      const wanted = [params.type].flat().flatMap((type: string) => TYPE_NAMES[type] ?? []);
      const hint = wanted.includes("a list")
        ? 'start each item with "- "'
        : wanted.includes("text") && node.kind === "scalar" && node.value !== null
          ? "put it in quotes"
          : undefined;
      return [node, `expected ${wanted.join(" or ")}, but found ${shown(node)}`, hint];
    }
    case "pattern": {
      const at = propertyName === undefined ? node : keyNode(propertyName);
      return [
        at,
        `${shown(at)} is not a valid name here`,
        `write one like ${parentSchema?.examples?.join(" or ")}`,
      ];
    }
    default:
      return [node, `${shown(node)} ${message}`];
  }
}

export function validate(root: Node, reporter: Reporter): void {
  compiled ??= new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    ownProperties: true,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  }).compile(SCHEMA);
  if (compiled(toData(root))) return;
  for (const error of compiled.errors ?? []) {
    // These only say that a schema within them failed, which is reported itself.
    if (error.keyword === "if" || error.keyword === "propertyNames") continue;
    const [at, message, hint] = explain(error, nodeAt(root, error.instancePath));
    reporter.error(at.position, "schema", message, hint);
  }
}
