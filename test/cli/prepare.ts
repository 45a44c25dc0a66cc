// These tests stand shell scripts in for programs, and follow the manual's shell commands.

import { requirePrograms } from "../support/programs.js";

export const setup = () => requirePrograms("cli", { sh: "dash", grep: "grep", cp: "coreutils", npx: "npm" });
