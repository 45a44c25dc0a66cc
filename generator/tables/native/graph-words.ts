// Takes a decision graph, and gives it as one array of 32-bit words, with its programs among its nodes.
import { memoized } from "../../support/memoized.js";
import { Numbering } from "../../support/numbering.js";
import { PLAIN_TYPE_PARTS } from "../plain.js";
import type { DecisionGraph, Link, PlainStep, TableValue } from "../target-tables.js";
import { FIRST_IMMEDIATE, FIRST_TEMPORARY, OPERATORS, RECIPE, RECORD, REGISTER_COUNT } from "./format.js";
import { argsOf, operationsFor } from "./programs.js";

export interface GraphWords {
  readonly words: readonly number[];
  readonly constants: readonly number[];
  /** For each root of the graph: the offset of a node, or the bitwise complement of the index of a step. */
  readonly roots: readonly number[];
}

interface Program {
  readonly offset: number;
  /** Where each wanted value is once the program has run. */
  readonly inputs: readonly number[];
}

const END = OPERATORS.indexOf("end");
const FIRST_IMMEDIATE_OPERAND = 4;

class Encoder {
  /** Offset 0 is the empty program. */
  readonly words = [END];
  readonly constants = new Numbering<number>(Number);

  constructor(private readonly values: readonly TableValue[]) {}

  append(words: readonly number[]): number {
    for (const word of words) this.words.push(word);
    return this.words.length - words.length;
  }

  /** Undefined for an operation, whose register is chosen by the program that computes it. */
  private fixedInput(index: number): number | undefined {
    const value = this.values[index]!;
    if (value.op === "constant") return ~this.constants.indexOf(value.value);
    if (value.op !== "field") return undefined;
    return value.operand < FIRST_IMMEDIATE_OPERAND
      ? value.operand * RECORD.length + RECORD.indexOf(value.field)
      : FIRST_IMMEDIATE + value.operand - FIRST_IMMEDIATE_OPERAND;
  }

  programFor(wanted: readonly number[]): Program {
    const operations = operationsFor(this.values, wanted);
    const lastReaders = new Map<number, number | undefined>();
    for (const index of operations)
      for (const arg of argsOf(this.values[index]!)) lastReaders.set(arg, index);
    for (const index of wanted) lastReaders.delete(index);

    const registers = new Map<number, number>();
    const inputOf = (index: number) => this.fixedInput(index) ?? registers.get(index)!;
    const free: number[] = [];
    let unused = FIRST_TEMPORARY;
    const code = operations.flatMap((index) => {
      const value = this.values[index]!;
      const [x, y = x, z = x] = argsOf(value).map(inputOf);
      for (const arg of new Set(argsOf(value)))
        if (registers.has(arg) && lastReaders.get(arg) === index) free.push(registers.get(arg)!);
      registers.set(index, free.pop() ?? unused++);
      return [OPERATORS.indexOf(value.op), inputOf(index), x!, y!, z!];
    });
    if (unused > REGISTER_COUNT)
      throw new Error(
        `an expression needs more than ${REGISTER_COUNT - FIRST_TEMPORARY} intermediate results at once, which native code has no room for; split its rule into several`,
      );
    return { offset: code.length > 0 ? this.append([...code, END]) : 0, inputs: wanted.map(inputOf) };
  }
}

/** Adds the graph's steps to `steps`. */
export function encodeGraph(
  { values, nodes, leaves, roots }: DecisionGraph,
  steps: Numbering<PlainStep>,
): GraphWords {
  const encoder = new Encoder(values);
  const leafLinks = leaves.map(({ recipe, ...step }) => {
    if (!recipe) return ~steps.indexOf(step);
    const { offset, inputs } = encoder.programFor(PLAIN_TYPE_PARTS.map((part) => recipe[part]));
    return encoder.append([offset, RECIPE, steps.indexOf(step), ...inputs]);
  });
  const nodeLinks: number[] = [];
  const linkOf = (link: Link) => (link < 0 ? leafLinks[~link]! : nodeLinks[link]!);
  const programOf = memoized((value: number) => encoder.programFor([value]));
  for (const { value, breakpoints, links } of nodes) {
    const { offset, inputs } = programOf(value);
    nodeLinks.push(
      encoder.append([offset, breakpoints.length, ...inputs, ...breakpoints, ...links.map(linkOf)]),
    );
  }
  return { words: encoder.words, constants: encoder.constants.items, roots: roots.map(linkOf) };
}
