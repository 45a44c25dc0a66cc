/** CI runs the slow tests, and tries every shipped target. Elsewhere a few do, to keep `npm test` quick. */
export const IS_THOROUGH = !!process.env.CI;
