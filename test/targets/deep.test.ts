// How much `check --deep` proves of the shipped targets, and whether concrete step trees agree with those proofs.

import { check } from "legalgen";
import { expect, test } from "vitest";
import { evaluatorFor } from "../../generator/core/interpreter.js";
import { Audit } from "../../generator/verify/audit/audit.js";
import { DEEP_CODES, Explorer } from "../../generator/verify/deep/explorer.js";
import { searchSamples } from "../../generator/verify/queries/samples.js";
import { shippedDescription } from "../support/shipped.js";

test.each([
  ["aarch64", "armv8a", 0.21],
  ["wasm32", "simd", 0.42],
])(
  "%s.%s has few deep claims that are only searched, and no sample goes against a proof",
  (file, subtarget, most) => {
    const description = shippedDescription(file);
    const claims = check(description, { subtarget, deep: true }).claims.filter(({ code }) =>
      DEEP_CODES.includes(code),
    );
    const searched = claims.filter(({ status }) => status === "searched");
    expect(searched.length / claims.length).toBeLessThan(most);
    expect(searched.filter(({ reason }) => !reason)).toEqual([]);

    const target = description.select({ subtarget });
    const contradicted = new Set();
    let tried = 0;
    for (const subject of new Audit(description, [target], () => {}).subjects) {
      for (const { opcode } of subject.standsFor) {
        const { name } = target.opcodes[opcode].signature;
        const proved = claims.filter((claim) => claim.opcode === name && claim.status === "proved");
        const explorer = new Explorer(target);
        const tryQuery = (query) => {
          const holds = evaluatorFor(query);
          if (!holds(subject.isReal) || !holds(target.steps.wellFormed(opcode))) return;
          tried++;
          const { faults, doubt } = explorer.survey(query);
          for (const { code } of proved) {
            const isClaimed = code !== "emitted-unhandled" || holds(subject.entry.mustHandle.condition);
            const hasFault = [...faults.values()].some((fault) => fault.code === code);
            if (isClaimed && (hasFault || doubt?.step)) contradicted.add(`${code} ${name}`);
          }
        };
        if (proved.length > 0) searchSamples({ ...subject, opcode }, [subject], tryQuery, 80);
      }
    }
    expect([...contradicted]).toEqual([]);
    expect(tried).toBeGreaterThan(5000);
  },
);
