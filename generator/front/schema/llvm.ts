// The schema of the `llvm` key.
import {
  byType,
  choiceOf,
  described,
  listOf,
  mapOf,
  name,
  oneOrMore,
  record,
  ref,
  type Schema,
} from "./builders.js";

const WORD = "[A-Za-z0-9_][A-Za-z0-9_.-]*";
const word = (...examples: string[]) => name(`^${WORD}$`, ...examples);
const chosen = (definition: string, value: Schema) => byType("object", choiceOf(definition), value);

const attribute = name(`^[+-]${WORD}(,[+-]${WORD})*$`, "+neon", "-sve");

const SUBTARGET_PROPERTIES = {
  triple: described("The target triple, as for llc's -mtriple.", ref("llvmTriple")),
  cpu: described("The processor, as for llc's -mcpu.", ref("llvmCpu")),
  attributes: described(
    "Further LLVM features to enable or disable, as for llc's -mattr. The description's enabled features are added automatically.",
    oneOrMore(attribute),
  ),
};

export const LLVM_PROPERTIES: Record<string, Schema> = {
  llvm: described(
    "The LLVM back end that this description applies to.",
    record({
      ...SUBTARGET_PROPERTIES,
      features: described(
        "How each feature is detected in LLVM: by LLVM's name for the feature if that differs, or by a part of the triple.",
        mapOf(
          byType(
            "object",
            record({
              architecture: described(
                "The feature is on if the triple has this architecture.",
                word("riscv64"),
              ),
              environments: described(
                "The feature is on if the triple has one of these environments.",
                oneOrMore(word("gnueabi")),
              ),
            }),
            word("sse4.1", "hwdiv-arm"),
          ),
        ),
      ),
      requires: described(
        "What the rules take for granted. Wherever it does not hold, a plugin warns and leaves LLVM's own rules in place.",
        record({
          attributes: described(
            "Features of LLVM that must be on (+) or off (-).",
            oneOrMore(
              byType(
                "object",
                record(
                  {
                    anyOf: described("Alternatives, of which one must hold.", {
                      ...listOf(attribute),
                      minItems: 1,
                    }),
                  },
                  ["anyOf"],
                ),
                attribute,
              ),
            ),
          ),
          codeModels: described(
            "The code models that the rules are written for; all by default.",
            oneOrMore({ enum: ["tiny", "small", "kernel", "medium", "large"] }),
          ),
        }),
      ),
      subtargets: described(
        "For each subtarget, a different triple or CPU, or further attributes.",
        mapOf(record(SUBTARGET_PROPERTIES)),
      ),
    }),
  ),
};

export const LLVM_DEFINITIONS: Record<string, Schema> = {
  llvmTriple: chosen("llvmTriple", word("aarch64-linux-gnu")),
  llvmCpu: chosen("llvmCpu", word("generic", "x86-64-v3")),
};
