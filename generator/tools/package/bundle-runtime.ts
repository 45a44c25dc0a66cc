// Part of the package's build: bundles the compiled runtime, for importing and for standalone modules.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { transform } from "esbuild";
import { type OutputOptions, type Plugin, rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import * as format from "../../../runtime/format.js";
import { bundlePath } from "../../emit/typescript/source.js";
import { packageFile } from "../../support/files.js";

async function bundle(input: string, output: OutputOptions, ...plugins: Plugin[]): Promise<string> {
  const build = await rollup({ input, plugins });
  return (await build.generate(output)).output[0].code;
}

/**
 * Inlines the constants of format.ts, and strips the comments. V8 decides what to inline by the length of
 * the bytecode, in which a named constant takes several times the room of a number.
 */
const inlineNumbers: Plugin = {
  name: "inline numbers",
  async transform(code) {
    const define = Object.fromEntries(Object.entries(format).map(([name, value]) => [name, `${value}`]));
    const unbound = code.replace(/^import \{[^}]*\} from "[./]+format\.js";$/m, "");
    return unbound === code ? null : (await transform(unbound, { define, minifySyntax: true })).code;
  },
};

const entry = packageFile("dist/runtime/index.js");
writeFileSync(packageFile("dist/runtime.js"), await bundle(entry, { format: "es" }, inlineNumbers));

// These imports must come after the bundle above is written, since they load it.
const names = Object.keys(await import("legalgen/runtime"));
const { LAYOUTS } = await import("../../tables/layouts.js");

const types = await bundle(packageFile("dist/runtime/index.d.ts"), { format: "es" }, dts());
mkdirSync(dirname(bundlePath("types.d.ts")), { recursive: true });
// Inside a namespace that is itself declared, `declare` is an error.
writeFileSync(bundlePath("types.d.ts"), types.replace(/^declare /gm, ""));

const FORMAT_1 = Object.keys(await import("../../../runtime/format-1/index.js"));
const lookupsOf = ({ search, common }: (typeof LAYOUTS)[number]): unknown[] => [
  search.find,
  common?.probe,
  common?.load,
];
for (const layout of LAYOUTS) {
  const foreign = [...FORMAT_1, ...LAYOUTS.flatMap(lookupsOf)].filter(
    (name) => !lookupsOf(layout).includes(name),
  );
  const wanted = `export { ${names.filter((name) => !foreign.includes(name))} } from ${JSON.stringify(entry)};`;
  const virtualEntry: Plugin = {
    name: "virtual entry",
    resolveId: (id) => (id === layout.name ? id : null),
    load: (id) => (id === layout.name ? wanted : null),
  };
  const code = await bundle(layout.name, { format: "iife", name: "runtime" }, virtualEntry, inlineNumbers);
  writeFileSync(bundlePath(`${layout.name}.js`), code.replace("var runtime = ", ""));
}
