export { probeDirect } from "./direct.js";
export { findEytzinger } from "./eytzinger.js";
export { probeHash } from "./hash.js";
export { type CommonTable, type Find, isUncommon, loadWhole, type Probe } from "./layout.js";
export { findScan } from "./scan.js";
export { findSorted } from "./sorted.js";
export { loadRows, probeRows } from "./trie.js";
