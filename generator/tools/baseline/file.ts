// Reads and prints a baseline file, which is a YAML list. An item stands for a record in each of its subtargets and opcodes.
// It is either a finding, with its `rule`, or a list of the `ordinary` queries that fail.
import { Document, isSeq, visit } from "yaml";
import { get, itemsOf, type Node, pairsOf, textOf } from "../../front/yaml/tree.js";
import { parseYaml } from "../../front/yaml/yaml.js";
import { groupedBy } from "../../support/collections.js";
import { fail, orThrow } from "../../support/diagnostic.js";
import { readSource } from "../../support/files.js";
import { suggest } from "../../support/suggest.js";
import { type BaselineRecord, CHECK_NAMES } from "./compare.js";

const HEADING =
  " The findings that `legalgen check --baseline` accepts. `--update-baseline` writes this file.";
const FINDING_KEYS = ["rule", "at", "witness", "meaning"] as const;
const KEYS = ["target", "check", "code", ...FINDING_KEYS, "subtargets", "features", "opcodes", "ordinary"];
const REWRITE = "correct the item, or delete the file and write it again with --update-baseline";
/** Far more than a real baseline has. It keeps a small file from expanding until memory runs out. */
const MAX_RECORDS = 5_000_000;

/** `s8|s16 p0` stands for `s8 p0` and `s16 p0`. */
const alternativesIn = (pattern: string) => pattern.split(" ").map((word) => word.split("|"));

const expanded = (pattern: string): string[] =>
  alternativesIn(pattern).reduce((heads, words) =>
    heads.flatMap((head) => words.map((word) => `${head} ${word}`)),
  );

/** The inverse of `expanded`. Lines that differ in only one operand are joined, one operand after another. */
function contracted(lines: readonly string[]): string[] {
  let rows = lines.map((line) => line.split(" "));
  for (let index = Math.max(...new Set(rows.map(({ length }) => length))) - 1; index >= 0; index--)
    rows = groupedBy(rows, (row) => `${row.length} ${row.toSpliced(index, 1)}`).map((alike) =>
      index < alike[0]!.length ? alike[0]!.with(index, alike.map((row) => row[index]).join("|")) : alike[0]!,
    );
  return rows.map((row) => row.join(" "));
}

function readItem(item: Node, room: number): BaselineRecord[] {
  const missing = (key: string) =>
    fail(item.position, "baseline", `this item of the baseline has no "${key}"`, REWRITE);
  const required = (key: string) => textOf(get(item, key) ?? missing(key));
  const listed = (key: string) => (get(item, key) ? itemsOf(get(item, key)).map(textOf) : [""]);
  for (const { key } of pairsOf(item)) {
    const name = String(key.value);
    if (!KEYS.includes(name))
      fail(key.position, "baseline", `a baseline has no key "${name}"`, suggest(name, KEYS) ?? REWRITE);
  }
  const [target, code] = [required("target"), required("code")];
  const check =
    CHECK_NAMES.find((name) => name === required("check")) ??
    fail(
      get(item, "check")!.position,
      "baseline",
      "unknown check",
      `write one of: ${CHECK_NAMES.join(", ")}`,
    );
  if (!["rule", "at", "ordinary"].some((key) => get(item, key))) missing("rule");

  const [subtargets, opcodes, patterns] = [listed("subtargets"), listed("opcodes"), listed("ordinary")];
  const sizeOf = (pattern: string) =>
    alternativesIn(pattern).reduce((count, { length }) => count * length, 1);
  if (subtargets.length * opcodes.length * patterns.reduce((sum, each) => sum + sizeOf(each), 0) > room)
    fail(item.position, "limit", "this item makes the baseline too large", REWRITE);
  const features = get(item, "features") && { features: required("features") };
  const details = get(item, "ordinary")
    ? patterns.flatMap(expanded).map((ordinary) => ({ ordinary, ...features }))
    : [Object.fromEntries(FINDING_KEYS.filter((key) => get(item, key)).map((key) => [key, required(key)]))];
  return subtargets.flatMap((subtarget) =>
    opcodes.flatMap((opcode) =>
      details.map((detail) => ({ target, check, code, subtarget, opcode, ...detail })),
    ),
  );
}

/** Throws an InputError if the file is missing or malformed. A file with only comments, or nothing, has no findings. */
export const readBaseline = (path: string): BaselineRecord[] =>
  orThrow((reporter) => {
    const source = readSource(path);
    if (!/^[^\S\n]*(?!(---|\.\.\.)\s*$)[^#\s]/m.test(source.text)) return [];
    let room = MAX_RECORDS;
    return itemsOf(parseYaml(source, reporter)).flatMap((item) => {
      const records = reporter.attempt(() => readItem(item, room)) ?? [];
      room -= records.length;
      return records;
    });
  });

/** What an item says about one opcode in one subtarget. */
interface BaselineCell {
  readonly subtarget: string;
  readonly opcode: string;
  /** All other keys of the item. */
  readonly content: object;
  /** Distinguishes findings whose content is the same, which must stay separate items. */
  readonly copy: number;
}

const grouped = <T>(items: readonly T[], keyFor: (item: T) => unknown) =>
  groupedBy(items, (item) => JSON.stringify(keyFor(item)));

function cellsOf(records: readonly BaselineRecord[]): BaselineCell[] {
  const identity = (record: BaselineRecord) => {
    const { target, check, code, ordinary, features, subtarget, opcode } = record;
    return [
      target,
      check,
      code,
      ordinary !== undefined,
      features,
      ...FINDING_KEYS.map((key) => record[key]),
      subtarget,
      opcode,
    ];
  };
  const compareText = (a: string, b: string) => (a < b ? -1 : +(a > b));
  return grouped(records, identity)
    .sort((a, b) => compareText(JSON.stringify(identity(a[0]!)), JSON.stringify(identity(b[0]!))))
    .flatMap((alike): BaselineCell[] => {
      const { target, check, code, subtarget, opcode, rule, at, witness, meaning, features, ordinary } =
        alike[0]!;
      if (ordinary === undefined)
        return alike.map((_, copy) => ({
          subtarget,
          opcode,
          content: { target, check, code, rule, at, witness, meaning },
          copy,
        }));
      const queries = contracted(
        alike.map((record) => record.ordinary!).sort((a, b) => a.length - b.length || compareText(a, b)),
      );
      return [{ subtarget, opcode, content: { target, check, code, features, ordinary: queries }, copy: 0 }];
    });
}

/** The same records give the same text, in whatever order they were found. */
export function formatBaseline(records: readonly BaselineRecord[]): string {
  const items = grouped(cellsOf(records), ({ content, copy, opcode }) => [content, copy, !opcode]).flatMap(
    (cells) => {
      const bySubtarget = grouped(cells, ({ subtarget }) => subtarget).map((own) => ({
        subtarget: own[0]!.subtarget,
        opcodes: own.map(({ opcode }) => opcode),
      }));
      const { ordinary, ...content } = cells[0]!.content as { ordinary?: string[] };
      return grouped(bySubtarget, ({ subtarget, opcodes }) => [!subtarget, opcodes]).map((alike) => {
        const [subtargets, { opcodes }] = [alike.map(({ subtarget }) => subtarget), alike[0]!];
        return { ...content, ...(subtargets[0] && { subtargets }), ...(opcodes[0] && { opcodes }), ordinary };
      });
    },
  );
  const document = new Document(items, { aliasDuplicateObjects: false });
  document.commentBefore = HEADING;
  visit(document, {
    Pair(_, { key, value }) {
      if (isSeq(value)) value.flow = `${key}` !== "ordinary";
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
