// Reads `registerClasses`.

import { formatType, isScalableVector, sizeOf, type Type } from "legalgen/runtime";
import type { ClassInfo } from "../../core/registers.js";
import { fail, type Reporter } from "../../support/diagnostic.js";
import { MAX_NAME_DEPTH } from "../../support/limits.js";
import { type Definition, definedTwice, readSection } from "../resolve/definitions.js";
import type { Scope } from "../resolve/scope.js";
import { readConstantTypes } from "../resolve/type-sets.js";
import type { Document } from "../schema/documents.js";
import { get, itemsOf, type Node, type Pair, pairsOf } from "../yaml/tree.js";
import type { Groups } from "./groups.js";
import {
  MAX_CLASSES,
  MAX_NUMBER,
  Names,
  readAmount,
  readSequence,
  requireAtMost,
  type Word,
} from "./names.js";

const SECTION = "registerClasses";
const MEMBERS = ".members";

/**
 * Defines `NAME.types` for each class, as if it were written under `types`. The set is empty when the features leave
 * the class out.
 */
export function classTypeSets(documents: readonly Document[]): Definition[] {
  return documents.flatMap((document) =>
    pairsOf(get(document.root, SECTION)).map(({ key, value }): Definition => {
      const { position } = key;
      const types: Node = { kind: "list", items: itemsOf(get(value, "types")), position };
      const when = value.kind === "map" && value.pairs.get("when");
      const body: Node = when
        ? {
            kind: "map",
            pairs: new Map([
              ["when", when],
              ["then", { key, value: types }],
            ]),
            position,
          }
        : types;
      return { section: "types", name: `${key.value}.types`, parameters: [], body, position };
    }),
  );
}

export class ClassReader {
  readonly names = new Names("register class", SECTION);
  private readonly reporter: Reporter;
  private readonly written: ReadonlyMap<string, Pair>;
  private readonly members = new Map<string, number[]>();
  private readonly reading: string[] = [];

  constructor(
    private readonly scope: Scope,
    documents: readonly Document[],
    private readonly groups: Groups,
  ) {
    this.reporter = scope.reporter;
    this.written = readSection(documents, SECTION, scope.reporter);
    for (const name of this.written.keys()) this.names.declare(name);
  }

  readAll(): ClassInfo[] {
    const classes: ClassInfo[] = [];
    for (const [name, pair] of this.written) {
      requireAtMost(MAX_CLASSES, classes.length + 1, "register classes", pair.key.position);
      if (!this.isPresent(name)) {
        this.scope.dryRun(() => this.readLists(name, pair.value));
        continue;
      }
      const info = this.reporter.attempt(() => this.readClass(name, pair));
      if (info) this.names.declare(name, classes.push(info) - 1);
    }
    return classes;
  }

  /**
   * Reads a list of registers, keeping the first occurrence of each. `NAME.members` may repeat a register, but naming
   * one twice is an error.
   */
  readRegisters(node: Node | undefined): number[] {
    const listed = readSequence(this.scope, node, (word) => {
      const isClass = word.text.endsWith(MEMBERS);
      const registers = isClass ? this.membersNamedBy(word) : this.registerNamedBy(word);
      this.scope.budget.spend(registers.length, word.position);
      return registers.map((register) => ({ register, word: isClass ? undefined : word }));
    });
    const named = new Map<number, Word>();
    for (const { register, word } of listed) {
      if (!word) continue;
      const earlier = named.get(register);
      if (!earlier) named.set(register, word);
      else
        this.reporter.attempt(() =>
          definedTwice(`${word.text} is listed twice`, word.position, earlier.position),
        );
    }
    return [...new Set(listed.map(({ register }) => register))];
  }

  private isPresent(name: string): boolean {
    return this.reporter.attempt(() => this.scope.features.admits(this.written.get(name)!.value)) ?? false;
  }

  private registerNamedBy(word: Word): number[] {
    const { names } = this.groups;
    if (this.written.has(word.text) && !names.has(word.text))
      fail(word.position, "unknown-name", `${word.text} is a class`, `write ${word.text}${MEMBERS}`);
    return names.find(word);
  }

  private membersNamedBy({ text, position }: Word): number[] {
    const name = text.slice(0, -MEMBERS.length);
    this.names.find({ text: name, position });
    if (this.reading.includes(name)) fail(position, "name", `${name} is defined in terms of itself`);
    requireAtMost(
      MAX_NAME_DEPTH,
      this.reading.length,
      "classes in a chain of NAME.members references",
      position,
    );
    return this.isPresent(name) ? this.membersOf(name) : [];
  }

  private membersOf(name: string): number[] {
    if (!this.members.has(name)) {
      const { value } = this.written.get(name)!;
      this.reading.push(name);
      try {
        this.members.set(name, this.without(this.readRegisters(get(value, "members")), get(value, "except")));
      } finally {
        this.reading.pop();
      }
    }
    return this.members.get(name)!;
  }

  private without(registers: readonly number[], node: Node | undefined): number[] {
    const left = new Set(this.readRegisters(node));
    return registers.filter((register) => !left.has(register));
  }

  private readLists(name: string, node: Node) {
    const members = this.membersOf(name);
    return {
      members,
      order: this.without(members, get(node, "notAllocated")),
      types: readConstantTypes(this.scope, get(node, "types")),
      alsoHolds: readConstantTypes(this.scope, get(node, "alsoHolds")),
      spillSize: readAmount(this.scope, get(node, "spillSize")),
      spillAlign: readAmount(this.scope, get(node, "spillAlign")),
    };
  }

  private readClass(name: string, { key, value }: Pair): ClassInfo {
    const lists = this.readLists(name, value);
    const { members } = lists;
    const held = [...lists.types, ...lists.alsoHolds];
    const smallest = members.reduce(
      (least, at) => Math.min(least, this.groups.registers[at]!.size),
      Infinity,
    );
    const largestType = held.reduce((most, { type }) => Math.max(most, sizeOf(type)), 0);
    const spillSize = lists.spillSize ?? (members.length > 0 ? smallest : Math.min(largestType, MAX_NUMBER));
    const spillAlign = lists.spillAlign ?? Math.max(8, 2 ** Math.ceil(Math.log2(spillSize)));
    if (!Number.isInteger(Math.log2(spillAlign)))
      this.reporter.error(
        get(value, "spillAlign")?.position ?? key.position,
        "register",
        "spillAlign must be a power of two",
      );

    // A scalable register may be larger than its minimum size, so any fixed-size type may fit in it.
    const isScalable = held.some(({ type }) => isScalableVector(type));
    const room = Math.min(smallest, spillSize);
    for (const { type, position } of held) {
      if (sizeOf(type) <= room || (isScalable && !isScalableVector(type))) continue;
      const message = `${formatType(this.scope.pointers, type)} does not fit in the ${room} bits of ${name}`;
      this.reporter.error(position, "register", message);
    }

    const allocatable = get(value, "allocatable");
    const order = allocatable?.kind === "scalar" && allocatable.value === false ? [] : lists.order;
    const types = distinctTypes(lists.types);
    return { name, members, order, types, alsoHolds: distinctTypes(lists.alsoHolds), spillSize, spillAlign };
  }
}

export const distinctTypes = (listed: readonly { type: Type }[]): Type[] => [
  ...new Set(listed.map(({ type }) => type)),
];
