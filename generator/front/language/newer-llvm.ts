/** Opcodes that LLVM has renamed since version 22: the new name, and the one that is built in. */
export const RENAMED_OPCODES: ReadonlyMap<string, string> = new Map([
  ["G_CTLZ_ZERO_POISON", "G_CTLZ_ZERO_UNDEF"],
  ["G_CTTZ_ZERO_POISON", "G_CTTZ_ZERO_UNDEF"],
]);
