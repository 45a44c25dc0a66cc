// The `unconstrained-type-index` check: warns if an opcode is Legal for any type at an index that no rule mentions.

import { not } from "../../core/expr.js";
import { positionKey } from "../../support/position.js";
import { type Check, PROVED } from "../audit/audit.js";
import { faultyAnswers, isLegal } from "../audit/verdict.js";
import type { Subject } from "../queries/subject.js";

const code = "unconstrained-type-index";

/** For each entry, the operands that a rule mentions in any subtarget. */
function mentionsByEntry(subjects: readonly Subject[]): Map<string, number> {
  const mentioned = new Map<string, number>();
  for (const { entry, rules } of subjects) {
    const key = positionKey(entry.position);
    const origins = [...entry.written, ...entry.omitted, ...rules.map(({ origin }) => origin)];
    mentioned.set(
      key,
      origins.reduce((mask, { mentions }) => mask | mentions, mentioned.get(key) ?? 0),
    );
  }
  return mentioned;
}

export const unconstrainedIndices: Check = {
  code,
  run(audit) {
    const mentioned = mentionsByEntry(audit.allSubjects());
    for (const subject of audit.eachSubject()) {
      const { signature, entry, rules } = subject;
      const free = [...Array(signature.typeCount).keys()].filter(
        (index) => !(mentioned.get(positionKey(entry.position))! & (1 << index)),
      );
      const isExempt = free.length === 0 || entry.written.some(({ name }) => name === "alwaysLegal");
      const verdict = isExempt
        ? undefined
        : faultyAnswers(subject, isLegal, (rule) => not(subject.allows(code, rule)));
      audit.claim(code, subject, verdict?.outcome ?? PROVED);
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
