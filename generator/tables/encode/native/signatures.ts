// Encodes the table for common types for C and Rust, as a hash of signatures that is perfect but for a few rare ones.
//
// A signature is a query's first two types and its accessed type. The hash gives the signature's number, which is its
// column in the opcode's row. The cell there names a step, or for a memory operand a run with a step for each alignment.
// Rows are sparse, so they are overlaid in one array, as in a parser's tables, and each cell says which column it is in.
import { groupedBy, memoized, Numbering, RunPool } from "../../../support/collections.js";
import { answersIn } from "../../plan/common-table.js";
import { isRefusal } from "../../plan/likely-queries.js";
import { type CommonTable, LIKELY_ALIGNMENTS } from "../../target-tables.js";
import { arrayOf, MOST_ITEMS, packStep, packType, SIGNATURE_HASH } from "./format.js";

const MULTIPLIERS_TRIED = 200;

/** The common numbers of the two types and of the accessed type, with 0 for each that is absent. */
type Signature = readonly number[];
interface Cell {
  readonly signature: Signature;
  readonly run: readonly number[];
}

function cellsOf(common: CommonTable, types: readonly bigint[], root: number, typeCount: number): Cell[] {
  const answers = (typeCount < 3 ? answersIn(common, root) : []).flatMap(({ args, step }) => {
    const memory = common.memories[args[typeCount]! - common.types.length];
    const [first, second] = [...args.slice(0, typeCount), 0, 0];
    const signature = [first!, second!, types.indexOf(packType(memory?.type))];
    return memory?.ordering ? [] : { signature, step, alignLog2: memory?.alignLog2 ?? 0 };
  });
  return groupedBy(answers, ({ signature }) => `${signature}`).flatMap((alike) => {
    const run = alike.sort((a, b) => a.alignLog2 - b.alignLog2).map(({ step }) => step);
    const isStored = run.some((step) => !isRefusal(common.steps[step]!.action));
    return isStored ? { signature: alike[0]!.signature, run } : [];
  });
}

/**
 * Tries a fixed sequence of multipliers for the one that loses least. Of signatures that share a slot only the likeliest
 * stays, and a likely signature counts for far more than a rare one.
 */
function hashOf(columns: readonly Signature[], types: readonly bigint[]) {
  // Common numbers start with the likeliest types.
  const rarityOf = (column: number) => columns[column]!.reduce((sum, type) => sum + type, 0);
  const ranked = [...columns.keys()].slice(1).sort((a, b) => rarityOf(a) - rarityOf(b));
  const { SECOND_TYPE_WEIGHT, ACCESSED_TYPE_WEIGHT, SLOT_SHIFT } = SIGNATURE_HASH;
  const sums = ranked.map((column) => {
    const [first, second, accessed] = columns[column]!.map((type) => types[type]!);
    return first! + second! * SECOND_TYPE_WEIGHT + accessed! * ACCESSED_TYPE_WEIGHT;
  });
  // Without signatures, the multiplier 0 sends every query to the one slot.
  let best = { loss: sums.length > 0 ? Infinity : 0, multiplier: 0n, slots: new Uint16Array(1) };
  for (let tries = 0, multiplier = 1n; tries < MULTIPLIERS_TRIED && best.loss > 0; tries++) {
    // Knuth's generator for MMIX.
    multiplier = BigInt.asUintN(64, multiplier * 6364136223846793005n + 1442695040888963407n);
    const slots = new Uint16Array(2 ** Number(64n - SLOT_SHIFT));
    let loss = 0;
    for (let at = 0; at < sums.length && loss < best.loss; at++) {
      const slot = Number(BigInt.asUintN(64, sums[at]! * multiplier) >> SLOT_SHIFT);
      if (slots[slot]) loss += (at + 100) ** -2;
      else slots[slot] = ranked[at]!;
    }
    if (loss < best.loss) best = { loss, multiplier, slots };
  }
  return best;
}

/** `typeCounts` has the number of types for each root that is to get a row. `rows` has the offsets of those rows. */
export function encodeSignatures(common: CommonTable, typeCounts: readonly number[]) {
  const types = common.types.map(packType);
  const cellsFor = memoized((key: number) => cellsOf(common, types, key >> 2, key & 3));
  const byRoot = typeCounts.map((typeCount, at) => cellsFor((common.roots[at]! << 2) | typeCount));
  const distinctRows = [...new Set(byRoot)].sort((a, b) => b.length - a.length);
  // Column 0 stands for "no signature". The signatures that most rows have come next, which lets rows be packed tightly.
  const columns = new Numbering<Signature>(String);
  const uses = groupedBy(distinctRows.flat(), ({ signature }) => `${signature}`);
  uses.sort((a, b) => b.length - a.length);
  for (const signature of [[], ...uses.map(([cell]) => cell!.signature)]) columns.indexOf(signature);

  const steps = new RunPool();
  // An empty cell is in no column, not even that of "no signature".
  const cells = [0xffff];
  // Two rows at one offset would take each other's cells for their own. Offset 0 is the empty row.
  const offsets = new Map<readonly Cell[], number>();
  for (const row of distinctRows.filter(({ length }) => length > 0)) {
    const [own, taken] = [row.map(({ signature }) => columns.indexOf(signature)), new Set(offsets.values())];
    let offset = 1;
    while (taken.has(offset) || own.some((column) => cells[offset + column])) offset++;
    if (Math.max(offset, steps.items.length + LIKELY_ALIGNMENTS * row.length) > MOST_ITEMS) continue;
    offsets.set(row, offset);
    for (const [at, { run }] of row.entries()) {
      cells[offset + own[at]!] = own[at]! + steps.offsetOf(run) * 0x10000;
    }
  }

  const { multiplier, slots } = hashOf(columns.items, types);
  const signatures = columns.items.map(([a = 0, b = 0, accessed = 0]) => ({
    types: [types[a]!, types[b]!],
    accessed: types[accessed]!,
  }));
  const length = Math.max(0, ...offsets.values()) + signatures.length;
  const allCells = Array.from({ length }, (_, at) => cells[at] ?? cells[0]!);
  const packedSteps = steps.items.map((step) => packStep(common.steps[step]!));
  const arrays = {
    slots: arrayOf("u16", [...slots]),
    signatures: arrayOf("Signature", signatures),
    cells: arrayOf("u32", allCells),
    common_steps: arrayOf("Step", packedSteps),
  };
  return { multiplier, rows: byRoot.map((row) => offsets.get(row) ?? 0), arrays };
}
