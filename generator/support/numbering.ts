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
