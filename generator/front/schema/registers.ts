// The schema of the register file.
import { byType, choiceOf, described, listOf, mapOf, name, record, ref, type Schema } from "./builders.js";

const identifier = (...examples: string[]) => name("^[A-Za-z_][A-Za-z0-9_]*$", ...examples);
const when = described("Only for features that meet this condition.", ref("features"));
const sequence = (description: string) => described(description, ref("sequence"));
const bits = (description: string) => described(description, ref("amount"));
const types = (description: string) => described(description, ref("values"));

const registerGroup = record(
  {
    names: sequence("The registers: names, and ranges such as X0..X31, V7..V0 or V0M2..V30M2 by 2."),
    size: bits("The size of each in bits; the known minimum if it is scalable."),
    encoding: sequence("One number for each register, such as 0..31. Without it they are 0."),
    dwarf: sequence("One DWARF number for each register."),
    asm: sequence("One assembly name for each register. Without it, the name in lower case."),
    aliases: described("Further assembly names: { X8: [s0, fp], X10..X17: a0..a7 }.", mapOf(ref("sequence"))),
    parts: described(
      "For each sub-register index, one part for each register: { sub_32: W0..W30 }.",
      mapOf(ref("sequence")),
    ),
    when,
  },
  ["names", "size"],
);

const subRegisterIndex = record(
  {
    offset: bits("The first bit of the part within the whole. 0 by default."),
    size: bits("The size of the part in bits."),
  },
  ["size"],
);

const registerClass = record({
  members: sequence(
    "The registers, in allocation order. OTHER.members adds those of another class. A class of virtual registers needs none.",
  ),
  except: sequence("Registers to leave out of `members`."),
  allocatable: described("false empties the allocation order.", { type: "boolean" }),
  notAllocated: sequence("Members to leave out of the allocation order of this class alone."),
  types: types(
    "The types that the class is for. They need no type legalization; rules know them as NAME.types.",
  ),
  alsoHolds: types("Types that fit in the class, but are legalized as if it did not hold them."),
  spillSize: bits(
    "The bits of a stack slot. By default those of the smallest member, or else of the largest type.",
  ),
  spillAlign: bits(
    "The alignment of a stack slot in bits. By default the least power of two that covers it.",
  ),
  when,
});

const typeActions = record({
  preferWidening: described(
    "true, or a condition on features: a short vector gets more lanes rather than wider elements.",
    ref("features"),
  ),
  f16InFloatRegisters: described(
    "true, or a condition on features: an f16 that is not legal is kept as an f32, rather than as an integer.",
    ref("features"),
  ),
  alwaysSplit: types("Vectors that are split, although they could be widened or promoted."),
  singleLanes: types("Elements of which a vector register holds a single one, as in LLVM's v1i64."),
});

export const REGISTER_PROPERTIES: Record<string, Schema> = {
  registers: described("The registers, in groups of one size.", listOf(registerGroup)),
  subRegisterIndices: described(
    "Names for the places of parts within registers.",
    mapOf(subRegisterIndex, identifier("sub_32")),
  ),
  registerClasses: described(
    "Sets of interchangeable registers. A type belongs to the first class that holds it.",
    mapOf(registerClass, identifier("GPR")),
  ),
  registerBanks: described(
    "For each bank, its classes. Their subclasses belong to it too.",
    mapOf(ref("sequence"), identifier("GPR")),
  ),
  reservedRegisters: sequence("Registers that are never allocated, nor is any that overlaps them."),
  calleeSavedRegisters: sequence("Registers that a call preserves, in the order of saving."),
  typeActions: described("Choices for the types that no class is for.", typeActions),
};

export const REGISTER_DEFINITIONS: Record<string, Schema> = {
  sequence: byType(
    "array",
    listOf(ref("sequence")),
    byType("object", choiceOf("sequence"), { type: ["string", "integer"] }),
  ),
  amount: byType("object", choiceOf("amount"), { type: ["string", "integer"] }),
};
