import * as format from "../../runtime/format.js";
import type { TableField } from "./target-tables.js";

/** Where each field stands in an operand's record. An immediate has no record. */
export const RECORD_FIELDS: Readonly<Record<Exclude<TableField, "value">, number>> = {
  count: format.FIELD_COUNT,
  width: format.FIELD_WIDTH,
  size: format.FIELD_SIZE,
  kind: format.FIELD_KIND,
  addressSpace: format.FIELD_ADDRESS_SPACE,
  shape: format.FIELD_SHAPE,
  lanes: format.FIELD_LANES,
  bits: format.FIELD_BITS,
  pow2Bits: format.FIELD_POW2_BITS,
  pow2Lanes: format.FIELD_POW2_LANES,
  pow2Size: format.FIELD_POW2_SIZE,
  alignLog2: format.FIELD_ALIGN_LOG2,
  ordering: format.FIELD_ORDERING,
};
