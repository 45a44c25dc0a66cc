// The `unreachable-rule` check: warns of a rule that answers no query in any subtarget. It asks the solver for a query
// that matches the rule and no earlier one, and names the earlier rules that hide it if there is none.

import type { Description } from "../../core/description.js";
import { FALSE } from "../../core/expr.js";
import { decidingRule } from "../../core/interpreter.js";
import type { Entry, Origin, Rule } from "../../core/model.js";
import { locate, type Position, positionKey } from "../../support/position.js";
import { type Audit, type Check, OUT_OF_WORK, PROVED, REFUTED, TOO_MANY_FEATURES } from "../audit/audit.js";
import { WORK_ON_CLAIM } from "../audit/verdict.js";
import { searchSamples } from "../queries/samples.js";
import type { Subject } from "../queries/subject.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint } from "../solver/solve.js";

const code = "unreachable-rule";
const MOST_HIDERS = 8;

/** The source rule that a lowered rule came from. The rules of size tables count as the entry's `fallback` rule. */
function writtenAs({ entry }: Subject, { origin }: Rule): Origin | undefined {
  if (origin.kind === "rule") return origin;
  return origin.name === "no rule matches"
    ? undefined
    : entry.written.find(({ name }) => name === "fallback");
}

/**
 * Which of the wanted source rules answer some query of the region, and for which of them the solver could not tell.
 */
function reachedIn(
  subject: Subject,
  region: () => Region | undefined,
  isWanted: (origin: Origin) => boolean,
) {
  const reached = new Set<Origin>();
  const doubted = new Set<Origin>();
  const isOpen = (rule: Rule) => {
    const origin = writtenAs(subject, rule);
    return !!origin && !reached.has(origin) && isWanted(origin);
  };
  const hasEnded = subject.space.solver.finishes(WORK_ON_CLAIM, () => {
    for (const [rule, part] of subject.partsByRule(region(), isOpen)) {
      const answer = findPoint(part);
      if (answer !== "none") (isPoint(answer) ? reached : doubted).add(writtenAs(subject, rule)!);
    }
  });
  return { reached, doubted: hasEnded ? [...doubted] : subject.entry.written };
}

/** The earlier rules that answer the queries which the rule at `key` matches. */
function hidersOf(subject: Subject, key: string): Origin[] {
  const isOwn = (origin: Origin | undefined) => !!origin && positionKey(origin.position!) === key;
  return subject.rules
    .filter((rule) => isOwn(writtenAs(subject, rule)))
    .slice(0, MOST_HIDERS)
    .flatMap(({ condition }) => [
      ...reachedIn(
        subject,
        () => subject.where(condition),
        (origin) => !isOwn(origin),
      ).reached,
    ]);
}

function describe(position: Position, hiders: readonly Origin[]) {
  const places = [...new Map(hiders.map((hider) => [positionKey(hider.position!), hider])).values()];
  const related = places
    .slice(0, MOST_HIDERS)
    .map((hider) => ({ message: "hidden by this rule", position: hider.position! }));
  const names = places.map(({ name, position: own }) => {
    const { file, line } = locate(own!);
    return `${name} ${own!.source.name === position.source.name ? "on line " : `at ${file}:`}${line}`;
  });
  return places.length > 0
    ? {
        message: `no query reaches this rule: it is hidden by ${names.join(", ")}`,
        related,
        hint: "move this rule above the one that hides it, or remove it",
      }
    : { message: "no query reaches this rule: it matches none, in any subtarget" };
}

/** A rule in an included file that the features always disable is not reported, since it may serve other targets. */
const isInMainFile = ({ files }: Description, { position }: Origin): boolean =>
  position!.source.name === files.at(-1);

/** Reports the size tables of an entry that has rules but no `fallback`, which is the only way to reach the tables. */
function reportIdleTables(audit: Audit, subjects: readonly Subject[], doubted: ReadonlySet<string>): void {
  const isHandedOver = ({ written, omitted }: Entry) =>
    written.length === 0 || [...written, ...omitted].some(({ name }) => name === "fallback");
  const used = new Set(
    subjects.filter(({ entry }) => isHandedOver(entry)).map(({ entry }) => positionKey(entry.position)),
  );
  for (const subject of subjects) {
    const { position, tables } = subject.entry;
    if (
      used.has(positionKey(position)) ||
      doubted.has(positionKey(position)) ||
      subject.allows(code) !== FALSE
    )
      continue;
    for (const table of tables) {
      const message = "no query reaches this size table: no rule hands over to it";
      audit.claim(code, subject, REFUTED);
      audit.report({
        code,
        severity: "warning",
        message,
        position: table,
        hint: 'end the rules with "fallback"',
      });
    }
  }
}

export const unreachableRules: Check = {
  code,
  run(audit) {
    const subjects = audit.allSubjects();
    const [reached, doubted] = [new Set<string>(), new Set<string>()];
    const keysOf = (origins: Iterable<Origin>) => [...origins].map(({ position }) => positionKey(position!));
    for (const subject of audit.eachSubject(subjects)) {
      const { entry } = subject;
      if (!audit.seesAllOf(subject.signature.name))
        for (const key of [positionKey(entry.position), ...keysOf([...entry.written, ...entry.omitted])])
          doubted.add(key);
      const isOpen = ({ position }: Origin) => !reached.has(positionKey(position!));
      const own = reachedIn(subject, () => subject.queries, isOpen);
      for (const key of keysOf(own.reached)) reached.add(key);
      if (!own.doubted.some(isOpen)) continue;
      const sampled = searchSamples(subject, [subject], (query) =>
        writtenAs(subject, decidingRule(subject.rules, query)),
      );
      for (const key of keysOf(sampled.keys())) reached.add(key);
      for (const key of keysOf(own.doubted)) doubted.add(key);
    }

    const dead = new Map<string, { position: Position; hiders: Origin[] }>();
    for (const subject of subjects) {
      const { target, entry, rules } = subject;
      const applied = new Set(rules.map((rule) => writtenAs(subject, rule)));
      const judged = [...entry.written, ...entry.omitted].filter(
        (origin) => applied.has(origin) || isInMainFile(audit.description, origin),
      );
      const open = judged.filter(
        ({ position, allow }) =>
          !reached.has(positionKey(position!)) &&
          ![...target.allow, ...entry.allow, ...allow].some((each) => each.code === code),
      );
      const hidden = open.filter(({ position }) => !doubted.has(positionKey(position!)));
      const doubt = audit.seesAllOf(subject.signature.name) ? OUT_OF_WORK : TOO_MANY_FEATURES;
      audit.claim(code, subject, hidden.length > 0 ? REFUTED : open.length > 0 ? doubt : PROVED);
      for (const origin of hidden) {
        const key = positionKey(origin.position!);
        dead.set(key, {
          position: origin.position!,
          hiders: [...(dead.get(key)?.hiders ?? []), ...hidersOf(subject, key)],
        });
      }
    }
    reportIdleTables(audit, subjects, doubted);
    for (const { position, hiders } of dead.values())
      audit.report({ code, severity: "warning", position, ...describe(position, hiders) });
  },
};
