import { spawnSync } from "node:child_process";
import { packageFile } from "../../generator/support/files.js";
import { fullName, type Subtarget } from "./subtargets.js";

export interface Disagreement {
  readonly query: string;
  readonly llvm: string;
  readonly legalgen: string;
}

const queryOf = (line: string) => line.split(" -> ")[0]!;
const answerOf = (line: string) => line.split(" -> ")[1] ?? line;

/** Asks through the command line, so that the answers are the ones that a user gets. */
function askLegalgen(subtarget: Subtarget, queries: readonly string[]): string[] {
  const program = packageFile("dist/generator/tools/cli/main.js");
  const description = packageFile(`descriptions/${subtarget.description}.yaml`);
  const run = spawnSync(
    process.execPath,
    [program, "query", description, "--subtarget", subtarget.subtarget],
    {
      input: queries.map((query) => `${query}\n`).join(""),
      encoding: "utf8",
      maxBuffer: Number.POSITIVE_INFINITY,
    },
  );
  const answers = run.stdout
    .split("\n")
    .filter((line) => line !== "")
    .map(answerOf);
  if (run.status !== 0 || answers.length !== queries.length) {
    const answered = `${answers.length} of ${queries.length} queries for ${fullName(subtarget)}`;
    throw new Error(`legalgen query failed, having answered ${answered}\n${run.stderr.trim()}`);
  }
  return answers;
}

/** Returns the `QUERY -> ANSWER` lines of LLVM for which the shipped description gives a different answer. */
export function findDisagreements(subtarget: Subtarget, cases: readonly string[]): Disagreement[] {
  const answers = askLegalgen(subtarget, cases.map(queryOf));
  return cases
    .map((line, index) => ({ query: queryOf(line), llvm: answerOf(line), legalgen: answers[index]! }))
    .filter(({ llvm, legalgen }) => llvm !== legalgen);
}
