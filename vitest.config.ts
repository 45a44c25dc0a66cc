import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // Generated modules and the generator must share one runtime, as they do in the built package.
    alias: [
      { find: /^legalgen\/runtime$/, replacement: source("runtime/index.ts") },
      { find: /^legalgen$/, replacement: source("generator/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
