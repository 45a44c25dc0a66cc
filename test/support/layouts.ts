import { buildTables, LAYOUT_NAMES } from "legalgen";
import { instantiate } from "../../generator/emit/typescript/instantiate.js";
import { layoutNamed } from "../../generator/tables/layouts/index.js";

/** Each layout's name and module. Quicker than `compile` for each, since the tables are built once. */
export function inEveryLayout(target) {
  const tables = buildTables(target);
  return LAYOUT_NAMES.map((layout) => [layout, instantiate(tables, layoutNamed(layout))]);
}
