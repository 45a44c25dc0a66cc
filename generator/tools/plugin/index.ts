// The bundler plugin, which lets code import a description as if it were the generated module.
import { basename, resolve } from "node:path";
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import type { ModuleFile } from "../../emit/module-file.js";
import { stringLiteral } from "../../emit/typescript/source.js";
import { emit, loadDescription } from "../../pipeline.js";
import { formatDiagnostic } from "../../support/diagnostic.js";
import { targetKeyIn } from "../build/discovery.js";
import { applyChanges, changesIn, refuseToOverwrite } from "../build/outputs.js";
import type { PluginOptions } from "./options.js";
import {
  checkOptions,
  choiceOf,
  choicesIn,
  type ImportRequest,
  parseRequest,
  YAML_IMPORT,
} from "./request.js";

export type { PluginOptions };

/** Any other YAML file is left to other plugins. */
const isForLegalgen = async (request: ImportRequest) =>
  choicesIn(request).length > 0 || !!(await targetKeyIn(request.path));

/** TypeScript cannot resolve an import that has a query string, so the module is declared with a wildcard pattern. */
function declarationOf(request: ImportRequest, { text }: ModuleFile): ModuleFile {
  const search = choicesIn(request)
    .map((pair) => pair.join("="))
    .join("&");
  const specifier = basename(request.path) + (search && `?${search}`);
  const body = text.replace(/^(export )?declare /gm, "$1");
  return {
    name: `${specifier.replace(/[^\w.,+=-]/g, ".")}.d.ts`,
    text: `declare module ${stringLiteral(`*/${specifier}`)} {\n${body}}\n`,
  };
}

const pluginWith = (options: PluginOptions): UnpluginOptions => ({
  name: "legalgen",
  enforce: "pre",
  esbuild: { onLoadFilter: /\.ya?ml$/, loader: "js" },
  rollup: {
    // Rollup would treat the query string as part of the file's name.
    async resolveId(id, importer) {
      const request = parseRequest(id);
      if (!request || request.path === id) return null;
      const found = await this.resolve(request.path, importer);
      return found && (await isForLegalgen({ ...request, path: found.id }))
        ? found.id + id.slice(request.path.length)
        : null;
    },
  },
  load: {
    filter: { id: YAML_IMPORT },
    async handler(id) {
      const request = parseRequest(id);
      if (!request || !(await isForLegalgen(request))) return undefined;
      try {
        this.addWatchFile(request.path);
        const { layout, ...selection } = choiceOf(request, options);
        const description = loadDescription(request.path, (path) => this.addWatchFile(resolve(path)));
        for (const warning of description.warnings) this.warn(formatDiagnostic(warning));
        const [code, types] = emit(description.select(selection), { format: "js", layout });
        const changes = options.types ? changesIn(options.types, [declarationOf(request, types!)]) : [];
        refuseToOverwrite(changes);
        applyChanges(changes);
        return { code: code!.text, map: null };
      } catch (error) {
        this.error((error as Error).message);
        // Only esbuild returns from `error`. It forgets the files to watch unless the loader returns some code.
        return "export {};";
      }
    },
  },
});

/** The unplugin instance, with a method for each bundler. */
const legalgen: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin((options = {}) => {
  checkOptions(options);
  return pluginWith(options);
});

export default legalgen;
