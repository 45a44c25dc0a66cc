// Parses YAML, and puts the library's errors in the author's terms.
import { Composer, type Document, Lexer, Parser, type YAMLError } from "yaml";
import { fail, type Reporter } from "../diagnostics/diagnostic.js";
import { lineAt, locate, type Position, type Source, textAt } from "../diagnostics/position.js";
import { TreeBuilder } from "./convert.js";
import { MAX_YAML_DEPTH } from "./limits.js";
import { quotedLine, slipIn, withoutTabs } from "./mend.js";
import { findTraps, masked } from "./traps.js";
import type { Node } from "./tree.js";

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
  // The library's own check for duplicate keys takes quadratic time. With the core schema, no directive
  // can turn a feature named `y` or `on` into a boolean.
  const composer = new Composer({ uniqueKeys: false, schema: "core", merge: false });
  return [...composer.compose(tokens(), true, text.length)];
}

function reportErrors(source: Source, errors: readonly YAMLError[], reporter: Reporter): void {
  const positionOf = ({ pos: [start, end] }: YAMLError): Position => ({
    source,
    offset: start,
    length: end - start,
  });
  const tab =
    errors.some(({ code }) => code === "TAB_AS_INDENT") || /^ *\t/.test(lineAt(positionOf(errors[0]!)));
  const indented = tab ? [...source.text.matchAll(/^[ -]*\t(?=[ \t]*[^\s#])/gm)] : [];
  // What else the library finds follows from the tabs.
  for (const { 0: indent, index } of indented) {
    const position = { source, offset: index + indent.length - 1, length: 1 };
    reporter.error(position, "yaml", "YAML does not allow a tab as indentation", withoutTabs(position));
  }
  let lastLine = Number.NEGATIVE_INFINITY;
  for (const error of indented.length > 0 ? [] : errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
    const position = positionOf(error);
    const { line } = locate(position);
    // One slip sets off errors in the lines that follow it, too.
    if (line > lastLine + 1) {
      const message = error.message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
      reporter.error(position, "yaml", message, slipIn(position) ?? HINTS[error.code]);
    }
    lastLine = line;
  }
}

const hasContent = ({ contents }: Document.Parsed) => !!contents && contents.range[0] < contents.range[1];

/** Nothing if the text is not YAML. Text in a trap is reported, and then read as its author meant it. */
export function parseYaml(source: Source, reporter: Reporter): Node | undefined {
  const traps = findTraps(source);
  for (const { position, cause } of traps) reporter.error(position, "yaml", cause, quotedLine(position));
  const documents = documentsOf(source, masked(source.text, traps));
  const errors = documents.flatMap((document) => document.errors);
  if (errors.length > 0) {
    reportErrors(source, errors, reporter);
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
  const meant = new Map(traps.map(({ position }) => [position.offset, textAt(position)]));
  return new TreeBuilder(source, meant, reporter).build(document?.contents ?? null);
}
