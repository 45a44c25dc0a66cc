// How the benchmarks summarize their timings. test/cli/bench.test.ts runs them.

import { expect, it } from "vitest";
import { formatGoals } from "../../../bench/goals.js";
import { withTables } from "../../../bench/tables.js";
import { recommend } from "../../../generator/tools/bench/summary.js";

const timing = (nanoseconds) => ({ nanoseconds, error: 0.1, bytesPerQuery: 0 });
const footprint = (gzippedBytes) => ({ tableBytes: 1, gzippedBytes, moduleMs: 1, runtimeMs: 1 });

it.each([
  [1.0, "--layout direct, which is 2.0 times as fast"],
  [1.9, "--layout auto, which is the default, and within the noise"],
  [3.0, "--layout auto, which is the default, and the fastest"],
])("recommends against the default only for a clear gain: %f", (direct, expected) => {
  const footprints = { auto: footprint(2), direct: footprint(3) };
  expect(
    recommend({ footprints, timings: { trace: { auto: timing(2), direct: timing(direct) } } }),
  ).toContain(expected);
});

it("says which goals a run met, missed and left out", () => {
  const timings = { trace: { auto: timing(4), LLVM: timing(24) } };
  const ofGpu = { trace: { auto: timing(10), LLVM: timing(25) } };
  const costs = { buildSeconds: 1, buildMegabytes: 1, runtimeBytes: 1, wholeRuntimeBytes: 1 };
  const goals = formatGoals({
    targets: {
      a: { footprints: { auto: footprint(1) }, timings },
      amdgpu: { footprints: { auto: footprint(1) }, timings: ofGpu },
    },
    native: {},
    inLlvm: {},
    growth: [],
    costs,
  });
  expect(goals).toMatch(/JavaScript, trace, CPUs.* 6.00× .* met/);
  expect(goals).toMatch(/JavaScript, trace, AMDGPU.* 2.50× .*MISSED/);
  expect(goals).toMatch(/JavaScript, odd types, CPUs.*not measured/);
});

it("replaces only the marked tables of a page", () => {
  expect(withTables("a\n<!-- x -->\nold\n<!-- end -->\nb", { x: "new" })).toBe(
    "a\n<!-- x -->\n\nnew\n\n<!-- end -->\nb",
  );
});
