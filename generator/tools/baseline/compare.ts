// Decides which findings a baseline knows, without depending on where or how the rules are written.
//
// A finding is split into one record for each opcode and subtarget that it affects. The baseline knows a record if an earlier
// witness still leads to the finding, or else if the rule has the same witness, meaning or text as a recorded one. Apart from
// that, the baseline lists the ordinary queries that fail. A finding that reaches any other ordinary query has grown, and is new.
import { groupedBy } from "../../support/collections.js";
import { lineAt, type Position } from "../../support/position.js";
import type { Finding } from "../../verify/audit/findings.js";
import type { Encounter } from "../../verify/replay/replay.js";

export const CHECK_NAMES = ["plain", "deep", "llvm"] as const;
export type CheckName = (typeof CHECK_NAMES)[number];

/** Either a finding in one opcode and subtarget, or one ordinary query that fails. A field that does not apply is missing. */
export interface BaselineRecord {
  readonly target: string;
  readonly check: CheckName;
  readonly code: string;
  /** Empty if the finding is about no particular subtarget or opcode. */
  readonly subtarget: string;
  readonly opcode: string;
  /** The whole text of the rule that the finding points at. */
  readonly rule?: string;
  /** The first line of that rule. Older baselines have only this, and list no ordinary queries. */
  readonly at?: string;
  /** The operands of a query of this opcode that shows the finding. */
  readonly witness?: string;
  /** For a finding without a witness, a hash of what its rule answers. */
  readonly meaning?: string;
  /** The operands of the ordinary query. */
  readonly ordinary?: string;
  /** `none` or `all`, if the ordinary query fails with exactly that set of features. */
  readonly features?: string;
}

/** What one of the checks found in one description. */
export interface CheckOutcome {
  readonly target: string;
  readonly check: CheckName;
  /** The name under which the findings of a subtarget, or of no subtarget, are recorded. */
  labelOf(subtarget: string | undefined): string;
  /** False for a subtarget that a finding names although it was not among those checked. */
  isInScope(record: BaselineRecord): boolean;
  readonly findings: readonly Finding[];
  readonly encounters: readonly Encounter[];
  meaningOf(finding: Finding): string | undefined;
}

export interface BaselineComparison {
  readonly known: ReadonlySet<Finding>;
  /** For each finding that would be known had it not grown, the first ordinary query that it newly reaches. */
  readonly grown: ReadonlyMap<Finding, Encounter>;
  /** The earlier records that nothing matches any more. */
  readonly mended: readonly BaselineRecord[];
  /** The records that would accept all present findings. */
  readonly records: readonly BaselineRecord[];
}

const withoutLayout = (text: string) =>
  text
    .replace(/("[^"\n]*"|'[^'\n]*')|(^|\s)#.*/g, "$1")
    .replace(/^[\s-]+/, "")
    .replace(/\s+/g, " ")
    .trim();

/** The line at this position. If it starts an item of a list, the item's further lines are included. */
function textOfItem(position: Position): string {
  const { text } = position.source;
  const [first, ...rest] = text.slice(text.lastIndexOf("\n", position.offset - 1) + 1).split("\n");
  const dash = /^ *(?=- )/.exec(first!)?.[0].length;
  if (dash === undefined) return withoutLayout(first!);
  const end = rest.findIndex((line) => /^ *[^\s#]/.test(line) && line.search(/\S/) <= dash);
  return withoutLayout([first, ...rest.slice(0, end < 0 ? undefined : end)].join("\n"));
}

const opcodeIn = (query: string) => query.split(" ")[0]!;
const operandsIn = (query: string) => query.split(" ").slice(1).join(" ");

/** One opcode and subtarget of a finding. */
interface FindingPart {
  readonly finding: Finding;
  readonly record: BaselineRecord;
  readonly encounters: readonly Encounter[];
}

function partsOf(outcome: CheckOutcome): FindingPart[] {
  const { target, check, findings, labelOf } = outcome;
  const byFinding = new Map<Finding, Encounter[]>(findings.map((finding) => [finding, []]));
  for (const encounter of outcome.encounters) byFinding.get(encounter.finding)!.push(encounter);
  return findings.flatMap((finding): FindingPart[] => {
    const { code, position, affects = [] } = finding;
    const meaning = finding.witness ? undefined : outcome.meaningOf(finding);
    const common = { target, check, code, rule: textOfItem(position), ...(meaning && { meaning }) };
    if (affects.length === 0)
      return [{ finding, record: { ...common, subtarget: "", opcode: "" }, encounters: [] }];
    return affects.map(({ opcode, subtarget, witness }) => {
      return {
        finding,
        record: {
          ...common,
          subtarget: labelOf(subtarget),
          opcode,
          ...(witness && { witness: operandsIn(witness) }),
        },
        encounters: byFinding
          .get(finding)!
          .filter(
            (each) =>
              each.subtarget === subtarget && [each.blamedOpcode, opcodeIn(each.query)].includes(opcode),
          ),
      };
    });
  });
}

const queryKeyOf = ({ code, subtarget, features, opcode }: BaselineRecord, operands: string | undefined) =>
  JSON.stringify([code, subtarget, features, opcode, operands]);

/** `earlier` has the baseline's records for the same target, check and subtargets. */
export function compareWithBaseline(
  earlier: readonly BaselineRecord[],
  outcome: CheckOutcome,
): BaselineComparison {
  const { target, check, labelOf } = outcome;
  const recordOf = ({ finding, subtarget, features, query }: Encounter): BaselineRecord => ({
    target,
    check,
    code: finding.code,
    subtarget: labelOf(subtarget),
    opcode: opcodeIn(query),
    ordinary: operandsIn(query),
    ...(features && { features }),
  });
  const keyOf = (encounter: Encounter) => queryKeyOf(recordOf(encounter), operandsIn(encounter.query));
  const indexed = (key: (record: BaselineRecord) => string, records: readonly BaselineRecord[]) =>
    new Map(groupedBy(records, key).map((group) => [key(group[0]!), group]));
  const ofFindings = earlier.filter(({ ordinary }) => ordinary === undefined);
  const failedBefore = indexed(
    (each) => queryKeyOf(each, each.ordinary),
    earlier.filter(({ ordinary }) => ordinary !== undefined),
  );
  const byWitness = indexed((each) => queryKeyOf(each, each.witness), ofFindings);
  const byOpcode = indexed((each) => queryKeyOf(each, undefined), ofFindings);

  const parts = partsOf(outcome).filter(({ record }) => outcome.isInScope(record));
  const matches = new Map<FindingPart, BaselineRecord>();
  const used = new Set<BaselineRecord>();
  for (const part of parts)
    for (const record of part.encounters.flatMap((encounter) => byWitness.get(keyOf(encounter)) ?? [])) {
      matches.set(part, record);
      used.add(record);
    }
  // The weaker kinds of evidence use up their record, so that a second rule that reads like a known one is new.
  const matchOnce = (isMatch: (before: BaselineRecord, part: FindingPart) => boolean) => {
    for (const part of parts.filter((each) => !matches.has(each))) {
      const record = byOpcode
        .get(queryKeyOf(part.record, undefined))
        ?.find((each) => !used.has(each) && isMatch(each, part));
      if (!record) continue;
      matches.set(part, record);
      used.add(record);
    }
  };
  for (const field of ["witness", "meaning", "rule"] as const)
    matchOnce((before, { record }) => before[field] !== undefined && before[field] === record[field]);
  matchOnce(({ at }, { finding }) => at === withoutLayout(lineAt(finding.position)));

  // Each half of a rule that was split in two still reaches ordinary queries, and is known if all of them failed before.
  const isKnown = (part: FindingPart) =>
    matches.has(part) || part.encounters.some((each) => each.isOrdinary && failedBefore.has(keyOf(each)));
  const unknown = new Set(parts.filter((part) => !isKnown(part)).map(({ finding }) => finding));
  const withoutOrdinaryList = new Set(
    [...matches].filter(([, { at }]) => at !== undefined).map(([{ finding }]) => finding),
  );
  const failing = outcome.encounters.filter(({ isOrdinary }) => isOrdinary);
  const grown = new Map<Finding, Encounter>();
  for (const encounter of failing) {
    const { finding } = encounter;
    if (unknown.has(finding) || grown.has(finding) || withoutOrdinaryList.has(finding)) continue;
    if (!failedBefore.has(keyOf(encounter))) grown.set(finding, encounter);
  }

  const failingNow = new Map(failing.map((encounter) => [keyOf(encounter), recordOf(encounter)]));
  return {
    known: new Set(outcome.findings.filter((finding) => !unknown.has(finding) && !grown.has(finding))),
    grown,
    mended: [
      ...ofFindings.filter((record) => !used.has(record)),
      ...[...failedBefore].flatMap(([key, records]) => (failingNow.has(key) ? [] : records)),
    ],
    records: [...parts.map(({ record }) => record), ...failingNow.values()],
  };
}
