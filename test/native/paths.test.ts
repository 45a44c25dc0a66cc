// Counts which path of the lookup answers each recorded query, so that a fast path cannot be lost unnoticed.
// The answers of each path are replaced by an action of its own, and the public `get_action` is asked.

import { Action } from "legalgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { memoized } from "../../generator/support/collections.js";
import { nativeBytesOf } from "../../generator/tables/encode/native/tables.js";
import { scratchFolder } from "../support/files.js";
import { WORKLOADS } from "../support/paths.js";
import { shippedDescription } from "../support/shipped.js";
import { askerIn, LANGUAGES } from "./languages.js";
import { modulesOf } from "./toolchain.js";

const scratch = scratchFolder();
const PATHS = { Legal: "stored", Lower: "rows" };
const targets = () => new Set(WORKLOADS.map(({ target }) => target()));

function marked({ arrays, ...tables }) {
  const answering = (name, action) => ({
    [name]: { ...arrays[name], items: arrays[name].items.map((item) => ({ ...item, action })) },
  });
  const marks = {
    ...answering("common_steps", Action.Legal),
    ...answering("endings", Action.Lower),
    ...answering("steps", Action.Custom),
  };
  return { ...tables, registers: undefined, arrays: { ...arrays, ...marks } };
}

/** `paths` has the path of each distinct query, in order. Returns the share of the workload that takes each path. */
function sharesOf(counts, paths) {
  const times = [...counts.values()];
  const total = times.reduce((sum, each) => sum + each, 0);
  const shares = { stored: 0, rows: 0, searched: 0 };
  for (const [at, path] of paths.entries()) shares[path] += times[at] / total;
  return shares;
}

const modules = memoized((layout) => modulesOf(targets(), [shippedDescription("riscv")], layout));

describe.each(LANGUAGES)("in $language", (language) => {
  const asker = memoized(async () => {
    const { fixed, anyFeatures } = await modules("auto");
    return askerIn(scratch, language, { fixed: fixed.map(marked), anyFeatures: anyFeatures.map(marked) });
  });
  beforeAll(() => asker().then(() => {}));

  it.each(WORKLOADS)("the fast paths answer most of $file", async ({ name, target, limits, counts }) => {
    const asked = counts();
    const withFeatures = name.startsWith("riscv") ? [["riscv", ...target().features].join(" ")] : [];
    for (const module of [name, ...withFeatures]) {
      const replies = await (await asker())(module, [...asked.keys()]);
      const shares = sharesOf(
        asked,
        replies.map((reply) => PATHS[reply.split(" ")[0]] ?? "searched"),
      );
      expect(shares.stored, module).toBeGreaterThan(limits.stored);
      expect(shares.searched, module).toBeLessThan(limits.searched);
    }
  });
});

it.each([
  ["auto", 250_000],
  ["sorted", 60_000],
])("with the layout %s, no subtarget's tables exceed %i bytes", async (layout, mostBytes) => {
  const { fixed } = await modules(layout);
  expect(Math.max(...fixed.map(nativeBytesOf))).toBeLessThan(mostBytes);
});
