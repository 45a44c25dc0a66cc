// Finds registers, classes and indices by name.
import { fail, type Reporter } from "../../support/diagnostic.js";
import { suggest } from "../../support/suggest.js";
import { definedTwice } from "../resolve/definitions.js";
import type { Document } from "../schema/documents.js";
import { get, type Pair, pairsOf } from "../yaml/tree.js";
import type { Word } from "./sequences.js";

export class Names {
  /** A name without a number is declared, but left out by the features or by a mistake in it. */
  private readonly numbers = new Map<string, number | undefined>();

  constructor(
    private readonly what: string,
    private readonly section: string,
  ) {}

  declare(name: string, number?: number): void {
    this.numbers.set(name, number ?? this.numbers.get(name));
  }

  has(name: string): boolean {
    return this.numbers.has(name);
  }

  numberOf(name: string): number | undefined {
    return this.numbers.get(name);
  }

  /** One number, or none if the name is left out. */
  find({ text, position }: Word): number[] {
    if (!this.numbers.has(text)) {
      const hint = suggest(text, this.numbers.keys()) ?? `declare it under "${this.section}"`;
      fail(position, "unknown-name", `unknown ${this.what} "${text}"`, hint);
    }
    const number = this.numbers.get(text);
    return number === undefined ? [] : [number];
  }
}

/** The named things of one section in all files. A file may redefine those of a file that it includes. */
export function readSection(
  documents: readonly Document[],
  section: string,
  reporter: Reporter,
): Map<string, Pair> {
  const pairs = new Map<string, Pair>();
  const owners = new Map<string, Document>();
  for (const document of documents) {
    for (const pair of pairsOf(get(document.root, section))) {
      const name = String(pair.key.value);
      reporter.attempt(() => {
        const owner = owners.get(name);
        if (owner && !document.includes.has(owner))
          definedTwice(
            `"${name}" is defined twice`,
            pair.key.position,
            pairs.get(name)!.key.position,
            "rename one of them",
          );
        pairs.set(name, pair);
        owners.set(name, document);
      });
    }
  }
  return pairs;
}
