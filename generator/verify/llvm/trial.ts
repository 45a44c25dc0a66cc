// Takes a query; runs LLVM's legalizer on the instructions that ask it, and gives how each run ended.

import { sizeOf } from "legalgen/runtime";
import type { Query, Target } from "../../core/model.js";
import { vocabularyOf } from "../queries/vocabulary.js";
import { type Answer, Answers } from "./answers.js";
import { backendOf } from "./backend.js";
import type { Ending, LlvmLegalizer, StartLegalizer } from "./legalizer.js";
import { bodiesFor } from "./mir.js";
import { Neighbours } from "./neighbours.js";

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
