// The verifier on descriptions of real size.

import { check, checkFile } from "legalgen";
import { expect, test } from "vitest";
import { SHIPPED_NAMES, shippedDescription } from "../support/shipped.js";

test.each(SHIPPED_NAMES)("check finds no error in the shipped description %s", (name) => {
  const { findings, claims } = check(shippedDescription(name));
  expect(findings.filter(({ severity }) => severity === "error").map(({ message }) => message)).toEqual([]);
  expect(claims.length).toBeGreaterThan(0);
});

test("every claim about a GPU's loads and stores is decided", () => {
  const { claims } = checkFile("test/data/cases/heavy/gpu.yaml");
  // MoreElements keeps the memory access, so the rules for loads and stores split again the vector that they have padded.
  const ofCycles = claims.filter(({ code }) => code === "cycle").map(({ status }) => status);
  expect(ofCycles).toEqual(["refuted", "proved", "proved", "refuted"]);
  expect(claims.filter(({ status }) => status === "searched")).toEqual([]);
});
