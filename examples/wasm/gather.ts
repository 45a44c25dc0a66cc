// Emits the shifts, masks and shuffles that collect a view's bits in one register, so that a Legal instruction can read them.
import { elementOf, isVector, lanesOf, type Type } from "../../generated/wasm32.simd.js";
import { type Builder, type IrValue, range } from "./ir.js";
import { partOf, type Replacements, type Slice, slicesOf } from "./views.js";

function gatherScalar(b: Builder, type: Type, slices: readonly Slice[]): IrValue {
  const terms = slices.map(({ register, lane, start, end, shift }, index) => {
    const scalar = isVector(register.type)
      ? b.emit("G_EXTRACT_VECTOR_ELT", elementOf(register.type), [register], lane)
      : register;
    const bits = b.resize(b.shift("G_LSHR", scalar, start - shift), type);
    const isLast = index === slices.length - 1;
    return b.shift("G_SHL", isLast ? bits : b.mask(bits, end - start), start);
  });
  return terms.reduce((low, high) => b.binary("G_OR", low, high));
}

export function gather(b: Builder, value: IrValue, replacements: Replacements): IrValue {
  const { type } = value;
  const lanes = range(lanesOf(type)).map((lane) => slicesOf(value, lane, replacements));
  const [first, ...others] = new Set(lanes.flat().map(({ register }) => register));
  if (!first) return b.emit("G_IMPLICIT_DEF", type, []);

  const areWholeLanes = lanes.every(([slice, next]) => !slice || (!next && slice.shift === 0));
  const stayInPlace = lanes.every(([slice], lane) => !slice || slice.lane === lane);
  if (areWholeLanes && stayInPlace && first.type === type && others.length === 0) return first;
  if (!isVector(type)) return gatherScalar(b, type, lanes[0]!);

  const [second = first, third] = others;
  const areAlike = isVector(first.type) && elementOf(first.type) === elementOf(type);
  if (areWholeLanes && areAlike && second.type === first.type && !third) {
    const mask = lanes.map(([slice]) =>
      slice ? slice.lane + (slice.register === first ? 0 : lanesOf(first.type)) : 0,
    );
    return b.emit("G_SHUFFLE_VECTOR", type, [first, second], mask);
  }

  // An undefined lane repeats the first lane, so that a padded constant stays a splat.
  const elements = lanes.map(([slice], lane) => partOf(value, elementOf(type), { lane: slice ? lane : 0 }));
  return b.emit("G_BUILD_VECTOR", type, elements);
}
