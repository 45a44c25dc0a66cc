// Turns the bytes of a text file into text, however its editor saved it.
import { isUtf8 } from "node:buffer";

/** Without a byte-order mark, and with \n for every line end. */
export const normalizeText = (text: string): string =>
  text.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");

/** As in YAML: by the byte-order mark, or else by the zeros of a first character in ASCII. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  const hasMark = first === 0xef && second === 0xbb;
  return hasMark || isUtf8(bytes) ? "utf-8" : "windows-1252";
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  // Some releases of Node read Windows-1252 as Latin-1 unless they stream.
  return normalizeText(new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" }));
}
