import type { SearchLayout } from "./layout.js";
import { sorted } from "./sorted.js";

export const scan: SearchLayout = { ...sorted, find: "findScan" };
