// These tests also need an npm registry, or a cache that has the package's dependencies.

import { requirePrograms } from "../support/programs.js";

export const setup = () => requirePrograms("package", { npm: "npm", git: "git", tar: "tar" });
