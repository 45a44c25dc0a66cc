// Takes a query; runs LLVM's legalizer on the instructions that ask it, and gives how each run ended.
import { Action, actionOf, memory, pointer, sizeOf, type Type } from "legalgen/runtime";
import { nextPow2Of } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { vocabularyOf } from "../queries/vocabulary.js";
import { type Answer, Answers } from "./answers.js";
import { backendOf, type Ending, type LlvmLegalizer, type StartLegalizer } from "./legalizer.js";
import { bodiesFor, type IsOpen } from "./mir.js";

const ARTIFACT = /^G_(TRUNC|[ZS]EXT|ANYEXT|(UN)?MERGE_VALUES|BUILD_VECTOR|CONCAT_VECTORS|EXTRACT|INSERT)$/;
/** Artifacts fold into the first two, and the registers are for the program to name. */
const NO_NEIGHBOUR = /^G_(IMPLICIT_DEF|CONSTANT|(READ|WRITE)_REGISTER)$/;

export class Neighbours {
  private readonly known = new Map<string, readonly Action[]>();

  constructor(
    private readonly target: Target,
    private readonly answers: Answers,
  ) {}

  /** Another instruction like this one can be the neighbour too, unless it is an artifact. */
  around({ opcode }: Query): IsOpen {
    const isArtifact = ARTIFACT.test(this.target.opcodes[opcode]!.signature.name);
    return (type, isResult) => {
      const actions = this.actionsOn(type, isResult);
      return (
        !actions.includes(Action.Legal) &&
        (!isArtifact || actions.some((action) => action < Action.Unsupported))
      );
    };
  }

  /** What happens to the loads, stores and instructions of one type that use such a result, or make such an operand. */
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

export interface Trial {
  readonly body: readonly string[];
  readonly ending: Ending;
  /** LLVM's own words, or empty. */
  readonly note: string;
  /** From the first query to the one at fault. A query that comes again is the same object. */
  readonly path: readonly Answer[];
}

/** One step on a wider type can make more instructions than a run allows, and still be sound. */
const WIDEST_STALLED = 256;

/** LLVM's legalizer, running on the rules of one target. */
export class Trials {
  private readonly neighbours: Neighbours;

  private constructor(
    private readonly target: Target,
    readonly answers: Answers,
    readonly legalizer: LlvmLegalizer,
  ) {
    this.neighbours = new Neighbours(target, answers);
  }

  /** Close its `legalizer` when done. */
  static async start(target: Target, start: StartLegalizer): Promise<Trials> {
    const answers = new Answers(target, vocabularyOf(target).hasKinds);
    return new Trials(target, answers, await start(backendOf(target), (query) => answers.stepFor(query)));
  }

  /** None if LLVM accepts no instruction that asks the query. */
  async of(query: Query): Promise<Trial[]> {
    const { signature } = this.target.opcodes[query.opcode]!;
    const trials: Trial[] = [];
    for (const body of bodiesFor(signature, query, this.neighbours.around(query)))
      trials.push(await this.run(query, body));
    return trials.filter(({ ending }) => ending !== "unbuilt");
  }

  private async run(query: Query, body: readonly string[]): Promise<Trial> {
    let report = await this.legalizer.run(body);
    if (report.ending === "crash" || report.ending === "malformed") {
      // The second run finds the step to blame. It has a new process, which no earlier run can have damaged.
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
