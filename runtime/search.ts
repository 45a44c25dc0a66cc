// Answers any query from the decision graph. `search` takes the usual way, and leaves all else to `searchFully`.
//
// Two limits of V8 shape this file. It inlines a module's `getAction` into the caller only while that and all that it has
// inlined itself stay under about 760 bytes of bytecode, so `search` must stay small. And it never inlines a function of more
// than 460 bytes, which is why `searchFully` is one long function. The benchmark shows it when either is broken.
import { sortIntoBuckets } from "./buckets.js";
import {
  ANY_HAS_KIND,
  FIELD_KIND,
  FIELD_TYPE,
  FIRST_PROGRAM,
  HAS_KIND,
  IS_SEARCH,
  LINK_SHIFT,
  MAX_SCALAR_BITS,
  NEEDS_IMMEDIATES_SHIFT,
  NO_PROGRAM,
  ONE_TYPE,
  RECORD_SHIFT,
  SELECTOR_MASK,
  STEP_TYPE_SHIFT,
} from "./format.js";
import { immediates, load, recordStarts } from "./query.js";
import { FIRST_WIDE, recordOf, store } from "./records.js";
import { findRelatives } from "./relatives.js";
import { Action, keepKind, type Step, typeIndexOf } from "./steps.js";
import type { Tables } from "./tables.js";
import type { Type } from "./types.js";

/** By selector: eight zeros, then the eight bytes of each argument of the query in hand. */
const buckets = new Uint8Array(128);
const bucketWords = new Float64Array(buckets.buffer);

/** `search` takes its arrays from here, which is shorter in bytecode than naming each. */
const inHand = { bytes: buckets, wholes: bucketWords, starts: recordStarts };

/** The kind of the wide scalar whose buckets each argument's lent record has. All sizes of one kind share them. */
const lentKinds = new Int32Array(4);

/** The place of the argument's record, with its buckets filled in; -1 if it is not the number of an operand. */
function placeOf(argument: number, position: number): number {
  if (typeof argument !== "number" || argument >>> 0 !== argument) return -1;
  if (argument < store.buckets.length) {
    if (store.buckets[argument] === 0) {
      findRelatives(argument);
      sortIntoBuckets(argument);
    }
    return argument;
  }
  if (argument < FIRST_WIDE || argument >= FIRST_WIDE + 2 * MAX_SCALAR_BITS) return -1;
  const place = recordOf(argument, position) >> RECORD_SHIFT;
  const kind = store.records[(place << RECORD_SHIFT) + FIELD_KIND]!;
  if (store.buckets[place] === 0 || lentKinds[position] !== kind) sortIntoBuckets(place);
  lentKinds[position] = kind;
  return place;
}

function takeImmediate(index: number, value: number | undefined = 0): boolean {
  if (!Number.isSafeInteger(value)) return false;
  immediates[index] = value;
  return true;
}

const follow = (words: Int32Array, link: number): number =>
  words[(link >> LINK_SHIFT) + buckets[link & SELECTOR_MASK]!]!;

/** With a `from` other than 0, the arguments are in hand already, and the search goes on from that link. */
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
    for (let position = 0; position < 4; position++) {
      const need = (needs >> (4 * position)) & 15;
      const place = need && placeOf(position > 1 ? (position > 2 ? d : c) : position ? b : a, position);
      if (place < 0) return Action.Unsupported;
      bucketWords[position + 1] = store.buckets[place]!;
      recordStarts[position] = place << RECORD_SHIFT;
      if (need & ~buckets[(position + 1) << 3]!) return Action.Unsupported;
    }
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

  let step = (words[(at + 2) | 0]! + ONE_TYPE) as Step;
  const program = words[(at + 3) | 0]!;
  if (program !== NO_PROGRAM) {
    const type = tables.programs[program]!();
    if (type === 0) return Action.Unsupported;
    step = (step | (type << STEP_TYPE_SHIFT)) as Step;
  }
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
  const { bytes, wholes, starts } = inHand;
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
