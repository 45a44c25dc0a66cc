/** The arithmetic is beyond the solver, or its budget is spent. */
export class OutOfReach extends Error {}

// Work is counted, not timed, so that every machine gives the same findings.
let left = Infinity;

export function spend(work: number): void {
  left -= work;
  if (left < 0) throw new OutOfReach();
}

/** Nothing if `reason` needs more than this much work, or meets arithmetic that is out of reach. */
export function withBudget<T>(work: number, reason: () => T): T | undefined {
  const granted = Math.min(work, left);
  const kept = left === Infinity ? left : left - granted;
  left = granted;
  try {
    return reason();
  } catch (error) {
    if (!(error instanceof OutOfReach)) throw error;
    return undefined;
  } finally {
    left += kept;
  }
}
