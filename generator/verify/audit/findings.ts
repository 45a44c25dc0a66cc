// Collects the reports of the checks, and merges them into one finding for each code and source position.
import type { Description } from "../../core/description.js";
import { groupOf } from "../../core/feature-cover.js";
import { fullNameOf } from "../../core/model.js";
import { formatQuery, type Query } from "../../core/query.js";
import type { Diagnostic } from "../../support/diagnostic.js";
import { positionKey } from "../../support/position.js";
import { type Explanation, explain } from "../explain.js";
import { unnaturalness } from "../queries/natural-witness.js";
import type { Subject } from "../queries/subject.js";

export const STEPS_IN_FINDING = 1000;

export interface Finding extends Diagnostic {
  /**
   * A query that shows the fault, as a line of a case file. It is the smallest one found, or for `--deep` the most
   * natural.
   */
  readonly witness?: string;
  /** The subtarget of the witness. */
  readonly subtarget?: string | undefined;
  /** For a description without subtargets, the features that the fault needs. Missing if it needs none. */
  readonly features?: readonly string[];
  readonly chain?: Explanation;
  /** The opcodes and subtargets that have the fault, each with its own witness if the finding has one. */
  readonly affects?: readonly {
    readonly opcode: string;
    readonly subtarget: string | undefined;
    readonly witness?: string;
  }[];
}

interface Report {
  readonly diagnostic: Diagnostic;
  readonly subject: Subject | undefined;
  readonly query: Query | undefined;
  /** A path across opcodes, in place of the query's own chain. */
  readonly chain?: Explanation | undefined;
}

/** Joins the distinct names with commas, and abbreviates a long list. */
export function listed(names: readonly string[]): string {
  const unique = [...new Set(names)];
  return unique.length > 6
    ? `${unique.slice(0, 5).join(", ")} and ${unique.length - 5} more`
    : unique.join(", ");
}

/** Makes a finding of a diagnostic, by adding the affected opcodes and targets to its message and as data. */
export function withExtent(
  description: Description,
  diagnostic: Diagnostic,
  uses: readonly (Subject["standsFor"][number] & { readonly query?: Query | undefined })[],
  features: readonly string[],
): Finding {
  const affects = uses.map(({ target, opcode, query }) => ({
    opcode: target.opcodes[opcode]!.signature.name,
    subtarget: target.subtarget,
    ...(query && { witness: formatQuery(target, { ...query, opcode }) }),
  }));
  const targets = new Set(uses.map(({ target }) => fullNameOf(target)));
  const extent = [
    listed(affects.map(({ opcode }) => opcode)),
    ...(targets.size < description.targets.length ? [`in ${listed([...targets])}`] : []),
    ...(features.length > 0 ? [`with ${features.join(", ")}`] : []),
  ];
  return {
    ...diagnostic,
    message: `${extent.join(" ")}: ${diagnostic.message}`,
    affects: [...new Map(affects.map((each) => [`${each.opcode} ${each.subtarget}`, each])).values()],
    ...(features.length > 0 && { features }),
  };
}

export class Findings {
  private readonly byPlace = new Map<string, Report[]>();

  constructor(private readonly description: Description) {}

  add(report: Report): void {
    const key = `${report.diagnostic.code} ${positionKey(report.diagnostic.position)}`;
    if (!this.byPlace.get(key)?.push(report)) this.byPlace.set(key, [report]);
  }

  /** The merged findings. Each has the witness that needs the fewest features, and among those the best one. */
  list(): Finding[] {
    return [...this.byPlace.values()].map((reports) => {
      const best = reports.reduce((a, b) => (this.isBetter(b, a) ? b : a));
      const { diagnostic, subject, query } = best;
      if (!subject) return diagnostic;
      const uses = reports.flatMap(
        (report) => report.subject?.standsFor.map((use) => ({ ...use, query: report.query })) ?? [],
      );
      const { target } = subject;
      return {
        ...withExtent(this.description, diagnostic, uses, this.featuresOf(best)),
        ...(query && {
          witness: formatQuery(target, query),
          subtarget: target.subtarget,
          chain: best.chain ?? explain(target, query, STEPS_IN_FINDING),
        }),
      };
    });
  }

  private featuresOf({ diagnostic, subject, chain }: Report): string[] {
    if (!subject || subject.target.subtarget !== undefined) return [];
    if (chain) return [...subject.target.features];
    const group = groupOf([this.description], subject.signature.name, diagnostic.code === "unheld-type");
    return subject.target.features.filter((feature) => group.includes(feature));
  }

  private isBetter(a: Report, b: Report): boolean {
    const fewer = this.featuresOf(b).length - this.featuresOf(a).length;
    if (fewer !== 0 || !a.query || !b.query) return fewer > 0;
    const scoreOf = ({ subject, query, chain }: Report) =>
      chain ? unnaturalness(subject!.target, query!) : 0;
    return scoreOf(a) === scoreOf(b) ? a.subject!.isBetter(a.query, b.query) : scoreOf(a) < scoreOf(b);
  }
}
