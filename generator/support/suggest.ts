// Hints for misspelled names.
import { distance } from "fastest-levenshtein";

const MOST_LISTED = 12;

const lettersOf = (text: string) => [...text].sort().join("");

/** The edit distance, except that swapping two letters counts as one edit. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && lettersOf(a) === lettersOf(b) ? 1 : edits;
}

/**
 * A hint for an unknown word: "did you mean" if a candidate is close, or else the list of candidates if it is short.
 */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const names = [...candidates];
  let best: string | undefined;
  let least = Math.max(2, Math.ceil(word.length / 3)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - word.length) >= least) continue;
    const apart = editsBetween(word.toLowerCase(), name.toLowerCase());
    if (apart < least && apart < word.length) [best, least] = [name, apart];
  }
  if (best !== undefined) return `did you mean "${best}"?`;
  return names.length > 0 && names.length <= MOST_LISTED ? `choose from: ${names.join(", ")}` : undefined;
}

/** The candidate that `word` spells in any letter case. */
export function inAnyCase<Name extends string>(word: string, candidates: Iterable<Name>): Name | undefined {
  const lower = word.toLowerCase();
  for (const name of candidates) if (name.length === word.length && name.toLowerCase() === lower) return name;
  return undefined;
}
