// Takes NativeTables, and gives the Rust that ties a module's `Opcode` to them.
import { Action } from "legalgen/runtime";
import type { NativeTables } from "../../tables/native/build.js";
import { NATIVE_VERSION, packType } from "../../tables/native/format.js";
import type { Ending } from "../../tables/native/small-rows.js";
import type { PlainStep } from "../../tables/target-tables.js";
import { hexLiteral, optional, Statics, stringLiteral, struct, UNFORMATTED } from "./syntax.js";

const ACTIONS = Object.keys(Action).map((name) => `Action::${name}`);

const stepLiteral = ({ action, typeIndex, newType }: PlainStep) =>
  `tables::step(${ACTIONS[action]}, ${typeIndex}, ${hexLiteral(packType(newType))})`;

const endingLiteral = ({ link, answer }: Ending) =>
  struct("tables::Ending", {
    constant: hexLiteral(answer?.constant ?? 0n),
    link,
    action: optional(answer && ACTIONS[answer.action]),
    type_index: answer?.typeIndex ?? 0,
    kept: hexLiteral(answer?.kept ?? 0n),
    rounds_lanes: !!answer?.roundsLanes,
    rounds_bits: !!answer?.roundsBits,
  });

function fieldsOf(tables: NativeTables, statics: Statics): Record<string, string> {
  const { small, graph } = tables;
  const field = (name: string, type: string, items: readonly unknown[]) => ({
    [name]: statics.add(type, name.toUpperCase(), items),
  });
  const structs = (name: string, type: string, items: readonly object[]) =>
    field(
      name,
      `tables::${type}`,
      items.map((item) => struct(`tables::${type}`, { ...item })),
    );
  const commonTypes = tables.commonTypes.map((type) => hexLiteral(packType(type ?? undefined)));
  const roots = tables.roots.map(({ link, row, small: [first, ...maps], typeCount, flags }) => ({
    ...{ link, row, small_row: first, maps: `[${maps.join(", ")}]`, type_count: typeCount, flags },
  }));
  const opcodes = tables.opcodes.map(({ choice, immediateCount, hasVariadicImmediate, memory }) => ({
    ...{ choice, immediate_count: immediateCount, has_memory: memory !== "none" },
    has_variadic_immediate: !!hasVariadicImmediate,
  }));
  const implications = tables.features.flatMap(({ implies }, at) =>
    implies.map((implied) => `(${at}, ${implied})`),
  );
  const addressSpaces = tables.addressSpaces.map(({ number, choice }) => `(${number}, ${choice})`);
  const [width, word] = graph.hasNarrowNodes ? ["Narrow", "i16"] : ["Wide", "i32"];
  return {
    multiplier: hexLiteral(tables.multiplier),
    ...field("common_types", "u64", commonTypes),
    ...field("cells", "i16", tables.cells),
    ...field("steps", "Step", tables.steps.map(stepLiteral)),
    ...field("count_classes", "u8", small.classes[0]!),
    ...field("element_classes", "u8", small.classes[1]!),
    ...field("size_classes", "u8", small.classes[2]!),
    ...field("access_classes", "u8", small.classes[3]!),
    ...field("columns", "u8", small.columns),
    ...field("small_cells", "u16", small.cells),
    ...field("endings", "tables::Ending", small.endings.map(endingLiteral)),
    nodes: `tables::Nodes::${width}(${statics.add(word, "NODES", graph.nodes)})`,
    ...field("code", "i32", graph.code),
    ...field("constants", "i64", graph.constants),
    ...structs("roots", "Root", roots),
    ...structs("choices", "Choice", tables.choices),
    ...structs("opcodes", "OpcodeInfo", opcodes),
    ...field("implications", "(usize, usize)", implications),
    ...field("address_spaces", "(u32, i32)", addressSpaces),
  };
}

/** `variants` are those of `Opcode`. */
export function printTables(tables: NativeTables, variants: readonly string[]): string {
  const statics = new Statics();
  const fields = Object.entries(fieldsOf(tables, statics)).map(
    ([name, value]) => `        ${name}: ${value},`,
  );
  const newerNames = tables.opcodes.flatMap(({ newerName }, at) =>
    newerName ? `(${stringLiteral(newerName)}, Self::${variants[at]})` : [],
  );
  const implementation = [
    UNFORMATTED,
    "impl tables::Module for Opcode {",
    `    const NEWER_NAMES: &'static [(&'static str, Self)] = &[${newerNames.join(", ")}];`,
    "    const TABLES: tables::Tables = tables::Tables {",
    ...fields,
    "    };",
    "}",
  ];
  return [
    `const _: () = tables::require_version(${NATIVE_VERSION});\nconst REGISTER_COUNT: usize = ${tables.graph.registerCount};`,
    implementation.join("\n"),
    ...statics.definitions,
  ].join("\n\n");
}
