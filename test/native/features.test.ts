// The C and Rust modules whose features are chosen at run time.

import { beforeAll, describe, expect, it } from "vitest";
import { memoized } from "../../generator/support/collections.js";
import { descriptionNamed, trialsOf, WITH_FEATURES } from "../support/features.js";
import { scratchFolder } from "../support/files.js";
import { askerIn, LANGUAGES, wrongAnswers } from "./languages.js";
import { modulesOf } from "./toolchain.js";

const scratch = scratchFolder();

const NAMES = ["toy", ...WITH_FEATURES];
const allModules = memoized(() => modulesOf([], NAMES.map(descriptionNamed)));

for (const each of LANGUAGES) {
  describe(`the ${each.language} module for any features`, () => {
    const asker = memoized(async () => askerIn(scratch, each, await allModules()));
    beforeAll(() => asker().then(() => {}));

    it.each(NAMES)("answers for the subtargets of %s, and for random features", async (name) => {
      for (const [features, cases] of trialsOf(name))
        expect(
          await wrongAnswers(await asker(), [name, ...features].join(" "), cases),
          features.join(),
        ).toEqual([]);
    });
  });
}
