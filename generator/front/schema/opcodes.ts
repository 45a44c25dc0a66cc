// The schema of opcode declarations.
import { described, listOf, mapOf, name, oneOrMore, record, ref, type Schema } from "./builders.js";
import { stepsOfDeclaration } from "./steps.js";

const operands = oneOrMore({ type: "string", examples: ["type0", "type1...", "imm", "other"] });

export const OPCODE_PROPERTIES: Record<string, Schema> = {
  builtinOpcodes: described("false leaves out LLVM's generic opcodes, for an IR with only its own.", {
    type: "boolean",
  }),
  opcodes: described(
    "Opcodes of the description's own.",
    listOf(
      record(
        {
          names: described(
            "The opcodes that have this signature.",
            oneOrMore({
              ...name("^[A-Za-z_]\\w*(\\.\\w+)*$", "MY_ADD", "i32.add"),
              $comment:
                "an opcode's name has letters, digits and _, with dots between its parts, and starts with no digit",
            }),
          ),
          defs: described("The results: type0, type1 or type2, with ... after it for any number.", operands),
          uses: described(
            "The inputs: type0, type1, type2, imm or other, with ... after it for any number.",
            operands,
          ),
          tied: described(
            "Inputs that must get the register of a result, each counted from 0 in its list: { use0: def0 }.",
            mapOf(name("^def[0-9]+$", "def0"), name("^use[0-9]+$", "use0")),
          ),
          memory: described("Whether queries have a memory operand.", { enum: [true, false, "optional"] }),
          wellFormed: described(
            "The queries that a real instruction can give. `check` looks at no others.",
            ref("expression"),
          ),
          steps: stepsOfDeclaration,
          sameLanes: described(
            "The type indices whose lanes change together when a step is followed.",
            listOf({ enum: [0, 1, 2] }),
          ),
          alsoWidens: described(
            "For a type that a WidenScalar step widens, another type that gets the same element: { type0: type1 }.",
            mapOf(name("^type[0-2]$", "type1"), name("^type[0-2]$", "type0")),
          ),
          endsAfter: described(
            "The actions after which other opcodes take the instruction's place, so that its chain of steps ends.",
            listOf({ enum: ["NarrowScalar", "WidenScalar", "FewerElements", "MoreElements", "Bitcast"] }),
          ),
        },
        ["names"],
      ),
    ),
  ),
};
