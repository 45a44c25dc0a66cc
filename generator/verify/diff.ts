// Compares two targets by what they answer.
import { Action, formatStep, makeStep, NO_TYPE, type PointerSizes } from "legalgen/runtime";
import { all, any, constant, type Expr, equal, FALSE, not, select, TRUE } from "../core/expr.js";
import { decidingRule, stepOf } from "../core/interpreter.js";
import type { OpcodeRules, Query, Rule, Target } from "../core/model.js";
import { formatQuery } from "../core/query-text.js";
import { answeredType, newTypeExists, sameType } from "../core/steps.js";
import type { Progress } from "./audit.js";
import { type ExplainedStep, sourceOf } from "./explain.js";
import { describeExtent } from "./extent.js";
import { answerKey, meaningKey } from "./keys.js";
import { partsByRule } from "./reach.js";
import { type Sampled, searchSamples } from "./samples.js";
import type { Formula } from "./solver/formulas.js";
import type { Region } from "./solver/region.js";
import { findPoint, isPoint } from "./solver/solve.js";
import type { Point } from "./solver/solver.js";
import { Spaces } from "./space.js";
import { vocabularyOf } from "./vocabulary.js";

export type Decision = Pick<ExplainedStep, "answer" | "rule" | "source">;

/** The queries of an opcode for which these two rules decide, and disagree. */
export interface Difference {
  readonly opcode: string;
  /** Bounds on the queries, in words. Missing if they were out of reach. */
  readonly region: string | undefined;
  /** The smallest of them. */
  readonly example: string;
  readonly before: Decision;
  readonly after: Decision;
}

export interface DiffResult {
  /** Changes that no query shows: opcodes that come, go or take other operands, and pointer sizes. */
  readonly declarations: readonly string[];
  readonly differences: readonly Difference[];
  /** The opcodes that may differ in more than is listed, since they were only searched. */
  readonly searched: readonly string[];
  /** Whether the two are proved to answer alike. */
  readonly isSame: boolean;
}

interface Found {
  readonly query: Query;
  readonly region: string | undefined;
}

interface Comparison {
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

function preferring(known: { region: Region; point: Point }, wish: Formula): typeof known {
  const region = known.region.where(wish);
  const point = findPoint(region);
  return isPoint(point) ? { region: region!, point } : known;
}

function compare(a: OpcodeRules, b: OpcodeRules, sampled: Sampled): Comparison {
  const { space, opcode, vocabulary } = sampled;
  const found = new Map<string, Found>();
  const pairKey = (first: Rule, second: Rule) => `${a.rules.indexOf(first)} ${b.rules.indexOf(second)}`;
  let isComplete = true;

  function examine(key: string, region: Region | undefined): void {
    const answer = findPoint(region);
    if (answer === "unknown") isComplete = false;
    if (!isPoint(answer)) return;
    // It says more to show types that the descriptions speak of, and a query that a real instruction gives.
    const whole = { region: region!, point: answer };
    const usual = preferring(whole, space.formula(space.isIn(vocabulary)));
    const real = preferring(usual, space.formula(a.signature.wellFormed));
    found.set(key, {
      query: space.smallest(real.region, real.point, opcode),
      region: describeExtent(space, usual.region, vocabulary.hasKinds || usual === whole),
    });
  }

  const hasEnded = space.solver.finishes(WORK_ON_OPCODE, () => {
    for (const [first, part] of partsByRule(space, a.rules, space.queries(true), () => true)) {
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

function pointerChanges(a: PointerSizes, b: PointerSizes): string[] {
  const sized = (bits: number | undefined) => (bits ? `${bits} bits` : "no size");
  return Object.keys({ ...a, ...b })
    .map(Number)
    .filter((space) => a[space] !== b[space])
    .map((space) => `p${space} had ${sized(a[space])} and has ${sized(b[space])}`);
}

export function diff(before: Target, after: Target, onProgress?: (progress: Progress) => void): DiffResult {
  const declarations = pointerChanges(before.pointers, after.pointers);
  const [first, second] = [vocabularyOf(before), vocabularyOf(after)];
  const vocabulary = {
    hasKinds: first.hasKinds || second.hasKinds,
    pointers: [...first.pointers, ...second.pointers],
  };
  // Any other pointer is printed with its size, so that an example is the same query on both sides.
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

  const remaining = new Map(after.opcodes.map((each) => [each.signature.name, each]));
  const spaces = new Spaces();
  const known = new Map<string, Comparison[]>();
  const differences: Difference[] = [];
  const searched: string[] = [];
  before.opcodes.forEach((a, opcode) => {
    const { name, typeCount, memory } = a.signature;
    const b = remaining.get(name);
    remaining.delete(name);
    if (!b || b.signature.typeCount !== typeCount || b.signature.memory !== memory) {
      declarations.push(b ? `${name} takes other operands` : `${name} is gone`);
      return;
    }
    const meanings = [meaningKey(a.rules), meaningKey(b.rules)];
    if (meanings[0] === meanings[1]) return;
    onProgress?.({ code: "diff", opcode: name, fraction: opcode / before.opcodes.length });
    const key = [typeCount, memory, a.signature.wellFormed.id, ...meanings].join();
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
  for (const name of remaining.keys()) declarations.push(`${name} is new`);
  return {
    declarations,
    differences,
    searched,
    isSame: declarations.length + differences.length + searched.length === 0,
  };
}
