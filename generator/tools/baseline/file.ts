// Reads and prints a baseline: a YAML list with one item for each line of a description that has known findings.
import { Document, isSeq, visit } from "yaml";
import { get, itemsOf, type Node, pairsOf, textOf } from "../../front/yaml/tree.js";
import { parseYaml } from "../../front/yaml/yaml.js";
import { groupedBy } from "../../support/collections.js";
import { fail, orThrow } from "../../support/diagnostic.js";
import { readSource } from "../../support/files.js";
import { suggest } from "../../support/suggest.js";
import { CHECK_NAMES, type Known, keyOf } from "./baseline.js";

const HEADING =
  " The findings that `legalgen check --baseline` accepts. `--update-baseline` writes this file.";
const KEYS = ["target", "check", "code", "at", "subtargets", "opcodes"];
const REWRITE = "mend the item, or delete the file and write it again with --update-baseline";

function readItem(item: Node): Known[] {
  const required = (key: string) =>
    textOf(
      get(item, key) ?? fail(item.position, "baseline", `this item of the baseline has no "${key}"`, REWRITE),
    );
  const listed = (key: string) => (get(item, key) ? itemsOf(get(item, key)).map(textOf) : [""]);
  for (const { key } of pairsOf(item)) {
    const name = String(key.value);
    if (!KEYS.includes(name))
      fail(key.position, "baseline", `a baseline has no key "${name}"`, suggest(name, KEYS) ?? REWRITE);
  }
  const [target, code, at] = [required("target"), required("code"), required("at")];
  const check =
    CHECK_NAMES.find((name) => name === required("check")) ??
    fail(
      get(item, "check")!.position,
      "baseline",
      "unknown check",
      `write one of: ${CHECK_NAMES.join(", ")}`,
    );
  return listed("subtargets").flatMap((subtarget) =>
    listed("opcodes").map((opcode) => ({ target, check, code, at, subtarget, opcode })),
  );
}

/** Throws an InputError if the file is missing, or is no baseline. */
export const readBaseline = (path: string): Known[] =>
  orThrow((reporter) =>
    itemsOf(parseYaml(readSource(path), reporter)).flatMap(
      (item) => reporter.attempt(() => readItem(item)) ?? [],
    ),
  );

const grouped = <T>(items: readonly T[], keyFor: (item: T) => unknown[]) =>
  groupedBy(items, (item) => JSON.stringify(keyFor(item)));

/** The same findings give the same text, in whatever order they were found. */
export function formatBaseline(baseline: readonly Known[]): string {
  const sorted = baseline.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const numbered = grouped(sorted, (known) => [keyOf(known)]).flatMap((alike) =>
    alike.map((known, copy) => ({ ...known, copy })),
  );
  const items = grouped(numbered, (each) => [
    each.target,
    each.check,
    each.code,
    each.at,
    each.copy,
    !each.opcode,
  ]).flatMap((ofLine) => {
    const { target, check, code, at } = ofLine[0]!;
    const bySubtarget = grouped(ofLine, ({ subtarget }) => [subtarget]).map((parts) => ({
      subtarget: parts[0]!.subtarget,
      opcodes: parts.map(({ opcode }) => opcode),
    }));
    return grouped(bySubtarget, ({ subtarget, opcodes }) => [!subtarget, opcodes]).map((alike) => {
      const [subtargets, { opcodes }] = [alike.map(({ subtarget }) => subtarget), alike[0]!];
      return {
        target,
        check,
        code,
        at,
        ...(subtargets[0] && { subtargets }),
        ...(opcodes[0] && { opcodes }),
      };
    });
  });
  const document = new Document(items, { aliasDuplicateObjects: false });
  document.commentBefore = HEADING;
  visit(document, {
    Pair(_, { value }) {
      if (isSeq(value)) value.flow = true;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
