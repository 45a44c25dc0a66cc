// The runtime as text to put inside a module. tools/package/bundle-runtime.ts writes it when the package is built.
import { readFileSync } from "node:fs";
import { packageFile } from "../../support/files.js";

/** What a standalone module calls its copy of the runtime's values. Its types are in the namespace `runtime`. */
export const INLINED = "inlined";

/** `types.d.ts`, or for each layout `LAYOUT.js`, which has only that layout's lookups. */
export const bundlePath = (name: string): string => packageFile(`dist/standalone/${name}`);

const bundle = (name: string) => readFileSync(bundlePath(name), "utf8").trim();

export const runtimeTypes = (): string => `declare namespace runtime {\n${bundle("types.d.ts")}\n}\n`;

export const runtimeValues = (layout: string, format: "ts" | "js"): string =>
  `const ${INLINED}${format === "ts" ? ": typeof runtime" : ""} = ${bundle(`${layout}.js`)}\n`;
