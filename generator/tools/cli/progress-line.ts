// A line on standard error that says what is being done, rewritten in place. Logs and pipes get nothing.
import { printable } from "../../support/diagnostic.js";

const CLEAR_LINE = "\r\x1b[K";
const DEFAULT_COLUMNS = 80;

let isShown = false;

export function showProgress(text: string, fraction?: number): void {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb") return;
  const line = printable(fraction === undefined ? text : `${Math.floor(fraction * 100)}%: ${text}`);
  stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || DEFAULT_COLUMNS) - 1));
  isShown = true;
}

export function clearProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE);
  isShown = false;
}
