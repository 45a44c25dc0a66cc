import type { Progress } from "../../verify/audit.js";

const QUIET_START_MS = 500;
const TERMINAL_PAUSE_MS = 100;
const LOG_PAUSE_MS = 2000;
const CLEAR_LINE = "\r\x1b[K";

/** Shows the progress of slow work on standard error: in place on a terminal, else as a line now and then. */
export function withProgress<T>(name: string, work: (onProgress: (progress: Progress) => void) => T): T {
  const { stderr } = process;
  let due = performance.now() + QUIET_START_MS;
  try {
    return work(({ code, opcode, fraction }) => {
      if (performance.now() < due) return;
      due = performance.now() + (stderr.isTTY ? TERMINAL_PAUSE_MS : LOG_PAUSE_MS);
      const line = `${Math.floor(fraction * 100)}% of ${name}: ${code}, ${opcode}`;
      stderr.write(stderr.isTTY ? CLEAR_LINE + line.slice(0, stderr.columns - 1) : `${line}\n`);
    });
  } finally {
    if (stderr.isTTY) stderr.write(CLEAR_LINE);
  }
}
