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

test.each([
  ["arm", "architecture: arm64"],
  ["arm", "architecture: thumbv7em"],
  ["arm", "environments: android21"],
  ["mychip-unknown-none-myabi", "architecture: mychip"],
  ["mychip-unknown-none-myabi", "environments: myabi"],
])("with the triple %s, a feature may stand for the %s", (triple, part) => {
  const { llvm } = parseDescription(`${head}llvm: { triple: ${triple}, features: { simd: { ${part} } } }`);
  expect(Object.values(llvm.features.get("simd")).flat()).toEqual([part.split(": ")[1]]);
});

test("requirements are lists of alternatives", () => {
  const requires = `{ attributes: ["+a,-b", { anyOf: [+c, -d] }], codeModels: small }`;
  expect(parseDescription(`${head}llvm: { triple: arm, requires: ${requires} }`).llvm.requires).toEqual({
    attributes: [["+a"], ["-b"], ["+c", "-d"]],
    codeModels: ["small"],
  });
});

test("a description without the key is unknown to LLVM", () => {
  const { llvm, targets } = parseDescription(head);
  expect([llvm, targets[0]!.llvm]).toEqual([undefined, undefined]);
});

test.each([
  ["{ cpu: generic }", /names no triple/],
  ["{ triple: arm, features: { smid: neon } }", /unknown feature "smid".*simd/],
  ["{ triple: arm, subtargets: { bgi: { cpu: x } } }", /unknown subtarget "bgi".*big/],
  ["{ triple: riscv64, features: { simd: { architecture: rv64 } } }", /no architecture "rv64".*riscv64/],
  [
    "{ triple: arm, features: { simd: { environments: [eabi, hardfloat] } } }",
    /no environment "hardfloat".*eabihf/,
  ],
  ["{ triple: arm, requires: { codeModels: huge } }", /small/],
  ["{ triple: arm, requires: { attributes: [{ anyOf: [neon] }] } }", /\+neon/],
  ["{ triple: arm, attributes: neon }", /\+neon/],
  ["{ triple: 'arm; rm' }", /aarch64-linux-gnu/],
])("llvm: %s is refused", (section, message) => {
  expect(JSON.stringify(errorsOf(`${head}llvm: ${section}`)).replaceAll("\\", "")).toMatch(message);
});
