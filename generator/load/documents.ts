// Reads a description and the files that it includes, and holds each to the schema.
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fail, type Reporter } from "../diagnostics/diagnostic.js";
import type { Source } from "../diagnostics/position.js";
import { respell } from "../schema/spelling.js";
import { validate } from "../schema/validate.js";
import { packageFile, readSource } from "./files.js";
import { get, itemsOf, type Node, textOf } from "./tree.js";
import { parseYaml } from "./yaml.js";

export interface Document {
  readonly root: Node;
  /** The files that it includes, at any depth. It may redefine their names. */
  readonly includes: ReadonlySet<Document>;
}

const PACKAGE_PREFIX = "legalgen/";

function includedPath(path: string, from: Source): string {
  if (path.startsWith(PACKAGE_PREFIX)) return packageFile(path.slice(PACKAGE_PREFIX.length));
  return isAbsolute(path) ? path : join(dirname(from.name), path);
}

/** Each file once, after those that it includes. Nothing if one could not be read or parsed. */
export function loadDocuments(main: Source, reporter: Reporter): Document[] | undefined {
  const loaded = new Map<string, Document>();
  let complete = true;

  function include(node: Node, from: Source, chain: readonly string[]): Document | undefined {
    const path = includedPath(textOf(node), from);
    if (chain.includes(resolve(path))) {
      fail(node.position, "include", `${path} includes itself`, "move what the files share into a third one");
    }
    return loaded.get(resolve(path)) ?? load(readSource(path, node.position), chain);
  }

  function load(source: Source, outer: readonly string[]): Document | undefined {
    const parsed = parseYaml(source, reporter);
    if (!parsed) return undefined;
    const root = respell(parsed);
    validate(root, reporter);
    const chain = [...outer, resolve(source.name)];
    const includes = new Set<Document>();
    for (const node of itemsOf(get(root, "include"))) {
      const document = reporter.attempt(() => include(node, source, chain));
      if (document) for (const each of [document, ...document.includes]) includes.add(each);
      else complete = false;
    }
    const document = { root, includes };
    loaded.set(resolve(source.name), document);
    return document;
  }

  return load(main, []) && complete ? [...loaded.values()] : undefined;
}
