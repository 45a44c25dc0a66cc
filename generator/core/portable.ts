// Converts a Target to plain JSON data and back, so that code without the front end, such as the report's page, can interpret its rules.

import { memoized, Numbering } from "../support/collections.js";
import { constant, type Expr, type Field, field, type Operator, operate } from "./expr.js";
import type { OpcodeSignature, Origin, Rule, Target } from "./model.js";
import { type PortableSteps, stepsFromPortable, stepsToPortable } from "./portable-steps.js";
import { TYPE_PARTS, typeFromParts } from "./type-expr.js";

// The numbers in these types are indices into the lists of PortableTarget.
type PortableExpr = number | [operand: number, field: Field] | [op: Operator, args: number[]];
type PortableRule = [
  origin: number,
  condition: number,
  action: Rule["action"],
  typeIndex: number,
  ...newType: number[],
];
type PortableSignature = Omit<OpcodeSignature, "name" | "wellFormed"> & { wellFormed: number };

export interface PortableTarget extends Pick<Target, "name" | "subtarget" | "features" | "pointers"> {
  readonly exprs: readonly PortableExpr[];
  readonly origins: readonly Origin[];
  readonly ruleLists: readonly (readonly PortableRule[])[];
  readonly signatures: readonly PortableSignature[];
  readonly opcodes: readonly (readonly [name: string, signature: number, rules: number])[];
  readonly steps: PortableSteps | undefined;
}

/**
 * A position holds a whole source file, so positions are dropped. `annotate` returns fields to add to each origin
 * instead.
 */
export function toPortable(target: Target, annotate: (origin: Origin) => object): PortableTarget {
  // Expressions are numbered by content, so that the output does not depend on which equal expressions share an object.
  const exprs = new Numbering<PortableExpr>();
  const exprIndex = memoized((expr: Expr): number => {
    if (expr.op === "constant") return exprs.indexOf(expr.value);
    return exprs.indexOf(
      expr.op === "field" ? [expr.operand, expr.field] : [expr.op, expr.args.map(exprIndex)],
    );
  });
  const origins = new Numbering<Origin>((origin) => origin);
  const ruleLists = new Numbering<PortableRule[]>();
  const signatures = new Numbering<PortableSignature>();
  const portableRule = ({ origin, condition, action, typeIndex, newType }: Rule): PortableRule => {
    const parts = newType ? TYPE_PARTS.map((part) => exprIndex(newType[part])) : [];
    return [origins.indexOf(origin), exprIndex(condition), action, typeIndex, ...parts];
  };
  const opcodes = target.opcodes.map(({ signature: { name, wellFormed, ...rest }, rules }) => {
    const signature = signatures.indexOf({ ...rest, operands: [], wellFormed: exprIndex(wellFormed) });
    return [name, signature, ruleLists.indexOf(rules.map(portableRule))] as const;
  });
  const { name, subtarget, features, pointers } = target;
  const steps = target.steps && stepsToPortable(target, target.steps, exprIndex);
  return {
    ...{ name, subtarget, features, pointers, opcodes, steps },
    exprs: exprs.items,
    origins: origins.items.map((each) => ({ ...each, position: undefined, allow: [], ...annotate(each) })),
    ruleLists: ruleLists.items,
    signatures: signatures.items,
  };
}

/** Rebuilds a target that gives the same answers as the original. It has no entries, registers or source positions. */
export function fromPortable(portable: PortableTarget): Target {
  const exprs: Expr[] = [];
  const exprAt = (place: number) => exprs[place]!;
  for (const each of portable.exprs) {
    if (typeof each === "number") exprs.push(constant(each));
    else if (typeof each[1] === "string") exprs.push(field(each[0] as number, each[1]));
    else exprs.push(operate(each[0] as Operator, each[1].map(exprAt)));
  }
  const ruleLists = portable.ruleLists.map((rules) =>
    rules.map(([origin, condition, action, typeIndex, ...parts]): Rule => {
      const newType =
        parts.length > 0 ? typeFromParts((part) => exprAt(parts[TYPE_PARTS.indexOf(part)]!)) : undefined;
      return { origin: portable.origins[origin]!, condition: exprAt(condition), action, typeIndex, newType };
    }),
  );
  const opcodes = portable.opcodes.map(([name, place, rules]) => {
    const signature = portable.signatures[place]!;
    return {
      signature: { ...signature, name, wellFormed: exprAt(signature.wellFormed) },
      rules: ruleLists[rules]!,
      entry: undefined,
    };
  });
  const { name, subtarget, features, pointers } = portable;
  const steps = portable.steps && stepsFromPortable(portable.steps, opcodes, exprAt);
  return { name, subtarget, features, pointers, opcodes, steps, allow: [] };
}
