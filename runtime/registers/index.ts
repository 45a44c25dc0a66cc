export { withKind } from "./kinds.js";
export { assemblyNameOf, loadSpellings, nameIn, numberNames, registerNamed } from "./names.js";
export * from "./queries.js";
export {
  loadRegisters,
  type Register,
  type RegisterBank,
  type RegisterClass,
  type SubRegisterIndex,
} from "./tables.js";
export { legalizeType, loadLegalTypes, TypeAction, type TypeLegalization } from "./type-actions.js";
