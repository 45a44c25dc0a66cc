// Takes a decision graph, and gives it as two arrays of words: its nodes, and the searches and programs that they share.
import { IMMEDIATE_0 } from "../../core/expr.js";
import { memoized, Numbering } from "../../support/collections.js";
import { PLAIN_TYPE_PARTS } from "../plain.js";
import type { DecisionGraph, Link, PlainStep, TableValue } from "../target-tables.js";
import { FIRST_IMMEDIATE, FIRST_TEMPORARY, OPERATORS, RECIPE, RECORD, REGISTER_COUNT } from "./format.js";
import { nodesBelow } from "./partial-graph.js";
import { argsOf, operationsFor } from "./programs.js";

export interface GraphWords {
  /** A node is the offset of its search or recipe in `code`, and then its links. */
  readonly nodes: readonly number[];
  /** Whether every word of `nodes` fits into 16 bits. */
  readonly hasNarrowNodes: boolean;
  readonly code: readonly number[];
  readonly constants: readonly number[];
  /** How many registers the programs need. */
  readonly registerCount: number;
}

interface Program {
  readonly offset: number;
  /** Where each wanted value is once the program has run. */
  readonly inputs: readonly number[];
}

const END = OPERATORS.indexOf("end");

class Encoder {
  /** Offset 0 is the empty program. */
  readonly words = [END];
  readonly constants = new Numbering<number>(Number);
  registerCount = FIRST_TEMPORARY;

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
    return value.operand < IMMEDIATE_0
      ? value.operand * RECORD.length + RECORD.indexOf(value.field)
      : FIRST_IMMEDIATE + value.operand - IMMEDIATE_0;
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
      throw Object.assign(
        new Error(
          `an expression needs more than ${REGISTER_COUNT - FIRST_TEMPORARY} intermediate results at once`,
        ),
        { code: "native-limit" },
      );
    this.registerCount = Math.max(this.registerCount, unused);
    return { offset: code.length > 0 ? this.append([...code, END]) : 0, inputs: wanted.map(inputOf) };
  }
}

/**
 * Encodes what `entries` lead to, and adds its steps to `steps`. `linkOf` gives the offset of a node, or the bitwise
 * complement of the index of a step.
 */
export function encodeGraph(
  graph: DecisionGraph,
  entries: readonly Link[],
  steps: Numbering<PlainStep>,
): { words: GraphWords; linkOf: (link: Link) => number } {
  const encoder = new Encoder(graph.values);
  const nodes: number[] = [];
  const leafLinks = graph.leaves.map(({ recipe, ...step }) => {
    if (!recipe) return ~steps.indexOf(step);
    const { offset, inputs } = encoder.programFor(PLAIN_TYPE_PARTS.map((part) => recipe[part]));
    return nodes.push(encoder.append([offset, RECIPE, steps.indexOf(step), ...inputs])) - 1;
  });
  const nodeLinks = new Map<Link, number>();
  const linkOf = (link: Link) => (link < 0 ? leafLinks[~link]! : nodeLinks.get(link)!);
  const programOf = memoized((value: number) => encoder.programFor([value]));
  const searches = new Map<string, number>();
  for (const node of [...nodesBelow(graph, entries)].sort((a, b) => a - b)) {
    const { value, breakpoints, links } = graph.nodes[node]!;
    const { offset, inputs } = programOf(value);
    const key = `${value} ${breakpoints}`;
    if (!searches.has(key))
      searches.set(key, encoder.append([offset, breakpoints.length, ...inputs, ...breakpoints]));
    nodeLinks.set(node, nodes.push(searches.get(key)!) - 1);
    for (const link of links) nodes.push(linkOf(link));
  }
  const { words: code, constants, registerCount } = encoder;
  const hasNarrowNodes = nodes.every((word) => word === (word << 16) >> 16);
  return { words: { nodes, hasNarrowNodes, code, constants: constants.items, registerCount }, linkOf };
}
