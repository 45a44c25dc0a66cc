// Holds imports to one direction, type-only ones too. `npm run lint` runs it, and docs/internals/architecture.md gives the reasons.

/** Each folder of generator/, and the others that it may import. */
const STAGES = {
  support: [],
  core: ["support"],
  front: ["support", "core"],
  tables: ["support", "core"],
  verify: ["support", "core"],
  emit: ["support", "core", "tables"],
  report: ["support", "core", "tables", "emit", "verify"],
};

/** The folders of generator/front/. Each may import only those before it. */
const FRONT = ["language", "yaml", "schema", "expression", "resolve", "lower", "registers"];

/** The files that run a stage. A tool may use a stage's data and helpers, but runs it through pipeline.ts. */
const STAGE_ENTRIES = [
  "front/description",
  "tables/build",
  "emit/[^/]+/(files|module)",
  "verify/check",
  "verify/llvm/search",
  "report/(html|markdown)",
];

const anyOf = (names) => `(${names.join("|")})`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    forbid("no-circle", {}, { circular: true }),
    forbid("no-unresolved-import", {}, { path: "^\\.", couldNotResolve: true }),
    forbid("runtime-imports-nothing", { path: "^runtime/" }, { pathNot: "^runtime/" }),
    forbid(
      "product-imports-no-extras",
      { path: "^generator/" },
      { path: "^(test|bench|examples|generated)/" },
    ),
    forbid(
      "only-known-stages",
      {},
      { path: `^generator/(?!${anyOf([...Object.keys(STAGES), "tools"])}/).*/` },
    ),
    ...Object.entries(STAGES).map(([stage, earlier]) =>
      forbid(
        `${stage}-imports-only-earlier-stages`,
        { path: `^generator/${stage}/` },
        { path: "^generator/", pathNot: `^generator/${anyOf([stage, ...earlier])}/` },
      ),
    ),
    ...FRONT.map((folder, index) =>
      forbid(
        `front-${folder}-imports-only-earlier-folders`,
        { path: `^generator/front/${folder}/` },
        { path: "^generator/front/", pathNot: `^generator/front/${anyOf(FRONT.slice(0, index + 1))}/` },
      ),
    ),
    forbid("pipeline-imports-no-tool", { path: "^generator/pipeline" }, { path: "^generator/tools/" }),
    forbid(
      "tools-run-stages-through-the-pipeline",
      { path: "^generator/tools/" },
      { path: `^generator/${anyOf(STAGE_ENTRIES)}\\.ts$`, dependencyTypesNot: ["type-only"] },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules|^dist/" },
  },
};
