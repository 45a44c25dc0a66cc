// Writes a target as a text that is the same in every process, and changes whenever the target's tables would.
// A build compares it to skip the subtargets that an edit did not touch.
import type { Expr } from "../core/expr.js";
import type { Target } from "../core/model.js";
import { memoized, Numbering } from "../support/collections.js";
import { buildRegisterTables } from "./registers.js";

/** The fields that only messages and `check` read. All others count, so a new field of the model cannot be forgotten here. */
const IGNORED = new Set(["steps", "position", "allow", "assume"]);

const isExpr = (value: object): value is Expr => "op" in value && "id" in value;

export function canonicalText({ registerFile, opcodes, ...target }: Target): string {
  // Objects are listed once and named by index, since an expression written out as a tree can be huge.
  const objects = new Numbering<string>((text) => text);
  const indexOf = memoized((value: object): number => {
    const entries =
      value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
    const kept = entries.filter(([key]) => !IGNORED.has(key) && !(key === "id" && isExpr(value)));
    return objects.indexOf(kept.map(([key, each]) => `${textOf(key)}:${textOf(each)}`).join());
  });
  const textOf = (value: unknown): string =>
    typeof value === "object" && value
      ? `#${indexOf(value)}`
      : typeof value === "string"
        ? JSON.stringify(value)
        : `${value}`;
  indexOf({ ...target, opcodes: opcodes.map(({ entry, ...rest }) => ({ ...rest, hasEntry: !!entry })) });
  // The register file holds `Type`s, whose numbers differ between processes. Its tables spell them out.
  return [...objects.items, JSON.stringify(registerFile && buildRegisterTables(registerFile))].join("\n");
}
