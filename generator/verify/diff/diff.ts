// Proves that two targets answer every query alike, or finds examples where they do not.
//
// For each opcode, the queries are divided by the rule that answers them in the first target, and each part by the
// rule in the second. For each such pair of rules, the solver looks for a query with different answers. If it gives
// up, samples are compared instead.
import { Action, formatStep, makeStep, NO_TYPE } from "legalgen/runtime";
import type { Description } from "../../core/description.js";
import { all, any, constant, type Expr, equal, FALSE, not, select, TRUE } from "../../core/expr.js";
import {
  coverFeatures,
  type FeatureCover,
  groupOf,
  targetWith,
  withoutSubtargets,
} from "../../core/feature-cover.js";
import { decidingRule, stepOf } from "../../core/interpreter.js";
import type { OpcodeRules, Rule, Target } from "../../core/model.js";
import { formatQuery, type Query } from "../../core/query.js";
import { answeredType, newTypeExists, sameType } from "../../core/steps.js";
import type { Progress } from "../audit/audit.js";
import { type ExplainedStep, sourceOf } from "../explain.js";
import { answerKey, meaningKey, partsByRule } from "../queries/rule-regions.js";
import { type Sampled, searchSamples } from "../queries/samples.js";
import { Spaces } from "../queries/space.js";
import { isKnownKind, isKnownPointer, vocabularyOf } from "../queries/vocabulary.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint, preferring } from "../solver/solve.js";
import { changedCheckKeys } from "./check-keys.js";
import { changedDeclarations, changedFeatures, type DeclarationChange } from "./declarations.js";
import { describeExtent } from "./extent.js";

export type Decision = Pick<ExplainedStep, "answer" | "rule" | "source">;

/** A pair of rules, one from each target, that answer some of the same queries differently. */
export interface Difference {
  readonly opcode: string;
  /** Bounds on those queries, in words. Missing if the solver could not find them. */
  readonly region: string | undefined;
  /** The smallest such query. */
  readonly example: string;
  readonly before: Decision;
  readonly after: Decision;
  /** When all feature sets are compared, the features that the difference needs. Missing if it needs none. */
  readonly features?: readonly string[];
}

export interface DiffResult {
  /** Changes that no answer shows: to pointer sizes, opcode declarations, registers, features and the `llvm` key. */
  readonly declarations: readonly string[];
  /** Changes to keys that only `check` reads, such as `mustHandle`. They do not affect `isSame`. Missing if there are none. */
  readonly notes?: readonly string[];
  readonly differences: readonly Difference[];
  /** The opcodes for which the solver gave up, and which may therefore have more differences than are listed. */
  readonly searched: readonly string[];
  /** Whether the two are proved to answer alike. */
  readonly isSame: boolean;
}

interface Found {
  readonly query: Query;
  readonly region: string | undefined;
}

interface OpcodeComparison {
  readonly found: Found[];
  readonly isComplete: boolean;
}

const WORK_ON_OPCODE = 10_000_000;

function answersDiffer(a: Rule, b: Rule): Expr {
  const [hasA, hasB] = [a.newType ? newTypeExists(a) : FALSE, b.newType ? newTypeExists(b) : FALSE];
  const headOf = (rule: Rule) => constant(makeStep(rule.action, rule.typeIndex, NO_TYPE));
  const [headA, headB] = [a, b].map((rule) =>
    select(newTypeExists(rule), headOf(rule), constant(Action.Unsupported)),
  );
  const sameTypes = a.newType && b.newType ? sameType(answeredType(a)!, answeredType(b)!) : TRUE;
  return not(all([equal(headA!, headB!), any([all([not(hasA), not(hasB)]), all([hasA, hasB, sameTypes])])]));
}

function compare(a: OpcodeRules, b: OpcodeRules, sampled: Sampled): OpcodeComparison {
  const { space, opcode, vocabulary } = sampled;
  const found = new Map<string, Found>();
  const pairKey = (first: Rule, second: Rule) => `${a.rules.indexOf(first)} ${b.rules.indexOf(second)}`;
  let isComplete = true;

  function examine(key: string, region: Region | undefined): void {
    const answer = findPoint(region);
    if (answer === "unknown") isComplete = false;
    if (!isPoint(answer)) return;
    // Prefer an example with types that the descriptions mention, and then a well-formed one.
    const whole = { region: region!, point: answer };
    const isKnown = all([
      isKnownKind(vocabulary),
      any([a, b].map((each) => isKnownPointer(vocabulary, each))),
    ]);
    const usual = preferring(whole, space.formula(space.everyType(isKnown)));
    const real = preferring(usual, space.formula(a.signature.wellFormed));
    found.set(key, {
      query: space.smallest(real.region, real.point, opcode),
      region: describeExtent(space, usual.region, vocabulary.hasKinds || usual === whole),
    });
  }

  const hasEnded = space.solver.finishes(WORK_ON_OPCODE, () => {
    for (const [first, part] of partsByRule(space, a.rules, space.queries, () => true)) {
      if (findPoint(part) === "none") continue;
      const isTwin = (rule: Rule) => answerKey(rule) === answerKey(first);
      for (const [second, both] of partsByRule(space, b.rules, part, (rule) => !isTwin(rule)))
        examine(pairKey(first, second), both.where(space.formula(answersDiffer(first, second))));
    }
  });
  if (hasEnded && isComplete) return { found: [...found.values()], isComplete };

  const examples = searchSamples(sampled, [a, b], (query) => {
    const [first, second] = [decidingRule(a.rules, query), decidingRule(b.rules, query)];
    return stepOf(first, query) === stepOf(second, query) ? undefined : pairKey(first, second);
  });
  for (const [key, query] of examples) if (!found.has(key)) found.set(key, { query, region: undefined });
  return { found: [...found.values()], isComplete: false };
}

/** The state that the comparisons of one run share. */
interface DiffRun {
  readonly spaces: Spaces;
  readonly known: Map<string, OpcodeComparison[]>;
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

function changedAnswers(before: Target, after: Target, { spaces, known, onProgress }: DiffRun) {
  const [first, second] = [vocabularyOf(before), vocabularyOf(after)];
  const vocabulary = {
    hasKinds: first.hasKinds || second.hasKinds,
    pointers: [...first.pointers, ...second.pointers],
  };
  // A pointer whose size differs between the targets is printed with its size, so that an example means the same query
  // in both.
  const pointers = Object.fromEntries(
    Object.entries(before.pointers).filter(([space, bits]) => after.pointers[Number(space)] === bits),
  );
  const decision = ({ rules }: OpcodeRules, query: Query): Decision => {
    const rule = decidingRule(rules, query);
    return {
      answer: formatStep(pointers, stepOf(rule, query)),
      rule: rule.origin.name,
      source: sourceOf(rule.origin),
    };
  };

  const versions = new Map(after.opcodes.map((each) => [each.signature.name, each]));
  const differences: Difference[] = [];
  const searched: string[] = [];
  before.opcodes.forEach((a, opcode) => {
    const { name, typeCount, memory } = a.signature;
    const b = versions.get(name);
    // The operands differ, so no query fits both versions. `changedDeclarations` reports that.
    if (!b || b.signature.typeCount !== typeCount || b.signature.memory !== memory) return;
    const meanings = [meaningKey(a.rules), meaningKey(b.rules)];
    if (meanings[0] === meanings[1]) return;
    onProgress?.({ code: "diff", opcode: name, fraction: opcode / before.opcodes.length });
    const key = [
      typeCount,
      memory,
      a.signature.immediateCount,
      b.signature.immediateCount,
      a.signature.wellFormed.id,
      ...meanings,
    ].join();
    const comparisons =
      known.get(key) ?? spaces.ofOpcode([a, b]).map((space) => compare(a, b, { space, opcode, vocabulary }));
    known.set(key, comparisons);
    if (comparisons.some(({ isComplete }) => !isComplete)) searched.push(name);
    for (const { query, region } of comparisons.flatMap(({ found }) => found)) {
      const example = formatQuery({ ...before, pointers }, { ...query, opcode });
      differences.push({
        opcode: name,
        region,
        example,
        before: decision(a, query),
        after: decision(b, query),
      });
    }
  });
  return { differences, searched };
}

function resultOf(
  declarations: string[],
  differences: Difference[],
  searched: string[],
  notes: string[],
): DiffResult {
  const isSame = declarations.length + differences.length + searched.length === 0;
  return { declarations, differences, searched, isSame, ...(notes.length > 0 && { notes }) };
}

export function diff(before: Target, after: Target, onProgress?: DiffRun["onProgress"]): DiffResult {
  const spaces = new Spaces();
  const { differences, searched } = changedAnswers(before, after, { spaces, known: new Map(), onProgress });
  const declarations = changedDeclarations(before, after).map(({ text }) => text);
  const notes = changedCheckKeys(before, after, spaces).map(({ text }) => text);
  return resultOf(declarations, differences, searched, notes);
}

/** The sets of features with which only one of the descriptions loads. */
const changedLoading = (sides: readonly Description[], { refused }: FeatureCover): string[] =>
  refused.flatMap((features) => {
    const [a, b] = sides.map((side) => targetWith(side, features));
    const when = features.join(", ") || "no features";
    return a || b ? `with ${when}, the description loads only ${a ? "before" : "after"}` : [];
  });

/** Compares two descriptions in every combination of their features, whatever subtargets they have. */
export function diffAllFeatures(
  before: Description,
  after: Description,
  onProgress?: DiffRun["onProgress"],
): DiffResult {
  const sides = [before, after].map(withoutSubtargets);
  const names = [
    ...new Set(sides.flatMap(({ targets }) => targets[0]!.opcodes.map(({ signature }) => signature.name))),
  ];
  const targetGroup = () => [
    ...new Set([
      ...groupOf(sides, undefined, true),
      ...sides.flatMap((side) => side.featureUse().ofLlvmSubtarget),
    ]),
  ];
  const cover = coverFeatures(sides, () => [targetGroup(), ...names.map((name) => groupOf(sides, name))]);
  const ofTarget = targetGroup();
  const run = { spaces: new Spaces(), known: new Map(), onProgress };
  const declarations = new Map<string, string>();
  const notes = new Map<string, string>();
  const differences = new Map<string, Difference>();
  const searched = new Set(names.filter((name) => !cover.covers(groupOf(sides, name))));
  if (!cover.covers(ofTarget)) searched.add("the pointers and registers");
  for (const [a, b] of cover.targets as [Target, Target][]) {
    const needed = (opcode: string | undefined) =>
      (opcode ? groupOf(sides, opcode) : ofTarget).filter((each) =>
        [...a.features, ...b.features].includes(each),
      );
    const addNew = (known: Map<string, string>, changes: readonly DeclarationChange[]) => {
      for (const { text, opcode } of changes) {
        const features = needed(opcode).join(", ");
        if (!known.has(text)) known.set(text, features ? `with ${features}, ${text}` : text);
      }
    };
    addNew(declarations, changedDeclarations(a, b));
    addNew(notes, changedCheckKeys(a, b, run.spaces));
    const answers = changedAnswers(a, b, run);
    for (const name of answers.searched) searched.add(name);
    for (const difference of answers.differences) {
      const [key, features] = [JSON.stringify(difference), needed(difference.opcode)];
      if (!differences.has(key) || features.length < (differences.get(key)!.features?.length ?? 0))
        differences.set(key, { ...difference, ...(features.length > 0 && { features }) });
    }
  }
  return resultOf(
    [...changedFeatures(before, after), ...changedLoading(sides, cover), ...declarations.values()],
    [...differences.values()],
    [...searched],
    [...notes.values()],
  );
}
