// Takes the queries that LLVM asks, as text; gives the description's rule and step for each.
import {
  Action,
  actionOf,
  alignmentOf,
  elementOf,
  elementSizeOf,
  float,
  integer,
  isScalar,
  makeStep,
  memory,
  memoryTypeOf,
  NO_TYPE,
  newTypeOf,
  orderingOf,
  parseType,
  type Step,
  scalar,
  type Type,
  typeIndexOf,
  withElement,
} from "legalgen/runtime";
import { decidingRule, evaluatorFor, stepOf } from "../../core/interpreter.js";
import type { Rule, Target } from "../../core/model.js";
import { ORDERINGS, type Query, queryOf } from "../../core/query.js";
import { takesStep } from "../../core/steps.js";
import { isBeyondBorrowed } from "./legalizer.js";

export interface Answer {
  /** As the description sees it. */
  readonly query: Query;
  readonly rule: Rule;
  readonly step: Step;
}

export const FLOAT_SIZES = [16, 32, 64, 80, 128];
const DONE = makeStep(Action.Custom, 0, NO_TYPE);
const NOT_FOUND = makeStep(Action.NotFound, 0, NO_TYPE);

/** Pointers stay as they are. */
const withKind = (type: Type, kind: (bits: number) => Type): Type =>
  type && isScalar(elementOf(type)) ? withElement(type, kind(elementSizeOf(type))) : type;

const floatOrAny = (bits: number): Type => (FLOAT_SIZES.includes(bits) ? float : scalar)(bits);

/** The query with a kind for each type index. The memory operand goes with the first. */
export function withKinds(query: Query, kindAt: (index: number) => (bits: number) => Type): Query {
  const access = query.memory;
  return {
    ...query,
    types: query.types.map((type, index) => withKind(type, kindAt(index))),
    memory:
      access && memory(withKind(memoryTypeOf(access), kindAt(0)), alignmentOf(access), orderingOf(access)),
  };
}

export class Answers {
  private readonly opcodes: ReadonlyMap<string, number>;
  private readonly known = new Map<string, Answer | undefined>();

  constructor(
    private readonly target: Target,
    /** Whether the description tells integers from floats. */
    private readonly hasKinds: boolean,
  ) {
    this.opcodes = new Map(target.opcodes.map(({ signature }, opcode) => [signature.name, opcode]));
  }

  /** LLVM 22 has only `sN`. Where the rules refuse that, it stands for the integers or floats that they take. */
  to(query: Query): Answer {
    const { rules, signature } = this.target.opcodes[query.opcode]!;
    const answerTo = (query: Query) => {
      const rule = decidingRule(rules, query);
      return { query, rule, step: stepOf(rule, query) };
    };
    if (!this.hasKinds) return answerTo(query);
    const readings = Array.from({ length: 2 ** query.types.length }, (_, floats) =>
      withKinds(query, (index) => ((floats >> index) & 1 ? floatOrAny : integer)),
    );
    const answers = [...readings.filter((reading) => evaluatorFor(reading)(signature.wellFormed)), query].map(
      answerTo,
    );
    return answers.find(({ step }) => actionOf(step) < Action.Unsupported) ?? answers[0]!;
  }

  /** Undefined if the description lacks the opcode, or cannot have such a type. */
  toText(text: string): Answer | undefined {
    if (!this.known.has(text)) {
      const query = this.read(text);
      this.known.set(text, query && this.to(query));
    }
    return this.known.get(text);
  }

  /** The step as LLVM is to take it. */
  stepFor(text: string): Step {
    const answer = this.toText(text);
    if (!answer) return NOT_FOUND;
    const { query, rule, step } = answer;
    const [old, next] = [query.types[typeIndexOf(step)] ?? NO_TYPE, newTypeOf(step)];
    const changesOnlyKind =
      takesStep(rule) && old !== next && withKind(old, scalar) === withKind(next, scalar);
    if (changesOnlyKind) return makeStep(Action.Legal, 0, NO_TYPE);
    return !this.target.llvm && isBeyondBorrowed(this.target, query, rule.action) ? DONE : step;
  }

  /** LLVM's combiners ask with surplus or missing types, so this is more lenient than the reader of case files. */
  private read(text: string): Query | undefined {
    const [name, ...words] = text.split(" ");
    const opcode = this.opcodes.get(name!);
    if (opcode === undefined) return undefined;
    const { signature } = this.target.opcodes[opcode]!;
    const argumentsOf = (call: string) =>
      words
        .filter((word) => word.startsWith(`${call}(`))
        .map((word) => word.slice(call.length + 1, -1).split(","));
    const typeOf = (word: string) => (word === "-" ? NO_TYPE : parseType(this.target.pointers, word));
    try {
      const [type, align, ordering] = (signature.memory !== "none" && argumentsOf("mem")[0]) || [];
      const types = words
        .filter((word) => !word.includes("("))
        .slice(0, signature.typeCount)
        .map(typeOf);
      const access =
        type && type !== "-" ? memory(typeOf(type), Number(align), ORDERINGS.get(ordering!)) : undefined;
      return queryOf(signature, opcode, types, access, argumentsOf("imm").map(Number));
    } catch (error) {
      // A faulty step can make a type that cannot exist, such as s0.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }
}
