// Random functions, and arguments that lean towards carries, signs and equal parts.

import fc from "fast-check";
import { Builder, type Func, type IrValue, type OpcodeName } from "../../../examples/wasm/ir.js";
import {
  elementSizeOf,
  integer,
  isFloat,
  lanesOf,
  parseType,
  type Type,
  withElement,
  withLanes,
} from "../../../generated/wasm32.simd.js";

const ORDERS = ["lt", "le", "gt", "ge"];
export const INTEGER_PREDICATES = ["eq", "ne", ...ORDERS.flatMap((order) => [`${order}_u`, `${order}_s`])];
export const INTEGER_BINARIES: OpcodeName[] = ["G_ADD", "G_SUB", "G_MUL", "G_AND", "G_OR", "G_XOR"];
export const SHIFTS: OpcodeName[] = ["G_SHL", "G_LSHR", "G_ASHR"];
const FLOAT_PREDICATES = ["eq", "ne", ...ORDERS];
const FLOAT_BINARIES: OpcodeName[] = ["G_FADD", "G_FSUB", "G_FMUL"];
const FLOATS = ["f32", "f64"].map((text) => parseType(text));

/** Emits the operations that examples/wasm/steps/expand.ts lowers. The saturating ones lead to G_SADDO and G_SSUBO. */
export function emitExpandedOperations(b: Builder, x: IrValue, y: IrValue): void {
  const { type } = x;
  const bothSigns = (...names: string[]) =>
    names.flatMap((name) => [`G_S${name}`, `G_U${name}`] as OpcodeName[]);
  for (const opcode of bothSigns("MIN", "MAX", "ADDSAT", "SUBSAT")) b.binary(opcode, x, y);
  for (const opcode of ["G_ABDS", "G_ABDU"] as const) b.binary(opcode, x, y);
  for (const opcode of ["G_ABS", "G_BITREVERSE"] as const) b.emit(opcode, type, [x]);
  if (elementSizeOf(type) === 1) return;
  for (const opcode of bothSigns("AVGFLOOR", "AVGCEIL", "CMP")) b.binary(opcode, x, y);
  if (elementSizeOf(type) % 16 === 0) b.emit("G_BSWAP", type, [x]);
}

const widths = fc.oneof(
  fc.integer({ min: 1, max: 256 }),
  fc.integer({ min: 1, max: 64 }),
  fc.constantFrom(1, 8, 16, 32, 64, 65, 128, 256),
);
const elements = fc.oneof({ arbitrary: widths.map(integer), weight: 4 }, fc.constantFrom(...FLOATS));

function laneOf(type: Type): fc.Arbitrary<bigint | number> {
  const bits = elementSizeOf(type);
  if (isFloat(type)) {
    const odd = fc.constantFrom(0, -0, Number.NaN, Infinity, -Infinity);
    return fc.oneof(odd, fc.integer({ min: -9, max: 9 }), bits === 32 ? fc.float() : fc.double());
  }
  const nearPowerOfTwo = fc
    .tuple(fc.constantFrom(0, bits - 1, bits, 32, 64, 128), fc.constantFrom(-1n, 0n, 1n))
    .map(([power, offset]) => BigInt.asUintN(bits, (1n << BigInt(power)) + offset));
  return fc.oneof(nearPowerOfTwo, fc.bigInt(0n, (1n << BigInt(bits)) - 1n));
}

export const argumentsOf = ({ parameters }: Func) =>
  fc.tuple(
    ...parameters.map(({ type }) =>
      fc.array(laneOf(type), { minLength: lanesOf(type), maxLength: lanesOf(type) }),
    ),
  );

const choices = fc.record({
  form: fc.constantFrom("binary", "binary", "shift", "compare", "resize", "constant", "vector"),
  first: fc.nat(),
  second: fc.nat(),
  variant: fc.nat(),
  amount: fc.nat(),
  width: widths,
});
type Choice = typeof choices extends fc.Arbitrary<infer T> ? T : never;

function emitChoice(b: Builder, values: readonly IrValue[], choice: Choice): IrValue {
  const pick = <T>(list: readonly T[], by = choice.variant) => list[by % list.length]!;
  const constantOf = (type: Type, seed: number) =>
    b.constant(type, fc.sample(laneOf(type), { seed, numRuns: 1, unbiased: true })[0]!);
  const x = pick(values, choice.first);
  const { type } = x;
  const isReal = isFloat(type);
  const other = () =>
    b.resize(
      pick(
        values.filter((each) => isFloat(each.type) === isReal),
        choice.second,
      ),
      type,
      "G_SEXT",
    );
  const binary = (y: IrValue) => b.binary(pick(isReal ? FLOAT_BINARIES : INTEGER_BINARIES), x, y);

  if (choice.form === "constant") return binary(constantOf(type, choice.amount));
  if (choice.form === "vector" && lanesOf(type) > 1) {
    const lanes = Array.from({ length: lanesOf(type) }, (_, lane) =>
      constantOf(withLanes(type, 1), choice.amount ^ lane),
    );
    return binary(b.emit("G_BUILD_VECTOR", type, lanes));
  }
  if (choice.form === "compare")
    return b.compare(pick(isReal ? FLOAT_PREDICATES : INTEGER_PREDICATES), x, other());
  if (choice.form === "shift" && !isReal)
    return b.shift(pick(SHIFTS), x, choice.amount % elementSizeOf(type));
  if (choice.form !== "resize") return binary(other());
  const element = isReal ? pick(FLOATS) : integer(choice.width);
  return b.resize(x, withElement(type, element), pick<OpcodeName>(["G_ZEXT", "G_SEXT"]));
}

/** Every value that a function computes is one of its results, so that no later step hides a wrong one. */
export const programs: fc.Arbitrary<Func> = fc
  .tuple(
    fc.constantFrom(1, 1, 1, 1, 2, 3, 3, 4, 5, 7, 8, 9, 17),
    fc.array(elements, { minLength: 2, maxLength: 3 }),
    fc.array(choices, { minLength: 1, maxLength: 6 }),
  )
  .map(([lanes, parameterElements, steps]) => {
    const b = new Builder();
    const parameters = parameterElements.map((element) => ({ type: withLanes(element, lanes) }));
    const values = [...parameters];
    for (const choice of steps) values.push(emitChoice(b, values, choice));
    return b.finish(parameters, values.slice(parameters.length));
  });
