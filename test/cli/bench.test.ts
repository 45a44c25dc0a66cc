// `legalgen bench`, which times each layout in a child process. No test here judges a time.

import { LAYOUT_NAMES } from "legalgen";
import { expect, it } from "vitest";
import { Lab } from "../../generator/tools/bench/lab.js";
import { madeUpWorkloads } from "../../generator/tools/bench/workload.js";
import { legalgen } from "../support/cli.js";
import { ROOT } from "../support/files.js";
import { shippedDescription } from "../support/shipped.js";

const bench = (...args) =>
  legalgen(ROOT, ["bench", "descriptions/tutorial.yaml", "--subtarget", "big", ...args]);

it("legalgen bench measures every layout on a trace, and ends in a recommendation", async () => {
  const { status, stdout, stderr } = await bench(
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

it("a trace that is no trace gets a located error", async () => {
  const { status, stderr } = await bench("--trace", "descriptions/tutorial.yaml");
  expect(status).toBe(1);
  expect(stderr).toMatch(/tutorial.yaml:2:1: .*unknown opcode/);
});

it("a module that answers wrongly is not timed", () => {
  const [small, big] = shippedDescription("tutorial").targets;
  const lab = new Lab(0.01, 2);
  try {
    const impostor = { ...lab.layout(small, "auto"), target: big };
    expect(() => lab.time([impostor], madeUpWorkloads(big)[0])).toThrow(/answers Libcall/);
  } finally {
    lab.close();
  }
});

it("subjects, and whatever is timed beside them, take turns", () => {
  const [target] = shippedDescription("tutorial").targets;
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
