#!/usr/bin/env node
// The `legalgen` executable: runs the program on the arguments of this process.
import { causeOf } from "../../support/files.js";
import { runCommandLine } from "./program.js";
import { EXIT_FAULT } from "./terminal.js";

// A reader such as `head` may close the pipe early, which is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  console.error(`error: cannot write the output: ${causeOf(error)}`);
  process.exit(EXIT_FAULT);
});
process.stderr.on("error", () => {});

await runCommandLine(process.argv.slice(2));
