// Settings for the tests that draw random input. Every run draws the same input, unless one of two variables is set:
// SEED draws other input, and RUN_FACTOR draws that many times as much. Nothing makes a test draw less.

function numberIn(variable, least) {
  const text = process.env[variable];
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`${variable} is "${text}", but must be a whole number of at least ${least}`);
}

export const seedOr = (usualSeed) => numberIn("SEED", 0) ?? usualSeed;

export const scaledRuns = (usualRuns) => usualRuns * (numberIn("RUN_FACTOR", 1) ?? 1);

/** The parameters of `fc.assert`. Shrinking is off, since each attempt would compile or verify a description. */
export const propertySettings = (usualSeed, usualRuns) => ({
  seed: seedOr(usualSeed),
  numRuns: scaledRuns(usualRuns),
  endOnFailure: true,
});
