// Small helpers built on Map: grouping, memoization, and numbering of distinct items.

/** Groups the items by key. The groups are in the order in which their keys first appear. */
export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Wraps a function so that it is computed once for each key. */
export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}

/** A list that holds each item once, in the order in which they were first added. */
export class Numbering<Item> {
  readonly items: Item[] = [];
  private readonly indices = new Map<unknown, number>();

  /** Two items count as the same if `identify` returns the same value for both. */
  constructor(private readonly identify: (item: Item) => unknown = JSON.stringify) {}

  /** Returns the item's index, after adding the item if it is new. */
  indexOf(item: Item): number {
    const identity = this.identify(item);
    let index = this.indices.get(identity);
    if (index === undefined) {
      index = this.items.push(item) - 1;
      this.indices.set(identity, index);
    }
    return index;
  }
}

/** One array that holds runs of numbers end to end, and each distinct run only once. */
export class RunPool {
  private readonly offsets = new Map<string, number>();

  /** The runs are appended to `items`, after anything that it already holds. */
  constructor(readonly items: number[] = []) {}

  /** Returns where the run starts, after adding the run if it is new. */
  offsetOf(run: readonly number[]): number {
    const key = run.join();
    if (!this.offsets.has(key)) this.offsets.set(key, this.items.push(...run) - run.length);
    return this.offsets.get(key)!;
  }
}
