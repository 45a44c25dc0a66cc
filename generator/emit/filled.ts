// Takes the items of an array, and gives them as lines of source text.

const LINE_LENGTH = 120;

/** The items with a comma after each, on indented lines. */
export function filled(items: readonly unknown[], indent = 2): string {
  const margin = " ".repeat(indent - 1);
  const lines = [margin];
  for (const item of items) {
    const text = ` ${item},`;
    if (lines.at(-1)!.length + text.length > LINE_LENGTH && lines.at(-1) !== margin) lines.push(margin);
    lines[lines.length - 1] += text;
  }
  return lines.join("\n");
}
