// The schema of the register file.
import { byType, choiceOf, described, listOf, mapOf, name, record, ref, type Schema } from "./builders.js";

const identifier = (...examples: string[]) => name("^[A-Za-z_][A-Za-z0-9_]*$", ...examples);
const when = described("Applies only if the enabled features meet this condition.", ref("features"));
const sequence = (description: string) => described(description, ref("sequence"));
const bits = (description: string) => described(description, ref("amount"));
const types = (description: string) => described(description, ref("values"));

const registerGroup = record(
  {
    names: sequence("The registers: names, and ranges such as X0..X31, V7..V0 or V0M2..V30M2 by 2."),
    size: bits("The size of each register in bits. For scalable registers, the known minimum."),
    encoding: sequence("The machine encoding of each register, such as 0..31. The default is 0."),
    dwarf: sequence("One DWARF number for each register."),
    asm: sequence("One assembly name for each register. The default is the register's name in lower case."),
    aliases: described("Further assembly names: { X8: [s0, fp], X10..X17: a0..a7 }.", mapOf(ref("sequence"))),
    parts: described(
      "For each sub-register index, the sub-register of each register: { sub_32: W0..W30 }.",
      mapOf(ref("sequence")),
    ),
    when,
  },
  ["names", "size"],
);

const subRegisterIndex = record(
  {
    offset: bits(
      "The position of the sub-register's first bit in the containing register. The default is 0.",
    ),
    size: bits("The size of the sub-register in bits."),
  },
  ["size"],
);

const registerClass = record({
  members: sequence(
    "The registers, in allocation order. OTHER.members adds the members of another class. A class of virtual registers needs no members.",
  ),
  except: sequence("Registers to leave out of `members`."),
  allocatable: described("Set to false to make the allocation order empty.", { type: "boolean" }),
  notAllocated: sequence("Members to leave out of the allocation order of this class alone."),
  types: types(
    "The legal types of the class, which need no type legalization. Rules can refer to them as NAME.types.",
  ),
  alsoHolds: types("Types that fit in the class, but are legalized as if it did not hold them."),
  spillSize: bits(
    "The size of a spill slot in bits. The default is the size of the smallest member or, without members, of the largest type.",
  ),
  spillAlign: bits(
    "The alignment of a spill slot in bits. The default is the slot's size rounded up to a power of two, and at least 8.",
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
  alwaysSplit: types("Vector types that are always split, even if they could be widened or promoted."),
  singleLanes: types("Element types that a vector register can hold as a single lane, as in LLVM's v1i64."),
});

export const REGISTER_PROPERTIES: Record<string, Schema> = {
  registers: described("The registers, in groups of one size.", listOf(registerGroup)),
  subRegisterIndices: described(
    "Named positions and sizes of sub-registers.",
    mapOf(subRegisterIndex, identifier("sub_32")),
  ),
  registerClasses: described(
    "Sets of interchangeable registers. A type belongs to the first class that holds it.",
    mapOf(registerClass, identifier("GPR")),
  ),
  registerBanks: described(
    "The register classes of each bank. Their subclasses belong to the bank too.",
    mapOf(ref("sequence"), identifier("GPR")),
  ),
  reservedRegisters: sequence(
    "Registers that are never allocated. Registers that overlap them are reserved too.",
  ),
  calleeSavedRegisters: sequence("Registers that a call preserves, in the order in which they are saved."),
  typeActions: described("Options for legalizing the types that no register class lists.", typeActions),
};

export const REGISTER_DEFINITIONS: Record<string, Schema> = {
  sequence: byType(
    "array",
    listOf(ref("sequence")),
    byType("object", choiceOf("sequence"), { type: ["string", "integer"] }),
  ),
  amount: byType("object", choiceOf("amount"), { type: ["string", "integer"] }),
};
