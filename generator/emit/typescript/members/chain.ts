// The part of a module that follows a query's steps to their end.
import type { Chain, Memory, Type } from "legalgen/runtime";
import type { Target } from "../../../core/model.js";
import { couplingOf } from "../../../core/steps.js";
import { pack } from "../encode/pack.js";
import { type Part, part } from "../member.js";
import { boundParts, type Declarations, lazyTable } from "./bound.js";

const QUERIES = {
  getChain: [
    "opcode: number, operands: readonly (runtime.Type | runtime.Memory)[], limit?: number",
    "runtime.Chain",
    "The query's step, the step of the query that it leaves, and so on: at most `limit`, or 64.",
  ],
} satisfies Declarations;

export interface ChainFunctions {
  getChain(opcode: number, operands: readonly (Type | Memory)[], limit?: number): Chain;
}

export const chainParts = ({ opcodes }: Target): Part[] => [
  { kind: "reexport", values: [], types: ["Chain", "Link"] },
  lazyTable("COUPLINGS", "unpack", pack(opcodes.map(({ signature }) => couplingOf(signature)))),
  ...boundParts(QUERIES, part("COUPLINGS"), part("getAction")),
];
