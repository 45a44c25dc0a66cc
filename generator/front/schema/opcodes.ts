// The schema of opcode declarations.
import { described, listOf, mapOf, name, oneOrMore, record, ref, type Schema } from "./builders.js";
import { stepsOfDeclaration } from "./steps.js";

const operands = oneOrMore({ type: "string", examples: ["type0", "type1...", "imm", "other"] });

export const OPCODE_PROPERTIES: Record<string, Schema> = {
  builtinOpcodes: described(
    "Set to false to omit LLVM's generic opcodes, for an IR that declares all its opcodes itself.",
    {
      type: "boolean",
    },
  ),
  opcodes: described(
    "Declarations of the description's own opcodes.",
    listOf(
      record(
        {
          names: described(
            "The opcodes that have this signature.",
            oneOrMore({
              ...name("^[A-Za-z_]\\w*(\\.\\w+)*$", "MY_ADD", "i32.add"),
              $comment:
                "an opcode's name has letters, digits and _, with dots between its parts, and does not start with a digit",
            }),
          ),
          defs: described(
            "The results: type0, type1 or type2. A trailing ... makes an operand variadic.",
            operands,
          ),
          uses: described(
            "The inputs: type0, type1, type2, imm or other. A trailing ... makes an operand variadic.",
            operands,
          ),
          tied: described(
            "Inputs that must share a register with a result, as in { use0: def0 }. Uses and defs are each numbered from 0.",
            mapOf(name("^def[0-9]+$", "def0"), name("^use[0-9]+$", "use0")),
          ),
          memory: described("Whether queries have a memory operand.", { enum: [true, false, "optional"] }),
          wellFormed: described(
            "A condition that the query of any real instruction meets. `check` ignores other queries.",
            ref("expression"),
          ),
          steps: stepsOfDeclaration,
          sameLanes: described(
            "The type indices whose lane counts change together when a step is applied.",
            listOf({ enum: [0, 1, 2] }),
          ),
          alsoWidens: described(
            "Types that a WidenScalar step widens together. { type0: type1 } gives type1 the new element type of type0.",
            mapOf(name("^type[0-2]$", "type1"), name("^type[0-2]$", "type0")),
          ),
          endsAfter: described(
            "The actions that replace the instruction with other opcodes, which ends its chain of steps.",
            listOf({ enum: ["NarrowScalar", "WidenScalar", "FewerElements", "MoreElements", "Bitcast"] }),
          ),
        },
        ["names"],
      ),
    ),
  ),
};
