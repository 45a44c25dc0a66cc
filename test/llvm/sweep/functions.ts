import type { Shape } from "./ir.js";
import {
  atomics,
  dataMovement,
  FLOATS,
  floatOperations,
  integerArithmetic,
  integerCasts,
  pointerOperations,
  shuffle,
} from "./operations.js";
import type { Random } from "./random.js";

/** One odd size is drawn from each gap between the usual sizes. */
const ODD_SIZE_RANGES = [
  [2, 7],
  [9, 15],
  [17, 31],
  [33, 63],
  [65, 127],
  [129, 300],
] as const;
const WHOLE_BYTE_SIZES = [24, 40, 48, 56, 88, 96, 192, 256, 512];
const UNUSUAL_LANES = [
  [3, 5],
  [6, 7, 9, 12],
  [24, 32, 64],
];
const USUAL_SIZES = [1, 8, 16, 32, 64];
const USUAL_LANES = [2, 4, 8, 16];

interface SweptTypes {
  readonly integerSizes: Readonly<Record<Shape["kind"], readonly number[]>>;
  readonly laneCounts: readonly number[];
}

function drawTypes(random: Random): SweptTypes {
  const odd = ODD_SIZE_RANGES.map(([least, most]) => random.between(least, most));
  return {
    integerSizes: {
      scalar: [...USUAL_SIZES, 128, ...odd, ...random.sample(WHOLE_BYTE_SIZES, 3)],
      fixed: [...USUAL_SIZES, odd[0]!, odd[2]!, 128],
      scalable: USUAL_SIZES,
    },
    laneCounts: [...USUAL_LANES, ...UNUSUAL_LANES.map((choices) => random.choice(choices))],
  };
}

function* functionsOfShape(shape: Shape, types: SweptTypes, random: Random): Iterable<string> {
  function* moving(element: string): Iterable<string> {
    yield* dataMovement(shape, element);
    if (shape.kind !== "fixed") return;
    const mask = Array.from({ length: random.choice(types.laneCounts) }, () => random.below(2 * shape.lanes));
    yield shuffle(shape, element, mask);
  }

  const sizes = types.integerSizes[shape.kind];
  for (const bits of sizes) {
    yield* moving(`i${bits}`);
    yield* integerArithmetic(shape, bits);
    yield* integerCasts(shape, bits, sizes);
  }
  for (const name of FLOATS) {
    if (shape.kind !== "scalable" || name !== "fp128") yield* floatOperations(shape, name);
  }
  yield* moving("ptr");
  yield* pointerOperations(shape);
}

/** IR functions of one operation each: every operation over the usual types and over odd ones drawn at random. */
export function sweptFunctions(random: Random, hasScalableVectors: boolean): string[] {
  const types = drawTypes(random);
  const shapes: Shape[] = [
    { kind: "scalar" },
    ...types.laneCounts.map((lanes): Shape => ({ kind: "fixed", lanes })),
    ...(hasScalableVectors ? [1, ...USUAL_LANES] : []).map((lanes): Shape => ({ kind: "scalable", lanes })),
  ];
  return [...atomics(), ...shapes.flatMap((shape) => [...functionsOfShape(shape, types, random)])];
}
