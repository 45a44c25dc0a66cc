// Takes findings and a baseline; gives the findings that are new, and the baseline that would accept them all.

import { lineAt } from "../../support/position.js";
import type { Finding } from "../../verify/audit/findings.js";
import { DEEP_CODES } from "../../verify/deep/explorer.js";

export const CHECK_NAMES = ["plain", "deep", "llvm"] as const;
export type CheckName = (typeof CHECK_NAMES)[number];

/**
 * A finding, for one opcode in one subtarget. It has no file or line, so that rules can move, and no witness, which
 * changes with the rules around it. A baseline has it twice if two lines that read alike have it.
 */
export interface Known {
  readonly target: string;
  readonly check: CheckName;
  readonly code: string;
  /** The text of the line that the finding points at. */
  readonly at: string;
  /** Each is empty if the finding is about none. */
  readonly subtarget: string;
  readonly opcode: string;
}

/** What one call has checked of one description. */
export interface Checked {
  readonly target: string;
  /** Undefined if all were checked. */
  readonly subtargets: readonly string[] | undefined;
  /** Those that were chosen in place of a subtarget. */
  readonly features: readonly string[] | undefined;
  readonly findings: ReadonlyMap<CheckName, readonly Finding[]>;
}

/** `own` are the findings that need no LLVM. Only the checks that were run get a key. */
export function byCheck(
  own: readonly Finding[],
  isDeep = false,
  ofLlvm?: readonly Finding[],
): Checked["findings"] {
  const isDeepCode = ({ code }: Finding) => DEEP_CODES.some((each) => each === code);
  const findings = new Map<CheckName, readonly Finding[]>([
    ["plain", own.filter((finding) => !isDeepCode(finding))],
  ]);
  if (isDeep) findings.set("deep", own.filter(isDeepCode));
  if (ofLlvm) findings.set("llvm", ofLlvm);
  return findings;
}

export const keyOf = ({ target, check, code, at, subtarget, opcode }: Known): string =>
  JSON.stringify([target, check, code, at, subtarget, opcode]);

/** Stands for the subtarget. No real one starts with a plus. */
const nameOfChoice = (features: readonly string[]) => `+${features.toSorted().join("+")}`;

/** Without its indentation, its dash and its comment. */
const textOfLine = ({ position }: Finding) =>
  lineAt(position)
    .replace(/("[^"]*"|'[^']*')|(^|\s)#.*/g, "$1")
    .replace(/^[\s-]+/, "")
    .replace(/\s+/g, " ")
    .trim();

/** Each finding with what the baseline must have for it. Findings of one code at one place share their parts. */
function partsOf({ target, features, findings }: Checked): Map<Finding, Known[]> {
  const chosen = features ? nameOfChoice(features) : "";
  const shared = new Map<string, Known>();
  const parts = new Map<Finding, Known[]>();
  for (const [check, ofCheck] of findings) {
    for (const finding of ofCheck) {
      const { code, position, affects = [] } = finding;
      const subjects = affects.map(({ opcode, subtarget = chosen }) => ({ opcode, subtarget }));
      const own = (subjects.length > 0 ? subjects : [{ opcode: "", subtarget: "" }]).map((subject) => {
        const part = { target, check, code, at: textOfLine(finding), ...subject };
        const place = `${keyOf(part)} ${position.offset} ${position.source.name}`;
        return shared.get(place) ?? shared.set(place, part).get(place)!;
      });
      parts.set(finding, own);
    }
  }
  return parts;
}

/** Those of `items` that are left when each of `others` has cancelled one that equals it. */
function without(items: Iterable<Known>, others: Iterable<Known>): Known[] {
  const counts = new Map<string, number>();
  for (const other of others) counts.set(keyOf(other), (counts.get(keyOf(other)) ?? 0) + 1);
  return [...items].filter((item) => {
    const left = counts.get(keyOf(item)) ?? 0;
    counts.set(keyOf(item), left - 1);
    return left <= 0;
  });
}

export interface Comparison {
  /** The findings that the baseline has, for every opcode and subtarget that they are about. */
  readonly known: ReadonlySet<Finding>;
  /** What the baseline has and the checks no longer find. It says nothing of checks or subtargets that were not run. */
  readonly gone: readonly Known[];
  readonly updated: readonly Known[];
}

export function compare(baseline: readonly Known[], checked: Checked): Comparison {
  const parts = partsOf(checked);
  const found = new Set([...parts.values()].flat());
  const added = new Set(without(found, baseline));
  const subtargets = checked.features ? [nameOfChoice(checked.features)] : checked.subtargets;
  const wasChecked = ({ target, check, subtarget }: Known) =>
    target === checked.target &&
    checked.findings.has(check) &&
    (subtargets ? subtargets.includes(subtarget) : !subtarget.startsWith("+"));
  const gone = without(baseline.filter(wasChecked), found);
  return {
    known: new Set(
      [...parts].filter(([, own]) => !own.some((part) => added.has(part))).map(([finding]) => finding),
    ),
    gone,
    updated: [...without(baseline, gone), ...added],
  };
}
