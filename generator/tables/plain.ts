// Converts between this process's numbered types and steps, and the spelled-out ones of TargetTables.
import {
  actionOf,
  addressSpaceOf,
  countOf,
  elementSizeOf,
  internElement,
  internType,
  kindOf,
  makeStep,
  NO_TYPE,
  newTypeOf,
  type Step,
  type Type,
  typeIndexOf,
} from "legalgen/runtime";
import type { PlainStep, PlainType } from "./target-tables.js";

/** The order in which a type's parts are stored. */
export const PLAIN_TYPE_PARTS = ["count", "kind", "bits", "addressSpace"] as const;

export const mapParts = (
  type: PlainType,
  map: (part: number, name: keyof PlainType) => number,
): PlainType => ({
  count: map(type.count, "count"),
  kind: map(type.kind, "kind"),
  bits: map(type.bits, "bits"),
  addressSpace: map(type.addressSpace, "addressSpace"),
});

export const plainType = (type: Type): PlainType => ({
  count: countOf(type),
  kind: kindOf(type),
  bits: elementSizeOf(type),
  addressSpace: addressSpaceOf(type),
});

export const plainStep = (step: Step): PlainStep => ({
  action: actionOf(step),
  typeIndex: typeIndexOf(step),
  ...(newTypeOf(step) !== NO_TYPE && { newType: plainType(newTypeOf(step)) }),
});

export const typeFromPlain = ({ count, kind, bits, addressSpace }: PlainType): Type =>
  internType(count, internElement(kind, bits, addressSpace)) as Type;

export const stepFromPlain = ({ action, typeIndex, newType }: PlainStep): Step =>
  makeStep(action, typeIndex, newType ? typeFromPlain(newType) : NO_TYPE);
