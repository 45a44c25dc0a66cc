// Prints NativeTables as the C definition of an `lg_tables`, and the constants of their format.
import { Action } from "legalgen/runtime";
import { NATIVE_CONSTANTS, type NativeItem } from "../../tables/encode/native/format.js";
import type { NativeTables } from "../../tables/encode/native/tables.js";
import { BANNER, filled } from "../module-file.js";
import { Arrays, braced, hexLiteral, stringLiteral } from "./syntax.js";

const ACTIONS = Object.keys(Action).map((name) => `LG${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`);

const typeNamed = (type: string) =>
  /^[iu]\d/.test(type) ? `${type[0] === "u" ? "u" : ""}int${type.slice(1)}_t` : `lg_${type.toLowerCase()}`;

function literalOf(item: NativeItem, field?: string): string {
  if (typeof item === "object")
    return braced(...Object.entries(item).map(([name, each]) => literalOf(each, name)));
  return typeof item === "bigint"
    ? hexLiteral(item)
    : field === "action"
      ? ACTIONS[Number(item)]!
      : `${item}`;
}

export function printConstants(): string {
  const groups = NATIVE_CONSTANTS.map(([comment, , constants]) => {
    const lines = Object.entries(constants).map(
      ([name, value]) => `#define LG_${name} (${literalOf(value)})\n`,
    );
    return `// ${comment}\n${lines.join("")}\n`;
  });
  return `${BANNER}#ifndef LEGALGEN_CONSTANTS_H\n#define LEGALGEN_CONSTANTS_H\n\n${groups.join("")}#endif\n`;
}

/** Defines `PREFIX_tables`, and the arrays that it points to. Only it, the roots and their rows get `storage`. */
export function printTables(tables: NativeTables, prefix: string, storage = ""): string {
  const { opcodes, features, addressSpaces } = tables;
  const implications = features.flatMap(({ implies }, feature) =>
    implies.map((implied) => braced(feature, implied)),
  );
  const opcodeInfos = opcodes.map((opcode) => {
    const { name, newerName, choice, typeCount, immediateCount, hasVariadicImmediate, memory, isDescribed } =
      opcode;
    const names = [stringLiteral(name), newerName ? stringLiteral(newerName) : "NULL"];
    return braced(
      ...names,
      choice,
      typeCount,
      immediateCount,
      !!hasVariadicImmediate,
      memory !== "none",
      isDescribed,
    );
  });
  const featureNames = features.map(({ name }) => stringLiteral(name));
  const spaces = addressSpaces.map(({ number, choice }) => braced(number, choice));

  const arrays = new Arrays();
  const add = (type: string, name: string, items: readonly string[]) =>
    arrays.add(type, `${prefix}_${name}`, items, ["roots", "rows"].includes(name) ? storage : undefined);
  const members = [
    hexLiteral(tables.multiplier),
    ...Object.entries(tables.arrays).map(([name, { type, items }]) =>
      add(
        typeNamed(type),
        name,
        items.map((item) => literalOf(item)),
      ),
    ),
    add("lg_opcode_info", "opcodes", opcodeInfos),
    add("const char *", "feature_names", featureNames),
    add("lg_implication", "implications", implications),
    add("lg_address_space", "address_spaces", spaces),
    ...[opcodes, features, implications, addressSpaces].map(({ length }) => length),
  ];
  return [
    ...arrays.definitions,
    `${storage}const lg_tables ${prefix}_tables = {`,
    filled(members),
    "};",
  ].join("\n");
}
