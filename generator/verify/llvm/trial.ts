// Runs LLVM's legalizer on the instructions that ask one query.
//
// A step leaves artifacts, such as G_TRUNC and G_MERGE_VALUES, at an instruction's operands and results. Whether they
// must be legalized depends on the neighbouring instructions of a real program. A neighbour that is legalized too
// brings artifacts that cancel them, while a neighbour that is already Legal leaves them in place. So each operand is
// marked as open, meaning that its artifacts may fold away, unless the rules allow a Legal neighbour of its type.
import { Action, actionOf, memory, pointer, sizeOf, type Type } from "legalgen/runtime";
import { nextPow2Of } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { vocabularyOf } from "../queries/vocabulary.js";
import { RuleAnswers } from "./answers.js";
import { earlierImpossibleStep, isPromised, type Trial } from "./blame.js";
import { backendOf, type LlvmLegalizer, type RunReport, type StartLegalizer } from "./legalizer.js";
import { bodiesFor, type IsOpen } from "./mir.js";

/** These are never the neighbour that keeps an artifact: artifacts fold into the first two, and the last two are rare. */
const NO_NEIGHBOUR = /^G_(IMPLICIT_DEF|CONSTANT|(READ|WRITE)_REGISTER)$/;

class Neighbours {
  private readonly known = new Map<string, readonly Action[]>();

  constructor(
    private readonly target: Target,
    private readonly answers: RuleAnswers,
  ) {}

  /** Any instruction but an artifact can have a copy of itself as its neighbour, which is legalized in the same way. */
  around({ opcode }: Query): IsOpen {
    const isArtifact = this.target.steps?.isArtifact(opcode);
    return (type, isResult) => {
      const actions = this.actionsOn(type, isResult);
      return (
        !actions.includes(Action.Legal) &&
        (!isArtifact || actions.some((action) => action < Action.Unsupported))
      );
    };
  }

  /** The actions for the loads, stores and one-type opcodes that could use such a result, or define such an operand. */
  private actionsOn(type: Type, isResult: boolean): readonly Action[] {
    const key = `${type} ${isResult}`;
    if (!this.known.has(key)) {
      const actions = this.target.opcodes.flatMap(({ signature, entry }, opcode) => {
        const meets = signature.operands.some(
          ({ typeIndex, isDefinition }) => typeIndex === 0 && isDefinition !== isResult,
        );
        const query = entry && meets && !NO_NEIGHBOUR.test(signature.name) && this.queryOn(type, opcode);
        return query && evaluatorFor(query)(signature.wellFormed)
          ? [actionOf(this.answers.to(query).step)]
          : [];
      });
      this.known.set(key, actions);
    }
    return this.known.get(key)!;
  }

  private queryOn(type: Type, opcode: number): Query | undefined {
    const { signature } = this.target.opcodes[opcode]!;
    if (signature.typeCount === 1 && signature.memory === "none") return { opcode, types: [type] };
    const [address] = Object.entries(this.target.pointers);
    if (!address || !/^G_(LOAD|STORE)$/.test(signature.name)) return undefined;
    const access = memory(type, nextPow2Of(Math.max(8, sizeOf(type))));
    return { opcode, types: [type, pointer(Number(address[0]), address[1])], memory: access };
  }
}

/** A valid step on a type of more bits than this can exceed a run's limits, so that does not count as a hang. */
const WIDEST_STALLED = 256;

/** LLVM's legalizer, running on the rules of one target. */
export class Trials {
  private readonly neighbours: Neighbours;

  private constructor(
    private readonly target: Target,
    readonly answers: RuleAnswers,
    readonly legalizer: LlvmLegalizer,
  ) {
    this.neighbours = new Neighbours(target, answers);
  }

  /** The caller must close the result's `legalizer`. */
  static async start(
    target: Target,
    start: StartLegalizer,
    leftToCxx: ReadonlySet<string> = new Set(),
  ): Promise<Trials> {
    const answers = new RuleAnswers(target, vocabularyOf(target).hasKinds, leftToCxx);
    return new Trials(target, answers, await start(backendOf(target), (query) => answers.stepFor(query)));
  }

  /** Returns one trial for each instruction that asks the query and that LLVM's machine verifier accepts. */
  async of(query: Query): Promise<Trial[]> {
    const { signature } = this.target.opcodes[query.opcode]!;
    const trials: Trial[] = [];
    for (const body of bodiesFor(signature, query, this.neighbours.around(query)))
      trials.push(await this.run(query, body));
    return trials.filter(({ ending }) => ending !== "unbuilt");
  }

  /**
   * Giving up on an instruction that nothing promises is no fault. But LLVM then never verifies its result, which
   * matters if the step facts say that an earlier step is impossible.
   */
  private mayHideMalformedCode({ ending, path }: RunReport): boolean {
    const answers = path.flatMap((text) => this.answers.toText(text) ?? []);
    return (
      ending === "failure" &&
      !!earlierImpossibleStep(this.target, answers) &&
      !isPromised(this.target, answers[0]!.query)
    );
  }

  private async run(query: Query, body: readonly string[]): Promise<Trial> {
    let report = await this.legalizer.run(body);
    if (report.ending === "crash" || report.ending === "malformed" || this.mayHideMalformedCode(report)) {
      // The second run finds the step to blame. It runs in a new process, which no earlier run has damaged.
      const second = await this.legalizer.run(body, true);
      if (second.ending !== "stall" && second.ending !== "large") report = second;
    }
    const known = report.path.flatMap((text) => this.answers.toText(text) ?? []);
    const path = known[0]?.query.opcode === query.opcode ? known : [this.answers.to(query), ...known];
    const isWide = path.at(-1)!.query.types.some((type) => sizeOf(type) > WIDEST_STALLED);
    // LLVM gave up on an opcode that the description does not declare, which is no rule's fault.
    const isForeign = report.ending === "failure" && known.length < report.path.length;
    const ending = isForeign ? "done" : report.ending === "stall" && isWide ? "large" : report.ending;
    return { body, ending, note: report.note, path };
  }
}
