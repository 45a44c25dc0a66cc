// Reads a description and the files that it includes, and validates each against the schema.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { fail, type Reporter } from "../../support/diagnostic.js";
import { identityOf, packageFile, readSource } from "../../support/files.js";
import {
  grouped,
  MAX_DESCRIPTION_BYTES,
  MAX_FILES,
  MAX_INCLUDE_DEPTH,
  megabytes,
} from "../../support/limits.js";
import { type Position, type Source, startOf } from "../../support/position.js";
import { suggest } from "../../support/suggest.js";
import { get, itemsOf, type Node, textOf } from "../yaml/tree.js";
import { parseYaml } from "../yaml/yaml.js";
import { respell } from "./spelling.js";
import { validate } from "./validate.js";

export interface Document {
  readonly root: Node;
  /** The files that this one includes, directly or indirectly. This file may redefine their names. */
  readonly includes: ReadonlySet<Document>;
}

const SHIPPED_PREFIX = "legalgen/descriptions/";

/**
 * The paths to try for an include; the last is the one to read. If the including file is a symbolic link, look beside
 * the link first, then beside its target.
 */
function placesOf(written: string, from: Source): string[] {
  const path = written.replaceAll("\\", "/");
  if (path.startsWith(SHIPPED_PREFIX)) return [packageFile(path.slice(path.indexOf("/")))];
  if (isAbsolute(path)) return [path];
  const [asNamed, real] = [from.name, identityOf(from.name)].map((file) => join(dirname(file), path));
  return existsSync(asNamed!) || !existsSync(real!) ? [asNamed!] : [asNamed!, real!];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => /\.(ya?ml|json)$/i.test(name));
  } catch {
    return [];
  }
}

function requireFile(path: string, position: Position): void {
  if (!existsSync(path)) {
    const hint =
      suggest(basename(path), namesIn(dirname(path))) ??
      "the path is relative to the folder of the including file";
    fail(position, "file", `cannot read ${path}: there is no such file`, hint);
  }
  if (!statSync(path).isFile()) fail(position, "file", `${path} is not a file`, "name each file to include");
}

/**
 * Returns each file once, after the files that it includes, or undefined if any could not be read or parsed.
 * `onInclude` is called with each included path, even if the file is missing.
 */
export function loadDocuments(
  main: Source,
  reporter: Reporter,
  onInclude?: (path: string) => void,
): Document[] | undefined {
  const loaded = new Map<string, Document | undefined>();
  const chain: { identity: string; name: string }[] = [];
  let characters = 0;
  let complete = true;

  function include(node: Node, from: Source): Document | undefined {
    const { position } = node;
    const places = placesOf(textOf(node), from);
    for (const place of places) onInclude?.(place);
    const path = places.at(-1)!;
    requireFile(path, position);
    const identity = identityOf(path);
    const loop = chain.findIndex((each) => each.identity === identity);
    if (loop >= 0) {
      const names = [...chain.slice(loop).map(({ name }) => name), path].join(" -> ");
      fail(
        position,
        "include",
        `the includes form a loop: ${names}`,
        "move what the files share into a separate file",
      );
    }
    if (loaded.has(identity)) return loaded.get(identity);
    if (chain.length > MAX_INCLUDE_DEPTH)
      fail(position, "limit", `includes are nested more than ${MAX_INCLUDE_DEPTH} deep`);
    if (loaded.size + chain.length >= MAX_FILES)
      fail(position, "limit", `the description has more than ${grouped(MAX_FILES)} files`);
    return load(readSource(path, position, MAX_DESCRIPTION_BYTES), position);
  }

  function parse(source: Source): Document | undefined {
    const parsed = parseYaml(source, reporter);
    if (!parsed) return undefined;
    const root = respell(parsed);
    validate(root, reporter);
    const includes = new Set<Document>();
    for (const node of itemsOf(get(root, "include"))) {
      const document = reporter.attempt(() => include(node, source));
      if (document) for (const each of [document, ...document.includes]) includes.add(each);
      else complete = false;
    }
    return { root, includes };
  }

  function load(source: Source, askedAt: Position): Document | undefined {
    characters += source.text.length;
    if (characters > MAX_DESCRIPTION_BYTES)
      fail(
        askedAt,
        "limit",
        `the description is larger than the limit of ${megabytes(MAX_DESCRIPTION_BYTES)}`,
      );
    const identity = identityOf(source.name);
    chain.push({ identity, name: source.name });
    const document = reporter.attempt(() => parse(source));
    chain.pop();
    loaded.set(identity, document);
    return document;
  }

  return load(main, startOf(main)) && complete ? ([...loaded.values()] as Document[]) : undefined;
}
