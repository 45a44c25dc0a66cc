// Takes the names of a description, and gives C identifiers for them.

/** Those that begin with a digit are no identifiers, and `lg` is the runtime's. */
export function prefixOf(moduleName: string): string {
  const prefix = moduleName.replace(/[^A-Za-z0-9]/g, "_");
  return /^([0-9_]|(lg|legalgen)(_|$))/i.test(prefix) ? `target_${prefix}` : prefix;
}

/** The constants of one module. Each starts with the module's name, so none can be a keyword. */
export class Constants {
  private readonly taken = new Set<string>();

  constructor(private readonly prefix: string) {}

  /** A name that is taken gets underscores at its end. */
  add(name: string): string {
    let identifier = `${this.prefix.toUpperCase()}_${name.replace(/[^A-Za-z0-9]/g, "_")}`;
    while (this.taken.has(identifier)) identifier += "_";
    this.taken.add(identifier);
    return identifier;
  }
}
