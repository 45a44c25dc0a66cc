// Takes targets, and refuses the rules that LLVM 22 has no way to ask about.
import { IMMEDIATE_0 } from "../../core/expr.js";
import type { Target } from "../../core/model.js";
import { orThrow } from "../../support/diagnostic.js";

/** Throws an InputError. Only generic opcodes count, since LLVM never asks about a description's own. */
export function refuseImmediates(targets: readonly Target[]): void {
  const generic = targets.flatMap(({ opcodes }) =>
    opcodes.filter(({ signature }) => signature.name.startsWith("G_")),
  );
  orThrow((reporter) => {
    for (const { entry, signature } of generic)
      for (const { mentions, position } of entry?.written ?? [])
        if (mentions >> IMMEDIATE_0)
          reporter.error(
            position!,
            "rule",
            `this rule of ${signature.name} reads an immediate, which LLVM 22 does not pass to its rules`,
            "answer Custom, and test the immediate in the back end's legalizeCustom",
          );
  });
}
