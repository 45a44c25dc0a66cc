// The decision graph itself: that it is right in every detail, and the shapes that keep queries fast.

import { interpret, parseDescription, parseQuery } from "legalgen";
import { describe, expect, it } from "vitest";
import { DETAILS } from "../../../generator/tables/graph/detail.js";
import { graphOf, unlimited, walk } from "../../support/graph.js";

function branchesOf(root) {
  const nodes = new Set([root]);
  for (const node of nodes) for (const child of node.children ?? []) nodes.add(child);
  return [...nodes].filter((node) => node.key);
}

const loadsWith = (...rules) =>
  parseDescription(
    JSON.stringify({ target: "t", pointers: { 0: 64, 3: 32 }, legalize: [{ opcodes: "G_LOAD", rules }] }),
  ).select();

describe("a limit that depends on the address space", () => {
  const widest = "(type1.addressSpace == 3 ? 64 : 128)";
  const target = loadsWith(
    { customIf: "type1 == p3" },
    { if: `mem.size > ${widest}`, action: "NarrowScalar", to: { type0: `scalar(${widest})` } },
    "alwaysLegal",
  );
  const root = graphOf(target, "G_LOAD");

  it("is searched for, and never computed", () => {
    expect(branchesOf(root).filter(({ key }) => key.recordField === undefined)).toEqual([]);
  });

  it("takes one search of the pointer and one of the access, and ends in a finished step", () => {
    const { keys, leaf } = walk(root, parseQuery(target, "G_LOAD s256 p0 mem(s256,8)"));
    expect(keys.map(({ expr }) => expr.field)).toEqual(["addressSpace", "size"]);
    expect(leaf.recipe).toBeUndefined();
  });
});

it("an opcode whose graph would be too large gets less detail", () => {
  const sizes = Array.from({ length: 20 }, (_, index) => 8 * index + 8);
  const target = loadsWith(
    { lowerIf: "type0.size > mem.size && mem.align < type0.size" },
    { legalFor: sizes.map((size) => `s${size}`) },
  );
  const [most, least] = [DETAILS[0], DETAILS.at(-1)];
  const sizeWith = (...details) => branchesOf(graphOf(target, "G_LOAD", details)).length;
  const [detailed, plain] = [sizeWith(unlimited(most)), sizeWith(least)];
  expect(plain).toBeLessThan(detailed / 2);
  expect(sizeWith({ ...most, mostNodes: 1000 }, least)).toBe(detailed);
  expect(sizeWith({ ...most, mostNodes: plain }, least)).toBe(plain);
});

it("an address space that is searched first still tells scalars, pointers and a missing operand apart", () => {
  const rules = [
    { customIf: "mem.type == p3" },
    { lowerIf: "mem.type.addressSpace == 0" },
    { libcallIf: "mem.type.addressSpace > 3 && mem.type.isPointerVector" },
    { legalIf: "mem.type.addressSpace < 0" },
  ];
  const legalize = [{ opcodes: "G_PREFETCH", rules }];
  const target = parseDescription(
    JSON.stringify({ target: "t", pointers: { 0: 64, 3: 32 }, legalize }),
  ).select();
  const root = graphOf(target, "G_PREFETCH");
  const types = ["s32", "f32", "v2s32", "p0", "p0:32", "v2p0", "p3", "p3:64", "v2p3", "p4:32", "v2p4:32"];
  for (const access of ["", ...types.map((type) => `mem(${type},8)`)]) {
    const query = parseQuery(target, `G_PREFETCH p0 ${access}`);
    expect(walk(root, query).step, access).toBe(interpret(target, query));
  }
});
