import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { fail } from "../diagnostics/diagnostic.js";
import { type Position, type Source, startOf } from "../diagnostics/position.js";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** A file of the legalgen package itself. */
export const packageFile = (path: string): string =>
  join(dirname(createRequire(import.meta.url).resolve("legalgen/package.json")), path);

export const decodeText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** Reads a text file, gzipped or not. A failure is reported at `askedAt`, the place that names the file. */
export function readSource(path: string, askedAt?: Position): Source {
  try {
    const bytes = readFileSync(path);
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return { name: path, text: decodeText(isGzip ? gunzipSync(bytes) : bytes) };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const position = askedAt ?? startOf({ name: path, text: "" });
    return fail(position, "file", `cannot read ${path}: ${CAUSES[code] ?? message}`);
  }
}
