// Says in one line which queries the proofs of an audit cover.

import { formatType, pointer } from "legalgen/runtime";
import { TRUE } from "../../core/expr.js";
import type { Subject } from "../queries/subject.js";
import { findPoint } from "../solver/solve.js";
import type { Audit } from "./audit.js";
import { listed } from "./findings.js";

const WORK_ON_OPCODE = 100_000;

/** The opcodes of which no well-formed query meets `assume`, so that there is nothing to prove. */
function leftWithoutQueries({ subjects, spaces }: Audit): string[] {
  const isEmpty = (subject: Subject) =>
    spaces.solver.withBudget(WORK_ON_OPCODE, () => findPoint(subject.where(subject.isPossible))) === "none";
  const names = (some: readonly Subject[]) =>
    some.flatMap(({ standsFor }) =>
      standsFor.map(({ target, opcode }) => target.opcodes[opcode]!.signature.name),
    );
  const withQueries = new Set(names(subjects.filter((subject) => !isEmpty(subject))));
  return names(subjects).filter((name) => !withQueries.has(name));
}

export function assumptionsOf(audit: Audit): string {
  const { subjects, targets, refusedChoices } = audit;
  const pointers = subjects.flatMap(({ target, vocabulary }) =>
    vocabulary.pointers.map(([space, bits]) => formatType(target.pointers, pointer(space, bits))),
  );
  const declared = pointers.length > 0 ? `${listed(pointers)} or ` : "";
  const hasAssume = targets.some(({ assume }) => assume && assume !== TRUE);
  const isAllowing = subjects.some(({ target, entry }) =>
    [target, entry, ...entry.written].some(({ allow }) => allow.length > 0),
  );
  const empty = leftWithoutQueries(audit);
  return [
    `queries are well formed${hasAssume ? ' and meet "assume"' : ""}`,
    empty.length > 0 && `so there are none of ${listed(empty)}`,
    `pointers are ${declared}those that a rule singles out (any, for cycle)`,
    !subjects.some(({ vocabulary }) => vocabulary.hasKinds) &&
      "scalars are sN (any, for cycle and invalid-step)",
    refusedChoices.length > 0 &&
      `no build has just the features ${listed(refusedChoices.map((choice) => choice.join("+")))}, which do not load`,
    isAllowing && 'what "allow" covers is no fault',
  ]
    .filter(Boolean)
    .join("; ");
}
