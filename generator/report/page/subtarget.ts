// Loads one subtarget in the page. Every answer comes from its generated module, and its rules only explain the
// answers.
import type * as runtime from "legalgen/runtime";
import {
  actionOf,
  alignmentOf,
  formatType,
  makeStep,
  memoryTypeOf,
  NO_TYPE,
  orderingOf,
  parseType,
  type Step,
  type Type,
  typeIndexOf,
} from "legalgen/runtime";
import type { Target } from "../../core/model.js";
import { fromPortable } from "../../core/portable.js";
import { operandsOf, type Query } from "../../core/query.js";
import { memoized } from "../../support/collections.js";
import { type Ask, type MatrixRow, rowsOf } from "../matrix.js";
import type { PageData, Sheet } from "../sheet.js";
import { type StripRun, stripOf } from "../strip.js";

interface Generated extends Pick<typeof runtime, "memory" | "newTypeOf"> {
  getAction(opcode: number, ...operands: number[]): Step;
  parseType(text: string): Type;
  formatType(type: Type): string;
}

export interface PageSubtarget extends Sheet {
  readonly ask: Ask;
  rowsOf(opcode: number): readonly MatrixRow[];
  stripOf(query: Query, operand: number): readonly StripRun[];
}

/**
 * The module has its own copy of the runtime, which numbers types differently, so types are passed between the two as
 * text.
 */
function askerOf(generated: Generated, { pointers }: Target): Ask {
  const theirs = memoized((type: Type) => generated.parseType(formatType(pointers, type)));
  const ours = memoized((type: Type) => type && parseType(pointers, generated.formatType(type)));
  return ({ opcode, types, memory, immediates }) => {
    const access =
      memory && generated.memory(theirs(memoryTypeOf(memory)), alignmentOf(memory), orderingOf(memory));
    const step = generated.getAction(
      opcode,
      ...operandsOf({ opcode, types: types.map(theirs), memory: access, immediates }),
    );
    return makeStep(actionOf(step), typeIndexOf(step), ours(generated.newTypeOf(step)) || NO_TYPE);
  };
}

async function run(moduleText: string): Promise<Generated> {
  const address = URL.createObjectURL(new Blob([moduleText], { type: "text/javascript" }));
  try {
    return await import(address);
  } finally {
    URL.revokeObjectURL(address);
  }
}

export const loadSubtarget = memoized(async (index: number): Promise<PageSubtarget> => {
  const block = document.querySelectorAll('script[type="application/json"]')[index]!;
  const data: PageData = JSON.parse(block.textContent!);
  const target = fromPortable(data.target);
  const typesIn = (texts: readonly string[]) => texts.map((text) => parseType(target.pointers, text));
  const sheet = { target, columns: typesIn(data.columns), tried: typesIn(data.tried), listed: data.listed };
  const ask = askerOf(await run(data.module), target);
  return {
    ...sheet,
    ask,
    rowsOf: memoized((opcode: number) => rowsOf(sheet, opcode, ask)),
    stripOf: (query, operand) => stripOf(target.opcodes[query.opcode]!, query, operand),
  };
});
