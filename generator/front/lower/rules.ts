// Lowers an entry's rule list to core rules.

import { Action } from "legalgen/runtime";
import { constantOf, TRUE } from "../../core/expr.js";
import type { Origin, Rule } from "../../core/model.js";
import { takesStep } from "../../core/steps.js";
import { fail } from "../../support/diagnostic.js";
import { type Position, startOf } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { reversedBounds, singlesOutSize } from "../expression/odd-arguments.js";
import { syntaxOf } from "../expression/parser.js";
import { typeOf } from "../expression/value.js";
import { ACTIONS, GENERAL_RULE_KEYS, RULE_MODIFIERS } from "../language/keywords.js";
import { NAMED_RULES, type NamedStep, suggestRule } from "../language/named-rules.js";
import { bindParameters, type Definition, type Locals, NO_LOCALS } from "../resolve/definitions.js";
import { MENTIONS_OPCODE, type Scope } from "../resolve/scope.js";
import { get, itemsOf, type Node, type Pair, pairsOf, textOf } from "../yaml/tree.js";
import { formOf, readArguments, typeIndexOf } from "./arguments.js";
import { readAllowances } from "./check-settings.js";

/** The `emits` list of each rule that has one, with the arguments of the named rule list that contains the rule. */
export type RuleEmits = Map<Origin, { readonly list: Node; readonly locals: Locals }>;

/** A written rule, and the core rules that it lowers to. `fallback` has no core rules of its own. */
export interface WrittenRule {
  readonly origin: Origin & { readonly position: Position };
  readonly rules: readonly Rule[];
}

type UnplacedRule = Omit<Rule, "origin">;

const templates = new Map<string, Node>();

function template(text: string): Node {
  if (!templates.has(text))
    templates.set(text, { kind: "scalar", value: text, position: startOf({ name: "built-in rule", text }) });
  return templates.get(text)!;
}

function lowerNamedRule(scope: Scope, key: Node, value: Node | undefined, locals: Locals): UnplacedRule[] {
  const name = textOf(key);
  const named =
    NAMED_RULES.get(name) ?? fail(key.position, "unknown-name", `unknown rule "${name}"`, suggestRule(name));
  const rule = formOf(named, value);
  const bound = readArguments(scope, name, rule, value, key.position, locals);
  if (bound.size < rule.parameters.length) return [];
  scope.oddArguments.push(...reversedBounds(name, bound));
  const lower = (step: NamedStep): UnplacedRule => ({
    condition: scope.readCondition(template(step.if), bound),
    action: Action[step.action],
    typeIndex: step.to ? typeIndexOf(scope, bound.get("index")!) : 0,
    newType: step.to ? typeOf(scope.read(template(step.to), bound)) : undefined,
  });
  return scope.budget.expanding(key.position, () => rule.steps.map(lower));
}

function lowerGeneralRule(scope: Scope, node: Node, locals: Locals): UnplacedRule {
  const [test, actionNode, to] = GENERAL_RULE_KEYS.map((key) => get(node, key));
  const condition = (test && scope.reporter.attempt(() => scope.readCondition(test, locals))) ?? TRUE;
  if (!actionNode)
    fail(node.position, "rule", "this rule has no action", 'add a line such as "action: Lower"');
  const action = ACTIONS.get(textOf(actionNode)) ?? fail(actionNode.position, "rule", "unknown action");
  if (!to) {
    if (!takesStep({ action })) return { condition, action, typeIndex: 0, newType: undefined };
    fail(actionNode.position, "rule", `${textOf(actionNode)} needs a new type`, 'add "to: { type0: TYPE }"');
  }
  const [change, second] = pairsOf(to);
  if (!change || second)
    fail(to.position, "rule", "a step changes exactly one type", 'write "to: { type0: TYPE }"');
  return {
    condition,
    action,
    typeIndex: typeIndexOf(scope, scope.read(change.key, locals)),
    newType: typeOf(scope.read(change.value, locals)),
  };
}

export class RuleReader {
  constructor(
    private readonly scope: Scope,
    private readonly ruleLists: ReadonlyMap<string, Definition>,
    private readonly ruleEmits: RuleEmits,
  ) {}

  /**
   * Returns the rules that the enabled features keep. `onRead` is called for every rule, including those that are left
   * out.
   */
  readList(
    list: Node | undefined,
    onRead: (rule: WrittenRule) => void,
    locals: Locals = NO_LOCALS,
  ): WrittenRule[] {
    const { scope } = this;
    return itemsOf(list).flatMap((node) => {
      scope.budget.spend(1, node.position);
      const read = () => this.readItem(node, onRead, locals);
      if (scope.reporter.attempt(() => scope.features.admits(node)))
        return scope.reporter.attempt(read) ?? [];
      scope.dryRun(read);
      return [];
    });
  }

  private readItem(node: Node, onRead: (rule: WrittenRule) => void, locals: Locals): WrittenRule[] {
    const { scope } = this;
    const pairs: (Partial<Pair> & { key: Node })[] =
      node.kind === "map" ? pairsOf(node) : [{ key: node as Pair["key"] }];
    const own = pairs.filter(({ key }) => !RULE_MODIFIERS.includes(textOf(key)));
    const isGeneral = ({ key }: { key: Node }) => GENERAL_RULE_KEYS.includes(textOf(key));
    const [first] = own;
    if (!first)
      fail(
        node.position,
        "rule",
        "this item names no rule",
        "indent it under the rule that it belongs to, without the dash",
      );
    const extra = own.find((pair) => pair !== first && !(isGeneral(first) && isGeneral(pair)));
    if (extra) {
      fail(
        extra.key.position,
        "rule",
        `"${textOf(extra.key)}" cannot be in the same list item as "${textOf(first.key)}"`,
        'start each rule with "- "',
      );
    }
    if (textOf(first.key) === "use" && first.value) return this.use(first.value, onRead, locals);

    scope.oddArguments = [];
    const [steps, mentions] = scope.tracking(() =>
      isGeneral(first) && first.value
        ? [lowerGeneralRule(scope, node, locals)]
        : lowerNamedRule(scope, first.key, first.value, locals),
    );
    const name = isGeneral(first) ? "if" : textOf(first.key);
    const origin = {
      kind: "rule",
      name,
      position: first.key.position,
      mentions: mentions & ~MENTIONS_OPCODE,
      oddArguments: scope.oddArguments
        .splice(0)
        .filter(
          ({ memorySize }) =>
            !memorySize || !steps.some(({ condition }) => singlesOutSize(condition, memorySize)),
        ),
      allow: readAllowances(scope, node, locals),
    } as const;
    const emits = get(node, "emits");
    if (emits) this.ruleEmits.set(origin, { list: emits, locals });
    const rules = steps
      .filter(({ condition }) => constantOf(condition) !== 0)
      .map((step) => ({ ...step, origin }));
    onRead({ origin, rules });
    return [{ origin, rules }];
  }

  private use(node: Node, onRead: (rule: WrittenRule) => void, locals: Locals): WrittenRule[] {
    const { scope, ruleLists } = this;
    const reference = syntaxOf(node);
    if (reference.form !== "name" && reference.form !== "call")
      fail(node.position, "rule", "expected the name of a rule list");
    const definition = ruleLists.get(reference.name);
    if (!definition) {
      const hint = suggest(reference.name, ruleLists.keys()) ?? 'define it under "ruleLists"';
      fail(reference.position, "unknown-name", `unknown rule list "${reference.name}"`, hint);
    }
    const args = (reference.form === "call" ? reference.args : []).map((arg) => {
      const [argument, mentions] = scope.tracking(() => scope.translate(arg, locals));
      return { ...argument, mentions };
    });
    const bound = bindParameters(definition, reference, args);
    return scope.expand(definition, reference.position, () => this.readList(definition.body, onRead, bound));
  }
}
