// Reads the answers in test/data, most of which were recorded from LLVM.

import { readdirSync } from "node:fs";
import { loadDescription } from "legalgen";
import { memoized } from "../../generator/support/collections.js";
import { readSource } from "../../generator/support/files.js";

const filesIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(`test/data/${folder}`).map((name) => `test/data/${folder}/${name}`),
  );

/** The lines of a file within test/data, gzipped or not. */
export const recordedLines = (path) => readSource(`test/data/${path}`).text.trimEnd().split("\n");

/** The distinct cases of a case file, each as `[query, answer]`. */
export const casesIn = memoized((path) => {
  const lines = readSource(path)
    .text.split("\n")
    .map((line) => line.replace(/#.*/, "").trim());
  return [...new Set(lines)].filter(Boolean).map((line) => line.split(/\s*->\s*/));
});

/** The case files that have a small description of their own beside them. */
export const CASE_FILES = filesIn("cases/basics", "cases/language", "cases/random").filter((path) =>
  path.includes(".cases"),
);

export const targetOfCaseFile = (path) => loadDescription(path.replace(/\.cases.*/, ".yaml")).select();

/** Each shipped subtarget whose answers were recorded from LLVM, as `[description, subtarget]`. */
export const RECORDED_SUBTARGETS = readdirSync("test/data/cases/targets").map((name) =>
  name.split(".").slice(0, 2),
);

/** All that LLVM answered for a subtarget: the sweep, the probes and the trace. */
export const recordedCases = (description, subtarget) =>
  filesIn("cases/targets", "cases/probes", "traces")
    .filter((path) => path.includes(`/${description}.${subtarget}.`))
    .flatMap((path) => casesIn(path));
