export { probeDirect } from "./direct.js";
export { findEytzinger } from "./eytzinger.js";
export { probeHash } from "./hash.js";
export { type CommonTable, type Find, type Guard, isUncommon, loadWhole, type Probe } from "./layout.js";
export { findScan } from "./scan.js";
export { findSorted } from "./sorted.js";
export { isOutsideTrie, loadRows, probeRows } from "./trie.js";
