// What users pay besides query time: the build, and the runtime that they ship.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { packageFile } from "../generator/support/files.js";
import { layoutNamed } from "../generator/tables/layouts.js";
import { median } from "../generator/tools/bench/lab.js";
import { SUBTARGETS } from "../test/llvm/subtargets.js";

export interface Costs {
  /** `legalgen build` of the four CPU targets, as a whole process. */
  readonly buildSeconds: number;
  readonly buildMegabytes: number;
  /** The same command again, with nothing changed. */
  readonly rebuildSeconds: number;
  /** Minified and gzipped: what `getAction`, the type constructors and the notation need. */
  readonly runtimeBytes: number;
  /** The same with registers, chains and all layouts. */
  readonly wholeRuntimeBytes: number;
}

const BUILDS = 3;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

function timeBuild(): [seconds: number, megabytes: number, againSeconds: number] {
  const out = mkdtempSync(join(tmpdir(), "legalgen-bench-"));
  const files = [
    ...new Set(
      SUBTARGETS.filter(({ description }) => description !== "amdgpu").map(({ description }) =>
        packageFile(`descriptions/${description}.yaml`),
      ),
    ),
  ];
  try {
    const start = performance.now();
    const args = [
      "--import",
      REPORT_MEMORY,
      packageFile("dist/generator/tools/cli/main.js"),
      "build",
      ...files,
      "--out",
      out,
    ];
    const printed = execFileSync(process.execPath, args, { encoding: "utf8" });
    const built = performance.now();
    execFileSync(process.execPath, args.slice(2));
    return [
      (built - start) / 1000,
      Number(printed.trim().split("\n").at(-1)) / 1024,
      (performance.now() - built) / 1000,
    ];
  } finally {
    rmSync(out, { recursive: true });
  }
}

function bundledBytes(exports: string): number {
  const contents = `export ${exports} from "legalgen/runtime";`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: packageFile("") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents).length;
}

export function measureCosts(): Costs {
  const builds = Array.from({ length: BUILDS }, timeBuild);
  const { search, common } = layoutNamed();
  const tables = [
    "loadTables",
    "search",
    "arithmetic",
    common!.guard,
    search.find,
    common!.load,
    common!.probe,
  ];
  const types = [
    "scalar",
    "pointerMaker",
    "vector",
    "scalableVector",
    "memory",
    "Ordering",
    "parseType",
    "formatType",
  ];
  const steps = ["Action", "actionOf", "typeIndexOf", "newTypeOf", "formatStep"];
  return {
    buildSeconds: median(builds.map(([seconds]) => seconds)),
    buildMegabytes: median(builds.map(([, megabytes]) => megabytes)),
    rebuildSeconds: median(builds.map(([, , seconds]) => seconds)),
    runtimeBytes: bundledBytes(`{ ${[...tables, ...types, ...steps]} }`),
    wholeRuntimeBytes: bundledBytes("*"),
  };
}
