// The operands of an opcode declaration.
import type { Operand } from "../../core/model.js";
import { fail, type Reporter } from "../../support/diagnostic.js";
import { suggest } from "../../support/suggest.js";
import { get, itemsOf, type Node, type Pair, pairsOf, textOf } from "../yaml/tree.js";

const KINDS = ["type0", "type1", "type2", "imm", "other"];
const VARIADIC = "...";

function readOperand(node: Node, isDefinition: boolean): Operand {
  const text = textOf(node);
  const isVariadic = text.endsWith(VARIADIC);
  const word = isVariadic ? text.slice(0, -VARIADIC.length).trimEnd() : text;
  if (!KINDS.includes(word)) {
    const hint = /^type\d+$/.test(word) ? "type indices are 0, 1 and 2" : suggest(word, KINDS);
    fail(node.position, "opcode", `"${text}" is no operand`, hint);
  }
  if (isDefinition && word === "imm")
    fail(node.position, "opcode", "a result cannot be an immediate", 'move it to "uses"');
  const kind = word === "imm" ? "immediate" : word === "other" ? "other" : "register";
  const typeIndex = kind === "register" ? KINDS.indexOf(word) : undefined;
  return { kind, typeIndex, isDefinition, isVariadic, tiedTo: undefined };
}

/** Where `useN` or `defN` stands among all operands. */
function tiedPosition(operands: readonly Operand[], node: Node, list: "def" | "use"): number {
  const candidates = [...operands.keys()].filter((at) => operands[at]!.isDefinition === (list === "def"));
  const names = candidates.map((_, count) => `${list}${count}`);
  const text = textOf(node);
  const position = candidates[names.indexOf(text)];
  if (position === undefined)
    fail(
      node.position,
      "opcode",
      `this opcode has no ${text}`,
      `it has ${names.join(", ") || `no "${list}s"`}`,
    );
  const { kind, isVariadic, tiedTo } = operands[position]!;
  if (kind !== "register" || isVariadic)
    fail(node.position, "opcode", `${text} cannot be tied, since it is not one register`);
  if (tiedTo !== undefined) fail(node.position, "opcode", `${text} is tied twice`);
  return position;
}

function tie(operands: Operand[], { key, value }: Pair): void {
  const use = tiedPosition(operands, key, "use");
  const definition = tiedPosition(operands, value, "def");
  if (operands[use]!.typeIndex !== operands[definition]!.typeIndex) {
    const message = `${textOf(key)} and ${textOf(value)} have different type indices`;
    fail(key.position, "opcode", message, "tied operands share a register, so give them the same one");
  }
  operands[use] = { ...operands[use]!, tiedTo: definition };
  operands[definition] = { ...operands[definition]!, tiedTo: use };
}

/** The results, then the inputs. */
export function readOperands(declaration: Node, reporter: Reporter): Operand[] {
  const definitions = itemsOf(get(declaration, "defs"));
  const nodes = [...definitions, ...itemsOf(get(declaration, "uses"))];
  const operands = nodes.map((node, at) => readOperand(node, at < definitions.length));
  for (const isDefinition of [true, false]) {
    const [, second] = nodes.filter(
      (_, at) => operands[at]!.isVariadic && operands[at]!.isDefinition === isDefinition,
    );
    if (second)
      reporter.error(
        second.position,
        "opcode",
        `a second ${isDefinition ? "result" : "input"} is variadic`,
        "with two, nothing tells where the first ends",
      );
  }
  for (const pair of pairsOf(get(declaration, "tied"))) reporter.attempt(() => tie(operands, pair));
  return operands;
}
