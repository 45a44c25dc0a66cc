// The tiers of tests. Each is a Vitest project made of one folder of test/. CONTRIBUTING.md says what goes where.
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** `npm run test:all` runs them in this order. */
export const TIERS = ["quick", "cli", "properties", "targets", "native", "llvm", "browser", "package"];

const file = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const project = (tier: string, order: number) => ({
  // Tests import the sources by name but run their build in dist/, which Node loads and runs faster than Vitest does.
  resolve: {
    alias: [
      { find: /^legalgen\/runtime$/, replacement: file("dist/runtime.js") },
      { find: /^legalgen$/, replacement: file("dist/generator/index.js") },
      { find: /^(?:\.\.\/)+(generator|generated|examples|bench)\//, replacement: `${file("dist")}/$1/` },
    ],
  },
  test: {
    name: tier,
    include: [`test/${tier}/**/*.test.ts`],
    server: { deps: { external: [/\/dist\//, /\/\.tmp\/.*\.js$/] } },
    // A tier that needs more than Node has a prepare.ts, which fails before any test runs if a tool is missing.
    globalSetup: [file(`test/${tier}/prepare.ts`)].filter(existsSync),
    setupFiles: ["test/support/setup.ts"],
    sequence: { groupOrder: order },
    // These only end a test that hangs. Speed is for the benchmarks to judge.
    testTimeout: tier === "quick" ? 120_000 : 900_000,
    hookTimeout: 900_000,
    restoreMocks: true,
    unstubEnvs: true,
  },
});

export default defineConfig({
  test: {
    maxWorkers: Math.min(availableParallelism(), 8),
    // A worker keeps its modules from one test file to the next, so it loads the generator and each description once.
    isolate: false,
    projects: TIERS.map(project),
  },
});
