import { createRequire } from "node:module";

/** ts-morph takes half a second to load, which only the commands that print TypeScript should pay. */
export const loadTsMorph = (): typeof import("ts-morph") => createRequire(import.meta.url)("ts-morph");
