// The TypeScript module whose features are chosen at run time, for every shipped description that has features.

import { it } from "vitest";
import { expectAnswersForAnyFeatures, importForAnyFeatures, WITH_FEATURES } from "../support/features.js";
import { scratchFolder } from "../support/files.js";

const scratch = scratchFolder();

it.each(WITH_FEATURES)("%s answers for its subtargets, and for random features", async (name) =>
  expectAnswersForAnyFeatures(await importForAnyFeatures(scratch, name), name),
);
