// Lowers the entries of `legalize`, which gives every opcode its core rules.

import { Action } from "legalgen/runtime";
import { TRUE } from "../../core/expr.js";
import type { Entry, OpcodeRules, OpcodeSignature, Origin, Rule } from "../../core/model.js";
import type { Position } from "../../support/position.js";
import { SIZE_TABLE_KEYS } from "../language/keywords.js";
import { type Definition, definedTwice, opcodeFinder } from "../resolve/definitions.js";
import { MENTIONS_OPCODE, type Scope } from "../resolve/scope.js";
import { requireOperands } from "../resolve/signatures.js";
import { readItems } from "../resolve/type-sets.js";
import type { Document } from "../schema/documents.js";
import { get, itemsOf, type Node, textOf } from "../yaml/tree.js";
import { readAllowances } from "./check-settings.js";
import { type RuleEmits, RuleReader, type WrittenRule } from "./rules.js";
import { joinSizeTables, lowerSizeTable } from "./size-tables.js";

const defaultOrigin = (name: string, position?: Position): Origin => ({
  kind: "default",
  name,
  position,
  mentions: 0,
  allow: [],
});

/** Caches the rules for each number of type indices, so that opcodes with the same number share one array. */
function byTypeCount(make: (typeCount: number) => Rule[]): (typeCount: number) => Rule[] {
  const made: Rule[][] = [];
  return (typeCount) => {
    made[typeCount] ??= make(typeCount);
    return made[typeCount];
  };
}

const withoutEntry = byTypeCount((typeCount) => joinSizeTables([], typeCount, defaultOrigin("no entry")));

function joinRules(written: readonly WrittenRule[], tables: readonly Rule[], position: Position): Rule[] {
  if (written.length === 0) return [...tables];
  // The size tables answer every query, so only the first `fallback` can be reached.
  const fallback = written.find(({ origin }) => origin.name === "fallback");
  const rules = written.flatMap((each) => (each === fallback ? tables : each.rules));
  const origin = defaultOrigin("no rule matches", position);
  return [
    ...rules,
    { condition: TRUE, action: Action.Unsupported, typeIndex: 0, newType: undefined, origin },
  ];
}

function lowerEntry(
  scope: Scope,
  reader: RuleReader,
  node: Node,
  signatures: readonly OpcodeSignature[],
): OpcodeRules[] {
  const { reporter } = scope;
  const position = get(node, "opcodes")?.position ?? node.position;
  const requireOfAll = (mentions: number, at: Position) => {
    for (const signature of signatures) reporter.attempt(() => requireOperands(signature, mentions, at));
  };

  const omitted = new Set<Origin>();
  const written = reader.readList(get(node, "rules"), ({ origin }) => {
    omitted.add(origin);
    requireOfAll(origin.mentions, origin.position);
  });
  for (const { origin } of written) omitted.delete(origin);
  const tableNodes = SIZE_TABLE_KEYS.map((key) => get(node, key));
  const tables = tableNodes.slice(0, tableNodes.findLastIndex(Boolean) + 1).map((table, index) => {
    if (table) requireOfAll(1 << index, table.position);
    return lowerSizeTable(scope, index, table ?? { kind: "scalar", value: null, position });
  });
  const rulesFor = byTypeCount((typeCount) =>
    joinRules(written, joinSizeTables(tables, typeCount, defaultOrigin("no size table", position)), position),
  );

  const promise = get(node, "mustHandle");
  const mustHandle =
    promise &&
    reporter.attempt(() => {
      const [condition, mentions] = scope.tracking(() => scope.readCondition(promise));
      requireOfAll(mentions, promise.position);
      return { condition, position: promise.position };
    });
  const entry: Entry = {
    position,
    mustHandle,
    allow: readAllowances(scope, node),
    written: written.map(({ origin }) => origin),
    omitted: [...omitted],
    tables: tableNodes.flatMap((table) => table?.position ?? []),
  };
  return signatures.map((signature) => ({ signature, rules: rulesFor(signature.typeCount), entry }));
}

export function lowerEntries(
  scope: Scope,
  documents: readonly Document[],
  signatures: readonly OpcodeSignature[],
  ruleLists: ReadonlyMap<string, Definition>,
  ruleEmits: RuleEmits,
): OpcodeRules[] {
  const { reporter } = scope;
  const reader = new RuleReader(scope, ruleLists, ruleEmits);
  const findOpcode = opcodeFinder(signatures);
  const opcodes = signatures.map(
    (signature): OpcodeRules => ({ signature, rules: withoutEntry(signature.typeCount), entry: undefined }),
  );
  const namedAt = new Map<number, Position>();

  /** Adds to `affected` every opcode that the entry names, including those that the features leave out. */
  function readEntry(node: Node, affected: string[]): void {
    const named = readItems(scope, get(node, "opcodes"), (item) => {
      const number = findOpcode(textOf(item), item.position);
      affected.push(signatures[number]!.name);
      return [{ number, position: item.position }];
    });
    const lowerFor = (numbers: readonly number[]) =>
      scope.withOpcode(numbers[0] ?? -1, () =>
        lowerEntry(
          scope,
          reader,
          node,
          numbers.map((number) => signatures[number]!),
        ),
      );
    // An entry is lowered once for all its opcodes, unless its text refers to `opcode`.
    const lower = () => {
      const numbers = named.map(({ number }) => number);
      const [shared, mentions] = scope.tracking(() => lowerFor(numbers));
      return mentions & MENTIONS_OPCODE ? numbers.flatMap((number) => lowerFor([number])) : shared;
    };
    if (!reporter.attempt(() => scope.features.admits(node))) {
      scope.dryRun(lower);
      return;
    }
    const override = get(node, "override");
    reporter.attempt(lower)?.forEach((lowered, index) => {
      const { number, position } = named[index]!;
      const earlier = namedAt.get(number);
      if (earlier && !(override?.kind === "scalar" && override.value === true)) {
        const hint =
          'merge the two entries, give them "when" conditions that exclude each other, or add "override: true" to this entry';
        reporter.attempt(() =>
          definedTwice(`${lowered.signature.name} is in two entries`, position, earlier, hint),
        );
      }
      namedAt.set(number, position);
      opcodes[number] = lowered;
    });
  }

  const { log } = scope.features;
  for (const node of documents.flatMap(({ root }) => itemsOf(get(root, "legalize")))) {
    const affected: string[] = [];
    log.recordFor(affected, () => readEntry(node, affected));
  }
  for (const { body, parameters } of ruleLists.values()) {
    if (parameters.length === 0) log.recordFor([], () => scope.dryRun(() => reader.readList(body, () => {})));
  }
  return opcodes;
}
