// The part of `legalgen check` behind `--baseline`: sets the known findings aside, and writes the file anew if asked.

import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { counted } from "../../support/limits.js";
import type { Finding } from "../../verify/audit/findings.js";
import { type Checked, compare, type Known } from "../baseline/baseline.js";
import { formatBaseline, readBaseline } from "../baseline/file.js";
import { applyChanges, changesIn } from "../build/outputs.js";

export class BaselineFile {
  private known: readonly Known[];

  constructor(
    private readonly path: string,
    private readonly isUpdated: boolean,
  ) {
    const exists = existsSync(path);
    if (!exists && !isUpdated)
      throw new Error(`there is no baseline ${path}; add --update-baseline to write it`);
    this.known = exists ? readBaseline(path) : [];
  }

  /** The findings that need not be shown, and the lines of the summary that say so. */
  accept(checked: Checked): { accepted: ReadonlySet<Finding>; lines: string[] } {
    const { known, gone, updated } = compare(this.known, checked);
    const accepted = this.isUpdated ? new Set([...checked.findings.values()].flat()) : known;
    const lines = [`  ${this.path} accepts ${counted(accepted.size, "finding")}`];
    const places = new Set(gone.map(({ check, code, at }) => `${check} ${code} ${at}`));
    if (this.isUpdated) this.known = updated;
    else if (places.size > 0)
      lines.push(
        `  it also has ${counted(places.size, "finding")} now mended, wholly or in part; --update-baseline drops those`,
      );
    return { accepted, lines };
  }

  save(): void {
    if (!this.isUpdated) return;
    applyChanges(
      changesIn(dirname(this.path), [{ name: basename(this.path), text: formatBaseline(this.known) }]),
    );
  }
}
