// Parses YAML, and rewrites the library's errors as messages for the description's author.
import { Composer, type Document, Lexer, Parser, type YAMLError } from "yaml";
import { fail, type Reporter } from "../../support/diagnostic.js";
import { MAX_YAML_DEPTH } from "../../support/limits.js";
import { lineAt, locate, type Position, type Source, startOf, textAt } from "../../support/position.js";
import { TreeBuilder } from "./convert.js";
import { quotedLine, slipIn, withoutTabs, withSpaces } from "./mend.js";
import { findTraps, masked } from "./traps.js";
import type { Node } from "./tree.js";

const LONGEST_REPARSED = 200_000;

const HINTS: Record<string, string> = {
  BAD_INDENT: "line it up with the items or keys that it belongs with, and close every [ and { above",
  BLOCK_AS_IMPLICIT_KEY:
    'start each key on a line of its own, lined up with the others; put text with ": " in quotes',
  MULTILINE_IMPLICIT_KEY: 'a key needs ": " after it, and an item "- " before it',
  BAD_SCALAR_START: "put it in quotes",
  BAD_DQ_ESCAPE: "use single quotes around text with a backslash",
};

function documentsOf(source: Source, text: string): Document.Parsed[] {
  function* tokens() {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      // Besides the lists and maps, the stack holds the document and a scalar.
      if (parser.stack.length > MAX_YAML_DEPTH + 2) {
        const position = { source, offset: parser.offset - 1, length: 1 };
        fail(position, "limit", `lists and maps are nested more than ${MAX_YAML_DEPTH} deep`);
      }
    }
    yield* parser.end();
  }
  // Duplicate keys are left to TreeBuilder, because the library's check takes quadratic time. The core schema stops a
  // %YAML 1.1 directive from turning a feature named `y` or `on` into a boolean.
  const composer = new Composer({ uniqueKeys: false, schema: "core", merge: false });
  return [...composer.compose(tokens(), true, text.length)];
}

/**
 * Reports tabs used as indentation, and returns whether there were any. If so, the library's other errors are only
 * their consequences.
 */
function reportTabs(
  source: Source,
  text: string,
  first: Position,
  errors: readonly YAMLError[],
  reporter: Reporter,
): boolean {
  if (!errors.some(({ code }) => code === "TAB_AS_INDENT") && !/^ *\t/.test(lineAt(first))) return false;
  const fits = (width: number) =>
    documentsOf(source, withSpaces(text, width)).every((each) => each.errors.length === 0);
  // If other lines use spaces, try wide tabs first: a tab that is too narrow often parses, but nests its line wrongly.
  const widths = /^ +[^\s#]/m.test(text) ? [8, 6, 4, 2] : [2, 4, 8];
  const tabWidth = (text.length < LONGEST_REPARSED && widths.find(fits)) || 2;
  let found = false;
  for (const { 0: indent, index } of text.matchAll(/^[ -]*\t(?=[ \t]*[^\s#])/gm)) {
    const position = { source, offset: index + indent.length - 1, length: 1 };
    reporter.error(
      position,
      "yaml",
      "YAML does not allow a tab as indentation",
      withoutTabs(position, tabWidth),
    );
    found = true;
  }
  return found;
}

/** The nearest line above that is not blank or a comment. The parser often fails one line after the real mistake. */
function lineAbove(position: Position): Position | undefined {
  const { source } = position;
  for (let end = position.offset - locate(position).column; end > 0; ) {
    const start = source.text.lastIndexOf("\n", end - 1) + 1;
    const code = /^\s*(?=[^\s#])/.exec(source.text.slice(start, end));
    if (code) return { source, offset: start + code[0].length, length: 1 };
    end = start - 1;
  }
  return undefined;
}

function reportErrors(source: Source, text: string, errors: readonly YAMLError[], reporter: Reporter): void {
  const positionOf = ({ pos: [start, end] }: YAMLError): Position => ({
    source,
    offset: start,
    length: end - start,
  });
  if (reportTabs(source, text, positionOf(errors[0]!), errors, reporter)) return;
  let lastLine = Number.NEGATIVE_INFINITY;
  let hasSlip = false;
  for (const error of errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
    const position = positionOf(error);
    const { line } = locate(position);
    // One mistake causes errors in the next lines too, so report only the first error of a cluster.
    if (line > lastLine + 2) {
      const message = error.message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
      const slip = [position, lineAbove(position)].find((each) => each && slipIn(each));
      if (slip) reporter.error(slip, "yaml", message, slipIn(slip));
      else if (!hasSlip) reporter.error(position, "yaml", message, HINTS[error.code]);
      hasSlip ||= !!slip;
    }
    lastLine = line;
  }
}

const hasContent = ({ contents }: Document.Parsed) => !!contents && contents.range[0] < contents.range[1];

/** Returns undefined if the text is not valid YAML. Each trap is reported, and then read as its author meant it. */
export function parseYaml(source: Source, reporter: Reporter): Node | undefined {
  const traps = findTraps(source);
  for (const { position, cause } of traps) reporter.error(position, "yaml", cause, quotedLine(position));
  const text = masked(source.text, traps);
  const documents = documentsOf(source, text);
  const errors = documents.flatMap((document) => document.errors);
  if (errors.length > 0) {
    reportErrors(source, text, errors, reporter);
    return undefined;
  }
  const [document, second] = documents.filter(hasContent);
  if (second) {
    const position = { source, offset: second.range[0], length: 3 };
    reporter.error(
      position,
      "yaml",
      "a second document starts here",
      'remove the marker, or move the rest into a file to "include"',
    );
    return undefined;
  }
  if (!document) return { kind: "map", pairs: new Map(), position: startOf(source) };
  const meant = new Map(traps.map(({ position }) => [position.offset, textAt(position)]));
  return new TreeBuilder(source, meant, reporter, document.directives.yaml.version === "1.1").build(
    document.contents,
  );
}
