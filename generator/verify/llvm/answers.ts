// Answers the queries that LLVM asks during a run, by interpreting the description's rules.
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
import { TRUE } from "../../core/expr.js";
import { decidingRule, evaluatorFor, stepOf } from "../../core/interpreter.js";
import type { Origin, Rule, Target } from "../../core/model.js";
import { ORDERINGS, type Query, queryOf } from "../../core/query.js";
import { takesStep } from "../../core/steps.js";
import { isBeyondBorrowed } from "./legalizer.js";

export interface Answer {
  /** The query with the integer and float kinds that the description reads it as. */
  readonly query: Query;
  readonly rule: Rule;
  readonly step: Step;
}

/** Whether the answer came from the back end's C++ rules, for an opcode that the description has no entry for. */
export const isFromCxx = ({ rule }: Answer): boolean => rule.origin === CXX_RULES;

export const FLOAT_SIZES = [16, 32, 64, 80, 128];
const CXX_RULES: Origin = {
  kind: "default",
  name: "the C++ rules",
  position: undefined,
  mentions: 0,
  allow: [],
};
const DONE = makeStep(Action.Custom, 0, NO_TYPE);
const NOT_FOUND = makeStep(Action.NotFound, 0, NO_TYPE);

/** Changes the kind of a scalar or of a vector's elements. Pointers stay as they are. */
const withKind = (type: Type, kind: (bits: number) => Type): Type =>
  type && isScalar(elementOf(type)) ? withElement(type, kind(elementSizeOf(type))) : type;

const floatOrAny = (bits: number): Type => (FLOAT_SIZES.includes(bits) ? float : scalar)(bits);

/** Gives each type of the query the kind for its index. The accessed type gets the kind of type 0. */
export function withKinds(query: Query, kindAt: (index: number) => (bits: number) => Type): Query {
  const access = query.memory;
  return {
    ...query,
    types: query.types.map((type, index) => withKind(type, kindAt(index))),
    memory:
      access && memory(withKind(memoryTypeOf(access), kindAt(0)), alignmentOf(access), orderingOf(access)),
  };
}

export class RuleAnswers {
  private readonly opcodes: ReadonlyMap<string, number>;
  private readonly known = new Map<string, Answer | undefined>();

  constructor(
    private readonly target: Target,
    /** Whether the description tells integers from floats. */
    private readonly hasKinds: boolean,
    /** The names of the opcodes that keep their C++ rules. */
    private readonly leftToCxx: ReadonlySet<string>,
  ) {
    this.opcodes = new Map(target.opcodes.map(({ signature }, opcode) => [signature.name, opcode]));
  }

  /** LLVM 22 has only `sN`. If the rules tell integers from floats, each `sN` is read as whichever kind they accept. */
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

  /** Answers an element of a run's path. Returns undefined if the description lacks the opcode, or a type is invalid. */
  toText(text: string): Answer | undefined {
    if (!this.known.has(text)) {
      const [asked, cxxStep] = text.split(" -> ");
      const query = this.read(asked!);
      this.known.set(text, query && (cxxStep ? this.fromCxx(query, cxxStep) : this.to(query)));
    }
    return this.known.get(text);
  }

  /** The step that LLVM is to take, or undefined if the C++ rules decide. */
  stepFor(text: string): Step | undefined {
    if (this.leftToCxx.has(text.split(" ")[0]!)) return undefined;
    const answer = this.toText(text);
    if (!answer) return NOT_FOUND;
    const { query, rule, step } = answer;
    const [old, next] = [query.types[typeIndexOf(step)] ?? NO_TYPE, newTypeOf(step)];
    const changesOnlyKind =
      takesStep(rule) && old !== next && withKind(old, scalar) === withKind(next, scalar);
    if (changesOnlyKind) return makeStep(Action.Legal, 0, NO_TYPE);
    return !this.target.llvm && isBeyondBorrowed(this.target, query, rule.action) ? DONE : step;
  }

  private fromCxx(query: Query, stepText: string): Answer {
    const [number, index, type] = stepText.split(" ");
    const [action, typeIndex] = [Number(number) as Action, Number(index)];
    const hasNewType = action <= Action.Bitcast && !/^-|^v[01]\D|s0$/.test(type!);
    const step = makeStep(action, typeIndex, hasNewType ? parseType(this.target.pointers, type!) : NO_TYPE);
    return {
      query,
      step,
      rule: { condition: TRUE, action, typeIndex, newType: undefined, origin: CXX_RULES },
    };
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
