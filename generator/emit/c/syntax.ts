// C syntax for the emitter: safe identifiers for a description's names, and literals that are valid in both C and C++.
import { filled } from "../module-file.js";

/**
 * The prefix of a module's identifiers. It cannot start with a digit or an underscore, and `lg_` belongs to the
 * runtime.
 */
export function prefixOf(moduleName: string): string {
  const prefix = moduleName.replace(/[^A-Za-z0-9]/g, "_");
  return /^([0-9_]|(lg|legalgen)(_|$))/i.test(prefix) ? `target_${prefix}` : prefix;
}

/** The headers of ISO C, and those that the usual C and C++ libraries include from them. */
const SYSTEM_HEADERS = new Set(
  `assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign stdarg stdatomic stdbit
   stdbool stdckdint stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar wchar wctype
   alloca availability corecrt endian features features-time64 pthread sal sched stdc-predef strings unistd vadefs
   vcruntime`.split(/\s+/),
);

/** The output folder is on the include path, so a module named `stdint` would hide <stdint.h> from the whole program. */
export function requireOwnHeaderName(moduleName: string): void {
  if (SYSTEM_HEADERS.has(moduleName.toLowerCase()))
    throw new Error(
      `the C header ${moduleName}.h would hide the system's <${moduleName.toLowerCase()}.h>; rename the target, or give it subtargets`,
    );
}

/** The standard macros that a module's name and an opcode's name could spell together, such as SIZE_MAX. */
const STANDARD_MACRO = new RegExp(
  `^(${[
    "U?INT(\\d+|MAX|PTR|_(LEAST|FAST)\\d+)?_(MIN|MAX|WIDTH|C)",
    "(S?SIZE|PTRDIFF|SIG_ATOMIC|WINT|[SUW]?CHAR|U?SHRT|U?L?LONG|BOOL)_(MIN|MAX|WIDTH|BIT)",
    "(RAND|FOPEN|FILENAME|TMP|MB_LEN|MB_CUR|PATH|NAME)_MAX",
    "(FLT|L?DBL)_(RADIX|ROUNDS|EVAL_METHOD|EPSILON|HAS_SUBNORM|(MANT_|DECIMAL_)?DIG|(TRUE_|NORM_)?(MIN|MAX)(_10)?(_EXP)?)",
    "FP_(NAN|INFINITE|ZERO|(SUB)?NORMAL|ILOGB(0|NAN)|FAST_FMA[FL]?)",
    "FE_(INVALID|DIVBYZERO|(OVER|UNDER)FLOW|INEXACT|ALL_EXCEPT|TONEAREST|(DOWN|UP)WARD|TOWARDZERO|DFL_ENV)",
    "M_(E|LOG(2|10)E|LN(2|10)|([12]_)?PI(_[24])?|2_SQRTPI|SQRT(1_)?2)",
    "LC_(ALL|COLLATE|CTYPE|MONETARY|NUMERIC|TIME|MESSAGES|PAPER|NAME|ADDRESS|TELEPHONE|MEASUREMENT|IDENTIFICATION)",
    "(MATH|SIG|SEEK)_(ERRNO|ERREXCEPT|DFL|ERR|IGN|SET|CUR|END)",
    "ATOMIC_\\w+_(LOCK_FREE|INIT)",
    "EXIT_(SUCCESS|FAILURE)|HUGE_VAL[FL]?|DECIMAL_DIG|CLOCKS_PER_SEC|TIME_UTC|ONCE_FLAG_INIT|TSS_DTOR_ITERATIONS",
  ].join("|")})$`,
);

/** Names the constants of one module. Each name starts with the module's prefix, so none can be a keyword. */
export class ConstantNames {
  private readonly taken = new Set<string>();

  constructor(private readonly prefix: string) {}

  /** Returns the identifier for a name, with underscores appended until it is unique. */
  add(name: string): string {
    let identifier = `${this.prefix.toUpperCase()}_${name.replace(/[^A-Za-z0-9]/g, "_")}`;
    while (this.taken.has(identifier) || STANDARD_MACRO.test(identifier)) identifier += "_";
    this.taken.add(identifier);
    return identifier;
  }
}

/** Escapes every byte that is not printable ASCII, and also `?`, which could start a trigraph. */
export function stringLiteral(text: string): string {
  const characters = Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[ -~]/.test(character) && !/["\\?]/.test(character)
      ? character
      : `\\${byte.toString(8).padStart(3, "0")}`;
  });
  return `"${characters.join("")}"`;
}

export const hexLiteral = (value: bigint): string => (value ? `0x${value.toString(16)}u` : "0");

export const braced = (...members: unknown[]): string => `{${members.join(", ")}}`;

export const enumerators = (names: readonly string[]): string => names.map((name) => `  ${name},`).join("\n");

/** Collects the definitions of the constant arrays of one source file. */
export class Arrays {
  readonly definitions: string[] = [];

  /**
   * Defines an array, and returns an expression that refers to it. C has no empty arrays, so an empty one becomes NULL.
   */
  add(type: string, name: string, items: readonly unknown[], storage = "static "): string {
    if (items.length === 0) return "NULL";
    this.definitions.push(`${storage}${type} const ${name}[] = {\n${filled(items)}\n};\n`);
    return name;
  }
}
