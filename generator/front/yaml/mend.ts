// Builds hints for YAML errors, each of which shows the line as it should have been written.
import { lineAt, locate, type Position, textAt } from "../../support/position.js";
import type { MapNode, Node, Pair } from "./tree.js";

const CONTEXT = 80;

const showing = (advice: string, line: string): string => `${advice}:\n${line}`;

/** The line with the text at `position` replaced. */
function replaced(position: Position, replacement: string): string {
  const { source, offset, length } = position;
  const start = offset - locate(position).column + 1;
  const before =
    offset - start > CONTEXT
      ? `...${source.text.slice(offset - CONTEXT, offset)}`
      : source.text.slice(start, offset);
  const [after = ""] = source.text.slice(offset + length, offset + length + CONTEXT + 1).split("\n");
  return before + replacement + (after.length > CONTEXT ? `${after}...` : after);
}

export const quotedLine = (position: Position): string =>
  showing("put it in quotes", replaced(position, JSON.stringify(textAt(position).replace(/\s+/g, " "))));

export const withSpaces = (text: string, tabWidth: number): string =>
  text.replace(/^[ \t-]+/gm, (indent) =>
    indent
      .split("\t")
      .reduce((left, right) => left + " ".repeat(tabWidth - (left.length % tabWidth)) + right),
  );

export const withoutTabs = (position: Position, tabWidth: number): string =>
  showing("indent with spaces", withSpaces(lineAt(position).slice(0, 2 * CONTEXT), tabWidth));

const isFlowList = (node: Node) => node.kind === "list" && /^\[.*\]$/.test(textAt(node.position));

/** A hint for fixing a key that appears twice in `map`. */
export function withoutDuplicate(
  map: MapNode["pairs"],
  first: Pair,
  second: Pair,
  isListItem: boolean,
): string {
  const { position } = second.key;
  const indent = locate(position).column - 1;
  const startsLine = indent < CONTEXT && !lineAt(position).slice(0, indent).trim();
  if (isListItem && startsLine && indent >= 2 && map.values().next().value === first) {
    const withIndent = { ...position, offset: position.offset - 2, length: 2 };
    return showing("if a new item starts here, give it a dash", replaced(withIndent, "- "));
  }
  if (isFlowList(first.value) && isFlowList(second.value)) {
    const items = [first, second].map(({ value }) => textAt(value.position).slice(1, -1).trim());
    return showing(
      "merge the two lists",
      replaced(first.value.position, `[${items.filter(Boolean).join(", ")}]`),
    );
  }
  if (second.value.kind !== "scalar" && !/^[[{]/.test(textAt(second.value.position)))
    return showing(
      "remove this line, and move what it holds under the first",
      replaced(first.key.position, textAt(first.key.position)),
    );
  return showing("keep only one of them, such as", replaced(position, textAt(position)));
}

const SLIPS: readonly [pattern: RegExp, replacement: string, advice: string][] = [
  [
    /[\u00A0\u2000-\u200A\u202F\u3000]/g,
    " ",
    "this line has a non-ASCII space character; use ordinary spaces",
  ],
  [/[\u200B-\u200D\u2060\uFEFF]/g, "", "this line has an invisible character; retype the line"],
  [/[“”„‘’]/g, '"', "use straight quotes"],
  [/^( *)[–—−•] /g, "$1- ", "use a plain dash"],
  [/^( *)-(?=[A-Za-z"{[])/g, "$1- ", "put a space after the dash"],
  [/(^[ -]*[A-Za-z]\w+|[{,] *\d+|^ *\d+):(?=[^\s/])/g, "$1: ", "put a space after the colon"],
];

/** Looks for a common typing or pasting mistake in the line of an error, and returns a hint that corrects it. */
export function slipIn(position: Position): string | undefined {
  const line = lineAt(position);
  if (line.length > 4 * CONTEXT) return undefined;
  if (/^ *(```|~~~)/.test(line)) return "remove the lines of the Markdown fence";
  const code = line.replace(/\s#.*/, "");
  for (const [pattern, replacement, advice] of SLIPS) {
    const mended = code.replace(pattern, replacement);
    if (mended !== code) return showing(advice, mended);
  }
  return undefined;
}
