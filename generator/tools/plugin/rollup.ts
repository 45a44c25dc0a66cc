// The package's entry point `legalgen/rollup`: the bundler plugin, typed for Rollup.
import type { Plugin } from "rollup";
import unplugin from "./index.js";
import type { PluginOptions } from "./options.js";

const legalgen: (options?: PluginOptions) => Plugin = unplugin.rollup;

export default legalgen;
