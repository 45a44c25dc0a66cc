import { internElement } from "../intern.js";
import { elementSizeOf, NO_TYPE, type Type, withElement } from "../types.js";

/** The type of the same shape and size whose element is of another kind; NO_TYPE if there is no such float. */
export function withKind(type: Type, kind: number): Type {
  const element = internElement(kind, elementSizeOf(type), -1) as Type;
  return element ? withElement(type, element) : NO_TYPE;
}
