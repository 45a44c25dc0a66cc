// Resolves the names in expressions to values, for one set of features.
import { type PointerSizes, parseType, type Type } from "legalgen/runtime";
import { constant, type Expr, field, IMMEDIATE_0, MEMORY } from "../../core/expr.js";
import type { OddArgument } from "../../core/model.js";
import { ORDERINGS } from "../../core/query.js";
import { literalType, operandType } from "../../core/type-expr.js";
import { fail, type Reporter } from "../../support/diagnostic.js";
import { MAX_NAME_DEPTH, maxParts } from "../../support/limits.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { Budget } from "../expression/budget.js";
import { FUNCTIONS, TYPE_MEMBERS } from "../expression/builtins.js";
import { type Syntax, syntaxOf } from "../expression/parser.js";
import { type Reference, type Resolver, translate } from "../expression/translate.js";
import {
  type Argument,
  condition,
  type ExpressionValue,
  exprOf,
  number,
  ordering,
  typeValue,
} from "../expression/value.js";
import type { Node } from "../yaml/tree.js";
import {
  bindParameters,
  type Definition,
  hintForForeignType,
  type Locals,
  looksLikeType,
  NO_LOCALS,
  requireArguments,
  SUBJECTS,
  YIELDING_NAMES,
} from "./definitions.js";
import type { FeatureSet } from "./features.js";
import { readTypeSet } from "./type-sets.js";

export function readType(pointers: PointerSizes, text: string, position: Position): Type {
  try {
    return parseType(pointers, text);
  } catch (error) {
    const { message } = error as Error;
    const colon = message.lastIndexOf(": ");
    return fail(position, "type", message.slice(0, colon), message.slice(colon + 2));
  }
}

/**
 * Gives every address space a size. It is used for text that the enabled features leave out, whose pointers may be
 * undeclared.
 */
const ANY_POINTERS: PointerSizes = new Proxy({}, { get: () => 64 });

/** The bit in a mask of mentions that is set if the text refers to `opcode`. It lies above the bits of the operands. */
export const MENTIONS_OPCODE = 1 << 8;

export class Scope {
  /** Looks up an opcode's number. It is set once the opcodes have been declared. */
  opcodeNumberOf: (name: string) => number | undefined = () => undefined;
  /** The opcode whose rules are being read. */
  private opcode: number | undefined;
  /** The odd arguments found so far in the rule that is being read. */
  oddArguments: OddArgument[] = [];
  /** The value of `newType` while the facts of a step that changes a type are being read. */
  newType: ExpressionValue | undefined;
  /** The operands that the text has referred to so far: bit n stands for operand n. */
  private mentions = 0;
  private isDryRun = false;
  private readonly expanding: Definition[] = [];
  private readonly constants = new Map<
    string,
    { value: ExpressionValue; mentions: number; odd: readonly OddArgument[]; features: readonly string[] }
  >();

  constructor(
    readonly features: FeatureSet,
    readonly pointers: PointerSizes,
    readonly definitions: ReadonlyMap<string, Definition>,
    readonly reporter: Reporter,
    readonly budget = new Budget(maxParts(0)),
  ) {}

  read(node: Node, locals: Locals = NO_LOCALS): Argument {
    return this.translate(syntaxOf(node), locals);
  }

  translate(syntax: Syntax, locals: Locals): Argument {
    const resolver: Resolver = {
      valueOf: (reference, args) => this.resolve(reference, args, locals),
      opcodeNamed: (name) => this.opcodeNamed(name),
      noteOdd: (odd) => this.oddArguments.push(odd),
    };
    return translate(syntax, resolver, this.budget);
  }

  /** Runs `read` with the name `opcode` bound to the given opcode. */
  withOpcode<T>(opcode: number | undefined, read: () => T): T {
    const outer = this.opcode;
    this.opcode = opcode;
    try {
      return read();
    } finally {
      this.opcode = outer;
    }
  }

  private opcodeNamed(name: string): ExpressionValue | undefined {
    const opcode = this.opcodeNumberOf(name);
    return opcode === undefined ? undefined : { sort: "opcode", expr: constant(opcode) };
  }

  readCondition(node: Node, locals?: Locals): Expr {
    return exprOf(this.read(node, locals), "condition");
  }

  mention(operand: number): void {
    this.mentions |= 1 << operand;
  }

  /** Returns the result of `read`, and a mask of the operands that the text referred to. */
  tracking<T>(read: () => T): [result: T, mentions: number] {
    const outer = this.mentions;
    this.mentions = 0;
    try {
      return [read(), this.mentions];
    } finally {
      this.mentions |= outer;
    }
  }

  /** Reads text that the enabled features leave out, only to report its errors. */
  dryRun(read: () => unknown): void {
    const { isDryRun, mentions } = this;
    this.isDryRun = true;
    try {
      this.reporter.attempt(read);
    } finally {
      Object.assign(this, { isDryRun, mentions });
    }
  }

  /** Runs `read` on a definition's body. A recursive definition, or one nested too deeply, is an error. */
  expand<T>(definition: Definition, usedAt: Position, read: () => T): T {
    if (this.expanding.includes(definition))
      fail(usedAt, "name", `"${definition.name}" is defined in terms of itself`);
    if (this.expanding.length >= MAX_NAME_DEPTH)
      fail(usedAt, "limit", `names are nested more than ${MAX_NAME_DEPTH} deep`);
    this.expanding.push(definition);
    try {
      return this.budget.expanding(usedAt, read);
    } finally {
      this.expanding.pop();
    }
  }

  valueOfDefinition(definition: Definition, usedAt: Position, locals: Locals = NO_LOCALS): ExpressionValue {
    const read = () =>
      this.expand(definition, usedAt, () =>
        definition.section === "types"
          ? readTypeSet(this, definition.body, locals).value
          : this.read(definition.body, locals).value,
      );
    if (definition.parameters.length > 0) return read();
    const key = `${this.isDryRun} ${definition.name}`;
    const keyWithOpcode = `${key} ${this.opcode}`;
    let known = this.constants.get(key) ?? this.constants.get(keyWithOpcode);
    if (!known) {
      const before = this.oddArguments.length;
      const [[value, mentions], features] = this.features.log.tracking(() => this.tracking(read));
      known = { value, mentions, features, odd: [...new Set(this.oddArguments.splice(before))] };
      this.constants.set(mentions & MENTIONS_OPCODE ? keyWithOpcode : key, known);
    }
    this.oddArguments.push(...known.odd);
    this.mentions |= known.mentions;
    for (const feature of known.features) this.features.log.add(feature);
    return known.value;
  }

  private resolve(reference: Reference, args: readonly Argument[], locals: Locals): ExpressionValue {
    const { name, position } = reference;
    const local = reference.form === "name" ? locals.get(name) : undefined;
    if (local) {
      this.mentions |= local.mentions ?? 0;
      if (local.value.sort === "type" && local.value.typeIndex !== undefined)
        this.mention(local.value.typeIndex);
      return local.value;
    }
    const definition = this.definitions.get(name);
    if (definition)
      return this.valueOfDefinition(definition, position, bindParameters(definition, reference, args));
    const isFeature =
      reference.form === "name" && YIELDING_NAMES.includes(name) && this.features.graph.has(name);
    const builtin = isFeature ? undefined : FUNCTIONS.get(name);
    if (builtin) {
      const { parameters, isVariadic, apply } = builtin;
      requireArguments(
        reference,
        parameters,
        isVariadic ? Math.min(args.length, parameters.length) : args.length,
      );
      return apply(...args);
    }
    const value = reference.form === "name" ? this.predefined(name, position) : undefined;
    if (value) return value;
    const names = [
      ...locals.keys(),
      ...this.definitions.keys(),
      ...FUNCTIONS.keys(),
      ...SUBJECTS,
      ...ORDERINGS.keys(),
      ...this.features.graph.keys(),
    ];
    const hint =
      hintForForeignType(name) ||
      (TYPE_MEMBERS.has(name) && `it is a member of a type: write "type0.${name}"`) ||
      (/^imm\d+$/.test(name) && "rules can read imm0 and imm1") ||
      suggest(this.definitions.has(`${name}.types`) ? `${name}.types` : name, names) ||
      'write a type such as s32 or v4s32, or define the name under "types" or "conditions"';
    return fail(
      position,
      "unknown-name",
      `unknown ${reference.form === "call" ? "function" : "name"} "${name}"`,
      hint,
    );
  }

  private predefined(name: string, position: Position): ExpressionValue | undefined {
    if (looksLikeType(name))
      return typeValue(literalType(readType(this.isDryRun ? ANY_POINTERS : this.pointers, name, position)));
    if (/^type\d+$/.test(name)) return this.operand(Number(name.slice(4)), position);
    if (name === "mem") {
      this.mention(MEMORY);
      return { sort: "memory" };
    }
    if (name === "newType") return this.newType ?? (this.isDryRun ? typeValue(operandType(0)) : undefined);
    if (name === "true" || name === "false") return condition(constant(+(name === "true")));
    if (this.features.graph.has(name)) return condition(constant(+this.features.isOn(name)));
    if (name === "imm0" || name === "imm1") {
      const operand = IMMEDIATE_0 + Number(name.slice(3));
      this.mention(operand);
      return number(field(operand, "value"));
    }
    if (name === "opcode") return this.currentOpcode(position);
    return ORDERINGS.has(name) ? ordering(constant(ORDERINGS.get(name)!)) : this.opcodeNamed(name);
  }

  private currentOpcode(position: Position): ExpressionValue {
    if (this.opcode === undefined && !this.isDryRun)
      fail(
        position,
        "expression",
        '"opcode" has a value only inside an entry of "legalize"',
        "move this expression into an entry",
      );
    this.mentions |= MENTIONS_OPCODE;
    return { sort: "opcode", expr: constant(this.opcode ?? -1) };
  }

  operand(typeIndex: number, position: Position): ExpressionValue {
    if (typeIndex < 0 || typeIndex >= MEMORY) {
      fail(
        position,
        "unknown-type-index",
        `no opcode has a type index ${typeIndex}`,
        "type indices are 0, 1 and 2",
      );
    }
    this.mention(typeIndex);
    return { sort: "type", type: operandType(typeIndex), typeIndex };
  }
}
