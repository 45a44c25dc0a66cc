interface TypeParts {
  readonly isVector: boolean;
  readonly isScalable: boolean;
  readonly lanes: number;
  readonly element: string;
  readonly elementBits: number;
}

/** Types are parsed here rather than by legalgen's runtime, so that the code under test cannot affect which cases count. */
function partsOf(type: string | undefined, pointerSizes: readonly number[]): TypeParts | undefined {
  const match = /^(?:(nx)?v(\d+))?(s(\d+)|p(\d+)(?::(\d+))?)$/.exec(type ?? "");
  if (!match) return undefined;
  const [, scalable, lanes, element, scalarBits, space, spelledPointerBits] = match;
  const parts = {
    isVector: lanes !== undefined,
    isScalable: scalable !== undefined,
    lanes: Number(lanes ?? 1),
    element: element!,
    elementBits: Number(scalarBits ?? spelledPointerBits ?? pointerSizes[Number(space)]),
  };
  return parts.lanes > 0 && parts.elementBits > 0 ? parts : undefined;
}

const sameLanes = (a: TypeParts, b: TypeParts) => a.lanes === b.lanes && a.isScalable === b.isScalable;
const totalBits = (type: TypeParts) => type.lanes * type.elementBits;

/** How each action must change its type. LLVM checks this only in builds with assertions. */
const REQUIREMENTS: Readonly<Record<string, (from: TypeParts, to: TypeParts) => boolean>> = {
  NarrowScalar: (from, to) => sameLanes(from, to) && to.elementBits < from.elementBits,
  WidenScalar: (from, to) => sameLanes(from, to) && to.elementBits > from.elementBits,
  FewerElements: (from, to) =>
    from.isVector && from.element === to.element && (!to.isVector || to.lanes < from.lanes),
  MoreElements: (from, to) => from.element === to.element && to.lanes > from.lanes,
  Bitcast: (from, to) =>
    totalBits(from) === totalBits(to) &&
    from.isScalable === to.isScalable &&
    !(sameLanes(from, to) && from.element === to.element),
};

/** A fixed vector of one lane is not a valid type, but LLVM's release build makes one when it splits some AMDGPU vectors. */
const FIXED_VECTOR_OF_ONE = /\bv1[sp]/;

/** Whether the step of a `QUERY -> ANSWER` line can be carried out; narrowing to the same size cannot. */
export function canBeCarriedOut(line: string, pointerSizes: readonly number[]): boolean {
  if (FIXED_VECTOR_OF_ONE.test(line)) return false;
  const [query = "", answer = ""] = line.split(" -> ");
  const [action = "", typeIndex = "0", newType] = answer.split(" ");
  const requirement = REQUIREMENTS[action];
  if (!requirement) return true;
  const from = partsOf(query.split(" ")[1 + Number(typeIndex)], pointerSizes);
  const to = partsOf(newType, pointerSizes);
  return from !== undefined && to !== undefined && requirement(from, to);
}
