import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(directory: string): string {
  if (existsSync(join(directory, "package.json"))) return directory;
  if (dirname(directory) === directory) throw new Error("cannot find the project's package.json");
  return findRoot(dirname(directory));
}

/** Searched for, because this code runs both from its source and from `dist/`. */
export const PROJECT_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));
