// The package's entry point `legalgen/vite`: the bundler plugin, typed for Vite.
import type { Plugin } from "vite";
import unplugin from "./index.js";
import type { PluginOptions } from "./options.js";

const legalgen: (options?: PluginOptions) => Plugin = unplugin.vite;

export default legalgen;
