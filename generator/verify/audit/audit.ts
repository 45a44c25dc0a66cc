// An audit is one run of `check`. It provides the subjects that the checks examine, and collects their claims and
// findings.

import type { Description } from "../../core/description.js";
import { coverFeatures, type FeatureCover, groupOf, hasFreeFeatures } from "../../core/feature-cover.js";
import type { Allowance, Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { couplingOf } from "../../core/steps.js";
import type { Diagnostic } from "../../support/diagnostic.js";
import { positionKey } from "../../support/position.js";
import { meaningKey } from "../queries/rule-regions.js";
import { Spaces } from "../queries/space.js";
import { Subject } from "../queries/subject.js";
import { type Vocabulary, vocabularyOf } from "../queries/vocabulary.js";
import { WORK_LIMIT } from "../solver/solver.js";
import { Findings } from "./findings.js";

export interface ClaimOutcome {
  /** `searched` means that no proof was found and that sample queries showed no fault. */
  readonly status: "proved" | "searched" | "refuted";
  /** For a claim that is only searched, why there is no proof. */
  readonly reason?: string;
  /** For a proof by `--deep`, the opcodes with a step that has no facts and was assumed to follow the default ones. */
  readonly guessedSteps?: readonly string[];
}

/** The claim that an opcode, in one subtarget, has no finding of one code other than those that `allow` covers. */
export interface Claim extends ClaimOutcome {
  readonly code: string;
  readonly opcode: string;
  readonly subtarget: string | undefined;
}

export const PROVED: ClaimOutcome = { status: "proved" };
export const REFUTED: ClaimOutcome = { status: "refuted" };
export const OUT_OF_WORK: ClaimOutcome = { status: "searched", reason: WORK_LIMIT };
export const TOO_MANY_FEATURES: ClaimOutcome = {
  status: "searched",
  reason: "the features have too many combinations to try them all",
};

export interface Progress {
  readonly code: string;
  readonly opcode: string;
  /** From 0 to 1. */
  readonly fraction: number;
}

export interface Check {
  readonly code: string;
  run(audit: Audit): void;
}

const allowancesKey = (allowances: readonly Allowance[]) =>
  allowances.map(({ code, where }) => code + where.id);

/** Opcodes with the same key get the same findings. */
function subjectKey(target: Target, opcode: number, vocabulary: Vocabulary): string {
  const { signature, rules, entry } = target.opcodes[opcode]!;
  return JSON.stringify([
    [vocabulary, couplingOf(signature), signature.memory, signature.wellFormed.id, target.assume?.id],
    [
      positionKey(entry!.position),
      entry!.mustHandle?.condition.id,
      entry!.written.map(({ position }) => positionKey(position!)),
    ],
    allowancesKey([...target.allow, ...entry!.allow]),
    meaningKey(rules),
    rules.map(({ origin }) => [origin.position?.offset, origin.mentions, allowancesKey(origin.allow)]),
  ]);
}

function subjectsOf(spaces: Spaces, targets: readonly Target[]): Subject[] {
  const own = targets.map(vocabularyOf);
  const hasKinds = own.some((vocabulary) => vocabulary.hasKinds);
  const subjects = new Map<string, Subject>();
  targets.forEach((target, index) => {
    const vocabulary = { ...own[index]!, hasKinds };
    const readByAll = target.allow.reduce((mask, { where }) => mask | where.operands, 0);
    target.opcodes.forEach((own, opcode) => {
      for (const space of own.entry ? spaces.ofOpcode([own], readByAll) : []) {
        const key = subjectKey(target, opcode, vocabulary) + [space.operands, space.immediateCount];
        if (!subjects.has(key)) subjects.set(key, new Subject(target, opcode, vocabulary, space));
        subjects.get(key)!.standsFor.push({ target, opcode });
      }
    });
  });
  return [...subjects.values()];
}

const weaknessOf = ({ status, guessedSteps }: ClaimOutcome): number =>
  ({ proved: guessedSteps ? 1 : 0, searched: 2, refuted: 3 })[status];

export class Audit {
  readonly spaces = new Spaces();
  /**
   * The targets to check. If none are chosen and there are no subtargets, these are feature sets that represent all
   * the others.
   */
  readonly targets: readonly Target[];
  readonly subjects: readonly Subject[];
  readonly findings: Findings;
  private readonly isChosen: boolean;
  private readonly cover: FeatureCover | undefined;
  private readonly claimed = new Map<string, Claim>();
  private everySubject: readonly Subject[] | undefined;

  constructor(
    readonly description: Description,
    /** The targets to check; all by default. */
    chosen: readonly Target[] | undefined,
    private readonly onSubject: (subject: Subject, fraction: number) => void,
    /** Features whose every combination is wanted, in addition to those that each opcode reads. */
    combinedFeatures: readonly string[] = [],
  ) {
    const groups = () => [
      combinedFeatures,
      ...description.targets[0]!.opcodes.flatMap(({ signature }) =>
        [false, true].map((withRegisters) => groupOf([description], signature.name, withRegisters)),
      ),
    ];
    this.isChosen = !!chosen;
    this.cover = hasFreeFeatures(description) ? coverFeatures([description], groups) : undefined;
    this.targets = chosen ?? this.allTargets;
    this.subjects = subjectsOf(this.spaces, this.targets);
    this.findings = new Findings(description);
  }

  private get allTargets(): readonly Target[] {
    return this.cover?.targets.flat() ?? this.description.targets;
  }

  /** The feature sets that the proofs leave out, because the description does not load with them. */
  get refusedChoices(): FeatureCover["refused"] {
    return this.isChosen ? [] : (this.cover?.refused ?? []);
  }

  /** Whether `allSubjects` has the opcode in every combination of the features that it reads. */
  seesAllOf(opcode: string, withRegisters = false): boolean {
    return this.cover?.covers(groupOf([this.description], opcode, withRegisters)) ?? true;
  }

  /** Yields the subjects, and reports progress. */
  *eachSubject(subjects = this.subjects): Generator<Subject> {
    for (const [index, subject] of subjects.entries()) {
      this.onSubject(subject, index / subjects.length);
      yield subject;
    }
  }

  /** The subjects of every subtarget or feature set, even if only some are being checked. */
  allSubjects(): readonly Subject[] {
    const others = this.allTargets.filter((target) => !this.targets.includes(target));
    this.everySubject ??=
      others.length > 0 ? subjectsOf(this.spaces, [...this.targets, ...others]) : this.subjects;
    return this.everySubject;
  }

  /**
   * Records a claim for each opcode that the subject stands for. Of several outcomes for one opcode, the weakest is
   * kept.
   */
  claim(code: string, { standsFor }: Subject, found: ClaimOutcome): void {
    for (const { target, opcode } of standsFor.filter((each) => this.targets.includes(each.target))) {
      const { name } = target.opcodes[opcode]!.signature;
      const isPartial =
        found.status === "proved" && !this.isChosen && !this.seesAllOf(name, code === "unheld-type");
      const outcome = isPartial ? TOO_MANY_FEATURES : found;
      const key = `${code} ${name} ${target.subtarget}`;
      const earlier = this.claimed.get(key);
      if (!earlier || weaknessOf(outcome) > weaknessOf(earlier))
        this.claimed.set(key, { code, opcode: name, subtarget: target.subtarget, ...outcome });
    }
  }

  get claims(): Claim[] {
    return [...this.claimed.values()];
  }

  /** Reports with the same code and source position are merged into one finding, which keeps the best witness. */
  report(diagnostic: Diagnostic, subject?: Subject, query?: Query): void {
    this.findings.add({ diagnostic, subject, query });
  }
}
