// The plugin's options. They stand apart so that the plugin for one bundler needs no other bundler's types.
export interface PluginOptions {
  /** For the imports that choose none with `?subtarget=NAME` or `?features=a,b`. */
  readonly subtarget?: string | undefined;
  readonly features?: readonly string[] | undefined;
  /** For the imports that choose none with `?layout=NAME`. */
  readonly layout?: string | undefined;
  /** A folder to write TypeScript declarations for the imports into. */
  readonly types?: string | undefined;
}
