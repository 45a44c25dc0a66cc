// Numbers the rules of targets, so that tables built from them tell which rule decides a query.
//
// Tables can only answer with steps. So every rule is replaced by one with the same condition whose step carries the rule's
// number N, as the new type `sN`. The plugin asks these tables when it has to name a rule in a message.
import { dirname, relative, sep } from "node:path";
import { Action, scalar } from "legalgen/runtime";
import type { Description } from "../core/description.js";
import type { Rule, Target } from "../core/model.js";
import { literalType } from "../core/type-expr.js";
import { memoized, Numbering } from "../support/collections.js";
import { locate, type Position } from "../support/position.js";

export interface NumberedRules {
  /** A rule that is written at `places[N - 1]` gives the new type `sN`. Other answers have no type. */
  readonly targets: readonly Target[];
  /** `FILE:LINE`, from the folder of the description, so that they are the same wherever it is built. */
  readonly places: readonly string[];
}

export function numberRules({ files }: Description, targets: readonly Target[]): NumberedRules {
  const places = new Numbering<string>(String);
  const typeFor = memoized((position: Position) => {
    const { file, line } = locate(position);
    const path = relative(dirname(files.at(-1)!), file).replaceAll(sep, "/");
    return literalType(scalar(places.indexOf(`${path}:${line}`) + 1));
  });
  const numbered = memoized((rules: readonly Rule[]) =>
    rules.map((rule) => {
      const { position } = rule.origin;
      return { ...rule, action: Action.Lower, typeIndex: 0, newType: position && typeFor(position) };
    }),
  );
  return {
    targets: targets.map((target) => ({
      ...target,
      opcodes: target.opcodes.map((opcode) => ({ ...opcode, rules: numbered(opcode.rules) })),
    })),
    places: places.items,
  };
}
