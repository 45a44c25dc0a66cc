// Prints NativeTables as the Rust that ties a module's `Opcode` to them, and the constants of their format.
import { Action } from "legalgen/runtime";
import { NATIVE_CONSTANTS, NATIVE_VERSION, type NativeItem } from "../../tables/encode/native/format.js";
import type { NativeTables } from "../../tables/encode/native/tables.js";
import { BANNER } from "../module-file.js";
import { hexLiteral, Statics, stringLiteral, struct, UNFORMATTED } from "./syntax.js";

const ACTIONS = Object.keys(Action).map((name) => `Action::${name}`);

/** `type` matters only for a struct. */
function literalOf(item: NativeItem, type = ""): string {
  if (typeof item !== "object") return typeof item === "bigint" ? hexLiteral(item) : `${item}`;
  const fields = Object.entries(item).map(([name, each]) => [
    name,
    name === "action" ? ACTIONS[Number(each)] : literalOf(each),
  ]);
  const values = fields.map(([, text]) => text).join(", ");
  if (Array.isArray(item)) return `[${values}]`;
  return type === "Step" ? `tables::step(${values})` : struct(`tables::${type}`, Object.fromEntries(fields));
}

export function printConstants(): string {
  const groups = NATIVE_CONSTANTS.map(([comment, type, constants]) => {
    const lines = Object.entries(constants).map(
      ([name, value]) => `pub const ${name}: ${type} = ${literalOf(value)};\n`,
    );
    return `\n// ${comment}\n${lines.join("")}`;
  });
  return `${BANNER}//! The numbers of the tables' format.\n${groups.join("")}`;
}

/** `variants` are those of `Opcode`. */
export function printTables(tables: NativeTables, variants: readonly string[]): string {
  const opcodes = tables.opcodes.map(({ choice, immediateCount, hasVariadicImmediate, memory }) => ({
    ...{ choice, immediate_count: immediateCount, has_memory: memory !== "none" },
    has_variadic_immediate: !!hasVariadicImmediate,
  }));
  const implications = tables.features.flatMap(({ implies }, at) => implies.map((implied) => [at, implied]));
  const arrays = {
    ...tables.arrays,
    opcodes: { type: "OpcodeInfo", items: opcodes },
    implications: { type: "[usize; 2]", items: implications },
    address_spaces: { type: "AddressSpace", items: tables.addressSpaces.map((space) => ({ ...space })) },
  };
  const statics = new Statics();
  const fields = Object.entries(arrays).map(([name, { type, items }]) => {
    const path = /^[A-Z]/.test(type) && type !== "Step" ? `tables::${type}` : type;
    return `${name}: ${statics.add(
      path,
      name.toUpperCase(),
      items.map((item) => literalOf(item, type)),
    )}`;
  });
  const newerNames = tables.opcodes.flatMap(({ newerName }, at) =>
    newerName ? `(${stringLiteral(newerName)}, Self::${variants[at]})` : [],
  );
  const implementation = [
    UNFORMATTED,
    "impl tables::Module for Opcode {",
    `    const NEWER_NAMES: &'static [(&'static str, Self)] = &[${newerNames.join(", ")}];`,
    "    const TABLES: tables::Tables = tables::Tables {",
    ...[`multiplier: ${hexLiteral(tables.multiplier)}`, ...fields].map((field) => `        ${field},`),
    "    };",
    "}",
  ];
  return [
    `const _: () = tables::require_version(${NATIVE_VERSION});\nconst REGISTER_COUNT: usize = ${tables.registerCount};`,
    implementation.join("\n"),
    ...statics.definitions,
  ].join("\n\n");
}
