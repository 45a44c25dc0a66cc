import { FIELD_COUNT } from "../format.js";
import { internElement, internType } from "../intern.js";
import { fieldOf } from "../records.js";
import { elementSizeOf, type Type } from "../types.js";

export const withElement = (type: Type, element: Type): Type =>
  internType(fieldOf(type, FIELD_COUNT), element) as Type;

/** The type of the same shape and size whose element is of another kind; NO_TYPE if there is no such float. */
export const withKind = (type: Type, kind: number): Type =>
  withElement(type, internElement(kind, elementSizeOf(type), -1) as Type);
