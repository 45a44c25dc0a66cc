// Descriptions with findings, and `check --baseline` on them.

import { join } from "node:path";
import { readBaseline } from "../../generator/tools/baseline/file.js";
import { legalgen } from "./cli.js";

export const entry = (opcodes, rules, keys = "") =>
  `  - opcodes: ${opcodes}\n    ${keys}\n    rules:\n${rules.map((rule) => `      - ${rule}\n`).join("")}`;
export const LOOP = ["widenScalarToNextPow2: 0", "maxScalar: [0, s24]"];
export const looping = (opcodes, keys?) => entry(opcodes, LOOP, keys);
export const described = (...entries) =>
  `target: t\npointers: { 0: 64 }\nfeatures: [f]\nsubtargets: { small: [], big: [f] }\nlegalize:\n${entries.join("") || "  []"}`;

export const checking = (folder, ...flags) =>
  legalgen(folder, ["check", "t.yaml", "--baseline", "b.yaml", ...flags]);
export const recordsIn = (folder) => readBaseline(join(folder, "b.yaml"));
