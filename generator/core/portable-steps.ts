// Converts a target's step facts to plain JSON data and back, as part of portable.ts.

import { Numbering } from "../support/collections.js";
import { type Expr, TRUE } from "./expr.js";
import type { OpcodeRules, StepModel, Target } from "./model.js";
import { EMITS_NOTHING } from "./step-facts.js";
import type { Obstacle, StepFacts } from "./step-model.js";
import { isCarriedOut } from "./step-tree.js";
import { TYPE_PARTS, type TypeExpr, typeFromParts } from "./type-expr.js";

// Each condition or field is an index into the target's list of expressions. The other numbers index the lists of
// PortableSteps.
type PortableObstacle = [condition: number, verdict: Obstacle["verdict"], reason: number];
type PortableEmission = [
  condition: number,
  opcode: number,
  types: number[],
  immediates: number[],
  access?: [type: number, align: number, ordering: number],
];
type PortableFacts = [obstacles: number[], emissions: number[]];

export interface PortableSteps {
  readonly types: readonly (readonly number[])[];
  readonly reasons: readonly string[];
  readonly obstacles: readonly PortableObstacle[];
  readonly emissions: readonly PortableEmission[];
  readonly facts: readonly PortableFacts[];
  /** Indices into `facts`, by opcode and then by rule. */
  readonly factsOfRules: readonly (readonly number[])[];
  readonly artifacts: readonly number[];
}

export function stepsToPortable(
  { opcodes }: Target,
  model: StepModel,
  exprIndex: (expr: Expr) => number,
): PortableSteps {
  const types = new Numbering<number[]>();
  const reasons = new Numbering<string>();
  const obstacles = new Numbering<PortableObstacle>();
  const emissions = new Numbering<PortableEmission>();
  const facts = new Numbering<PortableFacts>();
  const typeIndex = (type: TypeExpr) => types.indexOf(TYPE_PARTS.map((part) => exprIndex(type[part])));
  const factsIndex = (each: StepFacts) =>
    facts.indexOf([
      each.obstacles.map(({ condition, verdict, reason }) =>
        obstacles.indexOf([exprIndex(condition), verdict, reasons.indexOf(reason)]),
      ),
      each.emissions.map(({ condition, query: { opcode, types, immediates, memory } }) => {
        const emission: PortableEmission = [
          exprIndex(condition),
          opcode,
          types.map(typeIndex),
          immediates.map(exprIndex),
        ];
        if (memory)
          emission[4] = [typeIndex(memory.type), exprIndex(memory.align), exprIndex(memory.ordering)];
        return emissions.indexOf(emission);
      }),
    ]);
  const factsOfRules = opcodes.map(({ rules }, opcode) =>
    rules.map((rule) => factsIndex(isCarriedOut(rule.action) ? model.factsOf(opcode, rule) : EMITS_NOTHING)),
  );
  return {
    types: types.items,
    reasons: reasons.items,
    obstacles: obstacles.items,
    emissions: emissions.items,
    facts: facts.items,
    factsOfRules,
    artifacts: [...opcodes.keys()].filter((opcode) => model.isArtifact(opcode)),
  };
}

export function stepsFromPortable(
  portable: PortableSteps,
  opcodes: readonly OpcodeRules[],
  exprAt: (index: number) => Expr,
): StepModel {
  const typeAt = (index: number) =>
    typeFromParts((part) => exprAt(portable.types[index]![TYPE_PARTS.indexOf(part)]!));
  function obstacleAt(index: number) {
    const [condition, verdict, reason] = portable.obstacles[index]!;
    return { condition: exprAt(condition), verdict, reason: portable.reasons[reason]! };
  }
  function emissionAt(index: number) {
    const [condition, opcode, types, immediates, access] = portable.emissions[index]!;
    const memory = access && {
      type: typeAt(access[0]),
      align: exprAt(access[1]),
      ordering: exprAt(access[2]),
    };
    const query = { opcode, types: types.map(typeAt), memory, immediates: immediates.map(exprAt) };
    return { condition: exprAt(condition), query };
  }
  return {
    factsOf(opcode, rule) {
      const index = portable.factsOfRules[opcode]![opcodes[opcode]!.rules.indexOf(rule)]!;
      const [obstacles, emissions] = portable.facts[index]!;
      return { obstacles: obstacles.map(obstacleAt), emissions: emissions.map(emissionAt) };
    },
    isArtifact: (opcode) => portable.artifacts.includes(opcode),
    wellFormed: () => TRUE,
  };
}
