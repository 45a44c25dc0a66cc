// The definitions of all named rules. The schema, the lowering and the reference page are all derived from this table.
import type { Action } from "legalgen/runtime";
import { inAnyCase, suggest } from "../../support/suggest.js";

/**
 * `index` and `other` are written as type indices. In a step's expressions, they stand for the query's type at that
 * index.
 */
export type RuleParameter =
  | "index"
  | "other"
  | "condition"
  | "type"
  /** Any type, which may depend on the query, like the result of a mutation in LLVM. */
  | "newType"
  | "least"
  | "most"
  | "element"
  | "bits"
  | "minBits"
  | "lanes"
  /**
   * As a rule's only parameter, each of these three takes the rule's whole value. In a step's expressions, it stands
   * for the condition that the query matches the list.
   */
  | "types"
  | "product"
  | "accesses";

export interface NamedStep {
  readonly if: string;
  readonly action: keyof typeof Action;
  /** An expression for the new type at `index`. */
  readonly to?: string;
}

export interface NamedRule {
  readonly summary: string;
  /** A trailing `minBits` is optional, and defaults to 0. */
  readonly parameters: readonly RuleParameter[];
  readonly steps: readonly NamedStep[];
  /** A second form of the rule, whose last arguments are a type index and a new type. */
  readonly overload?: NamedRule;
}

const rule = (summary: string, parameters: RuleParameter[], ...steps: NamedStep[]): NamedRule => ({
  summary,
  parameters,
  steps,
});

const resizing =
  (action: NamedStep["action"]) =>
  (condition: string, to: string): NamedStep => ({ if: condition, action, to });
const widen = resizing("WidenScalar");
const narrow = resizing("NarrowScalar");
const more = resizing("MoreElements");
const fewer = resizing("FewerElements");
const provided = (step: NamedStep): NamedStep => ({ ...step, if: `(${step.if}) && condition` });

const ofSize = (bits: string) => `withElement(index, scalar(${bits}))`;
const toNextPow2 = ofSize("max(nextPow2(index.elementSize), minBits)");
const minScalar = (type: string) => widen(`index.isScalar && index.size < ${type}.size`, type);
const maxScalar = (type: string) => narrow(`index.isScalar && index.size > ${type}.size`, type);
const minElement = (type: string) =>
  widen(`index.elementSize < ${type}.elementSize`, `withElement(index, ${type})`);
const maxElement = (type: string) =>
  narrow(`index.elementSize > ${type}.elementSize`, `withElement(index, ${type})`);
const minSameAs = widen("other.elementSize > index.size", ofSize("other.elementSize"));
const maxSameAs = narrow("other.elementSize < index.size", ofSize("other.elementSize"));
const scalarize = fewer("index.isVector", "index.element");

const vectorOf = (element: string) => `index.isFixedVector && index.element == ${element}`;
const ofLanes = (lanes: string) => `vector(${lanes}, index.element)`;
const minLanes = (element: string, lanes: string) =>
  more(`${vectorOf(element)} && index.lanes < ${lanes}`, ofLanes(lanes));
const maxLanes = (element: string, lanes: string) =>
  fewer(`${vectorOf(element)} && index.lanes > ${lanes}`, ofLanes(lanes));
const alignLanes = more(
  `${vectorOf("element")} && index.lanes % lanes != 0`,
  ofLanes("alignTo(index.lanes, lanes)"),
);

const BYTES_NOT_POW2 = "!isPow2((mem.size + 7) / 8)";

function family(prefix: string, action: NamedStep["action"]): Record<string, NamedRule> {
  return {
    [`${prefix}For`]: rule(`${action} for the listed types, or tuples of types.`, ["types"], {
      if: "types",
      action,
    }),
    ...(action !== "Unsupported" && {
      [`${prefix}ForCartesianProduct`]: rule(
        `${action} when each type is in its list. A single list applies to both type0 and type1.`,
        ["product"],
        { if: "product", action },
      ),
    }),
    [`${prefix}If`]: rule(`${action} when the condition holds.`, ["condition"], { if: "condition", action }),
    [action === "Legal" ? "alwaysLegal" : prefix]: rule(`${action} for every query.`, [], {
      if: "true",
      action,
    }),
  };
}

type Selector = "condition" | "types";
const SELECTED = { condition: "when the condition holds", types: "for the listed types, or tuples of types" };

/** Defines a rule that takes a mutation in LLVM. Here the mutation is written as a type index and a new type. */
const mutating = (action: NamedStep["action"], ...selector: [Selector] | []): NamedRule =>
  rule(
    `${action} to the new type, ${selector[0] ? SELECTED[selector[0]] : "for every query"}.`,
    [...selector, "index", "newType"],
    { if: selector[0] ?? "true", action, to: "newType" },
  );

const LOWER = family("lower", "Lower");

export const NAMED_RULES: ReadonlyMap<string, NamedRule> = new Map(
  Object.entries({
    ...family("legal", "Legal"),
    legalForTypeWithAnyImm: rule("Legal for the listed types, whatever the immediate.", ["types"], {
      if: "types",
      action: "Legal",
    }),
    legalForTypesWithMemDesc: rule(
      "Legal for the listed accesses: type0, type1, the memory type or its bits, and the least alignment in bits.",
      ["accesses"],
      { if: "accesses", action: "Legal" },
    ),
    ...LOWER,
    lowerFor: { ...LOWER.lowerFor!, overload: mutating("Lower", "types") },
    lowerIf: { ...LOWER.lowerIf!, overload: mutating("Lower", "condition") },
    lower: { ...LOWER.lower!, overload: mutating("Lower") },
    lowerIfMemSizeNotPow2: rule("Lower unless the access size, rounded up to bytes, is a power of two.", [], {
      if: BYTES_NOT_POW2,
      action: "Lower",
    }),
    lowerIfMemSizeNotByteSizePow2: rule(
      "Lower unless the access size is a whole number of bytes and a power of two.",
      [],
      {
        if: "mem.size < 8 || !isPow2(mem.size)",
        action: "Lower",
      },
    ),
    ...family("libcall", "Libcall"),
    ...family("custom", "Custom"),
    ...family("unsupported", "Unsupported"),
    unsupportedIfMemSizeNotPow2: rule(
      "Unsupported unless the access size, rounded up to bytes, is a power of two.",
      [],
      { if: BYTES_NOT_POW2, action: "Unsupported" },
    ),

    widenScalarIf: mutating("WidenScalar", "condition"),
    widenScalarFor: mutating("WidenScalar", "types"),
    narrowScalarIf: mutating("NarrowScalar", "condition"),
    narrowScalarFor: mutating("NarrowScalar", "types"),
    narrowScalar: {
      ...rule(
        "NarrowScalar to the new type, if the type at the index is a scalar.",
        ["index", "newType"],
        narrow("index.isScalar", "newType"),
      ),
      overload: rule(
        "NarrowScalar to the new type, if the type at the other index is a scalar.",
        ["other", "index", "newType"],
        narrow("other.isScalar", "newType"),
      ),
    },
    moreElementsIf: mutating("MoreElements", "condition"),
    fewerElementsIf: mutating("FewerElements", "condition"),
    bitcastIf: mutating("Bitcast", "condition"),

    minScalar: rule("Widens a narrower scalar to the type.", ["index", "type"], minScalar("type")),
    maxScalar: rule("Narrows a wider scalar to the type.", ["index", "type"], maxScalar("type")),
    clampScalar: rule(
      "minScalar, then maxScalar.",
      ["index", "least", "most"],
      minScalar("least"),
      maxScalar("most"),
    ),
    minScalarIf: rule(
      "minScalar, when the condition holds.",
      ["condition", "index", "type"],
      provided(minScalar("type")),
    ),
    maxScalarIf: rule(
      "maxScalar, when the condition holds.",
      ["condition", "index", "type"],
      provided(maxScalar("type")),
    ),
    minScalarOrElt: rule(
      "Widens a narrower scalar or vector element to the type.",
      ["index", "type"],
      minElement("type"),
    ),
    maxScalarOrElt: rule(
      "Narrows a wider scalar or vector element to the type.",
      ["index", "type"],
      maxElement("type"),
    ),
    clampScalarOrElt: rule(
      "minScalarOrElt, then maxScalarOrElt.",
      ["index", "least", "most"],
      minElement("least"),
      maxElement("most"),
    ),
    minScalarOrEltIf: rule(
      "minScalarOrElt, when the condition holds.",
      ["condition", "index", "type"],
      provided(minElement("type")),
    ),

    widenScalarToNextPow2: rule(
      "Widens a scalar whose size is not a power of two to the next power of two, and to at least minBits.",
      ["index", "minBits"],
      widen("index.isScalar && !isPow2(index.size)", toNextPow2),
    ),
    widenScalarOrEltToNextPow2: rule(
      "widenScalarToNextPow2, for vector elements too.",
      ["index", "minBits"],
      widen("!isPow2(index.elementSize)", toNextPow2),
    ),
    widenScalarOrEltToNextPow2OrMinSize: rule(
      "widenScalarOrEltToNextPow2, also for a power of two below minBits.",
      ["index", "minBits"],
      widen("index.elementSize < minBits || !isPow2(index.elementSize)", toNextPow2),
    ),
    widenScalarToNextMultipleOf: rule(
      "Widens a scalar to the next multiple of bits.",
      ["index", "bits"],
      widen("index.isScalar && index.size % bits != 0", ofSize("alignTo(index.elementSize, bits)")),
    ),
    widenVectorEltsToVectorMinSize: rule(
      "Widens the elements of a fixed vector that is smaller than bits, to bits / lanes each.",
      ["index", "bits"],
      widen("index.isFixedVector && index.size < bits", ofSize("bits / index.lanes")),
    ),

    minScalarSameAs: rule(
      "Widens a type that is smaller than the other type's element to that element size.",
      ["index", "other"],
      minSameAs,
    ),
    maxScalarSameAs: rule(
      "Narrows a type that is larger than the other type's element to that element size.",
      ["index", "other"],
      maxSameAs,
    ),
    scalarSameSizeAs: rule(
      "minScalarSameAs, then maxScalarSameAs.",
      ["index", "other"],
      minSameAs,
      maxSameAs,
    ),
    minScalarEltSameAsIf: rule(
      "Widens to the other type if its element is wider and the condition holds. A vector of pointers is replaced by a vector of scalars.",
      ["condition", "index", "other"],
      provided(
        widen(
          "other.elementSize > index.elementSize",
          "other.isPointerVector ? withElement(other, scalar(other.elementSize)) : other",
        ),
      ),
    ),
    maxScalarEltSameAsIf: rule(
      "Narrows to the other type if its element is narrower and the condition holds.",
      ["condition", "index", "other"],
      provided(narrow("other.elementSize < index.elementSize", "other")),
    ),

    scalarize: rule("Splits a vector into its elements.", ["index"], scalarize),
    scalarizeIf: rule("scalarize, when the condition holds.", ["condition", "index"], provided(scalarize)),
    moreElementsToNextPow2: rule(
      "Adds lanes to a fixed vector, up to the next power of two.",
      ["index"],
      more("index.isFixedVector && !isPow2(index.lanes)", ofLanes("nextPow2(index.lanes)")),
    ),
    clampMinNumElements: rule(
      "Gives a fixed vector of the element at least this many lanes.",
      ["index", "element", "lanes"],
      minLanes("element", "lanes"),
    ),
    clampMaxNumElements: rule(
      "Gives a fixed vector of the element at most this many lanes.",
      ["index", "element", "lanes"],
      maxLanes("element", "lanes"),
    ),
    clampNumElements: rule(
      "Clamps the lane count between those of two vectors with the same element type.",
      ["index", "least", "most"],
      minLanes("least.element", "least.lanes"),
      maxLanes("least.element", "most.lanes"),
    ),
    alignNumElementsTo: rule(
      "Adds lanes to a fixed vector of the element, up to the next multiple.",
      ["index", "element", "lanes"],
      alignLanes,
    ),
    clampMaxNumElementsStrict: rule(
      "alignNumElementsTo, then clampMaxNumElements.",
      ["index", "element", "lanes"],
      alignLanes,
      maxLanes("element", "lanes"),
    ),

    fallback: rule("Lets the entry's size tables answer the query.", []),
  }),
);

/** The rule's syntax for messages and the reference, with parameter names in place of arguments. */
export function usageOf(name: string, { parameters, overload }: NamedRule): string {
  const written =
    parameters.length > 1 ? `: [${parameters.join(", ")}]` : parameters.map((only) => `: ${only}`);
  return `${name}${written}${overload ? ` or ${usageOf(name, overload)}` : ""}`;
}

/** Hints for plausible names that are not rules, where the closest spelling would suggest the wrong rule. */
const RULE_HINTS: ReadonlyMap<string, string> = new Map([
  ["legal", 'write "alwaysLegal", or "legalFor: [TYPES]"'],
  ["widenScalar", 'write "widenScalarIf: [condition, index, newType]", or "minScalar: [index, type]"'],
  ["bitcast", 'write "bitcastIf: [condition, index, newType]"'],
  ["moreElements", 'write "moreElementsIf: [condition, index, newType]"'],
  ["fewerElements", 'write "fewerElementsIf: [condition, index, newType]"'],
]);

export const suggestRule = (word: string, known: Iterable<string> = NAMED_RULES.keys()): string | undefined =>
  RULE_HINTS.get(inAnyCase(word, RULE_HINTS.keys()) ?? "") ?? suggest(word, known);
