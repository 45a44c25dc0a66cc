// Answers any query from the decision graph. `search` follows the rows, and leaves searches, programs and unusual arguments
// to `searchFully`.
//
// Two limits of V8 shape this file. It inlines a module's `getAction` into the caller only while that and all that it has
// inlined itself stay under about 760 bytes of bytecode, so `search` must stay small. And it never inlines a function of more
// than 460 bytes, which is why `searchFully` is one long function. The benchmark shows it when either is broken.
import { bucketsOf } from "./buckets.js";
import {
  ANY_HAS_KIND,
  FIELD_TYPE,
  FIRST_PROGRAM,
  HAS_KIND,
  IS_SEARCH,
  KIND_INTEGER,
  LINK_SHIFT,
  MAX_SCALAR_BITS,
  NEEDS_IMMEDIATES_SHIFT,
  NEEDS_TYPE,
  ONE_TYPE,
  RECORD_SHIFT,
  RELATIVE_ITSELF,
  SELECTOR_MASK,
  STEP_TYPE_SHIFT,
} from "./format.js";
import { isMemory, isType } from "./intern.js";
import { immediates, load, recordStarts } from "./query.js";
import { FIRST_WIDE, isLent, lendRecord, store } from "./records.js";
import { findRelatives } from "./relatives.js";
import { Action, keepKind, type Step, typeIndexOf } from "./steps.js";
import type { Tables } from "./tables.js";
import type { Type } from "./types.js";

/** The buckets of the current query, indexed by a link's selector: eight zeros, and then eight bytes for each argument. */
const buckets = new Uint8Array(128);
const bucketWords = new Float64Array(buckets.buffer);

/** `search` takes its arrays from here, which is shorter in bytecode than naming each. */
const current = { bytes: buckets, wholes: bucketWords, starts: recordStarts };

/** All wide scalars of one kind have the same buckets. These are those of `sN` and of `iN`. */
const wideBuckets = /* @__PURE__ */ new Float64Array(16).map((_, kind) =>
  kind > KIND_INTEGER
    ? 0
    : bucketsOf(lendRecord(FIRST_WIDE + (kind + 1) * MAX_SCALAR_BITS - 1, 0) >> RECORD_SHIFT),
);

/** A number that is not an operand keeps no buckets, since a later type may be given that number. */
function sortIntoBuckets(operand: number): void {
  if (operand !== 0 && !isType(operand) && !isMemory(operand)) return;
  findRelatives(operand);
  store.buckets[operand] = bucketsOf(operand);
}

/** Loads the argument's record and buckets. Returns the needs that it meets, which are none unless it is an operand. */
const takeOperand = (argument: number, position: number): number => {
  if (typeof argument !== "number" || argument >>> 0 !== argument) return 0;
  if (argument >= FIRST_WIDE) {
    if (argument >= FIRST_WIDE + 2 * MAX_SCALAR_BITS) return 0;
    recordStarts[position] = lendRecord(argument, position);
    bucketWords[position + 1] = wideBuckets[(argument - FIRST_WIDE) >> 23]!;
    return NEEDS_TYPE;
  }
  if (argument >= store.buckets.length || isLent(argument)) return 0;
  if (store.buckets[argument] === 0) sortIntoBuckets(argument);
  recordStarts[position] = argument << RECORD_SHIFT;
  bucketWords[position + 1] = store.buckets[argument]!;
  return buckets[(position + 1) << 3]!;
};

function takeImmediate(index: number, value: number | undefined = 0): boolean {
  if (!Number.isSafeInteger(value)) return false;
  immediates[index] = value;
  return true;
}

const follow = (words: Int32Array, link: number): number =>
  words[(link >> LINK_SHIFT) + buckets[link & SELECTOR_MASK]!]!;

/** If `from` is not 0, `search` has already loaded the arguments, and the search continues from that link. */
function searchFully(
  from: number,
  tables: Tables,
  opcode: number,
  a: number,
  b: number,
  c: number,
  d = 0,
  e?: number,
  f?: number,
): number {
  const { words } = tables;
  let link = from;
  if (link === 0) {
    if (typeof opcode !== "number" || opcode >>> 0 !== opcode || opcode >= tables.opcodeCount)
      return Action.NotFound;
    if (words[2 * opcode + 1] === 0) tables.unpackOpcode(opcode);
    const needs = ~words[2 * opcode + 1]!;
    const first = (needs >> NEEDS_IMMEDIATES_SHIFT) - 1;
    if (first >= 0) {
      if (!takeImmediate(0, first > 2 ? (first > 3 ? e : d) : first > 1 ? c : first ? b : a))
        return Action.Unsupported;
      if (!takeImmediate(1, first > 2 ? (first > 3 ? f : e) : first > 1 ? d : first ? c : b))
        return Action.Unsupported;
    }
    let met = 0;
    if (needs & 0xf) met |= takeOperand(a, 0);
    if (needs & 0xf0) met |= takeOperand(b, 1) << 4;
    if (needs & 0xf00) met |= takeOperand(c, 2) << 8;
    if (needs & 0xf000) met |= takeOperand(d, 3) << 12;
    if (needs & 0xffff & ~met) return Action.Unsupported;
    link = words[2 * opcode]!;
  }

  let at: number;
  for (;;) {
    while (link & SELECTOR_MASK) link = follow(words, link);
    at = link >> LINK_SHIFT;
    if (words[(at + 2) | 0] !== IS_SEARCH) break;
    const source = words[(at + 3) | 0]!;
    const key = source < FIRST_PROGRAM ? load(source) : tables.programs[source - FIRST_PROGRAM]!();
    link = tables.find(words, (at + 3) | 0, key | 0);
  }

  // A wide scalar has no relatives, but most steps have a constant type (RELATIVE_NONE, 0) or repeat an operand's
  // (RELATIVE_ITSELF, 1). Those two take the same branch, and need no program unless that operand is absent.
  const relative = words[(at + 1) | 0]!;
  let type = load((relative & ~15) + FIELD_TYPE) & -(relative & RELATIVE_ITSELF);
  if ((relative & 15) > +(type !== 0)) {
    type = tables.programs[words[(at + 3) | 0]!]!();
    if (type === 0) return Action.Unsupported;
  }
  const step = ((words[(at + 2) | 0]! + ONE_TYPE) | (type << STEP_TYPE_SHIFT)) as Step;
  const changed = typeIndexOf(step);
  if (!(buckets[(changed + 1) << 3]! & HAS_KIND)) return step;
  return keepKind(step, load((changed << RECORD_SHIFT) + FIELD_TYPE) as Type);
}

/** The arguments after the tables are those of `getAction`. Any that are not what the opcode needs give Unsupported. */
export const search = (
  tables: Tables,
  opcode: number,
  a: number,
  b: number,
  c: number,
  d?: number,
  e?: number,
  f?: number,
): number => {
  const { words } = tables;
  const { buckets: known, relatives } = store;
  const { bytes, wholes, starts } = current;
  let link = 0;
  if (
    typeof (a + b + c) === "number" &&
    (a | b | c) >>> 0 < known.length &&
    opcode === opcode >>> 0 &&
    opcode < tables.opcodeCount
  ) {
    wholes[1] = known[a]!;
    wholes[2] = known[b]!;
    wholes[3] = known[c]!;
    const met = bytes[8]! | (bytes[16]! << 4) | (bytes[24]! << 8);
    if ((words[(opcode << 1) | 1]! | met) === -1) {
      starts[0] = a << RECORD_SHIFT;
      starts[1] = b << RECORD_SHIFT;
      starts[2] = c << RECORD_SHIFT;
      // A stop leads to itself, and a link too many costs less than a mispredicted branch.
      link = words[opcode << 1]!;
      do link = follow(words, follow(words, follow(words, link)));
      while (link & SELECTOR_MASK);
      const at = link >> LINK_SHIFT;
      const relative = words[at + 1]!;
      const type = relatives[starts[relative >> RECORD_SHIFT]! | (relative & 15)]!;
      if (type && !(met & ANY_HAS_KIND)) return (words[at + 2]! + (type << STEP_TYPE_SHIFT)) | 0;
    }
  }
  return searchFully(link, tables, opcode, a, b, c, d, e, f);
};
