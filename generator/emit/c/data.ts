// Takes NativeTables, and gives the C definition of their `lg_tables`.
import { Action } from "legalgen/runtime";
import type { NativeTables } from "../../tables/native/build.js";
import { packType } from "../../tables/native/format.js";
import type { Ending } from "../../tables/native/small-rows.js";
import type { PlainStep } from "../../tables/target-tables.js";
import { filled } from "../module-file.js";
import { Arrays, braced, hexLiteral, stringLiteral } from "./syntax.js";

const ACTIONS = Object.keys(Action).map((name) => `LG${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`);

const stepLiteral = ({ action, typeIndex, newType }: PlainStep) =>
  braced(ACTIONS[action], typeIndex, hexLiteral(packType(newType)));

function endingLiteral({ link, answer }: Ending): string {
  if (!answer) return braced(0, 0, link, "LG_UNFINISHED", 0, false, false);
  const { constant, kept, action, typeIndex, roundsLanes, roundsBits } = answer;
  return braced(
    hexLiteral(constant),
    hexLiteral(kept),
    link,
    ACTIONS[action],
    typeIndex,
    roundsLanes,
    roundsBits,
  );
}

/** Defines `PREFIX_tables` and `PREFIX_roots`, and the arrays that they point to. */
export function printTables(tables: NativeTables, prefix: string, storage = ""): string {
  const { opcodes, features, addressSpaces, small, graph } = tables;
  const implications = features.flatMap(({ implies }, feature) =>
    implies.map((implied) => braced(feature, implied)),
  );
  const opcodeInfos = opcodes.map(
    ({ name, newerName, choice, typeCount, immediateCount, hasVariadicImmediate, memory, isDescribed }) => {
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
    },
  );
  const roots = tables.roots.map(({ link, row, small: [first, ...maps], typeCount, flags }) =>
    braced(link, row, first, braced(...maps), typeCount, flags),
  );
  const choices = tables.choices.map((choice) => braced(choice.feature, choice.without, choice.with));

  const arrays = new Arrays();
  const add = (type: string, name: string, items: readonly unknown[]) =>
    arrays.add(type, `${prefix}_${name}`, items);
  const members = [
    add("int16_t", "cells", tables.cells),
    add("lg_step", "steps", tables.steps.map(stepLiteral)),
    ...["count", "element", "size", "access"].map((axis, at) =>
      add("uint8_t", `${axis}_classes`, small.classes[at]!),
    ),
    add("uint8_t", "columns", small.columns),
    add("uint16_t", "small_cells", small.cells),
    add("lg_ending", "endings", small.endings.map(endingLiteral)),
    add("int16_t", "narrow_nodes", graph.hasNarrowNodes ? graph.nodes : []),
    add("int32_t", "wide_nodes", graph.hasNarrowNodes ? [] : graph.nodes),
    add("int32_t", "code", graph.code),
    add("int64_t", "constants", graph.constants),
    arrays.add("lg_root", `${prefix}_roots`, roots, storage),
    add("lg_choice", "choices", choices),
    add("lg_opcode_info", "opcodes", opcodeInfos),
    add(
      "const char *",
      "feature_names",
      features.map(({ name }) => stringLiteral(name)),
    ),
    add("lg_implication", "implications", implications),
    add(
      "lg_address_space",
      "address_spaces",
      addressSpaces.map(({ number, choice }) => braced(number, choice)),
    ),
    ...[opcodes, features, implications, addressSpaces].map(({ length }) => length),
    small.classes[2]!.length,
  ];
  return [
    ...arrays.definitions,
    `${storage}const lg_tables ${prefix}_tables = {`,
    `  ${hexLiteral(tables.multiplier)},`,
    `  {\n${filled(tables.commonTypes.map((type) => hexLiteral(packType(type ?? undefined))))}\n  },`,
    filled(members),
    "};",
  ].join("\n");
}
