// Follows docs/guide/getting-started.md in a project that has legalgen installed.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Runs each `sh` block after the installation. A `text` block is the output of the one before it. */
export function followGettingStarted(root: string, project: string): string {
  const page = readFileSync(join(root, "docs/guide/getting-started.md"), "utf8");
  let output = "";
  for (const [, language, code = ""] of page.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    if (code.includes("npm install")) continue;
    if (language === "sh")
      output = execSync(code.trim().replaceAll("\n", " && "), {
        cwd: project,
        encoding: "utf8",
        stdio: "pipe",
      });
    else if (language === "text") assert.equal(output, code);
    else if (language === "js") writeFileSync(join(project, /^\/\/ (\S+)/.exec(code)![1]!), code);
    else
      assert.ok(
        readFileSync(join(project, "mychip.yaml"), "utf8").includes(code),
        `init did not write\n${code}`,
      );
  }
  return output;
}
