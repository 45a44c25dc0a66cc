// Finds the facts for a step. It looks in the rule's `emits`, then in the description's `steps`, then in LLVM's facts,
// and otherwise uses the default facts. A "family" is one item of `steps`: the facts that some opcodes share.
import { Action } from "legalgen/runtime";
import { type Expr, IMMEDIATE_0, TRUE } from "../../core/expr.js";
import type { OpcodeRules, Rule, StepModel } from "../../core/model.js";
import { readsImmediates } from "../../core/query-expr.js";
import { defaultFacts, UNDESCRIBED } from "../../core/step-facts.js";
import type { StepFacts } from "../../core/step-model.js";
import { answeredType } from "../../core/steps.js";
import { operandType, type TypeExpr } from "../../core/type-expr.js";
import { orThrow, type Reporter } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import { typeValue } from "../expression/value.js";
import type { RuleEmits } from "../lower/rules.js";
import { type Locals, NO_LOCALS, opcodeFinder, readDefinitions } from "../resolve/definitions.js";
import { MENTIONS_OPCODE, Scope } from "../resolve/scope.js";
import { requireOperands } from "../resolve/signatures.js";
import { readItems } from "../resolve/type-sets.js";
import type { Document } from "../schema/documents.js";
import { get, itemsOf, type Node, pairsOf, textOf } from "../yaml/tree.js";
import { readEmits, type StepNames } from "./emits.js";
import { LlvmScope, llvmSteps } from "./llvm-steps.js";

/** The description's facts or LLVM's. Each library has its own namespace. */
interface Library extends Pick<StepNames, "stepLists"> {
  readonly families: ReadonlyMap<number, readonly Node[]>;
  /** Each list of facts is read in a new scope, so that it has its own limit on expansion. */
  newScope(reporter: Reporter): Scope;
}

const isOff = (documents: readonly Document[], key: string) => {
  const choice = documents.map(({ root }) => get(root, key)).findLast((node) => node !== undefined);
  return choice?.kind === "scalar" && choice.value === false;
};

const ACTION_NAMES = new Map<Action, string>(Object.entries(Action).map(([name, action]) => [action, name]));

/** The keys under which a family can describe this step, the most specific first. */
function keysOfStep({ action, typeIndex }: Pick<Rule, "action" | "typeIndex">): string[] {
  const name = ACTION_NAMES.get(action)!;
  return [`${name} ${typeIndex}`, name, "otherwise"];
}

/** The families of each opcode. The one written last comes first, since it takes precedence. */
function readFamilies(
  scope: Scope,
  documents: readonly Document[],
  findOpcode: (name: string, position: Position) => number,
): Map<number, Node[]> {
  const families = new Map<number, Node[]>();
  function add(names: Node | undefined, facts: Node | undefined): void {
    if (!facts) return;
    for (const opcode of readItems(scope, names, (item) => [findOpcode(textOf(item), item.position)]))
      families.set(opcode, [facts, ...(families.get(opcode) ?? [])]);
  }
  for (const { root } of documents) {
    for (const node of itemsOf(get(root, "opcodes"))) add(get(node, "names"), get(node, "steps"));
    for (const node of itemsOf(get(root, "steps"))) add(get(node, "opcodes"), node);
  }
  return families;
}

/** The facts under the first key that any of the families has. */
const lookUp = (families: readonly Node[] = [], keys: readonly string[]): Node | undefined =>
  keys.flatMap((key) => families.flatMap((family) => get(family, key) ?? []))[0];

class DescribedSteps implements StepModel {
  private readonly opcodeNumbers: ReadonlyMap<string, number>;
  private readonly own: Library;
  private llvm: Library | undefined;
  /** The opcodes whose facts read an immediate. `validate` fills it. */
  private readonly immediateReaders = new Set<number>();

  constructor(
    scope: Scope,
    private readonly documents: readonly Document[],
    private readonly opcodes: readonly OpcodeRules[],
    private readonly ruleEmits: RuleEmits,
  ) {
    this.opcodeNumbers = new Map(opcodes.map(({ signature }, opcode) => [signature.name, opcode]));
    this.own = {
      families: this.familiesIn(scope, documents),
      stepLists: readDefinitions(documents, ["stepLists"], scope.reporter),
      newScope: (reporter) => new Scope(scope.features, scope.pointers, scope.definitions, reporter),
    };
  }

  factsOf(opcode: number, rule: Rule): StepFacts {
    const written = this.ruleEmits.get(rule.origin);
    const [library, list] = written ? [this.own, written.list] : (this.find(opcode, keysOfStep(rule)) ?? []);
    // LLVM often lacks a step for an opcode, so the default facts would be a poor guess at what its legalizer does.
    if (!list && this.usesLlvmFacts && this.opcodes[opcode]!.signature.isBuiltin) return UNDESCRIBED;
    if (!library || !list)
      return defaultFacts(opcode, this.opcodes[opcode]!.signature, rule, this.needsImmediates(opcode));
    return orThrow((reporter) =>
      this.read(reporter, library, list, opcode, answeredType(rule), written?.locals),
    );
  }

  hasOwnFacts(opcode: number): boolean {
    return (
      this.own.families.has(opcode) ||
      this.opcodes[opcode]!.rules.some(({ origin }) => this.ruleEmits.has(origin)) ||
      isOff(this.documents, "builtinSteps")
    );
  }

  isArtifact(opcode: number): boolean {
    const node = this.find(opcode, ["artifact"])?.[1];
    return node !== undefined && textOf(node) === "true";
  }

  wellFormed(opcode: number): Expr {
    const [library, node] = this.find(opcode, ["wellFormed"]) ?? [];
    return library && node
      ? orThrow((reporter) => this.readCondition(reporter, library, node, opcode))
      : TRUE;
  }

  readsImmediates(opcode: number): boolean {
    return this.immediateReaders.has(opcode);
  }

  private readonly needsImmediates = (opcode: number): boolean =>
    this.readsImmediates(opcode) || readsImmediates(this.opcodes[opcode]!);

  /** Reads all the description's own facts, to report their mistakes. */
  validate(reporter: Reporter): void {
    const read = (list: Node, opcode: number, newType?: TypeExpr, locals?: Locals) =>
      reporter.attempt(() => this.read(reporter, this.own, list, opcode, newType, locals));
    for (const [opcode, families] of this.own.families) {
      for (const { key, value } of families.flatMap(pairsOf)) {
        const name = textOf(key);
        if (name === "opcodes" || name === "artifact") continue;
        if (name === "wellFormed")
          reporter.attempt(() => this.readCondition(reporter, this.own, value, opcode));
        else
          read(value, opcode, /^(Lower|Libcall|Custom|otherwise)$/.test(name) ? undefined : operandType(0));
      }
    }
    if (this.ruleEmits.size === 0) return;
    this.opcodes.forEach(({ rules }, opcode) => {
      for (const rule of rules) {
        const written = this.ruleEmits.get(rule.origin);
        if (written) read(written.list, opcode, rule.newType, written.locals);
      }
    });
  }

  private get usesLlvmFacts(): boolean {
    return !isOff(this.documents, "builtinOpcodes") && !isOff(this.documents, "builtinSteps");
  }

  private familiesIn(scope: Scope, documents: readonly Document[]) {
    return readFamilies(scope, documents, opcodeFinder(this.opcodes.map(({ signature }) => signature)));
  }

  private find(opcode: number, keys: readonly string[]): [Library, Node] | undefined {
    const own = lookUp(this.own.families.get(opcode), keys);
    if (own) return [this.own, own];
    if (!this.usesLlvmFacts) return undefined;
    this.llvm ??= this.readLlvm();
    const inherited = lookUp(this.llvm.families.get(opcode), keys);
    return inherited && [this.llvm, inherited];
  }

  private readLlvm(): Library {
    const { documents, stepLists } = llvmSteps();
    const newScope = (reporter: Reporter) => new LlvmScope(this.own.newScope(reporter), reporter);
    return { stepLists, newScope, families: orThrow((each) => this.familiesIn(newScope(each), documents)) };
  }

  /** Runs `read` with the opcode in scope, and checks that the node names only operands which the opcode has. */
  private about<T>(opcode: number, scope: Scope, node: Node, read: () => T): T {
    scope.opcodeNumberOf = (name) => this.opcodeNumbers.get(name);
    const [result, mentions] = scope.features.log.recordFor([this.opcodes[opcode]!.signature.name], () =>
      scope.tracking(() => scope.withOpcode(opcode, read)),
    );
    requireOperands(this.opcodes[opcode]!.signature, mentions, node.position);
    if ((mentions & ~MENTIONS_OPCODE) >> IMMEDIATE_0) this.immediateReaders.add(opcode);
    return result;
  }

  private readCondition(reporter: Reporter, { newScope }: Library, node: Node, opcode: number): Expr {
    const scope = newScope(reporter);
    return this.about(opcode, scope, node, () => scope.readCondition(node));
  }

  private read(
    reporter: Reporter,
    { stepLists, newScope }: Library,
    list: Node,
    opcode: number,
    newType: TypeExpr | undefined,
    locals = NO_LOCALS,
  ): StepFacts {
    const scope = newScope(reporter);
    scope.newType = newType && typeValue(newType);
    const { opcodes, opcodeNumbers, needsImmediates } = this;
    const names = { scope, stepLists, opcodes, opcodeNumbers, needsImmediates };
    return this.about(opcode, scope, list, () => readEmits(names, list, opcode, locals));
  }
}

/** Reports mistakes in the description's own facts at once. LLVM's facts are read on first use. */
export function readStepModel(
  scope: Scope,
  documents: readonly Document[],
  opcodes: readonly OpcodeRules[],
  ruleEmits: RuleEmits,
): StepModel {
  const model = new DescribedSteps(scope, documents, opcodes, ruleEmits);
  model.validate(scope.reporter);
  return model;
}
