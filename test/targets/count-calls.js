// Asks a generated module some queries, and prints how often `getAction`, `search` and `searchFully` were called.
// Standard input has the subtarget's name, the module's path, and each query with the number of times to ask it.
import { readFileSync } from "node:fs";
import { Session } from "node:inspector/promises";

const { name, module, counts } = JSON.parse(readFileSync(0, "utf8"));
const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true });

const { loadDescription, operandsOf, parseQuery } = await import("legalgen");
const { getAction } = await import(module);
const [description, subtarget] = name.split(".");
const target = loadDescription(`descriptions/${description}.yaml`).select({ subtarget });
const calls = counts.map(([text, times]) => {
  const query = parseQuery(target, text);
  return { args: [query.opcode, ...operandsOf(query)], times };
});

// The first query of an opcode, or with a type, unpacks what later ones use. Taking the counts resets them.
for (const { args } of calls) getAction(...args);
await session.post("Profiler.takePreciseCoverage");
for (const { args, times } of calls) for (let time = 0; time < times; time++) getAction(...args);
const { result } = await session.post("Profiler.takePreciseCoverage");
const functions = result.flatMap((script) => script.functions);
const countOf = (wanted) =>
  functions.find(({ functionName }) => functionName === wanted)?.ranges[0].count ?? 0;
console.log(
  JSON.stringify(
    Object.fromEntries(["getAction", "search", "searchFully"].map((each) => [each, countOf(each)])),
  ),
);
