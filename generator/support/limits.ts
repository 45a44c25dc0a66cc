// How large input may be. docs/reference/descriptions.md lists these for users.
const MEGABYTE = 1 << 20;

/** A description with all that it includes. */
export const MAX_DESCRIPTION_BYTES = 16 * MEGABYTE;
/** A case file or a trace, once unpacked. */
export const MAX_CASE_FILE_BYTES = 128 * MEGABYTE;
export const MAX_QUERY_LENGTH = 10_000;
/** The words and punctuation marks of one YAML file. */
export const MAX_YAML_TOKENS = 3_000_000;
export const MAX_YAML_DEPTH = 64;
/** The characters that the aliases of a file stand for. */
export const MAX_ALIASED_TEXT = 2_000_000;
export const MAX_INCLUDE_DEPTH = 32;
export const MAX_FILES = 1000;
export const MAX_SUBTARGETS = 1000;

export const MAX_EXPRESSION_DEPTH = 100;
export const MAX_ARGUMENTS = 100;
export const MAX_NAME_DEPTH = 32;
/** Expressions and lists, with the names in them written out. */
export const MAX_EXPANDED_DEPTH = 400;
export const MAX_EXPRESSION_WEIGHT = 2_000_000;
export const MAX_SET_SIZE = 200_000;

/** The rules, set members and parts of expressions in one subtarget. A long text may hold more than a short one. */
export const maxParts = (characters: number): number => 1_000_000 + 4 * characters;

/** The pieces of rules that compiling one subtarget may sort into ranges, and the 32-bit words of its graph. */
export const MAX_TABLE_WORK = 8_000_000;
export const MAX_TABLE_WORDS = 4_000_000;

/** With commas between thousands. `toLocaleString` takes tens of milliseconds when first called. */
export const grouped = (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
export const megabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;
