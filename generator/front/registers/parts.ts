// Resolves sub-registers, which descriptions call parts.
//
// A description gives only the direct parts of each register, but back ends ask about parts at any depth. A depth-first
// traversal adds the parts of each part at their combined offsets. On the way it rejects cycles, and parts that share
// bits without sharing a register.

import type { Part, SubRegisterIndexInfo } from "../../core/registers.js";
import { fail } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";
import { readSection } from "../resolve/definitions.js";
import type { Scope } from "../resolve/scope.js";
import type { Document } from "../schema/documents.js";
import { get } from "../yaml/tree.js";
import type { Groups, WrittenRegister } from "./groups.js";
import {
  MAX_INDICES,
  MAX_PART_DEPTH,
  Names,
  readAmount,
  readRequiredAmount,
  requireAtMost,
} from "./names.js";

interface WrittenPart extends Part {
  readonly position: Position;
}

function readIndices(scope: Scope, documents: readonly Document[], names: Names): SubRegisterIndexInfo[] {
  const indices: SubRegisterIndexInfo[] = [];
  for (const [name, { key, value }] of readSection(documents, "subRegisterIndices", scope.reporter)) {
    names.declare(name);
    scope.reporter.attempt(() => {
      requireAtMost(MAX_INDICES, indices.length + 1, "sub-register indices", key.position);
      const offset = readAmount(scope, get(value, "offset"), 0) ?? 0;
      const size = get(value, "size");
      if (size)
        names.declare(name, indices.push({ name, offset, size: readRequiredAmount(scope, size) }) - 1);
    });
  }
  return indices;
}

function requireFit(
  whole: WrittenRegister,
  part: WrittenRegister,
  index: SubRegisterIndexInfo,
  at: Position,
): void {
  const { name, offset, size } = index;
  if (part.size !== size)
    fail(at, "sub-register", `${part.name} has ${part.size} bits, but ${name} has ${size}`);
  if (offset + size <= whole.size) return;
  const bits = `bits ${offset} to ${offset + size - 1}`;
  fail(
    at,
    "sub-register",
    `${part.name} does not fit in ${whole.name}: ${name} is ${bits}, of ${whole.size}`,
  );
}

/**
 * Two parts may cover the same bits, as X1 and X1_W do on RV32. The index goes to the directly written part, or else to
 * the outer one.
 */
function withDistinctIndices(parts: readonly Part[], written: readonly Part[]): Part[] {
  const owners = new Map([...parts.toReversed(), ...written].map(({ index, register }) => [index, register]));
  return parts.map((part) =>
    owners.get(part.index) === part.register ? part : { ...part, index: undefined },
  );
}

class PartFinder {
  private readonly found: Part[][] = [];
  private readonly depths: number[] = [];
  private readonly enclosing: number[] = [];
  private readonly indexByPlace = new Map<string, number>();

  constructor(
    private readonly scope: Scope,
    private readonly registers: readonly WrittenRegister[],
    private readonly indices: readonly SubRegisterIndexInfo[],
    private readonly written: readonly (readonly WrittenPart[])[],
  ) {
    indices.forEach(({ offset, size }, index) => {
      if (!this.indexByPlace.has(`${offset} ${size}`)) this.indexByPlace.set(`${offset} ${size}`, index);
    });
  }

  partsOf(whole: number): Part[] {
    if (this.found[whole]) return this.found[whole];
    const parts = new Map<number, Part>();
    const placed: WrittenPart[] = [];
    this.enclosing.push(whole);
    for (const part of this.written[whole]!) {
      this.scope.reporter.attempt(() => {
        this.place(whole, part, parts);
        for (const other of placed) this.requireRelated(whole, part, other);
        placed.push(part);
      });
    }
    this.enclosing.pop();
    this.found[whole] = withDistinctIndices([...parts.values()], placed);
    return this.found[whole];
  }

  private nameOf(register: number): string {
    return this.registers[register]!.name;
  }

  private place(
    whole: number,
    { register, offset, index, position }: WrittenPart,
    parts: Map<number, Part>,
  ): void {
    if (this.enclosing.includes(register)) {
      const loop = [...this.enclosing.slice(this.enclosing.indexOf(register)), register];
      const path = loop.map((each) => this.nameOf(each)).join(" > ");
      fail(position, "sub-register", `${this.nameOf(register)} is a part of itself: ${path}`);
    }
    const levels = "levels of parts";
    requireAtMost(MAX_PART_DEPTH, this.enclosing.length, levels, position);
    const inner = this.partsOf(register).map((part) => this.moved(part, offset));
    this.depths[whole] = Math.max(this.depths[whole] ?? 0, (this.depths[register] ?? 0) + 1);
    requireAtMost(MAX_PART_DEPTH, this.depths[whole], levels, position);
    this.scope.budget.spend(inner.length + this.written[whole]!.length, position);

    for (const part of [{ register, offset, index }, ...inner]) {
      const earlier = parts.get(part.register);
      if (earlier && earlier.offset !== part.offset) {
        const places = `at bit ${earlier.offset} and at bit ${part.offset}`;
        fail(position, "sub-register", `${this.nameOf(part.register)} is ${places} of ${this.nameOf(whole)}`);
      }
      if (!earlier || part.register === register) parts.set(part.register, part);
    }
  }

  /**
   * Shifts a nested part by its parent's offset. At offset 0 it keeps its index. Otherwise it takes the first index
   * with its new offset and size.
   */
  private moved(part: Part, by: number): Part {
    if (by === 0) return part;
    const offset = part.offset + by;
    return {
      ...part,
      offset,
      index: this.indexByPlace.get(`${offset} ${this.registers[part.register]!.size}`),
    };
  }

  /**
   * Overlap between registers is derived from their common parts, so two parts that share bits must have a register in
   * common.
   */
  private requireRelated(whole: number, a: WrittenPart, b: WrittenPart): void {
    const end = ({ offset, index }: WrittenPart) => offset + this.indices[index!]!.size;
    if (a.offset >= end(b) || b.offset >= end(a)) return;
    const within = (part: Part) => [part, ...this.partsOf(part.register)].map(({ register }) => register);
    const inA = new Set(within(a));
    const inB = within(b);
    this.scope.budget.spend(inA.size + inB.length, a.position);
    if (inB.some((register) => inA.has(register))) return;
    fail(
      a.position,
      "sub-register",
      `${this.nameOf(a.register)} and ${this.nameOf(b.register)} share bits of ${this.nameOf(whole)}, but have no part in common`,
      "correct an offset, or make the smaller register a part of the larger one",
    );
  }
}

/** Returns the sub-register indices, and each register's parts at any depth. */
export function readParts(
  scope: Scope,
  documents: readonly Document[],
  { registers, absent, names }: Groups,
): { indices: SubRegisterIndexInfo[]; parts: Part[][] } {
  const { reporter } = scope;
  const indexNames = new Names("sub-register index", "subRegisterIndices");
  const indices = readIndices(scope, documents, indexNames);
  const resolve = (whole: WrittenRegister): WrittenPart[] =>
    whole.parts.flatMap((part) => {
      const [index] = reporter.attempt(() => indexNames.find(part.index)) ?? [];
      const [register] = reporter.attempt(() => names.find(part.register)) ?? [];
      if (index === undefined || register === undefined) return [];
      return { register, index, offset: indices[index]!.offset, position: part.register.position };
    });
  absent.forEach(resolve);

  const written = registers.map(resolve);
  // Look for cycles before checking sizes. The parts of a cycle cannot all fit, and that error would hide the real
  // cause.
  const finder = new PartFinder(scope, registers, indices, written);
  const parts = registers.map((_, register) => finder.partsOf(register));
  registers.forEach((whole, at) => {
    for (const { register, index, position } of written[at]!)
      reporter.attempt(() => requireFit(whole, registers[register]!, indices[index!]!, position));
  });
  return { indices, parts };
}
