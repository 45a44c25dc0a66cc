export { probeDirect } from "./direct.js";
export { findEytzinger } from "./eytzinger.js";
export { probeHash } from "./hash.js";
export { isRare, type Probe } from "./probe.js";
export { findScan } from "./scan.js";
export { findSorted } from "./sorted.js";
export { probeTrie } from "./trie.js";
