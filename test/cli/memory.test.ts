// Input that would take too much memory is refused before it does. Each command runs with a small heap.

import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { spawnLegalgen } from "../support/cli.js";
import { repeated, tower, withRules } from "../support/descriptions.js";
import { folderWith } from "../support/files.js";

describe("a refusal fits in a heap of 256 MB", () => {
  const conditions = tower(
    "conditions",
    30,
    "type0.size == n",
    (c) => `${c}(2 * n) || ${c}(2 * n + 1)`,
    "(n)",
  );
  const crossingRule = (i) => {
    const [a, b, c] = [0, 1, 2].map((shift) => `type${(i + shift) % 3}`);
    const test = `${a}.size == ${i + 1} && ${b}.size > ${(i * 7) % 1000} && ${c}.lanes < ${(i * 13) % 999}`;
    return `      - { if: ${test}, action: Widen, to: { type0: s${i + 2000} } }\n`;
  };
  const ruleLists = tower("ruleLists", 30, "[lower]", (c) => `[use: ${c}, use: ${c}]`);
  test.each([
    ["conditions that multiply", withRules("legalIf: c30(1)") + conditions, /^d.yaml:5:18: .* parts/],
    ["rule lists that multiply", withRules("use: c30") + ruleLists, /^d.yaml:5:14: .* parts/],
    ["too many tokens", `target: t\nx-a: [${"1,".repeat(1_600_000)}]`, /^d.yaml:2:\d+: .* 3,000,000 tokens/],
    [
      "tables that multiply",
      withRules().replace("G_ADD", "G_INSERT_VECTOR_ELT") + repeated(3000, crossingRule),
      /^d.yaml:3:14: .* take the tables past/,
    ],
    [
      "a gzip that expands",
      Buffer.concat(Array(600).fill(gzipSync(Buffer.alloc(1 << 20, " ")))),
      /^d.yaml:1:1: .* unpacks to more than the limit of 16 MB/,
    ],
  ])("%s", (_, content, message) => {
    const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=256" };
    const result = spawnLegalgen(folderWith({ "d.yaml": content }), ["query", "d.yaml", "G_BR"], { env });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});
