import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const BROWSER_TESTS = "test/browser/*.test.ts";
const MOCKING_TESTS = ["test/tools/{build,incremental}.test.ts", "test/verify/table-limit.test.ts"];

const file = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const common = { setupFiles: ["test/support/setup.ts"], testTimeout: 120_000, hookTimeout: 120_000 };

/** Node loads and runs the built package sooner than Vitest does its sources. */
const onBuild = (include: string[]) => ({
  resolve: {
    alias: [
      { find: /^legalgen\/runtime$/, replacement: file("dist/runtime.js") },
      { find: /^legalgen$/, replacement: file("dist/generator/index.js") },
      { find: /^(\.\.\/)+generator\//, replacement: file("dist/generator/") },
    ],
  },
  test: {
    ...common,
    name: "build",
    include,
    server: { deps: { external: [/\/dist\/(generator\/|runtime)/] } },
  },
});

/** Only a module that Vitest loads can be mocked. */
const onSources = (include: string[]) => ({
  resolve: {
    alias: [
      { find: /^legalgen\/runtime$/, replacement: file("runtime/index.ts") },
      { find: /^legalgen$/, replacement: file("generator/index.ts") },
    ],
  },
  test: { ...common, name: "sources", include },
});

const others = ["test/**/*.test.ts", ...[BROWSER_TESTS, ...MOCKING_TESTS].map((pattern) => `!${pattern}`)];

export default defineConfig(({ mode }) => ({
  test: {
    maxWorkers: Math.min(availableParallelism(), 8),
    // Only `npm run test:browser` needs Chromium.
    projects: mode === "chromium" ? [onBuild([BROWSER_TESTS])] : [onBuild(others), onSources(MOCKING_TESTS)],
  },
}));
