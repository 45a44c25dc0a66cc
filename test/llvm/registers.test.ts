// The shipped descriptions' registers and type actions, against what the installed LLVM answers.

import { describe, expect, it } from "vitest";
import { registerDifferences, typeDifferences } from "../support/registers.js";
import { shippedRegisters } from "../support/shipped.js";
import { requireOracle } from "./oracle.js";
import { askRegisters, askTypes } from "./registers.js";
import { fullName, SUBTARGETS_WITH_REGISTERS } from "./subtargets.js";

const oracle = requireOracle();

/** Features that no subtarget has. Each row gives the description's names, and then LLVM's. */
const OTHER_FEATURES = [
  ["aarch64", "sve", "aarch64-linux-gnu", "generic", "+v8a,+neon,+fp-armv8,+sve"],
  ["riscv", "f", "riscv32-linux-gnu", "generic-rv32", "+f"],
  ["riscv", "v", "riscv32-linux-gnu", "generic-rv32", "+v"],
  ["x86", "avx", "x86_64-linux-gnu", "x86-64", "+avx"],
  ["x86", "avx512f", "x86_64-linux-gnu", "x86-64", "+avx512f"],
  ["x86", "avx512bw,avx512vl", "x86_64-linux-gnu", "x86-64", "+avx512bw,+avx512vl"],
  ["arm", "vfp3", "armv7-linux-gnueabihf", "generic", "+vfp3,-neon"],
];

describe("asked about other types and features than the recorded ones", () => {
  const agrees = (target, subtarget) => {
    expect(registerDifferences(target, askRegisters(oracle, subtarget))).toEqual([]);
    // These sizes and lane counts differ from the recorded ones.
    const answers = askTypes(oracle, subtarget, [2, 3, 4, 12, 48, 96, 200, 512], [9, 10, 11, 24, 63, 512]);
    expect(typeDifferences(target, answers)).toEqual([]);
  };

  it.each(SUBTARGETS_WITH_REGISTERS.map((each) => [fullName(each), each]))("%s agrees", (_, each) =>
    agrees(shippedRegisters(each.description, { subtarget: each.subtarget }), each),
  );

  it.each(OTHER_FEATURES)("%s with %s agrees", (description, ours, triple, cpu, features) =>
    agrees(shippedRegisters(description, { features: ours.split(",") }), {
      description,
      subtarget: ours,
      triple,
      cpu,
      features,
    }),
  );
});
