// Shows a function before and after legalization, then runs it.
import { Command } from "commander";
import * as scalar from "../../generated/wasm32.scalar.js";
import * as simd from "../../generated/wasm32.simd.js";
import { Builder, print } from "./ir.js";
import { legalize } from "./legalize.js";
import { assemble, instantiate } from "./run.js";
import { toWat } from "./select.js";

const options = new Command("npm run example --")
  .option("--scalar", "legalize without SIMD")
  .option("--wat", "print the WebAssembly text too")
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse()
  .opts<{ scalar?: true; wat?: true }>();
const target = options.scalar ? scalar : simd;

const small = { type: target.integer(17) };
const large = { type: target.integer(100) };
const colour = { type: target.parseType("v3i8") };

const b = new Builder();
const square = b.binary("G_MUL", small, small);
const sum = b.binary("G_ADD", large, b.resize(square, large.type, "G_ZEXT"));
const brighter = b.binary("G_ADD", colour, b.shift("G_LSHR", colour, 2));
const func = b.finish([small, large, colour], [square, sum, brighter]);
console.log(`Before:\n${print(func)}\n`);

const legal = legalize(target, func);
console.log(`After, ${options.scalar ? "without" : "with"} SIMD:\n${print(legal)}\n`);

const wat = toWat(legal);
if (options.wat) console.log(`${wat}\n`);

const binary = assemble(wat);
const main = await instantiate(target, func, binary);
const args = [[1000n], [2n ** 64n - 1n], [40n, 100n, 240n]];
const show = (values: readonly (readonly unknown[])[]) =>
  values.map((lanes) => (lanes.length > 1 ? `<${lanes.join(" ")}>` : lanes[0])).join(", ");
console.log(`Run as ${binary.length} bytes of WebAssembly:\n  main(${show(args)}) = ${show(main(...args))}`);
