import { loadRows, loadWhole } from "legalgen/runtime";
import { encodeCommon } from "../../tables/encode/javascript/common.js";
import { encodeGraph } from "../../tables/encode/javascript/graph.js";
import type { Layout } from "../../tables/layouts.js";
import type { TargetTables } from "../../tables/target-tables.js";

/** The memory that the graph and the table for common types take once every opcode is unpacked. */
export function tableBytesOf(tables: TargetTables, layout: Layout): number {
  const common =
    layout.common &&
    { loadRows, loadWhole }[layout.common.load](...encodeCommon(tables.common, layout.common));
  return 4 * encodeGraph(tables, layout).packed.size + (common?.words.byteLength ?? 0);
}
