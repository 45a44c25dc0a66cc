// Takes the things that a module is made from, and gives short texts that change whenever they do.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { identityOf, isFile, packageFile } from "../../support/files.js";

/** 132 bits, in base 64. */
const DIGEST_LENGTH = 22;
/** The libraries that read descriptions or print modules. */
const LIBRARIES = ["ajv", "ts-morph", "yaml"];
/** Among the package's files, those that no module depends on. A build tracks the descriptions that it reads. */
const IRRELEVANT = /\.(d\.ts|md)$|^(docs|examples)\b|^descriptions\/(?!llvm\b)|\/(\.|target$)/;

export function digestOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("base64url").slice(0, DIGEST_LENGTH);
}

/** The path as the manifest in `folder` spells it, which is the same in every clone. */
export const pathFrom = (folder: string, path: string): string =>
  relative(identityOf(folder), path).replaceAll(sep, "/");

/**
 * Covers a file of a description, and the way to it, since its includes are found from there.
 * Undefined if it cannot be read, or only once, as with a pipe.
 */
export function digestOfInput(folder: string, path: string): string | undefined {
  if (!isFile(path)) return undefined;
  const place = identityOf(path);
  try {
    const isShipped = place.startsWith(packageFile(sep));
    return digestOf(pathFrom(folder, path), pathFrom(folder, place), `${isShipped}`, readFileSync(path));
  } catch {
    return undefined;
  }
}

let ownDigest: string | undefined;

/** Covers the code of legalgen that is running, byte for byte: a version number misses an install from git. */
export function digestOfLegalgen(): string {
  if (ownDigest) return ownDigest;
  const root = packageFile("");
  function contentsOf(name: string): (string | Buffer)[] {
    const path = join(root, name);
    if (IRRELEVANT.test(name) || !existsSync(path)) return [];
    if (!statSync(path).isDirectory()) return [name, readFileSync(path)];
    return readdirSync(path)
      .sort()
      .flatMap((entry) => contentsOf(`${name}/${entry}`));
  }
  const require = createRequire(import.meta.url);
  const { version, files } = require(join(root, "package.json"));
  const versions = LIBRARIES.map((name) => require(`${name}/package.json`).version);
  ownDigest = digestOf(version, ...versions, ...files.flatMap(contentsOf));
  return ownDigest;
}
