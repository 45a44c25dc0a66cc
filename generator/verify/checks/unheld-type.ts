// The `unheld-type` check: warns of a type that is Legal for an opcode although no register class can hold it.

import { formatType, kindOf, type Type } from "legalgen/runtime";
import { KIND_INTEGER, KIND_POINTER } from "../../../runtime/format.js";
import { all, any, type Expr, equal, is, not } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Rule, Target } from "../../core/model.js";
import { holdersOf, type RegisterFile } from "../../core/registers.js";
import { sameCount } from "../../core/steps.js";
import { literalType, operandType } from "../../core/type-expr.js";
import type { Check } from "../audit/audit.js";
import { faultyAnswers, isLegal, type Verdict } from "../audit/verdict.js";
import { Subject } from "../queries/subject.js";

const code = "unheld-type";

/** The condition that `classFor` finds a register class for the type at this index. */
function heldAt(index: number, types: readonly Type[]): Expr {
  const own = operandType(index);
  const kindsByLayout = new Map<Expr, Expr[]>();
  for (const type of types) {
    const held = literalType(type);
    const layout = all([sameCount(own, held), equal(own.bits, held.bits)]);
    const kinds = kindsByLayout.get(layout) ?? [];
    const kind = kindOf(type);
    kinds.push(kind === KIND_POINTER ? equal(own.addressSpace, held.addressSpace) : is(own.kind, kind));
    if (kind === KIND_INTEGER) kinds.push(is(own.kind, KIND_POINTER));
    kindsByLayout.set(layout, kinds);
  }
  return any([...kindsByLayout].map(([layout, kinds]) => all([layout, any(kinds)])));
}

const conditions = new WeakMap<RegisterFile, Expr[]>();

/** For each type index, the condition that a register class holds the type. Undefined if the target has no classes. */
function heldIn({ registerFile }: Target): Expr[] | undefined {
  if (!registerFile?.classes.length) return undefined;
  if (!conditions.has(registerFile)) {
    const types = [...holdersOf(registerFile.classes).keys()];
    conditions.set(
      registerFile,
      [0, 1, 2].map((index) => heldAt(index, types)),
    );
  }
  return conditions.get(registerFile);
}

/**
 * Subtargets that share a subject have the same rules, but may have different register classes and so need separate
 * subjects.
 */
function splitByClasses({ standsFor, vocabulary, space }: Subject): Subject[] {
  const subjects = new Map<Expr, Subject>();
  for (const { target, opcode } of standsFor) {
    const key = heldIn(target)?.[0];
    if (!key) continue;
    if (!subjects.has(key)) subjects.set(key, new Subject(target, opcode, vocabulary, space));
    subjects.get(key)!.standsFor.push({ target, opcode });
  }
  return [...subjects.values()];
}

/** The type indices to check. An index that no rule mentions is reported by `unconstrained-type-index` instead. */
function indicesOf({ origin }: Rule, { signature, rules }: Subject): number[] {
  const mentions = rules.reduce((mask, rule) => mask | rule.origin.mentions, 0);
  const indices = [...Array(signature.typeCount).keys()];
  return indices.filter((index) => origin.kind !== "rule" || mentions & (1 << index));
}

function examine(subject: Subject, held: readonly Expr[]): Verdict<Rule> {
  const isReported = (rule: Rule) =>
    all([any(indicesOf(rule, subject).map((index) => not(held[index]!))), not(subject.allows(code, rule))]);
  return faultyAnswers(subject, isLegal, isReported, subject.isReal);
}

export const unheldTypes: Check = {
  code,
  run(audit) {
    for (const subject of audit.eachSubject(audit.subjects.flatMap(splitByClasses))) {
      const held = heldIn(subject.target)!;
      const { outcome, witnesses } = examine(subject, held);
      audit.claim(code, subject, outcome);
      for (const [rule, query] of witnesses) {
        const index = indicesOf(rule, subject).find((each) => !evaluatorFor(query)(held[each]!))!;
        const type = formatType(subject.target.pointers, query.types[index]!);
        const message = `${type} is Legal, but no register class holds it`;
        const isUntested = rule.origin.kind === "rule" && !(rule.origin.mentions & (1 << index));
        const hint = isUntested
          ? `this rule accepts any type${index}; list tuples, such as [[s64, s32]]`
          : 'add the type to a class\'s "types" or "alsoHolds", or exclude it from the rule';
        audit.report(
          { code, severity: "warning", message, position: rule.origin.position!, hint },
          subject,
          query,
        );
      }
    }
  },
};
