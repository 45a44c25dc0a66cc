import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const BROWSER_TESTS = "test/browser/*.test.ts";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig(({ mode }) => ({
  resolve: {
    // Generated modules and the generator must share one runtime, as they do in the built package.
    alias: [
      { find: /^legalgen\/runtime$/, replacement: source("runtime/index.ts") },
      { find: /^legalgen$/, replacement: source("generator/index.ts") },
    ],
  },
  test: {
    // Only `npm run test:browser` needs Chromium.
    include: mode === "chromium" ? [BROWSER_TESTS] : ["test/**/*.test.ts", `!${BROWSER_TESTS}`],
    setupFiles: ["test/support/setup.ts"],
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
