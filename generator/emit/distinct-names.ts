// Checks that the modules of one folder keep names of their own in the language that they are written in.

/** Letter case does not count, since constants are in upper case and some file systems ignore it. */
export function requireDistinct(
  moduleNames: readonly string[],
  identifierOf: (name: string) => string,
  language: string,
): void {
  const owners = new Map<string, string>();
  for (const name of moduleNames) {
    const identifier = identifierOf(name);
    const other = owners.get(identifier.toUpperCase());
    if (other !== undefined)
      throw new Error(
        `the modules ${other} and ${name} are both ${identifier} in ${language}; rename a target or a subtarget`,
      );
    owners.set(identifier.toUpperCase(), name);
  }
}
