// Records the files in test/data/registers/ again, from the installed LLVM.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { packageFile } from "../../generator/support/files.js";
import { requireOracle, runOracle } from "./oracle.js";
import { askRegisters, askTypes } from "./registers.js";
import { fullName, SUBTARGETS_WITH_REGISTERS } from "./subtargets.js";

const ODD_SIZES = [2, 4, 7, 17, 24, 33, 65, 100, 129, 256, 1000];
const ODD_LANE_COUNTS = [5, 6, 7, 12, 17, 100, 1024];

const oracle = requireOracle();
const folder = packageFile("test/data/registers");
const save = (name: string, lines: readonly string[]) =>
  writeFileSync(join(folder, `${name}.gz`), gzipSync(`${lines.join("\n")}\n`, { level: 9 }));

mkdirSync(folder, { recursive: true });
save("opcodes", runOracle(oracle, "opcodes", SUBTARGETS_WITH_REGISTERS[0]!));
for (const subtarget of SUBTARGETS_WITH_REGISTERS) {
  save(`${fullName(subtarget)}.registers`, askRegisters(oracle, subtarget));
  save(`${fullName(subtarget)}.types`, askTypes(oracle, subtarget, ODD_SIZES, ODD_LANE_COUNTS));
}
