// Lets a bundler import a description as its generated module.
import { basename, resolve } from "node:path";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { ModuleFile } from "../../emit/module-file.js";
import { stringLiteral } from "../../emit/typescript/text.js";
import { emit, loadDescription } from "../../pipeline.js";
import { formatDiagnostic } from "../../support/diagnostic-text.js";
import { topLevelKey } from "../build/inputs.js";
import { applyChanges, changesIn } from "../build/outputs.js";
import { isChoice } from "../selection.js";
import type { PluginOptions } from "./options.js";

export type { PluginOptions };

const YAML_IMPORT = /^([^?]+\.ya?ml)(\?.*)?$/;
/** With these keys in its query, an import asks Vite for the file itself. */
const OTHER_USES = ["raw", "url", "inline"];
const CHOICES = ["subtarget", "features", "layout"];

interface Request {
  readonly path: string;
  readonly query: URLSearchParams;
}

function parseRequest(id: string): Request | undefined {
  const [, path, search = ""] = YAML_IMPORT.exec(id) ?? [];
  // A + belongs to the name of a feature or subtarget.
  const query = new URLSearchParams(search.replaceAll("+", "%2B"));
  return path && !OTHER_USES.some((key) => query.has(key)) ? { path, query } : undefined;
}

const choicesIn = ({ query }: Request) => [...query].filter(([key]) => CHOICES.includes(key));

function selectionOf({ query }: Request, options: PluginOptions) {
  const features = query.get("features")?.split(",").filter(Boolean);
  const selection = { subtarget: query.get("subtarget") ?? undefined, features };
  return isChoice(selection) ? selection : options;
}

/** TypeScript finds no file for an import with a query, so the module is declared by a pattern. */
function declarationOf(request: Request, { text }: ModuleFile): ModuleFile {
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

/** The unplugin instance, with a method for each bundler. */
const legalgen: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin((options = {}) => ({
  name: "legalgen",
  enforce: "pre",
  esbuild: { onLoadFilter: /\.ya?ml$/, loader: "js" },
  rollup: {
    // Rollup takes a query for part of the file's name.
    async resolveId(id, importer) {
      const request = parseRequest(id);
      if (!request || choicesIn(request).length === 0) return null;
      const found = await this.resolve(request.path, importer);
      return found && found.id + id.slice(request.path.length);
    },
  },
  load: {
    filter: { id: YAML_IMPORT },
    handler(id) {
      const request = parseRequest(id);
      // Any other YAML file is left to other plugins.
      if (!request || (choicesIn(request).length === 0 && !topLevelKey(request.path, "target")))
        return undefined;
      try {
        this.addWatchFile(request.path);
        const description = loadDescription(request.path, (path) => this.addWatchFile(resolve(path)));
        for (const warning of description.warnings) this.warn(formatDiagnostic(warning));
        const layout = request.query.get("layout") ?? options.layout;
        const [code, types] = emit(description.select(selectionOf(request, options)), {
          format: "js",
          layout,
        });
        if (options.types) applyChanges(changesIn(options.types, [declarationOf(request, types!)]));
        return { code: code!.text, map: null };
      } catch (error) {
        this.error((error as Error).message);
        // Only esbuild goes on after an error. It keeps the files to watch only if it is given some code.
        return "export {};";
      }
    },
  },
}));

export default legalgen;
