// Builds a module in memory, from the same parts and packed tables that a file is printed from.
import * as runtime from "legalgen/runtime";
import type { Target } from "../../core/model.js";
import { layoutNamed } from "../../tables/layouts/index.js";
import type { Part, RuntimeName, Value } from "./member.js";
import { type CompiledTarget, partsOf } from "./module.js";

export interface CompileOptions {
  /** `auto` by default. */
  readonly layout?: string | undefined;
}

const RUNTIME = { ...runtime };
const functionNamed = (name: RuntimeName) => RUNTIME[name] as (...args: unknown[]) => unknown;

function instantiate(parts: readonly Part[]): Record<string, unknown> {
  const values = new Map<string, unknown>();
  const exported: Record<string, unknown> = {};

  function evaluate(value: Value): unknown {
    if (typeof value !== "object") return value;
    if (!("kind" in value)) return value.map(evaluate);
    switch (value.kind) {
      case "record":
        return Object.fromEntries(value.entries.map(([key, entry]) => [key, evaluate(entry)]));
      case "part":
        return values.get(value.name);
      case "runtime":
        return RUNTIME[value.name];
      case "call":
        return functionNamed(value.callee)(...value.args.map(evaluate));
    }
  }

  for (const part of parts) {
    if (part.kind === "type") continue;
    if (part.kind === "reexport") {
      for (const name of part.values) exported[name] = RUNTIME[name];
      continue;
    }
    if (part.kind === "constant") values.set(part.name, evaluate(part.value));
    else if (part.kind === "function") values.set(part.name, part.instantiate(values));
    else values.set(part.name, functionNamed(part.callee).bind(undefined, ...part.bound.map(evaluate)));
    if (part.isExported) exported[part.name] = values.get(part.name);
  }
  return exported;
}

/** Gives what the target's generated module would export, without writing a file. */
export const compile = (target: Target, { layout }: CompileOptions = {}): CompiledTarget =>
  instantiate(partsOf(target, layoutNamed(layout))) as unknown as CompiledTarget;
