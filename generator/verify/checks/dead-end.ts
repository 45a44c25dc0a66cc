// The `dead-end` check: finds a rule that changes a type in vain, because every chain through it, in every opcode and
// subtarget, ends in Unsupported or NotFound. It searches for one chain that ends otherwise, and warns if it proves
// that there is none.

import { all, any, FALSE, not, TRUE } from "../../core/expr.js";
import { decidingRule, evaluatorFor } from "../../core/interpreter.js";
import type { Origin, Rule } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { hasFault, newTypeExists, refuses, takesStep } from "../../core/steps.js";
import { positionKey } from "../../support/position.js";
import { type Check, type ClaimOutcome, PROVED, REFUTED, TOO_MANY_FEATURES } from "../audit/audit.js";
import { Verdict } from "../audit/verdict.js";
import { type ChainPath, firstWitness, LONGEST_SAMPLED_CHAIN } from "../chains/paths.js";
import { isRefused, trace } from "../explain.js";
import { at } from "../queries/rule-regions.js";
import type { Subject } from "../queries/subject.js";

const code = "dead-end";

/** The result of examining one rule for one subject. */
interface Use {
  readonly subject: Subject;
  readonly origin: Origin;
  /** `refuted` means that the rule is useful: some chain through it does not end in a refusal. */
  readonly outcome: ClaimOutcome;
  readonly example: Query | undefined;
}

/** Looks for a query that the written rule answers, and whose chain does not end in a refusal. */
function useOf(subject: Subject, origin: Origin): Use {
  const { space, target, opcode } = subject;
  const isOwn = (rule: Rule) => rule.origin === origin && takesStep(rule);
  const leadsSomewhere = (query: Query) => {
    if (!isOwn(decidingRule(subject.rules, query)) || !evaluatorFor(query)(subject.isReal)) return undefined;
    return isRefused(trace(target, query, LONGEST_SAMPLED_CHAIN)) ? undefined : true;
  };
  const endsWell = (rule: Rule) => all([not(refuses(rule)), subject.goesOn(rule) ? hasFault(rule) : TRUE]);
  // If a step leaves an ill-formed query, a real legalizer must change more operands than the chain does. So only the
  // refusal of a well-formed query justifies a warning.
  const endsPlainly = (rule: Rule) => all([refuses(rule), subject.signature.wellFormed]);
  const verdict = new Verdict(subject, leadsSomewhere);
  let example: Query | undefined;

  function witnessOn({ region, point, rule, current }: ChainPath): Query | undefined {
    // Running one query is faster than the solver, and usually enough.
    const query = point && space.queryAt(point, opcode);
    if (query && leadsSomewhere(query)) return query;
    const found = verdict.smallestIn(region.where(at(current, space.formula(endsWell(rule)))));
    if (found) return found;
    example ??= verdict.smallestIn(region.where(at(current, space.formula(endsPlainly(rule)))));
    return undefined;
  }

  verdict.settle(() => {
    for (const [rule, part] of subject.partsByRule(subject.where(subject.isReal), isOwn)) {
      const start = part.where(space.formula(newTypeExists(rule)));
      verdict.offer(firstWitness(subject, start, { isWanted: () => true }, witnessOn));
      if (verdict.witnesses.size > 0) return;
    }
  });
  return { subject, origin, outcome: verdict.outcome, example };
}

/**
 * No warning is due if an `allow` covers the example, or if `mustHandle` does, since `unhandled` then reports it as an
 * error.
 */
function isExcused({ subject, origin, example }: Use): boolean {
  const promise = subject.entry.mustHandle?.condition ?? FALSE;
  return !example || !!evaluatorFor(example)(any([promise, subject.allows(code, { origin })]));
}

export const deadEnds: Check = {
  code,
  run(audit) {
    const useful = new Set<string>();
    const uses: Use[] = [];
    for (const subject of audit.eachSubject(audit.allSubjects())) {
      audit.claim(code, subject, PROVED);
      for (const origin of new Set(subject.rules.filter(takesStep).map((rule) => rule.origin))) {
        if (origin.kind !== "rule" || useful.has(positionKey(origin.position!))) continue;
        uses.push(useOf(subject, origin));
        if (uses.at(-1)!.outcome.status === "refuted") useful.add(positionKey(origin.position!));
      }
    }
    const open = uses.filter(({ origin }) => !useful.has(positionKey(origin.position!)));
    const doubts = new Map<string, ClaimOutcome>();
    for (const { origin, outcome, subject } of open) {
      const own = audit.seesAllOf(subject.signature.name) ? outcome : TOO_MANY_FEATURES;
      if (own.status === "searched") doubts.set(positionKey(origin.position!), own);
    }
    for (const use of open) {
      const position = use.origin.position!;
      const doubt = doubts.get(positionKey(position));
      if (doubt) audit.claim(code, use.subject, doubt);
      else if (!isExcused(use)) {
        const message = "every query that this rule changes ends in Unsupported or NotFound";
        const hint = "add a rule for the new type, or change the new type to one that has a rule";
        audit.claim(code, use.subject, REFUTED);
        audit.report({ code, severity: "warning", message, position, hint }, use.subject, use.example);
      }
    }
  },
};
