import fc from "fast-check";
import { compile, parseDescription } from "legalgen";
import { expect } from "vitest";
import type { Func } from "../../../examples/wasm/ir.js";
import { print } from "../../../examples/wasm/ir.js";
import { legalize } from "../../../examples/wasm/legalize.js";
import { assemble, instantiate } from "../../../examples/wasm/run.js";
import { toWat } from "../../../examples/wasm/select.js";
import type { TargetModule } from "../../../examples/wasm/target.js";
import { seedOr } from "../seeds.js";
import { evaluate } from "./evaluate.js";
import { argumentsOf } from "./programs.js";

export const SEED = seedOr(8);

/** The shipped description with changes, compiled in memory. */
export const wasmWith = (changes: string, features: string[] = []): TargetModule =>
  compile(
    parseDescription(`target: changed\ninclude: [legalgen/descriptions/wasm32.yaml]\n${changes}`).select({
      features,
    }),
  );

/** Runs the function as WebAssembly on random arguments. */
export async function expectSameAsBigInt(target: TargetModule, func: Func): Promise<void> {
  const main = await instantiate(target, func, assemble(toWat(legalize(target, func))));
  for (const args of fc.sample(argumentsOf(func), { seed: SEED, numRuns: 8, unbiased: true }))
    expect(main(...args), `${print(func)}\non ${args.join(" / ")}`).toEqual(evaluate(func, args));
}
