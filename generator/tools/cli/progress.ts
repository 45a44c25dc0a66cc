// Shows on a terminal how far `check` or `diff` has come, once it turns out to be slow.
import type { Progress } from "../../verify/audit/audit.js";
import { clearProgress, showProgress } from "./progress-line.js";

export type OnProgress = (progress: Progress) => void;

const QUIET_START_MS = 500;
const PAUSE_MS = 100;

export function withProgress<T>(name: string, work: (onProgress: OnProgress) => T): T {
  let due = performance.now() + QUIET_START_MS;
  try {
    return work(({ opcode, fraction }) => {
      if (performance.now() < due) return;
      due = performance.now() + PAUSE_MS;
      showProgress(`working on ${opcode} of ${name}`, fraction);
    });
  } finally {
    clearProgress();
  }
}
