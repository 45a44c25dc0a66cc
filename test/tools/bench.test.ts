import { spawnSync } from "node:child_process";
import { LAYOUT_NAMES, loadDescription } from "legalgen";
import { expect, it } from "vitest";
import { formatGoals } from "../../bench/goals.js";
import { withTables } from "../../bench/tables.js";
import { Lab } from "../../generator/tools/bench/lab.js";
import { recommend } from "../../generator/tools/bench/summary.js";
import { madeUpWorkloads } from "../../generator/tools/bench/workload.js";

const bench = (...args) =>
  spawnSync(
    process.execPath,
    [
      "dist/generator/tools/cli/main.js",
      "bench",
      "descriptions/tutorial.yaml",
      "--subtarget",
      "big",
      ...args,
    ],
    { encoding: "utf8" },
  );
const timing = (nanoseconds) => ({ nanoseconds, error: 0.1, bytesPerQuery: 0 });
const footprint = (gzippedBytes) => ({ tableBytes: 1, gzippedBytes, moduleMs: 1, runtimeMs: 1 });

it("legalgen bench measures every layout on a trace, and ends in a recommendation", () => {
  const { status, stdout, stderr } = bench(
    "--trace",
    "test/data/traces/x86.x86-64.trace.gz",
    "--seconds",
    "0.01",
  );
  expect(status, stderr).toBe(0);
  for (const name of [...LAYOUT_NAMES, "floor", "interpreter"])
    expect(stdout).toMatch(new RegExp(`^\\| ${name} +\\| +\\d`, "m"));
  expect(stdout.trim().split("\n").at(-1)).toMatch(/^Recommendation: --layout \w+/);
});

it("a trace that is no trace gets a located error", () => {
  const { status, stderr } = bench("--trace", "descriptions/tutorial.yaml");
  expect(status).toBe(1);
  expect(stderr).toMatch(/tutorial.yaml:2:1: .*unknown opcode/);
});

it("a module that answers wrongly is not timed", () => {
  const [small, big] = loadDescription("descriptions/tutorial.yaml").targets;
  const lab = new Lab(0.01, 2);
  try {
    const impostor = { ...lab.layout(small, "auto"), target: big };
    expect(() => lab.time([impostor], madeUpWorkloads(big)[0])).toThrow(/answers Libcall/);
  } finally {
    lab.close();
  }
});

it("subjects, and whatever is timed beside them, take turns", () => {
  const [target] = loadDescription("descriptions/tutorial.yaml").targets;
  const lab = new Lab(0.01, 2);
  const turns = [];
  try {
    const auto = lab.layout(target, "auto");
    lab.time([auto, lab.floor(auto)], madeUpWorkloads(target)[0], {
      onStart: ({ name }) => turns.push(name),
      afterRound: () => turns.push("peer"),
    });
  } finally {
    lab.close();
  }
  expect(turns).toEqual(["auto", "floor", "peer", "auto", "floor", "peer"]);
});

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
  const costs = { buildSeconds: 1, buildMegabytes: 1, runtimeBytes: 1, wholeRuntimeBytes: 1 };
  const goals = formatGoals({
    targets: { a: { footprints: { auto: footprint(1) }, timings } },
    native: {},
    inLlvm: {},
    growth: [],
    costs,
  });
  expect(goals).toMatch(/LLVM's, geometric mean.* 6.00× .*MISSED/);
  expect(goals).toMatch(/Traces: the lowest.* 6.00× .* met/);
  expect(goals).toMatch(/Odd types: the lowest.*not measured/);
});

it("replaces only the marked tables of a page", () => {
  expect(withTables("a\n<!-- x -->\nold\n<!-- end -->\nb", { x: "new" })).toBe(
    "a\n<!-- x -->\n\nnew\n\n<!-- end -->\nb",
  );
});
