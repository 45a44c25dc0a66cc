// Limits on the size of the input, and helpers that format numbers for messages. docs/reference/descriptions.md lists
// the limits for users.
const MEGABYTE = 1 << 20;

/** The total size of a description and the files that it includes. */
export const MAX_DESCRIPTION_BYTES = 16 * MEGABYTE;
/** The size of a case file or a trace, after decompression. */
export const MAX_CASE_FILE_BYTES = 128 * MEGABYTE;
export const MAX_QUERY_LENGTH = 10_000;
/** The number of words and punctuation marks in one YAML file. */
export const MAX_YAML_TOKENS = 3_000_000;
export const MAX_YAML_DEPTH = 64;
/** The total number of characters that the aliases of one file expand to. */
export const MAX_ALIASED_TEXT = 2_000_000;
export const MAX_INCLUDE_DEPTH = 32;
export const MAX_FILES = 1000;
export const MAX_SUBTARGETS = 1000;

export const MAX_EXPRESSION_DEPTH = 100;
export const MAX_ARGUMENTS = 100;
export const MAX_NAME_DEPTH = 32;
/** The nesting depth of expressions and lists, after their names are expanded. */
export const MAX_EXPANDED_DEPTH = 400;
export const MAX_EXPRESSION_WEIGHT = 2_000_000;
export const MAX_SET_SIZE = 200_000;

/**
 * The total number of rules, set members and expression nodes in one subtarget. The limit grows with the length of the
 * text.
 */
export const maxParts = (characters: number): number => 1_000_000 + 4 * characters;

/**
 * Limits on compiling one subtarget: the pieces of rules that are sorted into ranges, and the 32-bit words of the
 * decision graph.
 */
export const MAX_TABLE_WORK = 8_000_000;
export const MAX_TABLE_WORDS = 4_000_000;

/**
 * Formats a number with commas between thousands. It avoids `toLocaleString`, whose first call takes tens of
 * milliseconds.
 */
export const grouped = (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
export const megabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;
