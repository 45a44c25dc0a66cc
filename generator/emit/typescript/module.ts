// Everything that a module holds. A new family of queries is a file in parts/ and an entry in each list here.

import type { Target } from "../../core/model.js";
import { compileTables } from "../../tables/build.js";
import type { Layout } from "../../tables/layouts/layout.js";
import type { Part } from "./member.js";
import { type ActionFunctions, actionParts } from "./members/actions.js";
import { type ChainFunctions, chainParts } from "./members/chain.js";
import { type InstructionFunctions, instructionParts } from "./members/instructions.js";
import { type OpcodeNames, opcodeParts } from "./members/opcodes.js";
import { type RegisterFunctions, registerParts } from "./members/registers.js";
import { type TypeFunctions, typeParts } from "./members/types.js";

/** What a generated module exports, for a target that TypeScript does not know. */
export interface CompiledTarget
  extends TypeFunctions,
    OpcodeNames,
    ActionFunctions,
    ChainFunctions,
    InstructionFunctions,
    RegisterFunctions {}

export const partsOf = (target: Target, layout: Layout): Part[] => [
  ...typeParts(target),
  ...opcodeParts(target),
  ...actionParts(compileTables(target, layout)),
  ...chainParts(target),
  ...instructionParts(target),
  ...registerParts(target),
];
