// The rules in .dependency-cruiser.js, which `npm run lint` applies to the sources, refuse what they should.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "../support/files.js";

const typeFrom = (path) => `import type { T } from "${path}.js";\nexport type U = T;`;
const valueFrom = (path) => `import { value } from "${path}.js";\nexport default value;`;
const LEAF = "export type T = 1;\nexport const value = 1;";

test("each import against the direction fails, and no other", () => {
  const folder = folderWith({
    "generator/core/a.ts": typeFrom("./b"),
    "generator/core/b.ts": typeFrom("./a"),
    "generator/front/description.ts": LEAF,
    "generator/front/lower/leaf.ts": LEAF,
    "generator/front/schema/late.ts": valueFrom("../lower/leaf"),
    "generator/pipeline.ts": valueFrom("./front/description"),
    "generator/report/sideways.ts": typeFrom("../front/description"),
    "generator/tools/direct.ts": valueFrom("../front/description"),
    "generator/tools/proper.ts": valueFrom("../pipeline"),
    "runtime/needy.ts": valueFrom("../generator/pipeline"),
  });
  const cruiser = join(ROOT, "node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const args = [cruiser, "--config", join(ROOT, ".dependency-cruiser.js"), "generator", "runtime"];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  expect(Array.from(stdout.matchAll(/error.*? ([\w-]+): /g), ([, rule]) => rule).sort()).toEqual([
    "front-schema-imports-only-earlier-folders",
    "no-circle",
    "report-imports-only-earlier-stages",
    "runtime-imports-nothing",
    "tools-run-stages-through-the-pipeline",
  ]);
  expect(status).toBeGreaterThan(0);
});
