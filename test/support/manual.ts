// Reads parts of the manual, so that tests can check what it says.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./files.js";

/** The text under a second-level heading of a page, whose path is relative to docs/. */
export function sectionOf(page: string, heading: string): string {
  const sections = readFileSync(join(ROOT, "docs", page), "utf8").split(/^## /m);
  const section = sections.find((each) => each.startsWith(`${heading}\n`));
  if (!section) throw new Error(`docs/${page} has no heading "${heading}"`);
  return section;
}
