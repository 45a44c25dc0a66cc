// A description several times the size of a shipped one.
import { readFileSync } from "node:fs";
import { loadDescription } from "legalgen";
import { parse } from "yaml";

const read = (path) => parse(readFileSync(path, "utf8"), { merge: true });

/**
 * Copy n has every entry again, for opcodes of its own: Cn_ADD for G_ADD. An entry that lists types starts with a rule that no
 * other copy has, so that the copies cannot share their tables.
 */
export function multiplied(path, times) {
  const entries = loadDescription(path).files.flatMap((file) => read(file).legalize ?? []);
  const generic = read(new URL("../../descriptions/llvm/opcodes.yaml", import.meta.url));
  const signatures = generic.opcodes.map(({ wellFormed, ...signature }) => signature);
  const copies = (parts, change = (part, _) => part) =>
    Array.from({ length: times - 1 }, (_, index) =>
      JSON.parse(JSON.stringify(parts).replaceAll(/\bG_/g, `C${index + 1}_`)).map((part) =>
        change(part, index + 1),
      ),
    ).flat();
  const distinct = (entry, copy) =>
    JSON.stringify(entry.rules ?? []).includes("For")
      ? { ...entry, rules: [{ customIf: `type0 == s${1000 + copy}` }, ...entry.rules] }
      : entry;
  return JSON.stringify(
    { include: path, opcodes: copies(signatures), legalize: copies(entries, distinct) },
    null,
    1,
  );
}
