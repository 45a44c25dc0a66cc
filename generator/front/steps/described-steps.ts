// Takes a description's step facts, and gives a StepModel that looks a step up in the rule, then in the
// description's families, then in LLVM's.
import { type Expr, IMMEDIATE_0, TRUE } from "../../core/expr.js";
import type { OpcodeRules, Rule, StepModel } from "../../core/model.js";
import { readsImmediates } from "../../core/query-expr.js";
import { unknownStep } from "../../core/step-facts.js";
import type { StepFacts } from "../../core/step-model.js";
import { answeredType } from "../../core/steps.js";
import { operandType, type TypeExpr } from "../../core/type-expr.js";
import { orThrow, type Reporter } from "../../support/diagnostic.js";
import { typeValue } from "../expression/value.js";
import type { RuleEmits } from "../lower/rules.js";
import { type Locals, NO_LOCALS, opcodeFinder, readDefinitions } from "../resolve/definitions.js";
import { MENTIONS_OPCODE, Scope } from "../resolve/scope.js";
import { requireOperands } from "../resolve/signatures.js";
import type { Document } from "../schema/documents.js";
import { get, type Node, pairsOf, textOf } from "../yaml/tree.js";
import { readEmits, type StepNames } from "./emits.js";
import { keysOfStep, lookUp, readFamilies } from "./families.js";
import { LlvmScope, llvmSteps } from "./llvm-steps.js";

/** One body of facts, with its own names: the description's, or LLVM's. */
interface Library extends Pick<StepNames, "stepLists"> {
  readonly families: ReadonlyMap<number, readonly Node[]>;
  /** Each reading has a scope of its own, and so a budget of its own. */
  newScope(reporter: Reporter): Scope;
}

const NO_FACTS = unknownStep("nothing says what this step does");

const NO_IMMEDIATES = unknownStep("it depends on an immediate, which no rule of the opcode reads");

const isOff = (documents: readonly Document[], key: string) => {
  const choice = documents.map(({ root }) => get(root, key)).findLast((node) => node !== undefined);
  return choice?.kind === "scalar" && choice.value === false;
};

class DescribedSteps implements StepModel {
  private readonly opcodeNumbers: ReadonlyMap<string, number>;
  private readonly own: Library;
  private llvm: Library | undefined;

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
    if (!library || !list) return NO_FACTS;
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

  /** Reads all that the description itself says, only to report its mistakes. */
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

  private familiesIn(scope: Scope, documents: readonly Document[]) {
    return readFamilies(scope, documents, opcodeFinder(this.opcodes.map(({ signature }) => signature)));
  }

  private find(opcode: number, keys: readonly string[]): [Library, Node] | undefined {
    const own = lookUp(this.own.families.get(opcode), keys);
    if (own) return [this.own, own];
    if (isOff(this.documents, "builtinOpcodes") || isOff(this.documents, "builtinSteps")) return undefined;
    this.llvm ??= this.readLlvm();
    const inherited = lookUp(this.llvm.families.get(opcode), keys);
    return inherited && [this.llvm, inherited];
  }

  private readLlvm(): Library {
    const { documents, stepLists } = llvmSteps();
    const newScope = (reporter: Reporter) => new LlvmScope(this.own.newScope(reporter), reporter);
    return { stepLists, newScope, families: orThrow((each) => this.familiesIn(newScope(each), documents)) };
  }

  /** What `read` makes of a node that speaks of one opcode, and the operands that the node names. */
  private about<T>(opcode: number, scope: Scope, node: Node, read: () => T): [result: T, operands: number] {
    scope.opcodeNumberOf = (name) => this.opcodeNumbers.get(name);
    const [result, mentions] = scope.features.log.recordFor([this.opcodes[opcode]!.signature.name], () =>
      scope.tracking(() => scope.withOpcode(opcode, read)),
    );
    requireOperands(this.opcodes[opcode]!.signature, mentions, node.position);
    return [result, mentions & ~MENTIONS_OPCODE];
  }

  private readCondition(reporter: Reporter, { newScope }: Library, node: Node, opcode: number): Expr {
    const scope = newScope(reporter);
    return this.about(opcode, scope, node, () => scope.readCondition(node))[0];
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
    const names = { scope, stepLists, opcodes: this.opcodes, opcodeNumbers: this.opcodeNumbers };
    const [facts, operands] = this.about(opcode, scope, list, () => readEmits(names, list, opcode, locals));
    return operands >> IMMEDIATE_0 && !readsImmediates(this.opcodes[opcode]!) ? NO_IMMEDIATES : facts;
  }
}

/** Reports the mistakes in the description's own facts at once. LLVM's are read only when they are asked for. */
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
