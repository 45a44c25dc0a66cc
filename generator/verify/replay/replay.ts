// Finds out which concrete queries run into which findings. A check reports one witness for a finding, but a baseline must
// know more: whether an earlier witness still leads to the finding, and which ordinary queries do. So each of those queries is
// followed on its own, through its chain, through its step tree or through LLVM, and its faults are matched to the findings by
// their code and source position.
import { formatStep } from "legalgen/runtime";
import type { Description } from "../../core/description.js";
import { hasFreeFeatures, targetWith } from "../../core/feature-cover.js";
import { evaluatorFor, stepOf } from "../../core/interpreter.js";
import type { Rule, Target } from "../../core/model.js";
import { formatQuery, type Query } from "../../core/query.js";
import { takesStep } from "../../core/steps.js";
import { groupedBy } from "../../support/collections.js";
import { type Position, positionKey } from "../../support/position.js";
import type { Audit } from "../audit/audit.js";
import type { Finding } from "../audit/findings.js";
import { auditFor, type CheckOptions, chosenTargets } from "../check.js";
import { Explorer } from "../deep/explorer.js";
import { isRefused, trace } from "../explain.js";
import type { Subject } from "../queries/subject.js";
import { ordinaryQueries } from "./ordinary.js";

/** Where a query goes wrong. `opcode` is that of the step which is blamed. */
export interface FaultSite {
  readonly code: string;
  readonly position: Position;
  readonly opcode: number;
}

/** Follows the queries of one target in the way that one of the checks does. */
export interface Follower {
  faultsOf(query: Query, subject: Subject): readonly FaultSite[] | Promise<readonly FaultSite[]>;
  close?(): Promise<void>;
}

export interface ReplayMethod {
  start(target: Target): Follower | Promise<Follower>;
  /** Whether a query can run into the finding of another opcode, through the instructions that its steps emit. */
  readonly crossesOpcodes: boolean;
  /** Whether to follow an opcode's queries under every set of features, rather than once for each distinct list of rules. */
  readonly triesEveryFeatureSet: boolean;
}

const EXTREME_FEATURE_SETS = ["none", "all"] as const;

/** A query that runs into a finding. */
export interface Encounter {
  readonly finding: Finding;
  readonly subtarget: string | undefined;
  /** Set if the query was followed with no features, or with all of them. */
  readonly features?: (typeof EXTREME_FEATURE_SETS)[number];
  /** As a line of a case file. */
  readonly query: string;
  readonly blamedOpcode: string;
  readonly isOrdinary: boolean;
}

/** A chain that is still going after this many steps is taken for one that never ends. */
const MAX_STEPS = 200;

const isPromised = (query: Query, { entry }: Subject) =>
  !!entry.mustHandle && !!evaluatorFor(query)(entry.mustHandle.condition);

function faultsOfChain(target: Target, start: Query, subject: Subject): FaultSite[] {
  const chain = trace(target, start, MAX_STEPS);
  const { steps, end } = chain;
  const last = steps.at(-1)!;
  const site = (code: string, query: Query, rule: Rule, position = rule.origin.position) =>
    position && !evaluatorFor(query)(subject.allows(code, rule))
      ? [{ code, position, opcode: start.opcode }]
      : [];
  const atEachStep = (code: string) =>
    steps.filter(({ rule }) => takesStep(rule)).flatMap(({ query, rule }) => site(code, query, rule));
  if (end === "cycle" || end === "limit") return atEachStep("cycle");
  if (end === "invalid") {
    // A type that grows until it cannot exist is reported as a cycle.
    const isGrowing = steps.filter(({ rule }) => rule === last.rule).length > 1;
    return [...site("invalid-step", last.query, last.rule), ...(isGrowing ? atEachStep("cycle") : [])];
  }
  if (!isRefused(chain)) return [];
  const unhandled = isPromised(start, subject)
    ? site("unhandled", start, last.rule, subject.entry.mustHandle!.position)
    : [];
  return [...unhandled, ...atEachStep("dead-end")];
}

export const ALONG_CHAINS: ReplayMethod = {
  start: (target) => ({ faultsOf: (query, subject) => faultsOfChain(target, query, subject) }),
  crossesOpcodes: false,
  triesEveryFeatureSet: false,
};

export const THROUGH_STEP_TREES: ReplayMethod = {
  start(target) {
    // An explorer follows a limited number of queries, so each opcode gets a new one.
    let current: { opcode: number; explorer: Explorer } | undefined;
    return {
      faultsOf(query, subject) {
        if (target.steps?.isArtifact(query.opcode)) return [];
        if (current?.opcode !== query.opcode)
          current = { opcode: query.opcode, explorer: new Explorer(target) };
        return [...current.explorer.survey(query).faults.values()]
          .filter(({ code }) => code !== "emitted-unhandled" || isPromised(query, subject))
          .map(({ code, culprit }) => ({
            code,
            position: culprit.rule.origin.position!,
            opcode: culprit.query.opcode,
          }));
      },
    };
  },
  crossesOpcodes: true,
  triesEveryFeatureSet: true,
};

const siteKey = ({ code, position }: Pick<FaultSite, "code" | "position">) =>
  `${code} ${positionKey(position)}`;

/** Replays queries against the targets that a check with these options covers. */
export class Replayer {
  private readonly audit: Audit;
  private readonly coversFeatureSets: boolean;
  private readonly ordinaryBySignature = new Map<string, readonly Query[]>();

  constructor(description: Description, options: CheckOptions) {
    const chosen = chosenTargets(description, options);
    this.audit = auditFor(description, options, chosen);
    this.coversFeatureSets = !chosen && hasFreeFeatures(this.audit.description);
  }

  /**
   * The sets of features that a check covers change with the rules, so a baseline can record only that a query fails in some
   * set. To notice a failure that spreads to other sets, the queries are also followed with no features and with all of them.
   */
  async encountersAtExtremes(findings: readonly Finding[], method: ReplayMethod): Promise<Encounter[]> {
    const { description } = this.audit;
    const encounters: Encounter[][] = [];
    for (const extreme of this.coversFeatureSets ? EXTREME_FEATURE_SETS : []) {
      const features = extreme === "all" ? description.features : [];
      if (!targetWith(description, features)) continue;
      const found = await new Replayer(description, { features }).encounters(findings, method, () => []);
      encounters.push(found.map((encounter) => ({ ...encounter, features: extreme })));
    }
    return encounters.flat();
  }

  private ordinary(subject: Subject, { opcodes, pointers }: Target, opcode: number): Query[] {
    const { typeCount, memory, immediateCount } = opcodes[opcode]!.signature;
    const key = JSON.stringify([
      subject.isPossible.id,
      typeCount,
      memory,
      immediateCount,
      pointers,
      subject.vocabulary.hasKinds,
    ]);
    if (!this.ordinaryBySignature.has(key))
      this.ordinaryBySignature.set(key, ordinaryQueries(subject, opcode, immediateCount));
    return this.ordinaryBySignature.get(key)!.map((query) => ({ ...query, opcode }));
  }

  private usesIn(target: Target): { subject: Subject; opcode: number }[] {
    return this.audit.subjects.flatMap((subject) =>
      subject.standsFor.filter((use) => use.target === target).map(({ opcode }) => ({ subject, opcode })),
    );
  }

  /** Follows the ordinary queries, and the further queries that `witnessesIn` gives for each target. */
  async encounters(
    findings: readonly Finding[],
    method: ReplayMethod,
    witnessesIn: (target: Target) => readonly Query[],
  ): Promise<Encounter[]> {
    const withWitness = findings.filter(({ witness }) => witness);
    if (withWitness.length === 0) return [];
    const bySite = new Map(groupedBy(withWitness, siteKey).map((group) => [siteKey(group[0]!), group]));
    const affected = new Set(withWitness.flatMap(({ affects = [] }) => affects.map(({ opcode }) => opcode)));
    const encounters: Encounter[] = [];
    for (const target of this.audit.targets) {
      const { subtarget } = target;
      const nameOf = (opcode: number) => target.opcodes[opcode]!.signature.name;
      const uses = this.usesIn(target).filter(
        ({ subject, opcode }) =>
          (method.crossesOpcodes || affected.has(nameOf(opcode))) &&
          (method.triesEveryFeatureSet || subtarget !== undefined || subject.target === target),
      );
      if (uses.length === 0) continue;
      const witnesses = witnessesIn(target);
      const follower = await method.start(target);
      try {
        for (const { subject, opcode } of uses) {
          const ordinary = this.ordinary(subject, target, opcode);
          for (const [index, query] of [
            ...ordinary,
            ...witnesses.filter((each) => each.opcode === opcode),
          ].entries())
            for (const site of await follower.faultsOf(query, subject))
              for (const finding of bySite.get(siteKey(site)) ?? [])
                encounters.push({
                  finding,
                  subtarget,
                  query: formatQuery(target, query),
                  blamedOpcode: nameOf(site.opcode),
                  isOrdinary: index < ordinary.length,
                });
        }
      } finally {
        await follower.close?.();
      }
    }
    return encounters;
  }

  /**
   * What the rule at `position` would answer to the ordinary queries if it came first. This describes a rule that no query
   * reaches, in terms that rewording does not change. Empty if the rule matches no ordinary query.
   */
  answersOfRule(position: Position): string[] {
    const isThere = ({ origin }: Rule) =>
      origin.position && positionKey(origin.position) === positionKey(position);
    const answers = new Set<string>();
    for (const subject of this.audit.subjects) {
      const { target, opcode } = subject;
      const rules = subject.rules.filter(isThere);
      for (const query of rules.length > 0 ? this.ordinary(subject, target, opcode) : []) {
        const rule = rules.find(({ condition }) => evaluatorFor(query)(condition));
        if (rule)
          answers.add(`${formatQuery(target, query)} -> ${formatStep(target.pointers, stepOf(rule, query))}`);
      }
    }
    return [...answers].sort();
  }
}
