// Parses queries and answers in the notation of case files.

import { Action, type Memory, makeStep, memory, NO_TYPE, type Step } from "legalgen/runtime";
import { MEMORY } from "../../core/expr.js";
import type { OpcodeRules, Target } from "../../core/model.js";
import { ORDERINGS, type Query, queryOf } from "../../core/query.js";
import { readsImmediates } from "../../core/query-expr.js";
import { fail, orThrow } from "../../support/diagnostic.js";
import { counted, grouped, MAX_QUERY_LENGTH } from "../../support/limits.js";
import { type Position, partOf, textAt } from "../../support/position.js";
import { inAnyCase, suggest } from "../../support/suggest.js";
import { opcodeFinder } from "../resolve/definitions.js";
import { readType } from "../resolve/scope.js";

interface QueryWord {
  readonly text: string;
  readonly position: Position;
}

/** Splits a line into words. `<4 x s32>` and `mem(s8, 8)` are one word each. */
function wordsAt(position: Position): QueryWord[] {
  if (position.length > MAX_QUERY_LENGTH)
    fail(
      position,
      "query",
      `this line is longer than ${grouped(MAX_QUERY_LENGTH)} characters`,
      "write one query on each line",
    );
  return [...textAt(position).matchAll(/(?:mem|imm)\s?\([^)]*\)?|<[^>]*>?|\S+/gi)].map((match) => ({
    text: match[0],
    position: partOf(position, match.index, match[0].length),
  }));
}

const isMemory = ({ text }: QueryWord) => /^mem\b/i.test(text);

const isImmediate = ({ text }: QueryWord) => /^imm\b/i.test(text);

function readImmediate({ text, position }: QueryWord): number {
  const [, sign, digits] = /^imm\s?\(\s*([-+]?)(\d+|0x[\da-f]+)\s*\)$/i.exec(text) ?? [];
  if (!digits)
    fail(position, "query", `"${text}" is not a valid immediate`, "write a whole number, as in imm(-8)");
  if (!Number.isSafeInteger(Number(digits)))
    fail(position, "query", `${text} is too large`, "an immediate lies between -(2^53 - 1) and 2^53 - 1");
  return sign === "-" ? 0 - Number(digits) : Number(digits);
}

/** Checks the number of immediates in a query. A query may omit all of them if the opcode's rules read none. */
function requireImmediates(opcode: OpcodeRules, given: number, position: Position): void {
  const { name, immediateCount, hasVariadicImmediate } = opcode.signature;
  if (given === immediateCount || (hasVariadicImmediate && given >= immediateCount - 1)) return;
  if (given === 0 && !readsImmediates(opcode)) return;
  const hint = immediateCount > 0 ? "write each one like imm(8), after the types" : "remove the imm(...)";
  fail(position, "query", `${name} takes ${counted(immediateCount, "immediate")}, not ${given}`, hint);
}

export class QueryReader {
  private readonly findOpcode;

  constructor(private readonly target: Target) {
    this.findOpcode = opcodeFinder(target.opcodes.map(({ signature }) => signature));
  }

  private readMemory({ text, position }: QueryWord): Memory {
    const [type, align, ...orderings] =
      /^mem\s?\((.*)\)$/is
        .exec(text)?.[1]
        ?.split(",")
        .map((part) => part.trim()) ?? [];
    if (!type || !/^\d+$/.test(align ?? "") || orderings.length > 2) {
      fail(
        position,
        "query",
        `"${text}" is not a valid memory operand`,
        "write mem(TYPE,ALIGN_IN_BITS[,ORDERING[,FAILURE_ORDERING]])",
      );
    }
    const [ordering] = orderings.map(
      (name) =>
        ORDERINGS.get(name.toLowerCase()) ??
        fail(position, "query", `unknown ordering "${name}"`, suggest(name, ORDERINGS.keys())),
    );
    const accessed = readType(this.target.pointers, type, position);
    try {
      return memory(accessed, Number(align), ordering);
    } catch {
      return fail(
        position,
        "query",
        `${align} is not a valid alignment`,
        "write the alignment in bits, as a power of two up to 2^35",
      );
    }
  }

  readQuery(position: Position): Query {
    const [first, ...rest] = wordsAt(position);
    if (!first) fail(position, "query", "the query is empty", 'write one like "G_ADD s32"');
    const opcode = this.findOpcode(first.text, first.position);
    const { signature, rules } = this.target.opcodes[opcode]!;
    const types = rest
      .filter((word) => !isMemory(word) && !isImmediate(word))
      .map((word) => readType(this.target.pointers, word.text, word.position));
    const [access] = rest.filter(isMemory).map((word) => this.readMemory(word));
    const { name, typeCount } = signature;
    if (types.length !== typeCount) {
      fail(
        first.position,
        "query",
        `${name} takes ${counted(typeCount, "type")}, not ${types.length}`,
        "give one type for each type index, not for each operand",
      );
    }
    if (
      !access &&
      signature.memory === "required" &&
      rules.some(({ origin }) => origin.mentions & (1 << MEMORY))
    ) {
      fail(
        first.position,
        "query",
        `the rules of ${name} need a memory operand`,
        "add one such as mem(s32,32)",
      );
    }
    const immediates = rest.filter(isImmediate).map(readImmediate);
    requireImmediates(this.target.opcodes[opcode]!, immediates.length, first.position);
    return queryOf(signature, opcode, types, access, immediates);
  }

  readAnswer(position: Position): Step {
    const [first, index, type, extra] = wordsAt(position);
    const names = Object.keys(Action) as (keyof typeof Action)[];
    const name = inAnyCase(first?.text ?? "", names);
    if (!name)
      fail(
        first?.position ?? position,
        "query",
        first ? `unknown action "${first.text}"` : "the answer is missing",
        suggest(first?.text ?? "", names),
      );
    if (!index) return makeStep(Action[name], 0, NO_TYPE);
    if (!/^[0-2]$/.test(index.text) || !type || extra) {
      fail(
        index.position,
        "query",
        "expected a type index and a type after the action",
        'write it like "WidenScalar 0 s32" or "NotFound 1 -"',
      );
    }
    return makeStep(
      Action[name],
      Number(index.text),
      type.text === "-" ? NO_TYPE : readType(this.target.pointers, type.text, type.position),
    );
  }
}

/** Throws an InputError if the text is not a valid query for this target. */
export const parseQuery = (target: Target, text: string): Query =>
  orThrow(() =>
    new QueryReader(target).readQuery({ source: { name: "query", text }, offset: 0, length: text.length }),
  );
