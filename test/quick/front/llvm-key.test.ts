import { expect, test } from "vitest";
import { parseDescription } from "../../../generator/index.js";
import { errorsOf } from "../../support/descriptions.js";
import { shippedDescription } from "../../support/shipped.js";

const riscv = () => shippedDescription("riscv");
const head = "target: t\nfeatures: [simd]\nsubtargets: { small: [], big: [simd] }\n";

test("a subtarget gets its triple, its CPU, and an attribute for each feature", () => {
  const { select, llvm } = riscv();
  expect(select({ subtarget: "rv32gc" }).llvm).toEqual({
    triple: "riscv32-linux-gnu",
    cpu: "generic-rv32",
    attributes: "+c,+m,+a,+f,+d",
  });
  expect(select({ features: ["rv64", "d"] }).llvm).toEqual({
    triple: "riscv64-linux-gnu",
    cpu: "generic-rv64",
    attributes: "+f,+d",
  });
  expect(llvm?.triples).toEqual(["riscv64-linux-gnu", "riscv32-linux-gnu"]);
  expect(llvm?.features.get("rv64")).toEqual({ architecture: "riscv64" });
});

test("a feature may have another name in LLVM, and a subtarget its own CPU", () => {
  const { targets } = parseDescription(
    `${head}llvm: { triple: x86_64, features: { simd: sse4.1 }, subtargets: { big: { cpu: k8 } } }`,
  );
  expect(targets.map(({ llvm }) => llvm)).toEqual([
    { triple: "x86_64", cpu: "", attributes: "" },
    { triple: "x86_64", cpu: "k8", attributes: "+sse4.1" },
  ]);
});

test("a description without the key is unknown to LLVM", () => {
  const { llvm, targets } = parseDescription(head);
  expect([llvm, targets[0]!.llvm]).toEqual([undefined, undefined]);
});

test.each([
  ["{ cpu: generic }", /names no triple/],
  ["{ triple: arm, features: { smid: neon } }", /unknown feature "smid".*simd/],
  ["{ triple: arm, subtargets: { bgi: { cpu: x } } }", /unknown subtarget "bgi".*big/],
  ["{ triple: arm, attributes: neon }", /\+neon/],
  ["{ triple: 'arm; rm' }", /aarch64-linux-gnu/],
])("llvm: %s is refused", (section, message) => {
  expect(JSON.stringify(errorsOf(`${head}llvm: ${section}`)).replaceAll("\\", "")).toMatch(message);
});
