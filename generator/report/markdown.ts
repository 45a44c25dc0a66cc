// Prints the legality matrix of each subtarget as Markdown tables.
import { actionOf, formatType, newTypeOf } from "legalgen/runtime";
import { fullNameOf, type Target } from "../core/model.js";
import { formatQuery } from "../core/query.js";
import { memoized } from "../support/collections.js";
import { changedOperand, lookOf } from "./actions.js";
import { type Ask, type MatrixCell, rowsOf } from "./matrix.js";
import { immediatesRead, nameOfOperand } from "./operands.js";
import type { Sheet } from "./sheet.js";
import { actionsText, joinRuns, rangeText, stripOf } from "./strip.js";

const KEY = `Each operand of an opcode has a row. A cell gives the answer when the operand has the column's type and the
other operands have the types that give the best answer. A cell is empty if no well-formed query was found for it.`;

const MOST_RANGES = 12;

/** Escapes text for Markdown. An underscore inside a word has no special meaning, so opcode names stay readable. */
export const markdownText = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ")
    .replace(/[\\`*<>[\]|&#~$!]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g, "\\$&");

function cellText({ pointers }: Target, { query, step }: MatrixCell, operand: number | undefined): string {
  const { name } = lookOf(actionOf(step));
  const changed = changedOperand(step);
  const immediates = query.immediates?.map((value) => ` imm(${value})`).join("");
  const condition = immediates ? ` with${immediates}` : "";
  if (changed === undefined) return name + condition;
  const which = changed === operand ? "" : `${nameOfOperand(changed)} `;
  return `${name} ${which}${formatType(pointers, newTypeOf(step))}${condition}`;
}

const tableLine = (cells: readonly string[]) => `| ${cells.join(" | ")} |`;

/** The first opcode with the same rules and the same possible queries as this one. The two have identical rows. */
function firstLike({ opcodes }: Target, opcode: number): number {
  const { rules, signature } = opcodes[opcode]!;
  const keys = ["wellFormed", "typeCount", "memory", "immediateCount"] as const;
  return opcodes.findIndex(
    (other) => other.rules === rules && keys.every((key) => other.signature[key] === signature[key]),
  );
}

/** Table lines that show, for each query in the opcode's first row, the answers over all values of each immediate. */
function immediateLines(sheet: Sheet, opcode: number, ask: Ask): string[] {
  const { target } = sheet;
  const opcodeRules = target.opcodes[opcode]!;
  const read = immediatesRead(opcodeRules);
  const queries =
    read.length > 0 ? rowsOf(sheet, opcode, ask)[0]!.cells.flatMap((cell) => cell?.query ?? []) : [];
  return queries.flatMap((query) =>
    read.flatMap((operand) => {
      const runs = joinRuns(stripOf(opcodeRules, query, operand), actionsText);
      const answers = [...new Set(runs.map(actionsText))].map((actions) => {
        const ranges = runs.filter((run) => actionsText(run) === actions).map(rangeText);
        return `${actions}: ${ranges.slice(0, MOST_RANGES).join("; ")}${ranges.length > MOST_RANGES ? "; …" : ""}`;
      });
      const cells = [markdownText(formatQuery(target, query)), nameOfOperand(operand), answers.join(". ")];
      return runs.length > 1 ? [tableLine(cells)] : [];
    }),
  );
}

const tableOf = (head: readonly string[], lines: readonly string[]): string =>
  [tableLine(head), tableLine(head.map(() => "---")), ...lines].join("\n");

export function sectionOf(sheet: Sheet, ask: Ask): string {
  const { target, columns, listed } = sheet;
  const head = ["Opcode", "Operand", ...columns.map((type) => formatType(target.pointers, type))];
  const lines: string[] = [];
  const typeless: string[] = [];
  const textsOf = memoized((opcode: number) =>
    rowsOf(sheet, opcode, ask).map(({ operand, cells }) => ({
      operand,
      texts: cells.map((cell) => (cell ? cellText(target, cell, operand) : "")),
    })),
  );
  for (const opcode of listed) {
    const name = markdownText(target.opcodes[opcode]!.signature.name);
    for (const { operand, texts } of textsOf(firstLike(target, opcode))) {
      if (operand === undefined) typeless.push(tableLine([name, ...texts]));
      else lines.push(tableLine([name, nameOfOperand(operand), ...texts]));
    }
  }
  const byImmediate = listed.flatMap((opcode) => immediateLines(sheet, opcode, ask));
  return [
    `## ${markdownText(fullNameOf(target))}`,
    `Features: ${markdownText(target.features.join(", ")) || "none"}.`,
    tableOf(head, lines),
    ...(typeless.length > 0 ? [tableOf(["Opcode without types", "Answer"], typeless)] : []),
    ...(byImmediate.length > 0 ? [tableOf(["Query", "With another", "Answers"], byImmediate)] : []),
  ].join("\n\n");
}

export const markdownOf = (name: string, sections: readonly string[]): string =>
  `${[`# Legality of ${markdownText(name)}`, KEY, ...sections].join("\n\n")}\n`;

/** Whether the text is a report that `markdownOf` printed. */
export const isMarkdownReport = (text: string): boolean =>
  /^# Legality of .*\s+Each operand of an opcode has a row\./.test(text);
