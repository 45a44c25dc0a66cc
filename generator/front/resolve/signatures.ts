// Opcode declarations. LLVM's generic opcodes are declared in the same way as a description's own.

import { Action } from "legalgen/runtime";
import { IMMEDIATE_0, MEMORY, TRUE } from "../../core/expr.js";
import type { DeclaredOperand, OpcodeSignature } from "../../core/model.js";
import { fail, orThrow, type Reporter } from "../../support/diagnostic.js";
import { packageFile, readSource } from "../../support/files.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { RENAMED_OPCODES } from "../language/keywords.js";
import { type Document, loadDocuments } from "../schema/documents.js";
import { get, itemsOf, type Node, type Pair, pairsOf, textOf } from "../yaml/tree.js";
import { definedTwice, readDefinitions } from "./definitions.js";
import { FeatureSet } from "./features.js";
import { Scope } from "./scope.js";

const KINDS = ["type0", "type1", "type2", "imm", "other"];
const VARIADIC = "...";

function readOperand(node: Node, isDefinition: boolean): DeclaredOperand {
  const text = textOf(node);
  const isVariadic = text.endsWith(VARIADIC);
  const word = isVariadic ? text.slice(0, -VARIADIC.length).trimEnd() : text;
  if (!KINDS.includes(word)) {
    const hint = /^type\d+$/.test(word) ? "type indices are 0, 1 and 2" : suggest(word, KINDS);
    fail(node.position, "opcode", `"${text}" is not a valid operand`, hint);
  }
  if (isDefinition && word === "imm")
    fail(node.position, "opcode", "a result cannot be an immediate", 'move it to "uses"');
  const kind = word === "imm" ? "immediate" : word === "other" ? "other" : "register";
  const typeIndex = kind === "register" ? KINDS.indexOf(word) : undefined;
  return { kind, typeIndex, isDefinition, isVariadic, tiedTo: undefined };
}

/** The position of the operand `useN` or `defN` among all the operands. */
function tiedPosition(operands: readonly DeclaredOperand[], node: Node, list: "def" | "use"): number {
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

function tie(operands: DeclaredOperand[], { key, value }: Pair): void {
  const use = tiedPosition(operands, key, "use");
  const definition = tiedPosition(operands, value, "def");
  if (operands[use]!.typeIndex !== operands[definition]!.typeIndex) {
    const message = `${textOf(key)} and ${textOf(value)} have different type indices`;
    fail(key.position, "opcode", message, "tied operands share a register, so give them the same type index");
  }
  operands[use] = { ...operands[use]!, tiedTo: definition };
  operands[definition] = { ...operands[definition]!, tiedTo: use };
}

/** Reads a declaration's operands: the results, followed by the inputs. */
export function readOperands(declaration: Node, reporter: Reporter): DeclaredOperand[] {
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
        "only one can be variadic, or there is no way to tell where the first ends",
      );
  }
  for (const pair of pairsOf(get(declaration, "tied"))) reporter.attempt(() => tie(operands, pair));
  return operands;
}

/** Reports an error if `mentions` includes an operand that the opcode does not have. */
export function requireOperands(
  signature: Pick<OpcodeSignature, "name" | "typeCount" | "memory" | "immediateCount">,
  mentions: number,
  position: Position,
): void {
  const { name, typeCount, memory } = signature;
  for (let index = typeCount; index < MEMORY; index++) {
    if (!(mentions & (1 << index))) continue;
    const has = ["no types", "only type index 0", "type indices 0 and 1"][typeCount];
    fail(position, "unknown-type-index", `${name} has no type index ${index}`, `it has ${has}`);
  }
  for (const index of [0, 1].slice(signature.immediateCount)) {
    if (mentions & (1 << (IMMEDIATE_0 + index)))
      fail(
        position,
        "no-immediate",
        `${name} has no imm${index}`,
        `it has ${index > signature.immediateCount || !index ? "no immediates" : "only imm0"}`,
      );
  }
  if (memory === "none" && mentions & (1 << MEMORY)) {
    fail(
      position,
      "no-memory-operand",
      `${name} has no memory operand`,
      "move the opcode to an entry that does not refer to memory",
    );
  }
}

function readDeclaration(scope: Scope, node: Node, name: string): OpcodeSignature {
  const operands = readOperands(node, scope.reporter);
  const indices = new Set(operands.flatMap(({ typeIndex }) => typeIndex ?? []));
  const typeCount = indices.size;
  if ([...indices].some((index) => index >= typeCount)) {
    fail(node.position, "opcode", `the type indices of ${name} leave a gap`, "number them from type0 up");
  }
  const access = get(node, "memory");
  const accessText = access ? textOf(access) : "false";
  const memory = accessText === "optional" ? "optional" : accessText === "true" ? "required" : "none";
  const immediateCount = operands.filter(({ kind }) => kind === "immediate").length;
  const hasVariadicImmediate = operands.some(({ kind, isVariadic }) => kind === "immediate" && isVariadic);
  const shape = { name, typeCount, memory, immediateCount, hasVariadicImmediate, isBuiltin: false } as const;

  const condition = get(node, "wellFormed");
  const [wellFormed, mentions] = scope.tracking(() => (condition ? scope.readCondition(condition) : TRUE));
  requireOperands(shape, mentions, condition?.position ?? node.position);
  const typeIndexAt = (item: Node) => {
    const index = Number(textOf(item).replace("type", ""));
    requireOperands(shape, 1 << index, item.position);
    return index;
  };
  const sameLanes = itemsOf(get(node, "sameLanes")).map(typeIndexAt);
  const alsoWidens = pairsOf(get(node, "alsoWidens")).map(
    ({ key, value }) => [typeIndexAt(key), typeIndexAt(value)] as const,
  );
  const endsAfter = itemsOf(get(node, "endsAfter")).map(
    (item) => Action[textOf(item) as keyof typeof Action],
  );
  return { ...shape, operands, wellFormed, sameLanes, alsoWidens, endsAfter };
}

/**
 * A permissive signature that replaces a declaration with an error, so that the entries for the opcode cause no further
 * errors.
 */
const standIn = (name: string): OpcodeSignature => ({
  name,
  operands: [],
  typeCount: MEMORY,
  memory: "optional",
  immediateCount: 2,
  isBuiltin: false,
  wellFormed: TRUE,
  sameLanes: [],
  endsAfter: [],
});

function readDeclarations(
  scope: Scope,
  documents: readonly Document[],
  taken: readonly OpcodeSignature[],
): OpcodeSignature[] {
  const signatures: OpcodeSignature[] = [];
  const places = new Map<string, Position>();
  for (const node of documents.flatMap(({ root }) => itemsOf(get(root, "opcodes")))) {
    for (const nameNode of itemsOf(get(node, "names"))) {
      scope.reporter.attempt(() => {
        const name = textOf(nameNode);
        if (taken.some((signature) => signature.name === name)) {
          fail(
            nameNode.position,
            "duplicate",
            `${name} is built in`,
            'rename it, or set "builtinOpcodes: false"',
          );
        }
        if (places.has(name)) definedTwice(`${name} is declared twice`, nameNode.position, places.get(name)!);
        places.set(name, nameNode.position);
        const read = () => scope.features.log.recordFor([name], () => readDeclaration(scope, node, name));
        signatures.push(scope.reporter.attempt(read) ?? standIn(name));
      });
    }
  }
  return signatures;
}

const declaredInFile = new Map<string, readonly OpcodeSignature[]>();

/** The opcodes that a file in descriptions/llvm declares itself, excluding those of the files that it includes. */
function signaturesIn(file: string): readonly OpcodeSignature[] {
  const read = (reporter: Reporter) => {
    const documents = loadDocuments(readSource(packageFile(`descriptions/llvm/${file}`)), reporter) ?? [];
    const definitions = readDefinitions(documents, ["conditions"], reporter);
    const scope = new Scope(new FeatureSet(new Map(), new Set()), {}, definitions, reporter);
    return readDeclarations(scope, documents.slice(-1), []).map((each) => ({ ...each, isBuiltin: true }));
  };
  if (!declaredInFile.has(file)) declaredInFile.set(file, orThrow(read));
  return declaredInFile.get(file)!;
}

export const builtinSignatures = (): readonly OpcodeSignature[] => signaturesIn("opcodes.yaml");

/** The opcode names in a list, from every branch of any `{when, then, else}`. */
function namesIn(node: Node | undefined): string[] {
  if (node?.kind === "map") return ["then", "else"].flatMap((key) => namesIn(get(node, key)));
  return itemsOf(node).flatMap((item) => (item.kind === "scalar" ? String(item.value) : namesIn(item)));
}

/**
 * Supports entries that use opcodes of an LLVM later than 22. Renamed opcodes get their new names, and new opcodes are
 * added at the end.
 */
function withNewerLlvm(
  signatures: readonly OpcodeSignature[],
  documents: readonly Document[],
): OpcodeSignature[] {
  const entries = documents.flatMap(({ root }) => itemsOf(get(root, "legalize")));
  const declared = new Set(signatures.map(({ name }) => name));
  const unknown = entries
    .flatMap((entry) => namesIn(get(entry, "opcodes")))
    .filter((name) => !declared.has(name))
    .map((name) => name.toUpperCase())
    .filter((name) => !declared.has(name));
  if (unknown.length === 0) return [...signatures];
  const renamed = signatures.map((signature) => {
    const newerName = unknown.find((name) => RENAMED_OPCODES.get(name) === signature.name);
    return newerName ? { ...signature, newerName } : signature;
  });
  return [...renamed, ...signaturesIn("newer-opcodes.yaml").filter(({ name }) => unknown.includes(name))];
}

/** The built-in opcodes come first, so each has the same number in every target. */
export function readSignatures(scope: Scope, documents: readonly Document[]): OpcodeSignature[] {
  const choice = documents
    .map(({ root }) => get(root, "builtinOpcodes"))
    .findLast((node) => node !== undefined);
  if (choice?.kind === "scalar" && choice.value === false) return readDeclarations(scope, documents, []);
  return withNewerLlvm(
    [...builtinSignatures(), ...readDeclarations(scope, documents, builtinSignatures())],
    documents,
  );
}
