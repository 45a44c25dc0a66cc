// Validates a file against the schema, and rewrites ajv's errors as messages for the description's author.
import { Ajv, type ErrorObject, type ValidateFunction } from "ajv";
import type { Reporter } from "../../support/diagnostic.js";
import { textAt } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { NAMED_RULES, suggestRule, usageOf } from "../language/named-rules.js";
import { slipIn } from "../yaml/mend.js";
import { get, type Node, toData } from "../yaml/tree.js";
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
      if (
        known.includes("legalize") &&
        /^[^\n]*:\s+&/.test(textAt({ ...keyNode(key).position, length: 100 }))
      )
        return [
          keyNode(key),
          `unknown key "${key}"`,
          `a key that only holds anchors starts with x-, as in "x-${key}"`,
        ];
      return [
        keyNode(key),
        `unknown ${known.includes("legalFor") ? "rule" : "key"} "${key}"`,
        known.includes("legalFor") ? suggestRule(key, known) : suggest(key, known),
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
        : [node, `unknown rule "${word}"`, suggestRule(word)];
    }
    case "type": {
      const wanted = [params.type].flat().flatMap((type: string) => TYPE_NAMES[type] ?? []);
      const example = parentSchema?.examples?.[0];
      const hint =
        wanted.includes("a map") && example
          ? `write it like ${JSON.stringify(example).replace(/"/g, "").replace(/[{:]/g, "$& ").replace("}", " }")}`
          : wanted.includes("a list")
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
        `${parentSchema?.$comment ? `${parentSchema.$comment}; ` : ""}write one like ${parentSchema?.examples?.join(" or ")}`,
      ];
    }
    default:
      return [node, `${shown(node)} ${message}`];
  }
}

/**
 * Patches ajv's generated code, which copies the list of errors to add each one. That takes quadratic time if every
 * rule has an error.
 */
const appendingErrors = (code: string): string =>
  code.replace(/vErrors\.concat\(([\w.]+)\)/g, "$1.reduce((all, error) => (all.push(error), all), vErrors)");

export function validate(root: Node, reporter: Reporter): void {
  compiled ??= new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    ownProperties: true,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false, process: appendingErrors },
  }).compile(SCHEMA);
  if (compiled(toData(root))) return;
  for (const error of compiled.errors ?? []) {
    // These errors only say that a nested schema failed, and that failure has an error of its own.
    if (error.keyword === "if" || error.keyword === "propertyNames") continue;
    const [at, message, hint] = explain(error, nodeAt(root, error.instancePath));
    reporter.error(at.position, "schema", message, slipIn(at.position) ?? hint);
  }
}
