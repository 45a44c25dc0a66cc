// What the tests of the fast paths ask: the recorded workloads, with the share of each that a path must answer.

import { readdirSync } from "node:fs";
import { recordedLines } from "./recorded.js";
import { shippedTarget } from "./shipped.js";

/** `stored` is the least share for the stored answers, and `searched` the most for the graph's search. */
function limitsFor(description, isTrace) {
  if (isTrace)
    return description === "amdgpu" ? { stored: 0.88, searched: 0.03 } : { stored: 0.99, searched: 0.001 };
  return { stored: 0.03, searched: { amdgpu: 0.15, aarch64: 0.11 }[description] ?? 0.05 };
}

export const WORKLOADS = ["traces", "cases/targets"].flatMap((folder) =>
  readdirSync(`test/data/${folder}`).map((file) => {
    const [description, subtarget] = file.split(".");
    return {
      file,
      name: `${description}.${subtarget}`,
      target: () => shippedTarget(description, subtarget),
      limits: limitsFor(description, folder === "traces"),
      /** Maps each distinct query to the number of times that it is asked. */
      counts() {
        const counts = new Map();
        for (const line of recordedLines(`${folder}/${file}`)) {
          const query = line.replace(/\s*(->|#).*/, "");
          if (query) counts.set(query, (counts.get(query) ?? 0) + 1);
        }
        return counts;
      },
    };
  }),
);
