// The hashes that an incremental build compares: of input files, of output files, and of legalgen itself.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { identityOf, isFile, packageFile } from "../../support/files.js";
import { withUnixLineEnds } from "./outputs.js";

/** 132 bits, in base 64. */
const DIGEST_LENGTH = 22;
/** The libraries that read descriptions or print modules. */
const LIBRARIES = ["ajv", "ts-morph", "yaml"];
/** The package's files that cannot affect a module. A shipped description is hashed only by the builds that read it. */
const IRRELEVANT = /\.(d\.ts|md)$|^(docs|examples)\b|^descriptions\/(?!llvm\b)|\/(\.|target$)/;

export function digestOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("base64url").slice(0, DIGEST_LENGTH);
}

/** The path relative to the output folder, as the manifest stores it so that it is the same in every clone. */
export const pathFrom = (folder: string, path: string): string =>
  relative(identityOf(folder), path).replaceAll(sep, "/");

/**
 * Hashes one file of a description. Its path counts too, because includes are resolved relative to the file.
 * Undefined if the file cannot be read, or can be read only once, as a pipe can.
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

export const digestOfOutput = (content: Buffer): string => digestOf(withUnixLineEnds(content));

let ownDigest: string | undefined;

/** Hashes legalgen's own files. The version number is not enough, since it does not change between installs from git. */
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
