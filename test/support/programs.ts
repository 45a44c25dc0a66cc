// Lets a tier's prepare.ts fail, before any test runs, if a program that the tier needs is missing.

import { spawnSync } from "node:child_process";

/** `packages` maps each program to the Debian packages that provide it. */
export function requirePrograms(tier: string, packages: Record<string, string>): void {
  const missing = Object.keys(packages).filter(
    (program) => spawnSync(program, ["--version"], { input: "" }).error,
  );
  if (missing.length === 0) return;
  const wanted = [...new Set(missing.map((program) => packages[program]))].join(" ");
  throw new Error(`The ${tier} tier cannot find ${missing.join(", ")}. On Debian: apt-get install ${wanted}`);
}
