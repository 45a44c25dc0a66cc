// Encodes a decision graph for C and Rust: its nodes, and the searches and programs that they share.
import { IMMEDIATE_0 } from "../../../core/expr.js";
import { memoized, Numbering } from "../../../support/collections.js";
import { PLAIN_TYPE_PARTS } from "../../plain.js";
import { argsOf, nodesBelow, operationsFor } from "../../plan/evaluate.js";
import type { DecisionGraph, Link, PlainStep, TableValue } from "../../target-tables.js";
import {
  arrayOf,
  FIRST_IMMEDIATE,
  FIRST_TEMPORARY,
  OPERATORS,
  packStep,
  RECIPE,
  RECORD,
  REGISTER_COUNT,
} from "./format.js";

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
 * Encodes what `entries` lead to. A node is the offset of its search or recipe in `code`, and then its links. `linkOf`
 * gives the offset of a node, or the bitwise complement of the index of a step.
 */
export function encodeGraph(graph: DecisionGraph, entries: readonly Link[]) {
  const encoder = new Encoder(graph.values);
  const steps = new Numbering<PlainStep>();
  const nodes: number[] = [];
  const leafLink = memoized((leaf: number) => {
    const { recipe, ...step } = graph.leaves[leaf]!;
    if (!recipe) return ~steps.indexOf(step);
    const { offset, inputs } = encoder.programFor(PLAIN_TYPE_PARTS.map((part) => recipe[part]));
    return nodes.push(encoder.append([offset, RECIPE, steps.indexOf(step), ...inputs])) - 1;
  });
  const nodeLinks = new Map<Link, number>();
  const linkOf = (link: Link) => (link < 0 ? leafLink(~link) : nodeLinks.get(link)!);
  const programOf = memoized((value: number) => encoder.programFor([value]));
  const searches = new Map<string, number>();
  for (const node of [...nodesBelow(graph, entries)].sort((a, b) => a - b)) {
    const { value, breakpoints, links } = graph.nodes[node]!;
    const { offset, inputs } = programOf(value);
    const key = `${value} ${breakpoints}`;
    if (!searches.has(key))
      searches.set(key, encoder.append([offset, breakpoints.length, ...inputs, ...breakpoints]));
    const encoded = links.map(linkOf);
    nodeLinks.set(node, nodes.push(searches.get(key)!) - 1);
    for (const link of encoded) nodes.push(link);
  }
  for (const entry of entries) linkOf(entry);
  const isNarrow = nodes.every((word) => word === (word << 16) >> 16);
  const arrays = {
    narrow_nodes: arrayOf("i16", isNarrow ? nodes : []),
    wide_nodes: arrayOf("i32", isNarrow ? [] : nodes),
    code: arrayOf("i32", encoder.words),
    constants: arrayOf("i64", encoder.constants.items),
    steps: arrayOf("Step", steps.items.map(packStep)),
  };
  return { arrays, linkOf, registerCount: encoder.registerCount };
}
