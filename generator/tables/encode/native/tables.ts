// Encodes the tables of a subtarget, or of a whole target, as the flat arrays that C and Rust print.
import { pointer } from "legalgen/runtime";
import { IMMEDIATE_0, MEMORY } from "../../../core/expr.js";
import type { Layout } from "../../layouts.js";
import { operandsReadIn } from "../../operand-masks.js";
import type { Link, TableSignature } from "../../target-tables.js";
import { signaturesByRoot, type VariantTables, valuesOf } from "../../variant-tables.js";
import { type ClassedRoot, encodeClassRows } from "./class-rows.js";
import { arrayOf, ITEM_BYTES, type NativeArray, ROOT_FLAGS } from "./format.js";
import { encodeGraph } from "./graph.js";
import { buildNativeRegisters, type NativeRegisters } from "./registers.js";
import { encodeSignatures } from "./signatures.js";

export interface NativeTables extends Pick<VariantTables, "name" | "features" | "addressSpaces" | "opcodes"> {
  /** The multiplier of the hash of signatures. */
  readonly multiplier: bigint;
  /** Named and ordered as the members of `lg_tables` in runtime/c/legalgen/tables.h, which describes each. */
  readonly arrays: Readonly<Record<string, NativeArray>>;
  /** How many registers the graph's programs need. */
  readonly registerCount: number;
  readonly registers: NativeRegisters | undefined;
}

/** The budget of the rows of classes, for one subtarget. Tables for any features get twice as much. */
const CLASS_ROW_BYTES = 85_000;

/** `read` is the mask of the operands that the opcode's graph reads. */
function flagsOf({ typeCount, memory }: TableSignature, read: number): number {
  const { READS_MEMORY, NEEDS_MEMORY, READS_IMMEDIATES, HAS_THIRD_TYPE } = ROOT_FLAGS;
  const ofMemory = memory === "required" ? READS_MEMORY | NEEDS_MEMORY : READS_MEMORY;
  return (
    (read & (1 << MEMORY) && ofMemory) |
    (read >> IMMEDIATE_0 && READS_IMMEDIATES) |
    (typeCount === 3 ? HAS_THIRD_TYPE : 0)
  );
}

/** Undefined if rows cannot cover the opcode. They know no immediates, and only accesses of the first type. */
function classedRootOf(link: Link, { typeCount }: TableSignature, read: number): ClassedRoot | undefined {
  const operands = [0, 1, 2, MEMORY].filter((each) =>
    each < MEMORY ? each < typeCount : read & (1 << each),
  );
  return read >> IMMEDIATE_0 || operands[0] === MEMORY ? undefined : { link, operands };
}

export function buildNativeTables(tables: VariantTables, { native }: Layout): NativeTables {
  const { name, features, choices, addressSpaces, opcodes, graph, common } = tables;
  const signatures = signaturesByRoot(tables);
  const read = graph.roots.map(operandsReadIn(graph));
  const pointers = addressSpaces.flatMap(({ number, choice }) =>
    valuesOf(choices, choice).flatMap((bits) => (bits > 0 ? pointer(number, bits) : [])),
  );

  const hash = encodeSignatures(
    common,
    native.hasSignatures ? signatures.map(({ typeCount }) => typeCount) : [],
  );
  const classed = graph.roots.map(
    (link, at) => native.hasClasses && classedRootOf(link, signatures[at]!, read[at]!),
  );
  const budget = CLASS_ROW_BYTES * (features.length > 0 ? 2 : 1);
  const rows = encodeClassRows(graph, classed, [...new Set(pointers)], budget);
  const { linkOf, registerCount, ...encoded } = encodeGraph(rows.graph, [...graph.roots, ...rows.unfinished]);
  const rowOffsets = graph.roots.map((_, at) => hash.rows[at] ?? 0);
  const roots = graph.roots.map((link, at) => ({
    link: linkOf(link),
    row: rowOffsets[at]!,
    ...rows.starts[at]!,
    type_count: signatures[at]!.typeCount,
    flags: flagsOf(signatures[at]!, read[at]!),
  }));
  const choiceItems = choices.map((choice) => ({ ...choice }));
  const arrays = {
    ...hash.arrays,
    ...rows.arrays,
    unfinished_links: arrayOf("i32", [0, ...rows.unfinished.map(linkOf)]),
    ...encoded.arrays,
    rows: arrayOf("u16", rowOffsets),
    roots: arrayOf("Root", roots),
    choices: arrayOf("Choice", choiceItems),
  };
  const registers = tables.registers && buildNativeRegisters(tables.registers);
  return {
    name,
    features,
    addressSpaces,
    opcodes,
    multiplier: hash.multiplier,
    arrays,
    registerCount,
    registers,
  };
}

/** The size of the arrays, without the names of the opcodes and without the registers. */
export const nativeBytesOf = ({ arrays }: NativeTables): number =>
  Object.values(arrays).reduce((sum, { type, items }) => sum + ITEM_BYTES[type] * items.length, 0);
