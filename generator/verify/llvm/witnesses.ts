// Ranks queries by how likely a program is to contain them, so that a finding shows a witness that a user can meet.
//
// Many well-formed queries never come out of LLVM's IR translator: in IR a comparison gives one bit, both operands of
// a shift have the same type, and a load accesses exactly its own type. `asTranslated` turns a query into the nearest
// one that the translator can produce. Such queries rank first, and then those with the most common types.
import {
  alignmentOf,
  elementOf,
  isPointer,
  memory,
  memoryTypeOf,
  orderingOf,
  scalar,
  sizeOf,
  type Type,
  withElement,
} from "legalgen/runtime";
import { nextPow2Of } from "../../core/expr.js";
import type { Target } from "../../core/model.js";
import { operandsOf, type Query } from "../../core/query.js";
import { unnaturalness } from "../queries/natural-witness.js";
import { isSmaller } from "../queries/variables.js";
import { withKinds } from "./answers.js";

const flagsFor = (type: Type) => withElement(type, scalar(1));
const sizeOfPointer = (type: Type) => scalar(sizeOf(type));

/** For the opcodes whose types IR ties together: the types that the translator gives such an instruction. */
const TRANSLATED_TYPES: readonly [opcodes: RegExp, types: (a: Type, b: Type, c: Type) => Type[]][] = [
  [/^G_(CT[LT]Z.*|CTPOP|CTLS)$/, (_, source) => [source, source]],
  [/^G_(SHL|[LA]SHR|[SU]SHLSAT|FSH[LR]|ROT[LR]|FCOPYSIGN)$/, (value) => [value, value]],
  [/^G_([IF]CMP|IS_FPCLASS)$/, (_, compared) => [flagsFor(compared), compared]],
  [/^G_([SU](ADD|SUB|MUL)[OE]|VECTOR_COMPRESS)$/, (value) => [value, flagsFor(value)]],
  [/^G_SELECT$/, (value, condition) => [value, flagsFor(condition)]],
  [/^G_BRCOND$/, () => [scalar(1)]],
  [/^G_ATOMIC_CMPXCHG_WITH_SUCCESS$/, (value, _, address) => [value, scalar(1), address]],
  [/^G_VECREDUCE_SEQ_/, (_, __, lanes) => [elementOf(lanes), elementOf(lanes), lanes]],
  [/^G_VECREDUCE_/, (_, lanes) => [elementOf(lanes), lanes]],
  [/^G_(DYN_STACKALLOC|BZERO)$/, (address) => [address, sizeOfPointer(address)]],
  [/^G_MEMSET$/, (address) => [address, scalar(8), sizeOfPointer(address)]],
  [/^G_MEM(CPY|MOVE)/, (to, from) => [to, from, sizeOfPointer(to)]],
];

/** Opcodes whose memory operand the translator makes up. No step changes it, so no program has any other. */
export const hasFixedAccess = (name: string): boolean => /^G_(VASTART|MEM|BZERO)/.test(name);

const ACCESSES_OWN_TYPE = /^G_(LOAD|STORE|ATOMIC)/;

/** The type that the translator puts into the memory operand. */
function accessedType(name: string, value: Type, accessed: Type): Type {
  if (name === "G_VASTART" && isPointer(value)) return sizeOfPointer(value);
  if (hasFixedAccess(name)) return scalar(8);
  return ACCESSES_OWN_TYPE.test(name) ? value : accessed;
}

/** Opcodes with the same kind are treated alike by `asTranslated`. */
export const translationKindOf = (name: string): string =>
  `${TRANSLATED_TYPES.findIndex(([opcodes]) => opcodes.test(name))} ${hasFixedAccess(name) ? name : ACCESSES_OWN_TYPE.test(name)}`;

/** The nearest query that LLVM's IR translator can produce. It need not be well formed. */
export function asTranslated(name: string, query: Query): Query {
  const translate = TRANSLATED_TYPES.find(([opcodes]) => opcodes.test(name))?.[1];
  const types = translate?.(...(query.types as [Type, Type, Type])) ?? query.types;
  const access = query.memory;
  if (!access) return { ...query, types };
  const accessed = accessedType(name, types[0]!, memoryTypeOf(access));
  const isNaturallyAligned = orderingOf(access) || name === "G_VASTART";
  const alignment = Math.max(alignmentOf(access), isNaturallyAligned ? nextPow2Of(sizeOf(accessed)) : 0);
  return { ...query, types, memory: memory(accessed, alignment, orderingOf(access)) };
}

/** Only combiners and steps make these opcodes. */
const NEVER_TRANSLATED = /^G_([SU]BFX|EXTRACT|INSERT|BUILD_VECTOR_TRUNC|SEXT_INREG|[SZ]EXTLOAD|INDEXED_.*)$/;

/** Whether LLVM's IR translator can produce the query. */
export function isTranslated(name: string, query: Query): boolean {
  const plain = withKinds(query, () => scalar);
  const atomicBits = query.memory && orderingOf(query.memory) ? sizeOf(memoryTypeOf(query.memory)) : 8;
  return (
    !NEVER_TRANSLATED.test(name) &&
    atomicBits === Math.max(8, nextPow2Of(atomicBits)) &&
    operandsOf(asTranslated(name, plain)).join() === operandsOf(plain).join()
  );
}

/** More than the `unnaturalness` of any query. */
const RARITY_OF_UNTRANSLATED = 1000;

/** A score that is higher the rarer such a query is in programs. */
export function rarityOf(target: Target, query: Query): number {
  const { name } = target.opcodes[query.opcode]!.signature;
  return unnaturalness(target, query) + (isTranslated(name, query) ? 0 : RARITY_OF_UNTRANSLATED);
}

export const bySize = (a: Query, b: Query): number => (isSmaller(a, b) ? -1 : +isSmaller(b, a));
