// Takes the faults of all runs; gives one finding for each rule and each way in which it goes wrong.
import type { Description } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import { groupedBy } from "../../support/grouped.js";
import { byPlace, positionKey } from "../../support/position.js";
import { type Finding, withExtent } from "../audit/findings.js";
import { explanationOf, formatExplanation } from "../explain.js";
import { backendOf } from "./backend.js";
import type { Fault } from "./faults.js";
import { mirFile } from "./mir.js";
import { byPlainness, oddityOf } from "./plainness.js";

export interface Sighting extends Fault {
  readonly target: Target;
  readonly body: readonly string[];
}

export interface LlvmFinding extends Finding {
  /** The text of a `.mir` file that shows it. */
  readonly mir: string;
}

function isPlainer({ path: a }: Sighting, { path: b }: Sighting): boolean {
  const [first, second] = [a[0]!.query, b[0]!.query];
  return (oddityOf(first) - oddityOf(second) || a.length - b.length || byPlainness(first, second)) < 0;
}

function findingOf(description: Description, sightings: readonly Sighting[]): LlvmFinding {
  const best = sightings.reduce((a, b) => (isPlainer(b, a) ? b : a));
  const { target, code, note, path, end, blamed, body } = best;
  const message = note ? `${best.message}: ${note}` : best.message;
  const diagnostic = { code, severity: "error", message, position: blamed.rule.origin.position! } as const;
  const uses = sightings.map((each) => ({ target: each.target, opcode: each.blamed.query.opcode }));
  const chain = explanationOf(target, {
    steps: path.map((answer) => ({ ...answer, fault: undefined })),
    end,
  });
  return {
    ...withExtent(description, diagnostic, uses, target.subtarget === undefined ? target.features : []),
    witness: chain.steps[0]!.query,
    subtarget: target.subtarget,
    chain,
    mir: mirFile(backendOf(target), body, [`${message} [${code}]`, ...formatExplanation(chain)]),
  };
}

export function findingsOf(description: Description, sightings: readonly Sighting[]): LlvmFinding[] {
  const groups = groupedBy(
    sightings,
    ({ message, blamed }) => `${message} ${positionKey(blamed.rule.origin.position!)}`,
  );
  return groups.map((group) => findingOf(description, group)).sort(byPlace);
}
