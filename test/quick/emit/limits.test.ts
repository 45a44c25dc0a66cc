// The limits of the lookups in C and Rust.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { legalgen } from "../../support/cli.js";
import { scratchFolder } from "../../support/files.js";

const scratch = scratchFolder();

/** A balanced tree, since a long chain would be nested too deeply. */
const joined = (terms, operator) =>
  terms.length === 1
    ? terms[0]
    : `(${joined(terms.slice(0, terms.length >> 1), operator)} ${operator} ${joined(terms.slice(terms.length >> 1), operator)})`;

test.each(["c", "rust-features"])(
  "too many intermediate results for %s are reported at the opcode's entry",
  async (format) => {
    // Both sides use every term, so all the terms are alive while the left side is computed.
    const terms = Array.from({ length: 260 }, (_, at) => `type0.size % ${at + 3}`);
    const entries = `
  - { opcodes: G_ADD, rules: [legalFor: s32] }
  - { opcodes: G_MUL, rules: [legalIf: "${joined(terms, "+")} < ${joined(terms, "-")}"] }`;
    writeFileSync(join(scratch, "long.yaml"), `target: long\nlegalize:${entries}`);
    const { status, stderr } = await legalgen(scratch, [
      "build",
      "long.yaml",
      "-o",
      format,
      "--format",
      format,
    ]);
    expect(stderr).toMatch(/^long.yaml:4:16: error: in the rules of G_MUL, .* intermediate results/);
    expect(status).toBe(1);
  },
);
