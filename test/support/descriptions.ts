// Small descriptions written in a test, the answers that they give, and the errors that they get.

import {
  type CompiledTarget,
  compile,
  InputError,
  interpret,
  locate,
  parseDescription,
  parseQuery,
} from "legalgen";
import { formatStep } from "legalgen/runtime";
import { stringify } from "yaml";

/** The YAML of a description with these rules for G_ADD. The first rule is at line 5, column 9. */
export const withRules = (...rules) =>
  `target: t\nlegalize:\n  - opcodes: G_ADD\n    rules:\n${rules.map((rule) => `      - ${rule}\n`).join("")}`;

export const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

/** The interpreter's answer to a query line. `description` is a loaded description, or its YAML. */
export function answer(description, query, selection?) {
  const loaded = typeof description === "string" ? parseDescription(description) : description;
  const target = loaded.select(selection);
  return formatStep(target.pointers, interpret(target, parseQuery(target, query)));
}

export function summarize({ position, code, message, hint }) {
  const { file, line, column } = locate(position);
  return { file, at: `${line}:${column}`, code, message, hint };
}

/** The errors that loading gives. `input` is a description's YAML, or a function that loads something. */
export function errorsOf(input) {
  try {
    if (typeof input === "string") parseDescription(input);
    else input();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.filter(({ severity }) => severity === "error").map(summarize);
  }
}

/** A description with these entries under `legalize`, and any `more` keys at its top level. */
export const describeEntries = (legalize, more = {}) =>
  parseDescription(stringify({ target: "t", pointers: { 0: 64 }, ...more, legalize }));

/** A description of the target `toy`, from the YAML of all its other keys. */
export const toy = (text: string) => parseDescription(`target: toy\n${text}`);

export const compileToy = (text: string, features: string[] = []): CompiledTarget =>
  compile(toy(text).select({ features }));

/** The errors of `toy(text)`, each as `LINE: THE TEXT POINTED AT: MESSAGE; HINT`. */
export function toyErrors(text: string): string[] {
  try {
    toy(text);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.map(({ position, message, hint }) => {
      const pointedAt = position.source.text.slice(position.offset, position.offset + position.length);
      return `${locate(position).line - 1}: ${pointedAt}: ${message}${hint ? `; ${hint}` : ""}`;
    });
  }
}

/** Each query line with the interpreter's answer, as `[query, answer]`. */
export const interpretedCases = (target, queries) =>
  queries.map((query) => [query, formatStep(target.pointers, interpret(target, parseQuery(target, query)))]);

export const FLOATS = ["f16", "bf16", "f32", "f64", "f80", "f128", "ppcf128"];

/** The size of an element type, such as 80 for `f80`. */
export const bitsIn = (element: string) => Number(/\d+$/.exec(element)![0]);

/** The YAML of a section that defines c0 to cN, each in terms of the one before it. */
export const tower = (section, height, first, next, parameters = "") =>
  `${section}:\n  c0${parameters}: ${first}\n${repeated(height, (i) => `  c${i + 1}${parameters}: ${next(`c${i}`, `c${i + 1}`)}\n`)}`;

/** A target whose one entry gives these rules, written as objects, to the opcode. */
export const targetWith = (opcode, rules) =>
  parseDescription(
    JSON.stringify({ target: "t", pointers: { 0: 64 }, legalize: [{ opcodes: opcode, rules }] }),
  ).select();
