// Times one job, read from standard input, in a process whose engine has seen nothing else.
import { json } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import Benchmark from "benchmark";
import type { Memory, Ordering, Type } from "legalgen/runtime";
import type { CompiledTarget } from "../../emit/typescript/module.js";
import type { Job, JobQuery, Replay, Timing } from "./job.js";

const WARM_UP_MS = 150;

function operandsOf(module: CompiledTarget, { types, memory }: JobQuery): (Type | Memory)[] {
  const access = memory ? [module.memory(module.parseType(memory[0]), memory[1], memory[2] as Ordering)] : [];
  return [...types.map((text) => module.parseType(text)), ...access];
}

/** Checks every answer, and gives a function that replays the queries and checks their sum. */
async function prepare({ module: modulePath, driver, parts, queries, order }: Replay): Promise<() => void> {
  const module: CompiledTarget = await import(pathToFileURL(modulePath).href);
  const prepared = queries.map((query) => {
    const operands = operandsOf(module, query);
    const { immediates = [] } = query;
    if (operands.length + immediates.length > 4 || immediates.some((value) => (value | 0) !== value))
      throw new Error("only queries of at most four arguments, and immediates of 32 bits, can be timed");
    const step = module.getAction(query.opcode, ...operands, ...immediates);
    if (query.answer !== undefined && module.formatStep(step) !== query.answer) {
      throw new Error(`${modulePath} answers ${module.formatStep(step)} to ${JSON.stringify(query)}`);
    }
    return {
      step,
      words: [query.opcode, ...operands, ...immediates],
    };
  });

  const [opcodes, as, bs, cs, ds] = [0, 1, 2, 3, 4].map((column) =>
    Int32Array.from(order, (query) => prepared[query]!.words[column] ?? 0),
  );
  const offsets = [0];
  for (const { length } of parts) offsets.push(offsets.at(-1)! + length);
  const starts = Int32Array.from(order, (query) => offsets[query] ?? 0);
  Object.assign(globalThis, {
    workload: { opcodes, as, bs, cs, ds, starts, parts: Int32Array.from(parts.flat()) },
  });
  const { replay } = await import(pathToFileURL(driver).href);
  const expected = order.reduce((checksum, query) => (checksum + prepared[query]!.step) | 0, 0);
  const run = () => {
    if (replay(order.length) !== expected) throw new Error(`the checksum of ${modulePath} is wrong`);
  };
  // Short runs first, so that the loop is compiled as a whole function, and not only from its middle.
  run();
  for (const end = performance.now() + WARM_UP_MS / 3; performance.now() < end; )
    replay(Math.min(100, order.length));
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) run();
  return run;
}

/** The median of several runs, since a collection in one of them hides what it allocated. */
function bytesAllocatedBy(run: () => void): number {
  const growthIn = (work: () => void) => {
    const before = process.memoryUsage().heapUsed;
    work();
    return process.memoryUsage().heapUsed - before;
  };
  const median = (work: () => void) =>
    Array.from({ length: 5 }, () => growthIn(work)).sort((a, b) => a - b)[2]!;
  return Math.max(0, median(run) - median(() => {}));
}

const job = (await json(process.stdin)) as Job;
for (const other of job.others) await prepare(other);
const run = await prepare(job.timed);
const benchmark = new Benchmark(run, { maxTime: job.seconds, minTime: 0.02, minSamples: 5 }).run();
if (benchmark.error) throw benchmark.error;

const count = job.timed.order.length;
const timing: Timing = {
  nanoseconds: (benchmark.stats.mean * 1e9) / count,
  error: (benchmark.stats.moe * 1e9) / count,
  bytesPerQuery: bytesAllocatedBy(run) / count,
};
console.log(JSON.stringify(timing));
