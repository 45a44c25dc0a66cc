// The schema of the `llvm` key.
import { byType, choiceOf, described, mapOf, name, oneOrMore, record, ref, type Schema } from "./builders.js";

const WORD = "[A-Za-z0-9_][A-Za-z0-9_.-]*";
const word = (...examples: string[]) => name(`^${WORD}$`, ...examples);
const chosen = (definition: string, value: Schema) => byType("object", choiceOf(definition), value);

const SUBTARGET_PROPERTIES = {
  triple: described("The target triple, as for llc's -mtriple.", ref("llvmTriple")),
  cpu: described("The processor, as for llc's -mcpu.", ref("llvmCpu")),
  attributes: described(
    "LLVM's features beyond those that the description's own turn on, as for llc's -mattr.",
    oneOrMore(name(`^[+-]${WORD}(,[+-]${WORD})*$`, "+neon", "-sve")),
  ),
};

export const LLVM_PROPERTIES: Record<string, Schema> = {
  llvm: described(
    "The back end of LLVM that this describes.",
    record({
      ...SUBTARGET_PROPERTIES,
      features: described(
        "LLVM's name for each feature that it calls differently, or the part of the triple that the feature stands for.",
        mapOf(
          byType(
            "object",
            record({
              architecture: described("The first part of the triples that have it.", word("riscv64")),
              environments: described(
                "The last parts of the triples that have it.",
                oneOrMore(word("gnueabi")),
              ),
            }),
            word("sse4.1", "hwdiv-arm"),
          ),
        ),
      ),
      subtargets: described(
        "A subtarget's own triple or CPU, and further attributes.",
        mapOf(record(SUBTARGET_PROPERTIES)),
      ),
    }),
  ),
};

export const LLVM_DEFINITIONS: Record<string, Schema> = {
  llvmTriple: chosen("llvmTriple", word("aarch64-linux-gnu")),
  llvmCpu: chosen("llvmCpu", word("generic", "x86-64-v3")),
};
