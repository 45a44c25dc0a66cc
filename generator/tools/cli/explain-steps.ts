// `legalgen explain --emits` prints what one step emits, and `--deep` prints the whole tree of a query's steps.

import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { readCases } from "../../front/cases/case-file.js";
import { orThrow } from "../../support/diagnostic.js";
import type { Source } from "../../support/position.js";
import { explainEmits, explainTree, formatTree, hasFailure } from "../../verify/deep/explain.js";
import { EXIT_FAULT } from "./terminal.js";

/**
 * A parsed query drops the failure ordering of a compare-and-exchange. This restores it, from the query's text, in the
 * emitted accesses.
 */
function withFailureOrdering(outcome: string, queryText: string): string {
  const [, success, failure] = /(mem\([^,]+,\d+,\w+)(,\w+)\)/.exec(queryText) ?? [];
  return success ? outcome.replaceAll(`${success})`, `${success}${failure})`) : outcome;
}

/** Prints one line for each query in the source. A query may be followed by an arrow and the step to take. */
export function printEmits(target: Target, source: Source, asJson: boolean): void {
  orThrow((reporter) => {
    const results = Array.from(
      readCases(target, source, reporter, "optional"),
      ({ text, query, expected }) => {
        const explained = explainEmits(target, query, expected);
        return { query: text, ...explained, outcome: withFailureOrdering(explained.outcome, text) };
      },
    );
    const lines = results.map(({ query, answer, outcome }) => `${query} -> ${answer} => ${outcome}\n`);
    process.stdout.write(asJson ? `${JSON.stringify(results, null, 2)}\n` : lines.join(""));
  });
}

export function printTree(target: Target, query: Query, asJson: boolean): void {
  const tree = explainTree(target, query);
  console.log(asJson ? JSON.stringify(tree, null, 2) : formatTree(tree).join("\n"));
  if (hasFailure(tree)) process.exitCode = EXIT_FAULT;
}
