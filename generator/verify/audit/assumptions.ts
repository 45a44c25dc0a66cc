// Says how much a passing check means: what its proofs assume, and how many entries promise nothing.

import { formatType, pointer } from "legalgen/runtime";
import { TRUE } from "../../core/expr.js";
import { positionKey } from "../../support/position.js";
import type { Subject } from "../queries/subject.js";
import { findPoint } from "../solver/solve.js";
import type { Audit } from "./audit.js";
import { listed } from "./findings.js";

export interface PromiseCount {
  readonly entries: number;
  /** The entries without `mustHandle`. Nothing checks that their queries end well. */
  readonly entriesWithoutPromise: number;
  readonly opcodesWithoutPromise: readonly string[];
}

const WORK_ON_OPCODE = 100_000;

const opcodeNamesOf = (subjects: readonly Subject[]): string[] =>
  subjects.flatMap(({ standsFor }) =>
    standsFor.map(({ target, opcode }) => target.opcodes[opcode]!.signature.name),
  );

export function promisesOf({ subjects }: Audit): PromiseCount {
  const countEntries = (some: readonly Subject[]) =>
    new Set(some.map(({ entry }) => positionKey(entry.position))).size;
  const withoutPromise = subjects.filter(({ entry }) => !entry.mustHandle);
  return {
    entries: countEntries(subjects),
    entriesWithoutPromise: countEntries(withoutPromise),
    opcodesWithoutPromise: [...new Set(opcodeNamesOf(withoutPromise))],
  };
}

/** The opcodes for which no well-formed query meets `assume`, so that their claims hold vacuously. */
function opcodesWithoutQueries({ subjects, spaces }: Audit): string[] {
  const isEmpty = (subject: Subject) =>
    spaces.solver.withBudget(WORK_ON_OPCODE, () => findPoint(subject.where(subject.isPossible))) === "none";
  const withQueries = new Set(opcodeNamesOf(subjects.filter((subject) => !isEmpty(subject))));
  return opcodeNamesOf(subjects).filter((name) => !withQueries.has(name));
}

function stepAssumptions({ subjects, claims }: Audit, isDeep: boolean): string[] {
  if (!isDeep) {
    const followsSteps = subjects.some((subject) => subject.rules.some((rule) => subject.goesOn(rule)));
    return followsSteps
      ? [
          "a step leaves just the same opcode with the new type, which is a guess (--deep follows all that it emits)",
        ]
      : [];
  }
  const guessed = claims.flatMap(({ guessedSteps = [] }) => guessedSteps);
  return [
    "steps do what their facts say, and artifacts fold away",
    ...(guessed.length > 0
      ? [
          `steps without facts leave just the same opcode with the new type, or a call, which is a guess for ${listed(guessed)}`,
        ]
      : []),
  ];
}

/** The assumptions in one line, separated by semicolons. */
export function assumptionsOf(audit: Audit, isDeep: boolean): string {
  const { subjects, targets, refusedChoices } = audit;
  const pointers = subjects.flatMap(({ target, vocabulary }) =>
    vocabulary.pointers.map(([space, bits]) => formatType(target.pointers, pointer(space, bits))),
  );
  const declared = pointers.length > 0 ? `${listed(pointers)} or ` : "";
  const hasAssume = targets.some(({ assume }) => assume && assume !== TRUE);
  const isAllowing = subjects.some(({ target, entry }) =>
    [target, entry, ...entry.written].some(({ allow }) => allow.length > 0),
  );
  const empty = opcodesWithoutQueries(audit);
  return [
    `queries are well formed${hasAssume ? ' and meet "assume"' : ""}`,
    empty.length > 0 && `that leaves no queries of ${listed(empty)}`,
    `pointers are ${declared}in an address space that a rule tests for (cycles are checked for all pointers)`,
    !subjects.some(({ vocabulary }) => vocabulary.hasKinds) &&
      "scalars are sN (cycles and invalid steps are checked for iN and fN too)",
    refusedChoices.length > 0 &&
      `no build has exactly the features ${listed(refusedChoices.map((choice) => choice.join("+")))}, with which the description does not load`,
    isAllowing && 'whatever an "allow" covers is not a fault',
    ...stepAssumptions(audit, isDeep),
  ]
    .filter(Boolean)
    .join("; ");
}
