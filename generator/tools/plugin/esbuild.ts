// The package's entry point `legalgen/esbuild`: the bundler plugin, typed for esbuild.
import type { Plugin } from "esbuild";
import unplugin from "./index.js";
import type { PluginOptions } from "./options.js";

const legalgen: (options?: PluginOptions) => Plugin = unplugin.esbuild;

export default legalgen;
