// Reads the arguments of a named rule.
import { SHAPE_FIXED, SHAPE_SCALABLE, SHAPE_SINGLE } from "../../../runtime/format.js";
import {
  all,
  any,
  atMost,
  constant,
  constantOf,
  type Expr,
  equal,
  field,
  is,
  MEMORY,
  not,
} from "../../core/expr.js";
import { operandType, scalarType, sizeOfType, type TypeExpr, typesMatch } from "../../core/type-expr.js";
import { fail } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import { neverAccessed, oddAlignment, oddMemoryBits } from "../expression/odd-arguments.js";
import {
  type Argument,
  condition,
  type ExpressionValue,
  exprOf,
  number,
  typeOf,
  typesOf,
  typeValue,
} from "../expression/value.js";
import { type NamedRule, type RuleParameter, usageOf } from "../language/named-rules.js";
import type { Locals } from "../resolve/definitions.js";
import type { Scope } from "../resolve/scope.js";
import { product, readItems, readTuples, readTypeSet, readTypes } from "../resolve/type-sets.js";
import { itemsOf, type Node } from "../yaml/tree.js";

/** Reads a type index, which is written as a number or as an operand such as `type1`. */
export function typeIndexOf(scope: Scope, { value, position }: Argument): number {
  const index =
    value.sort === "type" ? value.typeIndex : value.sort === "number" ? constantOf(value.expr) : undefined;
  if (index === undefined) fail(position, "rule", "expected a type index", "write 0, 1 or 2");
  scope.operand(index, position);
  return index;
}

function isOneOf(scope: Scope, index: number, types: readonly TypeExpr[], position: Position): Expr {
  const subject = typeOf({ value: scope.operand(index, position), position });
  return any(types.map((type) => typesMatch(subject, type)));
}

function inTuples(scope: Scope, node: Node, locals: Locals): Expr {
  const tuples = readTuples(scope, node, locals);
  const lengths = new Set(tuples.map((tuple) => tuple.length));
  if (lengths.size > 1 || lengths.has(0)) {
    fail(
      node.position,
      "rule",
      "the items do not all have the same number of types",
      "write every item as a tuple, such as [[s32, p0], [s64, p0]], or use two rules",
    );
  }
  return any(
    tuples.map((tuple) => all(tuple.map((type, index) => isOneOf(scope, index, [type], node.position)))),
  );
}

function inProduct(scope: Scope, node: Node, locals: Locals): Expr {
  const items = itemsOf(node).map((item) =>
    item.kind === "list" ? undefined : readTypeSet(scope, item, locals),
  );
  const isOneList = items.every((item) => item?.value.sort === "type") || items.length === 1;
  const lists = (isOneList ? [node, node] : itemsOf(node)).map((list) => readTypes(scope, list, locals));
  return all(lists.map((types, index) => isOneOf(scope, index, types, node.position)));
}

function inAccesses(scope: Scope, node: Node, locals: Locals): Expr {
  const isScalable = (type: TypeExpr) => is(type.shape, SHAPE_SCALABLE);
  const accessed = operandType(MEMORY);
  scope.mention(MEMORY);
  const readMemoryTypes = (list: Node, values: readonly TypeExpr[]): TypeExpr[] =>
    readItems(scope, list, (item) => {
      const argument = readTypeSet(scope, item, locals);
      const bits = argument.value.sort === "number" ? argument.value.expr : undefined;
      const types = bits ? [scalarType(bits)] : typesOf(argument);
      if (bits?.op === "constant")
        scope.oddArguments.push(...oddMemoryBits(bits.value, values, item.position));
      if (types.length === 1) scope.oddArguments.push(...neverAccessed(types[0]!, values, item.position));
      return types;
    });

  return any(
    readItems(scope, node, (access) => {
      const [value, address, memory, align, extra] = itemsOf(access);
      if (!value || !address || !memory || !align || extra) {
        fail(
          access.position,
          "rule",
          "each access must be a list of four items",
          "write [type0, type1, memory type, least alignment in bits] inside the list, such as [[s32, p0, s16, 8]]",
        );
      }
      const leastAlign = exprOf(scope.read(align, locals), "number");
      scope.oddArguments.push(...oddAlignment(constantOf(leastAlign) ?? 1, align.position));
      const isAligned = atMost(leastAlign, field(MEMORY, "align"));
      const values = readTypes(scope, value, locals);
      const lists = [values, readTypes(scope, address, locals), readMemoryTypes(memory, values)];
      // As in LLVM, only the size of the memory type counts.
      return product(scope, lists, access.position).map(([type0, type1, type]) =>
        all([
          isOneOf(scope, 0, [type0!], value.position),
          isOneOf(scope, 1, [type1!], address.position),
          equal(sizeOfType(accessed), sizeOfType(type!)),
          any([
            all([isScalable(accessed), isScalable(type!)]),
            all([not(isScalable(accessed)), not(isScalable(type!))]),
          ]),
          isAligned,
        ]),
      );
    }),
  );
}

const LIST_READERS: Partial<Record<RuleParameter, typeof inTuples>> = {
  types: inTuples,
  product: inProduct,
  accesses: inAccesses,
};

function readArgument(
  scope: Scope,
  name: string,
  parameter: RuleParameter,
  node: Node,
  locals: Locals,
): ExpressionValue {
  const readList = LIST_READERS[parameter];
  if (readList) return condition(readList(scope, node, locals));
  const argument = readTypeSet(scope, node, locals);
  if (parameter === "newType") return typeValue(typeOf(argument));
  if (parameter === "index" || parameter === "other")
    return scope.operand(typeIndexOf(scope, argument), node.position);
  if (parameter === "condition") return condition(exprOf(argument, "condition"));
  if (parameter === "bits" || parameter === "minBits" || parameter === "lanes") {
    const count = exprOf(argument, "number");
    const least = parameter === "minBits" ? 0 : 1;
    if ((constantOf(count) ?? least) < least)
      fail(node.position, "rule", `${parameter} must be at least ${least}`);
    return number(count);
  }
  const type = typeOf(argument);
  const shape = name === "clampNumElements" ? SHAPE_FIXED : SHAPE_SINGLE;
  // LLVM's minScalar and maxScalar accept any type as their goal, even a vector.
  if ((constantOf(type.shape) ?? shape) !== shape && !/^(min|max)Scalar(If)?$/.test(name)) {
    fail(
      node.position,
      "rule",
      `${name} takes ${shape === SHAPE_FIXED ? "a fixed vector" : "no vector"} here`,
    );
  }
  return typeValue(type);
}

/**
 * Chooses between a rule and its overload by the arguments. Where the overload has its type index, a plain list of
 * types has no number.
 */
export function formOf(rule: NamedRule, node: Node | undefined): NamedRule {
  const items = itemsOf(node);
  if (items.length !== rule.overload?.parameters.length) return rule;
  const index = items.at(-2)!;
  return rule.parameters[0] !== "types" || (index.kind === "scalar" && typeof index.value === "number")
    ? rule.overload
    : rule;
}

/** Reads the value of each of the rule's parameters. `node` is the YAML value after the rule's name. */
export function readArguments(
  scope: Scope,
  name: string,
  rule: NamedRule,
  node: Node | undefined,
  position: Position,
  locals: Locals,
): Map<string, Argument> {
  const { parameters } = rule;
  const readList = parameters.length === 1 && LIST_READERS[parameters[0]!];
  if (readList && node)
    return new Map([[parameters[0]!, { value: condition(readList(scope, node, locals)), position }]]);

  const given =
    parameters.length === 0 && node?.kind === "scalar" && node.value === true ? [] : itemsOf(node);
  const required = parameters.filter((parameter) => parameter !== "minBits").length;
  if (given.length < required || given.length > parameters.length) {
    const wanted = required < parameters.length ? `${required} or ${parameters.length}` : required;
    fail(
      node?.position ?? position,
      "rule",
      `${name} takes ${wanted} argument${wanted === 1 ? "" : "s"}, not ${given.length}`,
      `write ${usageOf(name, rule)}`,
    );
  }
  const bound = new Map<string, Argument>();
  for (const [index, parameter] of parameters.entries()) {
    const item = given[index];
    const value = item
      ? scope.reporter.attempt(() => readArgument(scope, name, parameter, item, locals))
      : number(constant(0));
    if (value) bound.set(parameter, { value, position: item?.position ?? position });
  }
  return bound;
}
