// `--baseline`: sets aside the findings that a baseline file knows, and rewrites the file for `--update-baseline`.
import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Description } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { parseQuery } from "../../front/cases/query.js";
import { InputError } from "../../support/diagnostic.js";
import { counted } from "../../support/limits.js";
import type { Finding } from "../../verify/audit/findings.js";
import { DEEP_CODES } from "../../verify/deep/explorer.js";
import { throughLlvm } from "../../verify/replay/in-llvm.js";
import {
  ALONG_CHAINS,
  type Encounter,
  Replayer,
  type ReplayMethod,
  THROUGH_STEP_TREES,
} from "../../verify/replay/replay.js";
import { digestOf } from "../build/digests.js";
import { applyChanges, changesIn } from "../build/outputs.js";
import { buildDriver, type LlvmCheckOptions } from "../llvm/driver.js";
import { findToolchain } from "../llvm/toolchain.js";
import { type BaselineRecord, type CheckName, compareWithBaseline } from "./compare.js";
import { formatBaseline, readBaseline } from "./file.js";

const MEANING_LENGTH = 8;

/** What stands for the subtarget if features were chosen instead. No subtarget's name starts with a plus. */
function labelOfFeatures(
  { targets }: Description,
  { features, allFeatures }: LlvmCheckOptions,
): string | undefined {
  if (allFeatures && targets[0]!.subtarget !== undefined) return "+*";
  return features && `+${features.toSorted().join("+")}`;
}

/** Leaves out a witness that can no longer be read, because its opcode or pointer type is gone. */
function witnessesIn(target: Target, records: readonly BaselineRecord[]): Query[] {
  const texts = records.flatMap(({ opcode, witness }) =>
    witness === undefined ? [] : `${opcode} ${witness}`,
  );
  return [...new Set(texts)].flatMap((text) => {
    try {
      return parseQuery(target, text);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

function withGrowthHint<Found extends Finding>(
  finding: Found,
  { query, subtarget, features }: Encounter,
): Found {
  const where = features
    ? ` with ${features === "all" ? "all" : "no"} features`
    : subtarget === undefined
      ? ""
      : ` in ${subtarget}`;
  return { ...finding, hint: `the baseline has this finding, but it now also affects ${query}${where}` };
}

/** The baseline's view of one checked description. */
export interface BaselineFilter {
  /** Leaves out the known findings of the checks that need no LLVM. */
  ofOwnChecks(findings: readonly Finding[]): Promise<Finding[]>;
  ofLlvm<Found extends Finding>(findings: readonly Found[]): Promise<Found[]>;
  summaryLines(): string[];
}

/** One description under comparison, and the counts for its summary. */
interface BaselineRun {
  readonly description: Description;
  readonly options: LlvmCheckOptions;
  readonly totals: { accepted: number; isAnyMended: boolean; isOldFormat: boolean };
}

export class Baseline {
  private records: readonly BaselineRecord[];

  constructor(
    private readonly path: string,
    private readonly isUpdated: boolean,
  ) {
    const exists = existsSync(path);
    if (!exists && !isUpdated)
      throw new Error(`there is no baseline ${path}; write it with legalgen check --update-baseline`);
    this.records = exists ? readBaseline(path) : [];
  }

  /** Returns the new findings of one check. The records of other checks, targets and subtargets are left alone. */
  private async newFindings<Found extends Finding>(
    { description, options, totals }: BaselineRun,
    check: CheckName,
    findings: readonly Found[],
    method: ReplayMethod,
  ): Promise<Found[]> {
    const featureLabel = labelOfFeatures(description, options);
    const labelOf = (subtarget: string | undefined) => featureLabel ?? subtarget ?? "";
    const labels = featureLabel ? [featureLabel] : options.subtargets;
    // A finding about no opcode, such as a warning from loading, is reported whichever subtargets are checked.
    const isInScope = (record: BaselineRecord) =>
      record.target === description.name &&
      record.check === check &&
      (!record.opcode || (labels ? labels.includes(record.subtarget) : !record.subtarget.startsWith("+")));
    const earlier = this.records.filter(isInScope);

    const replay = new Replayer(description, options);
    const inTargets = await replay.encounters(findings, method, (target) =>
      witnessesIn(
        target,
        earlier.filter(({ subtarget }) => subtarget === labelOf(target.subtarget)),
      ),
    );
    const encounters = inTargets.concat(await replay.encountersAtExtremes(findings, method));
    const meaningOf = ({ position }: Finding) => {
      const answers = replay.answersOfRule(position);
      return answers.length > 0 ? digestOf(...answers).slice(0, MEANING_LENGTH) : undefined;
    };
    const outcome = { target: description.name, check, labelOf, isInScope, findings, encounters, meaningOf };
    const { known, grown, mended, records } = compareWithBaseline(earlier, outcome);
    if (this.isUpdated) {
      this.records = [...this.records.filter((record) => !isInScope(record)), ...records];
      totals.accepted += findings.length;
      return [];
    }
    totals.accepted += known.size;
    totals.isAnyMended ||= mended.length > 0;
    totals.isOldFormat ||= earlier.some(({ at }) => at !== undefined);
    return findings
      .filter((finding) => !known.has(finding))
      .map((finding) => (grown.has(finding) ? withGrowthHint(finding, grown.get(finding)!) : finding));
  }

  /** `options` are those that the description was checked with. */
  filterFor(description: Description, options: LlvmCheckOptions): BaselineFilter {
    const totals = { accepted: 0, isAnyMended: false, isOldFormat: false };
    const run = { description, options, totals };
    // LLVM runs on the subtargets, even if the other checks cover all features.
    const llvmRun = { ...run, options: { ...options, allFeatures: false, deep: false } };
    const isDeep = ({ code }: Finding) => DEEP_CODES.some((each) => each === code);
    return {
      ofOwnChecks: async (findings) => [
        ...(await this.newFindings(
          run,
          "plain",
          findings.filter((finding) => !isDeep(finding)),
          ALONG_CHAINS,
        )),
        ...(options.deep
          ? await this.newFindings(run, "deep", findings.filter(isDeep), THROUGH_STEP_TREES)
          : []),
      ],
      ofLlvm: (findings) =>
        this.newFindings(
          llvmRun,
          "llvm",
          findings,
          throughLlvm(buildDriver(findToolchain(options.llvmConfig)), description),
        ),
      summaryLines: () => [
        `  ${this.path} accepts ${counted(totals.accepted, "finding")}`,
        ...(totals.isAnyMended
          ? ["  some of its findings are now mended, wholly or in part; --update-baseline drops them"]
          : []),
        ...(totals.isOldFormat
          ? [
              "  it lists no failing queries, so a known finding can grow unnoticed; --update-baseline adds them",
            ]
          : []),
      ],
    };
  }

  save(): void {
    if (!this.isUpdated) return;
    applyChanges(
      changesIn(dirname(this.path), [{ name: basename(this.path), text: formatBaseline(this.records) }]),
    );
  }
}
