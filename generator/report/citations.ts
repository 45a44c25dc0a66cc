// Quotes the source text of rules for the page. Pages are shared with other people, so they must not contain absolute
// paths.
import { basename, dirname, isAbsolute, parse, relative, resolve, sep } from "node:path";
import type { Origin } from "../core/model.js";
import { packageFile } from "../support/files.js";
import { locate, type Position } from "../support/position.js";

/** Where a rule is written, and its text. */
export interface Citation {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** In the page, an origin has a citation instead of a position. */
export type CitedOrigin = Origin & { readonly citation?: Citation | undefined };

const MOST_LINES = 8;
const LONGEST_LINE = 200;

const slashed = (path: string) => path.split(sep).join("/");
const leadsOut = (path: string) => isAbsolute(path) || path.split(sep)[0] === "..";
const topFolderOf = (path: string) => path.slice(parse(path).root.length).split(sep)[0];

function shownName(file: string, folder: string): string {
  const fromFolder = relative(folder, file);
  if (!leadsOut(fromFolder)) return slashed(fromFolder);
  const shipped = relative(packageFile("descriptions"), file);
  if (!leadsOut(shipped)) return `legalgen/descriptions/${slashed(shipped)}`;
  // A relative path that climbs up to the root would reveal the absolute path.
  const isNear = !isAbsolute(fromFolder) && topFolderOf(resolve(file)) === topFolderOf(folder);
  return isNear ? slashed(fromFolder) : `…/${basename(file)}`;
}

/** The line at the position, and the further indented lines that continue it. */
function linesAt(position: Position): string[] {
  const { source, offset } = position;
  const column = locate(position).column - 1;
  // A JSON file may be one long line, so start at the position if it is far from the line's start.
  const start = column > LONGEST_LINE / 2 ? offset : offset - column;
  const [first = "", ...rest] = source.text.slice(start, start + 2 * MOST_LINES * LONGEST_LINE).split("\n");
  if (start !== offset - column) return [first];
  const indent = first.search(/\S/);
  const end = rest.findIndex((line) => line.search(/\S/) <= indent);
  return [first, ...(end < 0 ? rest : rest.slice(0, end))].map((line) => line.slice(indent).trimEnd());
}

const shortened = (lines: readonly string[]) =>
  (lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "  …"] : lines)
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line))
    .join("\n");

/** Returns a function that cites a rule. File names are relative to the main file, which is the last of `files`. */
export function citerFor(files: readonly string[]): (origin: Origin) => Citation | undefined {
  const folder = dirname(resolve(files.at(-1)!));
  const names = new Map(files.map((file) => [file, shownName(file, folder)]));
  const absolute = [...names].filter(([file]) => isAbsolute(file));
  const withoutPaths = (line: string) =>
    absolute.reduce((text, [file, name]) => text.split(file).join(name), line);
  return ({ position }) =>
    position && {
      file: names.get(position.source.name) ?? shownName(position.source.name, folder),
      line: locate(position).line,
      text: shortened(linesAt(position).map(withoutPaths)),
    };
}
