// Opcodes that are Legal whatever the type at an index that no rule mentions.
import { Action } from "legalgen/runtime";
import { not } from "../../core/expr.js";
import { decidingRule, evaluatorFor } from "../../core/interpreter.js";
import type { Rule } from "../../core/model.js";
import type { Check } from "../audit.js";
import { keyOf } from "../keys.js";
import type { Subject } from "../subject.js";
import { Verdict } from "./verdict.js";

const code = "unconstrained-type-index";

/** For each entry, the operands that a rule mentions in any subtarget. */
function mentionsByEntry(subjects: readonly Subject[]): Map<string, number> {
  const mentioned = new Map<string, number>();
  for (const { entry, rules } of subjects) {
    const key = keyOf(entry.position);
    const origins = [...entry.written, ...entry.omitted, ...rules.map(({ origin }) => origin)];
    mentioned.set(
      key,
      origins.reduce((mask, { mentions }) => mask | mentions, mentioned.get(key) ?? 0),
    );
  }
  return mentioned;
}

function examine(subject: Subject): Verdict<Rule> {
  const isLegal = ({ action }: Rule) => action === Action.Legal;
  const isReported = (rule: Rule) => not(subject.allows(code, rule));
  const verdict = new Verdict(subject, (query) => {
    const rule = decidingRule(subject.rules, query);
    return isLegal(rule) && evaluatorFor(query)(isReported(rule)) ? rule : undefined;
  });
  if (subject.entry.written.some(({ name }) => name === "alwaysLegal")) return verdict;
  return verdict.settle(() => {
    for (const [rule, part] of subject.partsByRule(subject.queries, isLegal))
      verdict.offer(verdict.smallestIn(part.where(subject.space.formula(isReported(rule)))));
  });
}

export const unconstrainedIndices: Check = {
  code,
  run(audit) {
    const mentioned = mentionsByEntry(audit.allSubjects());
    for (const subject of audit.eachSubject()) {
      const { signature, entry, rules } = subject;
      const free = [...Array(signature.typeCount).keys()].filter(
        (index) => !(mentioned.get(keyOf(entry.position))! & (1 << index)),
      );
      const verdict = free.length > 0 ? examine(subject) : undefined;
      audit.claim(code, subject, verdict?.status ?? "proved");
      const first = rules.find((rule) => verdict?.witnesses.has(rule));
      if (!first) continue;
      const names = free.map((index) => `type${index}`);
      audit.report(
        {
          code,
          severity: "warning",
          message: `Legal whatever ${names.join(" and ")} may be, which no rule mentions`,
          position: first.origin.position!,
          hint: "list tuples, such as [[s64, s32]], or say alwaysLegal",
        },
        subject,
      );
    }
  },
};
