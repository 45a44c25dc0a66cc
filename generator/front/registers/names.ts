// Finds registers, classes and indices by name.
import { fail } from "../../support/diagnostic.js";
import { suggest } from "../../support/suggest.js";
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
