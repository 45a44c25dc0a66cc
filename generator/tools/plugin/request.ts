// Parses an import specifier such as `./toy.yaml?subtarget=big` into a file, and a choice of subtarget, features and layout.
import type { Selection } from "../../core/description.js";
import { suggest } from "../../support/suggest.js";
import type { PluginOptions } from "./options.js";

export const YAML_IMPORT = /^([^?]+\.ya?ml)(\?.*)?$/;
/** With these keys in its query, an import asks Vite for the file itself. */
const OTHER_USES = ["raw", "url", "inline", "no-inline"];
/** Keys that bundlers add by themselves. */
const BUNDLER_KEY = /^(import|t|v|used|commonjs-.*)$/;
const CHOICES = ["subtarget", "features", "layout"];

export interface ImportRequest {
  readonly path: string;
  readonly query: URLSearchParams;
}

/** Undefined unless the specifier imports a YAML file as a module. */
export function parseRequest(id: string): ImportRequest | undefined {
  const [, path, search = ""] = YAML_IMPORT.exec(id) ?? [];
  // A + is part of a feature's or subtarget's name, and must not be decoded as a space.
  const query = new URLSearchParams(search.replaceAll("+", "%2B"));
  return path && !OTHER_USES.some((key) => query.has(key)) ? { path, query } : undefined;
}

export const choicesIn = ({ query }: ImportRequest): [string, string][] =>
  [...query].filter(([key]) => CHOICES.includes(key));

function refuseUnknown(keys: readonly string[], known: readonly string[], place: string): void {
  const unknown = keys.find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new Error(`unknown key "${unknown}" in ${place}; ${suggest(unknown, known)}`);
}

export const checkOptions = (options: PluginOptions): void =>
  refuseUnknown(Object.keys(options), [...CHOICES, "types"], "the options of the legalgen plugin");

/** The query string overrides the plugin's options. Throws if the query has an unknown key, or two values where one is needed. */
export function choiceOf(
  { path, query }: ImportRequest,
  options: PluginOptions,
): Selection & Pick<PluginOptions, "layout"> {
  const place = `the import of ${path}`;
  refuseUnknown(
    [...query.keys()].filter((key) => !BUNDLER_KEY.test(key)),
    CHOICES,
    place,
  );
  function only(key: string): string | undefined {
    const [value, another] = new Set(query.getAll(key));
    if (another === undefined) return value;
    throw new Error(`${place} has both ${key}=${value} and ${key}=${another}; import it once for each`);
  }
  const features = query.has("features")
    ? query.getAll("features").join().split(",").filter(Boolean)
    : undefined;
  const selection = features || query.has("subtarget") ? { subtarget: only("subtarget"), features } : options;
  return { ...selection, layout: only("layout") ?? options.layout };
}
