// The plugin's options. They have their own file so that one bundler's entry point does not import the other bundlers' types.
export interface PluginOptions {
  /** The default for imports that have neither `?subtarget=NAME` nor `?features=a,b`. */
  readonly subtarget?: string | undefined;
  readonly features?: readonly string[] | undefined;
  /** The default for imports without `?layout=NAME`. */
  readonly layout?: string | undefined;
  /** The folder in which to write a TypeScript declaration for each import. */
  readonly types?: string | undefined;
}
