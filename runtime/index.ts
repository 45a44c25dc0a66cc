// Everything that a generated module imports. It depends on nothing and runs in a browser.

export { arithmetic } from "./arithmetic.js";
export {
  type Chain,
  COUPLING_COUNT_SHIFT,
  COUPLING_ENDS_SHIFT,
  COUPLING_ONLY_IMMEDIATES,
  COUPLING_WIDENS_SHIFT,
  followSteps,
  getChain,
  type Link,
  type TypeOperations,
  typesAfterStep,
} from "./chain.js";
export { lazily } from "./columns.js";
export { type Subtarget, selectSubtarget, type Variants } from "./features.js";
export { isRare, loadGraph, probeTrie, type Search } from "./format-1/index.js";
export { getCheckedAction, getInstructionAction, type OperandTypes, queryTypesOf } from "./instructions.js";
export { internElement, internType } from "./intern.js";
export * from "./layouts/index.js";
export { loadSteps, unpack } from "./load.js";
export { alignmentOf, type Memory, memory, memoryTypeOf, Ordering, orderingOf } from "./memory.js";
export { formatStep, formatType, type PointerSizes, parseType, pointerIn, pointerMaker } from "./notation.js";
export { assemblyNameOf, loadSpellings, nameIn, numberNames, registerNamed } from "./registers/names.js";
export * from "./registers/queries.js";
export {
  loadRegisters,
  type Register,
  type RegisterBank,
  type RegisterClass,
  type SubRegisterIndex,
} from "./registers/tables.js";
export { legalizeType, loadLegalTypes, TypeAction, type TypeLegalization } from "./registers/type-actions.js";
export { search } from "./search.js";
export {
  loadSignatures,
  operandAt,
  type Signature,
  type SignatureOperand,
  signatureOf,
  tiedOperandOf,
} from "./signatures.js";
export { Action, actionOf, keepKind, makeStep, newTypeOf, type Step, typeIndexOf } from "./steps.js";
export { loadTables, type Program, type Tables } from "./tables.js";
export {
  addressSpaceOf,
  countOf,
  elementOf,
  elementSizeOf,
  float,
  integer,
  isFloat,
  isInteger,
  isPointer,
  isScalableVector,
  isScalar,
  isVector,
  kindOf,
  lanesOf,
  NO_TYPE,
  pointer,
  scalableVector,
  scalar,
  shapeOf,
  sizeOf,
  type Type,
  vector,
  withElement,
  withKind,
  withLanes,
} from "./types.js";
