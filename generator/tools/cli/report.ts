// `legalgen report`: writes the legality matrix as a page, or prints it as Markdown.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Command, Option } from "commander";
import { parseType, type Type } from "legalgen/runtime";
import { fullNameOf, type Target } from "../../core/model.js";
import { isReport, report } from "../../pipeline.js";
import { MOST_COLUMNS } from "../../report/sheet.js";
import { SelectionError } from "../../support/diagnostic.js";
import { identityOf } from "../../support/files.js";
import { applyChanges, changesIn, refuseToOverwrite, withoutInterruption } from "../build/outputs.js";
import { type Choices, selectionsOf, withChoices } from "./choices.js";
import { loadAndWarn } from "./load.js";
import { clearProgress, namesFolder, showProgress } from "./terminal.js";

interface ReportFlags extends Choices {
  readonly out?: string;
  readonly format?: "html" | "markdown";
  readonly markdown?: boolean;
  readonly types?: string;
}

const STANDARD_OUTPUT = "-";

function typesIn(list: string, { pointers }: Target): Type[] {
  const texts = list.match(/<[^>]*>|[^\s,]+/g) ?? [];
  if (texts.length === 0 || texts.length > MOST_COLUMNS)
    throw new SelectionError(`--types takes 1 to ${MOST_COLUMNS} types, such as s32,s64,p0`);
  try {
    return [...new Set(texts.map((text) => parseType(pointers, text)))];
  } catch (error) {
    throw new SelectionError(`--types: ${(error as Error).message}`);
  }
}

async function save(path: string, text: string): Promise<void> {
  // A device or a pipe can be neither compared nor replaced.
  if (existsSync(path) && !statSync(path).isFile())
    throw new SelectionError(`${path} is not a regular file; "--out -" prints the report`);
  const changes = changesIn(dirname(path), [{ name: basename(path), text }]);
  refuseToOverwrite(changes, (content) => isReport(content.toString()));
  await withoutInterruption(() => applyChanges(changes));
  console.log(changes.length > 0 ? `wrote ${path}` : `${path} is up to date`);
}

async function run(file: string, options: ReportFlags): Promise<void> {
  const isMarkdown =
    options.markdown || (options.format ? options.format === "markdown" : /\.md$/i.test(options.out ?? ""));
  const description = loadAndWarn(file);
  const chosen = selectionsOf(options).map((selection) => description.select(selection));
  const targets = chosen.length > 0 ? chosen : description.targets;
  const name = `${chosen.length === 1 ? fullNameOf(targets[0]!) : description.name}.${isMarkdown ? "md" : "html"}`;
  const out = options.out || (isMarkdown ? STANDARD_OUTPUT : name);
  const path = namesFolder(out) ? join(out, name) : out;
  if (description.files.map(identityOf).includes(identityOf(path)))
    throw new SelectionError(`${path} is one of the description's files; choose another --out`);

  const { types } = options;
  const columnsOf = (target: Target) => (types === undefined ? undefined : typesIn(types, target));
  const onTarget = (target: Target) =>
    showProgress(`reporting ${fullNameOf(target)}`, targets.indexOf(target) / targets.length);
  const text = report(description, targets, { isMarkdown, columnsOf, onTarget });
  clearProgress();
  if (out === STANDARD_OUTPUT) process.stdout.write(text);
  else await save(path, text);
}

export function addReportCommand(program: Command): void {
  withChoices(program.command("report"))
    .description("write the legality matrix as a web page, or print it as Markdown")
    .argument("<file>", "the description")
    .option(
      "-o, --out <file>",
      "the file to write, or - for standard output (default: TARGET.html, or - for Markdown)",
    )
    .addOption(
      new Option(
        "--format <format>",
        "the output format (default: markdown if --out ends in .md, otherwise html)",
      ).choices(["html", "markdown"]),
    )
    .addOption(new Option("--markdown", "short for --format markdown").conflicts("format"))
    .option(
      "--types <a,b>",
      "the types to show as columns (default: those that the rules name most often)",
      (list, earlier) => (earlier ? `${earlier},${list}` : list),
    )
    .addHelpText(
      "after",
      `
Examples:
  legalgen report mychip.yaml
  legalgen report mychip.yaml --markdown --types s8,s16,s32,s64 > legality.md`,
    )
    .action(run);
}
