import type { Description } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import { groupedBy } from "../../support/collections.js";
import { byPlace, locate, type Position, positionKey } from "../../support/position.js";
import { type Finding, listed, withExtent } from "../audit/findings.js";
import { explanationOf, formatExplanation } from "../explain.js";
import type { Answer } from "./answers.js";
import { earlierImpossibleStep, type RunFault } from "./blame.js";
import { backendOf } from "./legalizer.js";
import { mirFile } from "./mir.js";
import { bySize, isTranslated, rarityOf } from "./witnesses.js";

const opcodeName = ({ opcodes }: Target, { query }: Answer) => opcodes[query.opcode]!.signature.name;

/** A fault, with the function that showed it. */
export interface Sighting extends RunFault {
  readonly target: Target;
  readonly body: readonly string[];
}

export interface LlvmFinding extends Finding {
  /** The text of a `.mir` file that reproduces the finding. */
  readonly mir: string;
  /** If LLVM reached the fault only after steps that the step facts call impossible: the rules of those steps. */
  readonly follows?: readonly Position[];
}

const NOT_FROM_IR =
  "this query does not come straight from IR, but a combiner or another step may produce it";

function findingOf(description: Description, sightings: readonly Sighting[]): LlvmFinding {
  const rarity = ({ target, path: [first] }: Sighting) => rarityOf(target, first!.query);
  const isBetterWitness = (a: Sighting, b: Sighting) =>
    (rarity(a) - rarity(b) || a.path.length - b.path.length || bySize(a.path[0]!.query, b.path[0]!.query)) <
    0;
  const best = sightings.reduce((a, b) => (isBetterWitness(b, a) ? b : a));
  const { target, code, message, path, end, blamed, body } = best;
  const diagnostic = { code, severity: "error", message, position: blamed.rule.origin.position! } as const;
  const uses = sightings.map(({ target, blamed: { query } }) => ({ target, opcode: query.opcode, query }));
  const chain = explanationOf(target, {
    steps: path.map((answer) => ({ ...answer, fault: undefined })),
    end,
  });
  const causes = sightings.map((each) => earlierImpossibleStep(each.target, each.path)?.rule.origin.position);
  return {
    ...(causes.every((cause) => cause !== undefined) && { follows: [...new Set(causes)] }),
    ...withExtent(description, diagnostic, uses, target.subtarget === undefined ? target.features : []),
    ...(!isTranslated(opcodeName(target, path[0]!), path[0]!.query) && { hint: NOT_FROM_IR }),
    witness: chain.steps[0]!.query,
    subtarget: target.subtarget,
    chain,
    mir: mirFile(backendOf(target), body, [`${message} [${code}]`, ...formatExplanation(chain)]),
  };
}

/** Returns one finding for each rule and code, with the witness that a program is most likely to contain. */
export function findingsOf(description: Description, sightings: readonly Sighting[]): LlvmFinding[] {
  const groups = groupedBy(
    sightings,
    ({ code, blamed }) => `${code} ${positionKey(blamed.rule.origin.position!)}`,
  );
  return groups.map((group) => findingOf(description, group)).sort(byPlace);
}

/** Whether the rule that `other` blames is on the chain of `finding`. */
function passesThrough(finding: Finding, other: Finding): boolean {
  const { file, line, column } = locate(other.position);
  return !!finding.chain?.steps.some(
    ({ source }) => source?.file === file && source.line === line && source.column === column,
  );
}

/** The two checks may blame different rules of one loop, or of one path to a refused instruction. */
const isSameFault = (a: Finding, b: Finding): boolean =>
  a.code === b.code &&
  (positionKey(a.position) === positionKey(b.position) ||
    (a.code !== "impossible-step" && passesThrough(a, b) && passesThrough(b, a)));

/**
 * Leaves out each of `others` that shows the same fault as one of LLVM's findings. LLVM's finding is the one to keep,
 * since it comes with a `.mir` file. Its hint names any further opcodes for which `--deep` found the fault.
 * A hang or a refusal in LLVM is left out instead if it only follows from an impossible step in `others`.
 */
export function withoutDuplicates(
  others: readonly Finding[],
  ofLlvm: readonly LlvmFinding[],
): { others: Finding[]; ofLlvm: LlvmFinding[] } {
  const opcodesOf = ({ affects = [] }: Finding) => affects.map(({ opcode }) => opcode);
  function merged(finding: LlvmFinding): LlvmFinding {
    const alike = others.filter((other) => isSameFault(finding, other));
    const further = alike.flatMap(opcodesOf).filter((opcode) => !opcodesOf(finding).includes(opcode));
    if (further.length === 0) return finding;
    return {
      ...finding,
      hint: [`--deep also finds this for ${listed(further)}`, finding.hint ?? []].flat().join("; "),
    };
  }
  const impossible = new Set(
    others.filter(({ code }) => code === "impossible-step").map(({ position }) => positionKey(position)),
  );
  const isConsequence = ({ code, follows }: LlvmFinding) =>
    code !== "impossible-step" && follows?.every((position) => impossible.has(positionKey(position)));
  const kept = ofLlvm.filter((finding) => !isConsequence(finding));
  return {
    others: others.filter((other) => !kept.some((finding) => isSameFault(finding, other))),
    ofLlvm: kept.map(merged),
  };
}
