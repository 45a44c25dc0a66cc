// Replays queries through LLVM's own legalizer, for the findings of `check --llvm`.
import { actionOf } from "legalgen/runtime";
import type { Description } from "../../core/description.js";
import { evaluatorFor } from "../../core/interpreter.js";
import { isCarriedOut } from "../../core/step-tree.js";
import { memoized } from "../../support/collections.js";
import { trace } from "../explain.js";
import { faultOf } from "../llvm/blame.js";
import { opcodesLeftToCxx, type StartLegalizer } from "../llvm/legalizer.js";
import { startsOf } from "../llvm/starts.js";
import { Trials } from "../llvm/trial.js";
import type { FaultSite, ReplayMethod } from "./replay.js";

export const throughLlvm = (startLegalizer: StartLegalizer, description: Description): ReplayMethod => ({
  async start(target) {
    const trials = await Trials.start(target, startLegalizer, opcodesLeftToCxx(description));
    const runnableIn = memoized(startsOf);
    /** A hang is slow to detect, so its faults stand for all later queries that take the same rules. */
    const stalled = new Map<string, FaultSite[]>();
    return {
      async faultsOf(query, subject) {
        const { steps, end } = trace(target, trials.answers.to(query).query);
        const isRunnable = end === "done" && isCarriedOut(actionOf(steps[0]!.step));
        if (!isRunnable || !evaluatorFor(query)(runnableIn(subject))) return [];
        const { rules } = target.opcodes[query.opcode]!;
        const route = `${query.opcode} ${steps.map(({ rule }) => rules.indexOf(rule))}`;
        if (stalled.has(route)) return stalled.get(route)!;
        const runs = await trials.of(query);
        const sites = runs
          .flatMap((run) => faultOf(target, run) ?? [])
          .map(({ code, blamed }) => ({
            code,
            position: blamed.rule.origin.position!,
            opcode: blamed.query.opcode,
          }));
        if (runs.some(({ ending }) => ending === "stall")) stalled.set(route, sites);
        return sites;
      },
      close: () => trials.legalizer.close(),
    };
  },
  crossesOpcodes: true,
  triesEveryFeatureSet: false,
});
