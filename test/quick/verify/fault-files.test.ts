// Each file names its one finding on line 1, and may name the smallest query on line 2.

import { readdirSync, readFileSync } from "node:fs";
import { checkFile, loadDescription, locate } from "legalgen";
import { expect, test } from "vitest";
import { replayedFindings } from "./findings.js";

const RECORDED = "test/data/cases/faults";
const paths = [RECORDED, "test/quick/verify/faults"].flatMap((folder) =>
  readdirSync(folder).map((name) => `${folder}/${name}`),
);

test.each(paths)("%s gets the finding on its first line, and no other", (path) => {
  const [, no, expected, witness] = /^# expect: (no )?(\S+)(?:\n# witness: (.+))?/.exec(
    readFileSync(path, "utf8"),
  );
  const { findings, claims } = checkFile(path);
  const codes = findings.map(({ code }) => code);
  if (no) expect(codes).not.toContain(expected);
  else expect([...new Set(codes)]).toEqual(expected === "clean" ? [] : [expected]);
  expect(claims.filter(({ status }) => status === "searched")).toEqual([]);
  if (witness) expect(findings[0].witness).toBe(witness);
  if (findings[0]?.witness) replayedFindings(loadDescription(path));
});

test.each([
  ["padded-load-keeps-its-access", "G_LOAD v3s32 p0 mem(v3s32,8)", 7],
  ["one-size-in-millions", "G_MUL s5000999", 6],
  ["sizes-between-legal-ones", "G_CONSTANT s9", 6],
  ["widen-narrow-loop", "G_ADD s17", 8],
  ["narrows-to-itself", "G_CTPOP v2s1 v2s1", 8],
])("%s shows at %s", (name, witness, line) => {
  const [finding] = checkFile(`${RECORDED}/${name}.yaml`).findings;
  expect([finding.witness, locate(finding.position).line]).toEqual([witness, line]);
});
