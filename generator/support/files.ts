// Reads text files safely: in any common encoding, gzipped or not, and up to a size limit.
import { isUtf8 } from "node:buffer";
import { closeSync, existsSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { fail, orThrow, ReadError } from "./diagnostic.js";
import { MAX_CASE_FILE_BYTES, megabytes } from "./limits.js";
import { type Position, type Source, startOf } from "./position.js";

/** Removes a byte-order mark, and converts every line ending to \n. */
export const normalizeText = (text: string): string =>
  text.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");

/** Detects the encoding as YAML does: by the byte-order mark, or else by the zero byte of an ASCII first character. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  const hasMark = first === 0xef && second === 0xbb;
  return hasMark || isUtf8(bytes) ? "utf-8" : "windows-1252";
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  // Some releases of Node decode Windows-1252 as Latin-1 unless `stream` is set.
  return normalizeText(new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" }));
}

const CHUNK_BYTES = 1 << 16;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  Z_BUF_ERROR: "the gzip data is truncated",
  Z_DATA_ERROR: "the gzip data is damaged",
};

/** Why a call to the file system failed, in plain words. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** A canonical path, which is the same for every path to one file, even if the file does not exist yet. */
export function identityOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const folder = dirname(resolve(path));
  return folder === resolve(path) ? folder : join(identityOf(folder), basename(resolve(path)));
}

/** Whether the path is a regular file, rather than a folder, a pipe or a device. */
export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

let packageRoot: string | undefined;

/** The absolute path of a file in the legalgen package. */
export function packageFile(path: string): string {
  packageRoot ??= dirname(createRequire(import.meta.url).resolve("legalgen/package.json"));
  return join(packageRoot, path);
}

/**
 * Reads until the end of the file, or just past the limit. It does not ask for the file's size, because a pipe has
 * none.
 */
function readUpTo(path: string, limit: number): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let total = 0, count = -1; count !== 0 && total <= limit; total += count) {
      count = readSync(descriptor, chunk);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

function toSource(name: string, read: () => Buffer, limit: number, askedAt?: Position): Source {
  const position = askedAt ?? startOf({ name, text: "" });
  const tooLarge = (how: string) =>
    fail(position, "limit", `${name} ${how} the limit of ${megabytes(limit)}`);
  try {
    const bytes = read();
    if (bytes.length > limit) tooLarge("is larger than");
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const text = decodeText(isGzip ? gunzipSync(bytes, { maxOutputLength: limit }) : bytes);
    if (text.includes("\0"))
      fail(position, "file", `${name} is not a text file`, "save it as UTF-8 or UTF-16");
    return { name, text };
  } catch (error) {
    if (error instanceof ReadError) throw error;
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") tooLarge("unpacks to more than");
    return fail(position, "file", `cannot read ${name}: ${causeOf(error)}`);
  }
}

/** Reads a text file, which may be gzipped. A failure is reported at `askedAt`, the position that names the file. */
export const readSource = (path: string, askedAt?: Position, limit = MAX_CASE_FILE_BYTES): Source =>
  toSource(path, () => readUpTo(path, limit), limit, askedAt);

/** Throws an InputError if the input is not text, or is too long. */
export async function readStandardInput(): Promise<Source> {
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    total += chunk.length;
    if (total > MAX_CASE_FILE_BYTES) break;
  }
  return orThrow(() => toSource("stdin", () => Buffer.concat(chunks), MAX_CASE_FILE_BYTES));
}
