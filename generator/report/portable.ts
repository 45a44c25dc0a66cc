// A target's rules as JSON, so that the page can tell which of them decides a query.
import { constant, type Expr, type Field, field, type Operator, operate } from "../core/expr.js";
import type { Origin, Rule, Signature, Target } from "../core/model.js";
import { TYPE_PARTS, typeFromParts } from "../core/type-expr.js";

/** Where a rule is written, and its text. */
export interface Citation {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

// Numbers in these stand for earlier items of the lists in PortableTarget.
type PortableExpr = number | [operand: number, field: Field] | [op: Operator, args: number[]];
type PortableOrigin = Pick<Origin, "kind" | "name" | "mentions"> & { citation: Citation | undefined };
type PortableRule = [
  origin: number,
  condition: number,
  action: Rule["action"],
  typeIndex: number,
  ...newType: number[],
];
type PortableSignature = Omit<Signature, "name" | "wellFormed"> & { wellFormed: number };

export interface PortableTarget extends Pick<Target, "name" | "subtarget" | "features" | "pointers"> {
  readonly exprs: readonly PortableExpr[];
  readonly origins: readonly PortableOrigin[];
  readonly ruleLists: readonly (readonly PortableRule[])[];
  readonly signatures: readonly PortableSignature[];
  readonly opcodes: readonly (readonly [name: string, signature: number, rules: number])[];
}

/** What the page holds of one subtarget. */
export interface PageData {
  readonly target: PortableTarget;
  readonly columns: readonly string[];
  readonly tried: readonly string[];
  /** The opcodes that have an entry, in the order of their rows. */
  readonly listed: readonly number[];
  /** The text of the generated module. */
  readonly module: string;
}

/** A list that holds each item once, converted, and tells its place. */
function numbered<Item, Portable>(convert: (item: Item) => Portable) {
  const list: Portable[] = [];
  const places = new Map<Item, number>();
  const placeOf = (item: Item): number => {
    if (!places.has(item)) places.set(item, list.push(convert(item)) - 1);
    return places.get(item)!;
  };
  return [list, placeOf] as const;
}

export function toPortable(target: Target, cite: (origin: Origin) => Citation | undefined): PortableTarget {
  // Equal expressions need not be one object, and which are depends on what the process did before.
  const [exprs, placeOfText] = numbered((text: string): PortableExpr => JSON.parse(text));
  const [exprPlaces, placeOfObject] = numbered((expr: Expr): number => {
    if (expr.op === "constant") return placeOfText(`${expr.value}`);
    return placeOfText(
      JSON.stringify(expr.op === "field" ? [expr.operand, expr.field] : [expr.op, expr.args.map(exprPlace)]),
    );
  });
  const exprPlace = (expr: Expr): number => exprPlaces[placeOfObject(expr)]!;
  const [origins, originPlace] = numbered((origin: Origin) => {
    const { kind, name, mentions } = origin;
    return { kind, name, mentions, citation: cite(origin) };
  });
  const [ruleLists, rulesPlace] = numbered((rules: readonly Rule[]) =>
    rules.map(({ origin, condition, action, typeIndex, newType }): PortableRule => {
      const parts = newType ? TYPE_PARTS.map((part) => exprPlace(newType[part])) : [];
      return [originPlace(origin), exprPlace(condition), action, typeIndex, ...parts];
    }),
  );
  const [signatures, signaturePlace] = numbered((text: string): PortableSignature => JSON.parse(text));
  const opcodes = target.opcodes.map(({ signature: { name, wellFormed, ...rest }, rules }) => {
    const signature = JSON.stringify({ ...rest, operands: [], wellFormed: exprPlace(wellFormed) });
    return [name, signaturePlace(signature), rulesPlace(rules)] as const;
  });
  const { name, subtarget, features, pointers } = target;
  return { name, subtarget, features, pointers, exprs, origins, ruleLists, signatures, opcodes };
}

/** The target answers as the original does. It has no entries, and citations in place of positions. */
export function fromPortable(portable: PortableTarget): [Target, ReadonlyMap<Origin, Citation | undefined>] {
  const exprs: Expr[] = [];
  const exprAt = (place: number) => exprs[place]!;
  for (const each of portable.exprs) {
    if (typeof each === "number") exprs.push(constant(each));
    else if (typeof each[1] === "string") exprs.push(field(each[0] as number, each[1]));
    else exprs.push(operate(each[0] as Operator, each[1].map(exprAt)));
  }
  const citations = new Map(
    portable.origins.map(({ citation, ...origin }) => [
      { ...origin, position: undefined, allow: [] },
      citation,
    ]),
  );
  const origins = [...citations.keys()];
  const ruleLists = portable.ruleLists.map((rules) =>
    rules.map(([origin, condition, action, typeIndex, ...parts]): Rule => {
      const newType =
        parts.length > 0 ? typeFromParts((part) => exprAt(parts[TYPE_PARTS.indexOf(part)]!)) : undefined;
      return { origin: origins[origin]!, condition: exprAt(condition), action, typeIndex, newType };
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
  return [{ name, subtarget, features, pointers, opcodes, allow: [] }, citations];
}
