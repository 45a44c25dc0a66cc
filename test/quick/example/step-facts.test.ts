import { explainEmits, parseQuery } from "legalgen";
import { expect, test } from "vitest";
import { Builder, operandTypesOf, withBits } from "../../../examples/wasm/ir.js";
import { carryOut } from "../../../examples/wasm/legalize.js";
import { ask } from "../../../examples/wasm/target.js";
import * as scalar from "../../../generated/wasm32.scalar.js";
import * as simd from "../../../generated/wasm32.simd.js";
import {
  emitExpandedOperations,
  INTEGER_BINARIES,
  INTEGER_PREDICATES,
  SHIFTS,
} from "../../support/example/programs.js";
import { shippedDescription } from "../../support/shipped.js";

const description = shippedDescription("wasm32");
const LANES = [1, 2, 3, 4, 17];
const WIDTHS = [1, 8, 11, 16, 32, 33, 64, 65, 128, 150, 256];

function everyOperation() {
  const b = new Builder();
  for (const lanes of LANES) {
    const inLanes = (element) => ({ type: simd.withLanes(simd.parseType(element), lanes) });
    for (const bits of WIDTHS) {
      const x = inLanes(`i${bits}`);
      b.constant(x.type, 1);
      b.emit("G_IMPLICIT_DEF", x.type, []);
      for (const opcode of INTEGER_BINARIES) b.binary(opcode, x, x);
      for (const predicate of INTEGER_PREDICATES) b.compare(predicate, x, x);
      if (bits > 1) for (const opcode of SHIFTS) b.shift(opcode, x, 1);
      if (lanes <= 2) emitExpandedOperations(b, x, x);
      for (const extension of ["G_ANYEXT", "G_ZEXT", "G_SEXT"])
        for (const other of WIDTHS) b.resize(x, withBits(x.type, other), extension);
    }
    for (const x of ["f16", "f32", "f64"].map(inLanes)) {
      for (const opcode of ["G_FADD", "G_FSUB", "G_FMUL"]) b.binary(opcode, x, x);
      b.compare("lt", x, x);
    }
    b.resize(inLanes("f32"), inLanes("f64").type);
    b.resize(inLanes("f64"), inLanes("f32").type);
  }
  return b.instructions;
}

/** The instruction with each amount or predicate that can change what its step emits. */
function variantsOf(instruction) {
  const { opcode, results } = instruction;
  const amounts = [1, 63, 64, 65].filter((amount) => amount < simd.elementSizeOf(results[0].type));
  const immediates = opcode === "G_ICMP" ? INTEGER_PREDICATES : SHIFTS.includes(opcode) ? amounts : undefined;
  return immediates?.map((immediate) => ({ ...instruction, immediate })) ?? [instruction];
}

test.each([
  ["scalar", scalar],
  ["simd", simd],
])("the facts of wasm32.%s list just what the back end emits", (subtarget, module) => {
  const target = description.select({ subtarget });
  const queryText = (instruction) => {
    const types = module.queryTypesOf(module.Opcode[instruction.opcode], operandTypesOf(instruction));
    return [instruction.opcode, ...types.map(simd.formatType)].join(" ");
  };
  const [byBackEnd, byFacts] = [{}, {}];
  const work = everyOperation();
  for (const instruction of work) {
    const [query, step] = [queryText(instruction), ask(module, instruction)];
    if (query in byBackEnd || simd.actionOf(step) === simd.Action.Legal) continue;
    const b = new Builder();
    const isCarriedOut = variantsOf(instruction).every((variant) => carryOut(b, variant, step));
    const emitted = [...new Set(b.instructions.map(queryText))].sort();
    byBackEnd[query] = isCarriedOut ? emitted.join("; ") || "nothing" : "unknown";
    byFacts[query] = explainEmits(target, parseQuery(target, query)).outcome;
    work.push(...b.instructions);
  }
  expect(byFacts).toEqual(byBackEnd);
  expect(Object.values(byFacts).filter((outcome) => outcome !== "unknown").length).toBeGreaterThan(1000);
});
