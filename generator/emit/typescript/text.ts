// Text that is safe in generated code, also inside an HTML script element.

const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

export const stringLiteral = (text: string): string =>
  JSON.stringify(text).replace(/<(?=[/!]|script)|[^ -~]/gi, escaped);

/** One line that can end no comment. */
export const commentText = (text: string): string =>
  text.replace(/(?<=[*<])\/|<(?=!|script)|[^ -~]/gi, escaped);

export function propertyKey(key: string | number): string {
  // Only a computed key of this name makes a property; any other form sets the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return typeof key === "number" || /^[A-Za-z_$][\w$]*$/.test(key) ? `${key}` : stringLiteral(key);
}
