// Translates a YAML list of what a step emits into StepFacts, for one opcode and one new type. Named lists are expanded
// in place, and each item's condition is the conjunction of the `if` and `ask` choices around it.

import { Action, Ordering } from "legalgen/runtime";
import {
  all,
  any,
  constant,
  constantOf,
  type Expr,
  FALSE,
  field,
  MEMORY,
  not,
  TRUE,
} from "../../core/expr.js";
import type { OpcodeRules } from "../../core/model.js";
import { isAnswered, readsImmediates } from "../../core/query-expr.js";
import { keptImmediates } from "../../core/step-facts.js";
import type { Emission, Obstacle, QueryExpr, StepFacts } from "../../core/step-model.js";
import { operandType, TYPE_PARTS } from "../../core/type-expr.js";
import { fail } from "../../support/diagnostic.js";
import { counted } from "../../support/limits.js";
import type { Position } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { type Syntax, syntaxOf } from "../expression/parser.js";
import type { Reference } from "../expression/translate.js";
import { type Argument, exprOf, typeOf } from "../expression/value.js";
import { type Definition, type Locals, requireArguments } from "../resolve/definitions.js";
import type { Scope } from "../resolve/scope.js";
import { get, itemsOf, type Node, textOf } from "../yaml/tree.js";

/** The names that a list can use. */
export interface StepNames {
  readonly scope: Scope;
  readonly stepLists: ReadonlyMap<string, Definition>;
  readonly opcodes: readonly OpcodeRules[];
  readonly opcodeNumbers: ReadonlyMap<string, number>;
  /** Whether the opcode's rules or facts read its immediates. */
  needsImmediates(opcode: number): boolean;
}

/** The arguments of a named list, each of which is a value or an opcode. */
interface Bindings {
  readonly values: Locals;
  readonly opcodes: ReadonlyMap<string, number>;
}

const VERDICTS = ["impossible", "unknown"] as const;

const argumentsOf = (reference: Reference) => (reference.form === "call" ? reference.args : []);
const isNamed =
  (name: string) =>
  (syntax: Syntax): syntax is Reference =>
    (syntax.form === "name" || syntax.form === "call") && syntax.name === name;
const [isAccess, isImmediate] = [isNamed("mem"), isNamed("imm")];

function keyOf({ opcode, types, memory, immediates }: QueryExpr): string {
  const parts = [...types, ...(memory ? [memory.type] : [])].flatMap((type) =>
    TYPE_PARTS.map((part) => type[part].id),
  );
  return `${opcode} ${parts} ${memory?.align.id} ${memory?.ordering.id} ${immediates.map(({ id }) => id)}`;
}

function referenceAt(node: Node): Reference {
  const syntax = syntaxOf(node);
  if (syntax.form === "name" || syntax.form === "call") return syntax;
  return fail(node.position, "steps", "expected an instruction", "write it like G_ADD(newType)");
}

class EmitsReader {
  readonly obstacles: Obstacle[] = [];
  /** Keyed by `keyOf`, to merge the many queries that are emitted more than once. */
  readonly emissions = new Map<string, Emission>();

  constructor(
    private readonly names: StepNames,
    /** The binding that every list has: `same` is the opcode that takes the step. */
    private readonly same: Bindings["opcodes"],
  ) {}

  /** `guard` is the condition under which the list is reached. */
  readList(list: Node | undefined, guard: Expr, bound: Bindings): void {
    const { budget } = this.names.scope;
    for (const node of itemsOf(list)) {
      budget.spend(1, node.position);
      budget.nested(node.position, () =>
        node.kind === "map" ? this.readChoice(node, guard, bound) : this.readName(node, guard, bound),
      );
    }
  }

  private readChoice(node: Node, guard: Expr, bound: Bindings): void {
    const test = get(node, "if");
    const condition = all([
      test ? this.names.scope.readCondition(test, bound.values) : TRUE,
      this.readQuestion(node, bound),
    ]);
    const [outcome, second] = [...VERDICTS, "emits" as const].filter((key) => get(node, key));
    if (!outcome || second)
      fail(node.position, "steps", 'this item needs exactly one of "emits", "impossible" and "unknown"');
    const taken = all([guard, condition]);
    if (outcome === "emits") this.readList(get(node, outcome), taken, bound);
    else if (constantOf(taken) !== 0)
      this.obstacles.push({ condition: taken, verdict: outcome, reason: textOf(get(node, outcome)!) });
    this.readList(get(node, "else"), all([guard, not(condition)]), bound);
  }

  private readQuestion(node: Node, bound: Bindings): Expr {
    const [ask, answers] = [get(node, "ask"), get(node, "is")];
    if (!ask && !answers) return TRUE;
    if (!ask || !answers)
      fail(node.position, "steps", '"ask" and "is" go together', 'write "ask: G_MUL(type0), is: Legal"');
    const query = this.readQuery(referenceAt(ask), bound);
    const actions = itemsOf(answers).map((item) => Action[textOf(item) as keyof typeof Action]);
    return isAnswered(this.names.opcodes[query.opcode]!.rules, query, actions);
  }

  private readName(node: Node, guard: Expr, bound: Bindings): void {
    const { scope, stepLists } = this.names;
    const reference = referenceAt(node);
    const definition = this.opcodeNamed(reference.name, bound) === undefined && stepLists.get(reference.name);
    if (definition) {
      const inner = this.bind(definition, reference, bound);
      scope.expand(definition, reference.position, () => this.readList(definition.body, guard, inner));
      return;
    }
    const query = this.readQuery(reference, bound);
    if (constantOf(guard) === 0) return;
    const key = keyOf(query);
    this.emissions.set(key, { condition: any([this.emissions.get(key)?.condition ?? FALSE, guard]), query });
  }

  private opcodeNamed(name: string, bound: Bindings): number | undefined {
    return bound.opcodes.get(name) ?? this.names.opcodeNumbers.get(name);
  }

  private bind({ parameters }: Definition, reference: Reference, bound: Bindings): Bindings {
    const args = argumentsOf(reference);
    requireArguments(reference, parameters, args.length);
    const [values, opcodes] = [new Map<string, Argument>(), new Map(this.same)];
    args.forEach((arg, index) => {
      const opcode = arg.form === "name" ? this.opcodeNamed(arg.name, bound) : undefined;
      if (opcode === undefined) values.set(parameters[index]!, this.value(arg, bound));
      else opcodes.set(parameters[index]!, opcode);
    });
    return { values, opcodes };
  }

  private value(syntax: Syntax, bound: Bindings): Argument {
    return this.names.scope.translate(syntax, bound.values);
  }

  private unknownName(name: string, position: Position): never {
    const { opcodeNumbers, stepLists } = this.names;
    const hint = suggest(name, ["same", ...opcodeNumbers.keys(), ...stepLists.keys()]);
    return fail(position, "unknown-name", `"${name}" is neither an opcode nor one of the "stepLists"`, hint);
  }

  private readQuery(reference: Reference, bound: Bindings): QueryExpr {
    const { position } = reference;
    const opcode = this.opcodeNamed(reference.name, bound) ?? this.unknownName(reference.name, position);
    const { name, typeCount, memory } = this.names.opcodes[opcode]!.signature;
    const args = argumentsOf(reference);
    const types = args
      .filter((arg) => !isAccess(arg) && !isImmediate(arg))
      .map((arg) => typeOf(this.value(arg, bound)));
    const [access, second] = args.filter(isAccess);
    if (types.length !== typeCount) {
      const message = `${name} takes ${counted(typeCount, "type")}, not ${types.length}`;
      fail(position, "steps", message, "give one type for each type index, not for each operand");
    }
    if (second || (access && memory === "none"))
      fail((second ?? access!).position, "steps", `${name} has no ${second ? "second " : ""}memory operand`);
    if (!access && memory === "required")
      fail(position, "steps", `${name} needs a memory operand`, 'add "mem", or "mem(TYPE, ALIGN)"');
    const immediates = this.readImmediates(reference, opcode, bound);
    return { opcode, types, memory: access && this.readAccess(access, bound), immediates };
  }

  /** Without any `imm(N)`, `same` keeps the immediates of the query that takes the step. */
  private readImmediates(reference: Reference, opcode: number, bound: Bindings): Expr[] {
    const own = this.names.opcodes[opcode]!;
    const { name, immediateCount } = own.signature;
    const written = argumentsOf(reference).filter(isImmediate).flatMap(argumentsOf);
    const values = written.map((arg) => exprOf(this.value(arg, bound), "number"));
    if (values.length > 0 && values.length !== immediateCount)
      fail(reference.position, "steps", `${name} takes ${immediateCount} immediates, not ${values.length}`);
    if (!this.names.needsImmediates(opcode)) return [];
    if (values.length > 0) return values;
    if (reference.name === "same") return keptImmediates(own.signature);
    if (readsImmediates(own))
      fail(reference.position, "steps", `the rules of ${name} read its immediates`, 'add "imm(N)" for each');
    const reason = `the facts of ${name} read its immediates, which the emitted query leaves out`;
    this.obstacles.push({ condition: TRUE, verdict: "unknown", reason });
    return [];
  }

  /** A bare `mem` is the memory operand of the query that takes the step. */
  private readAccess(reference: Reference, bound: Bindings): QueryExpr["memory"] {
    if (reference.form === "name") {
      this.names.scope.mention(MEMORY);
      return {
        type: operandType(MEMORY),
        align: field(MEMORY, "align"),
        ordering: field(MEMORY, "ordering"),
      };
    }
    const [type, align, ordering, extra] = reference.args.map((arg) => this.value(arg, bound));
    if (!type || !align || extra)
      fail(
        reference.position,
        "steps",
        "a memory operand needs a type and an alignment",
        "write mem(TYPE, ALIGN[, ORDERING])",
      );
    return {
      type: typeOf(type),
      align: exprOf(align, "number"),
      ordering: ordering ? exprOf(ordering, "ordering") : constant(Ordering.NotAtomic),
    };
  }
}

/** `values` holds the arguments of the enclosing rule list, for an `emits` that is written on a rule. */
export function readEmits(names: StepNames, list: Node, opcode: number, values: Locals): StepFacts {
  const given = { values, opcodes: new Map([["same", opcode]]) };
  const reader = new EmitsReader(names, given.opcodes);
  reader.readList(list, TRUE, given);
  return { obstacles: reader.obstacles, emissions: [...reader.emissions.values()] };
}
