import { setImmediate } from "node:timers/promises";
import { afterEach } from "vitest";

// Vitest fails a run if a worker reads no message for a minute, and synchronous tests never let it. This yields between tests.
afterEach(() => setImmediate());
