import { setImmediate } from "node:timers/promises";
import { afterEach } from "vitest";

// Tests that never wait would keep a worker from hearing its runner, which gives up on it after a minute.
afterEach(() => setImmediate());
