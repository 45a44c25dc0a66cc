// Works out the answers for the common types, as rows that native code indexes by each type's slot in turn.
import {
  Action,
  actionOf,
  isPointer,
  isScalar,
  isVector,
  newTypeOf,
  type Step,
  sizeOf,
  type Type,
} from "legalgen/runtime";
import { memoized, type Numbering } from "../../support/collections.js";
import { plainStep, plainType } from "../plain.js";
import type { Link, PlainStep, PlainType } from "../target-tables.js";
import { multiplierFor } from "./common-types.js";
import { packType, READS_IMMEDIATES, READS_MEMORY, ROW_UNIT, SLOT_BITS, slotOf } from "./format.js";
import { type Operand, type Operands, operandOf, type Walk } from "./walk.js";

const SLOTS = 1 << SLOT_BITS;
/** Row 0 is all zeros, so it leads to itself and to no answer. */
const UNKNOWN = 0;
const LARGEST_CELL = 0x7fff;

/** Most pairs with a vector are no real instruction, and each would be a new row. These seldom are. */
const isFinal = (step: Step) => !newTypeOf(step) && actionOf(step) < Action.Unsupported;

export class Shortcut {
  readonly multiplier: bigint;
  /** By slot. */
  readonly types = new Array<PlainType | null>(SLOTS).fill(null);
  readonly cells = new Array<number>(SLOTS).fill(UNKNOWN);

  private readonly operands = new Map<number, Operand>();
  private readonly rows = new Map<string, number>();
  private readonly firstRows = new Map<string, number>();

  /** Adds its answers to `steps`. What does not fit into `mostCells` is left to the graph. */
  constructor(
    types: readonly Type[],
    private readonly walk: Walk,
    private readonly steps: Numbering<PlainStep>,
    private readonly mostCells: number,
  ) {
    this.multiplier = multiplierFor(types);
    for (const type of types) {
      const slot = slotOf(this.multiplier, packType(plainType(type)));
      this.types[slot] = plainType(type);
      this.operands.set(slot, operandOf(type));
    }
  }

  /** The row for the first type. */
  rowFor(root: Link, typeCount: number, flags: number): number {
    if (typeCount > 2 || flags & READS_IMMEDIATES) return UNKNOWN;
    const key = `${root} ${typeCount} ${flags}`;
    const after = (types: Operands): number => {
      // Each vector would bring a row for the second type. The rows for small types hold those in less room.
      if (typeCount === 2 && types[0] && isVector(types[0].type) && !(flags & READS_MEMORY)) return UNKNOWN;
      if (types.length < typeCount) return this.rowOf((type) => after([...types, type]));
      let cell = flags & READS_MEMORY ? this.memoryRow(root, types) : this.answer(root, types);
      for (let position = typeCount; position < 2; position++) cell = this.filledRow(cell);
      return cell;
    };
    if (!this.firstRows.has(key)) this.firstRows.set(key, after([]));
    return this.firstRows.get(key)!;
  }

  private answer(root: Link, operands: Operands): number {
    const step = this.walk(root, operands);
    const [first, second] = operands;
    const isRare = second && (isVector(first!.type) || isVector(second.type)) && !isFinal(step);
    return isRare ? UNKNOWN : this.cellOf(step);
  }

  /** Covers an access through a pointer, of the value's own type or of a narrower scalar. */
  private memoryRow(root: Link, [value, address]: Operands): number {
    if (!value || (address && !isPointer(address.type))) return UNKNOWN;
    const isNarrower = (type: Type) =>
      isScalar(type) && isScalar(value.type) && sizeOf(type) < sizeOf(value.type);
    return this.rowOf(({ type }) =>
      type === value.type || isNarrower(type)
        ? this.stored(
            this.accessesOf(type).map((access) => this.answer(root, [value, address, undefined, access])),
          )
        : UNKNOWN,
    );
  }

  private readonly accessesOf = memoized((type: Type) =>
    Array.from({ length: ROW_UNIT }, (_, alignLog2) => operandOf(type, alignLog2)),
  );

  private readonly cellOf = memoized((step: Step) => {
    const index = this.steps.indexOf(plainStep(step));
    return index <= LARGEST_CELL ? ~index : UNKNOWN;
  });

  /** For a type index that the opcode does not have. */
  private readonly filledRow = memoized((cell: number) => this.stored(new Array(SLOTS).fill(cell)));

  private rowOf(cellFor: (type: Operand) => number): number {
    const row = new Array<number>(SLOTS).fill(UNKNOWN);
    for (const [slot, type] of this.operands) row[slot] = cellFor(type);
    return this.stored(row);
  }

  private stored(row: readonly number[]): number {
    if (row.every((cell) => cell === UNKNOWN)) return UNKNOWN;
    const key = row.join();
    const fits = this.cells.length + row.length <= Math.min(this.mostCells, LARGEST_CELL * ROW_UNIT);
    if (fits && !this.rows.has(key)) this.rows.set(key, (this.cells.push(...row) - row.length) / ROW_UNIT);
    return this.rows.get(key) ?? UNKNOWN;
  }
}
