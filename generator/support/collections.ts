// Small helpers built on Map: grouping, memoization, and numbering of distinct items.

/** The items that share a key, in the order in which each key first comes. */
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

  /** Items are the same if `identify` gives the same value for them. */
  constructor(private readonly identify: (item: Item) => unknown = JSON.stringify) {}

  /** Adds the item if it is new. */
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
