const STATE_WORDS = 624;
const TWIST_DISTANCE = 397;

/**
 * MT19937, seeded and drawn from as by Python's `random`. The recorded cases were swept with that
 * generator and seed 1, so the same seed makes the same functions here and the sweep can be held to them.
 */
export class Random {
  private readonly state = new Uint32Array(STATE_WORDS);
  private position = 0;

  /** The seed is a whole number below 2^32. */
  constructor(seed: number) {
    const { state } = this;
    const spread = (index: number, factor: number) =>
      Math.imul(state[index]! ^ (state[index]! >>> 30), factor);
    state[0] = 19650218;
    for (let index = 1; index < STATE_WORDS; index++) state[index] = spread(index - 1, 1812433253) + index;

    let index = 1;
    const stir = (factor: number, addend: number) => {
      state[index] = (state[index]! ^ spread(index - 1, factor)) + addend;
      if (++index < STATE_WORDS) return;
      state[0] = state[STATE_WORDS - 1]!;
      index = 1;
    };
    for (let round = 0; round < STATE_WORDS; round++) stir(1664525, seed);
    for (let round = 1; round < STATE_WORDS; round++) stir(1566083941, -index);
    state[0] = 0x80000000;
  }

  private nextWord(): number {
    const { state, position } = this;
    this.position = (position + 1) % STATE_WORDS;
    const joined = (state[position]! & 0x80000000) | (state[this.position]! & 0x7fffffff);
    let word =
      state[(position + TWIST_DISTANCE) % STATE_WORDS]! ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[position] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }

  below(limit: number): number {
    for (;;) {
      const drawn = this.nextWord() >>> Math.clz32(limit);
      if (drawn < limit) return drawn;
    }
  }

  /** The range includes both ends. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  choice<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }

  /** Returns `count` distinct items. */
  sample<T>(items: readonly T[], count: number): T[] {
    const pool = [...items];
    return Array.from({ length: count }, () => {
      const index = this.below(pool.length);
      const item = pool[index]!;
      pool[index] = pool.at(-1)!;
      pool.pop();
      return item;
    });
  }
}
