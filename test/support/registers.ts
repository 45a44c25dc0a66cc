// Holds a compiled target to lines of the oracle. Each function gives the differences, as text.

import type { CompiledTarget } from "legalgen";

type Fields = Record<string, string>;

function linesOf(kind: string, lines: readonly string[]): Map<string, Fields> {
  const rows = lines.map((line) => line.split(" ")).filter(([first]) => first === kind);
  return new Map(
    rows.map(([, name, ...fields]) => [name!, Object.fromEntries(fields.map((field) => field.split("=")))]),
  );
}

const list = (text: string | undefined) => (text ? text.split(",") : []);
const sorted = (names: readonly string[]) => names.toSorted().join();

/** LLVM puts these halves of a pair at offset 0, like the other halves. */
const WITHOUT_OFFSET = ["subo32", "subo64"];

/** Registers that the description leaves out are left out of LLVM's lists too, but for a class's members. */
export function registerDifferences(target: CompiledTarget, lines: readonly string[]): string[] {
  const differences: string[] = [];
  const compare = (what: string, ours: unknown, llvms: unknown) => {
    if (String(ours) !== String(llvms)) differences.push(`${what}: ${ours}, but LLVM has ${llvms}`);
  };
  const all = Object.values(target.Register);
  const names = (registers: readonly (typeof all)[number][]) => registers.map(target.registerName);
  const known = (text: string | undefined) => list(text).filter((name) => name in target.Register);
  const [registers, indices, classes, sets] = ["register", "index", "class", "set"].map((kind) =>
    linesOf(kind, lines),
  );
  const reserved = known(sets!.get("reserved")!.members);

  for (const [name, register] of Object.entries(target.Register)) {
    const llvm = registers!.get(name) ?? {};
    compare(`encoding of ${name}`, target.encodingOf(register), llvm.encoding);
    compare(`DWARF number of ${name}`, target.dwarfNumberOf(register), Math.max(-1, Number(llvm.dwarf)));
    if (llvm.bits !== "0" && !/^(FPSW|FPCW)$/.test(name))
      compare(`size of ${name}`, target.registerSizeOf(register), llvm.bits);
    const overlapping = names(all.filter((other) => target.overlaps(register, other)));
    compare(`overlaps of ${name}`, sorted(overlapping), sorted([name, ...known(llvm.overlaps)]));
    // LLVM also infers that a pair of X registers has the pair of their W registers as a part.
    const parts = known(llvm.parts).filter((part) => !/^W\d+_W/.test(part));
    compare(`parts of ${name}`, sorted(names(target.subRegistersOf(register))), sorted(parts));
    for (const [indexName, index] of Object.entries(target.SubRegisterIndex)) {
      const part = target.subRegister(register, index);
      compare(
        `${indexName} of ${name}`,
        part && target.registerName(part),
        known(list(llvm.parts)[list(llvm.indices).indexOf(indexName)])[0],
      );
      if (part && !WITHOUT_OFFSET.includes(indexName))
        compare(
          `offset of ${indexName} in ${name}`,
          target.subRegisterOffset(register, part),
          indices!.get(indexName)?.offset,
        );
    }
  }

  for (const [name, registerClass] of Object.entries(target.RegisterClass)) {
    const llvm = classes!.get(name) ?? {};
    const contained = all.filter((register) => target.classContains(registerClass, register));
    compare(`members of ${name}`, sorted(names(contained)), sorted(list(llvm.members)));
    const order = llvm.allocatable === "1" ? list(llvm.order).filter((each) => !reserved.includes(each)) : [];
    compare(`order of ${name}`, names(target.allocationOrder(registerClass)), order);
    compare(`spill size of ${name}`, target.spillSizeOf(registerClass), llvm.spillBits);
    compare(`spill alignment of ${name}`, target.spillAlignmentOf(registerClass), llvm.spillAlignBits);
  }
  compare("reserved", sorted(names(all.filter(target.isReserved))), sorted(reserved));
  compare("callee-saved", names(target.calleeSavedRegisters()), sets!.get("calleeSaved")!.members);
  return differences;
}

const ACTIONS: Fields = {
  Legal: "Legal",
  PromoteInteger: "Promote",
  SoftPromoteHalf: "Promote",
  ExpandInteger: "Expand",
  ExpandFloat: "Expand",
  SoftenFloat: "Soften",
  WidenVector: "Widen",
  SplitVector: "Split",
  ScalarizeScalableVector: "Unsupported",
};

export function legalizationOf(target: CompiledTarget, type: string): string {
  const { action, nextType, registerType, registerCount } = target.legalizeType(target.parseType(type));
  const [next, register] = [nextType, registerType].map(target.formatType);
  return `${Object.keys(target.TypeAction)[action]} ${next} in ${registerCount} ${register}`;
}

/** An answer of LLVM's in our terms, in which a vector of one lane is its element. */
function expectedFor(line: string): { type: string; expected: string } {
  const [type = "", , llvmAction = "", next = "", register = "", count = ""] = line
    .replace(/\w+=/g, "")
    .split(" ");
  const single = (text: string) => text.replace(/^v1(?=\D)/, "");
  const action = single(next) === next ? ACTIONS[llvmAction] : "Scalarize";
  const step = action === "Unsupported" ? "-" : action === "Legal" ? type : single(next);
  // LLVM names a scalar register for a scalable vector that no register can take, and fails later.
  const isHeld = !type.startsWith("nx") || register.startsWith("nx");
  return { type, expected: `${action} ${step} in ${isHeld ? `${count} ${single(register)}` : "0 -"}` };
}

export const typeDifferences = (target: CompiledTarget, lines: readonly string[]): string[] =>
  lines.map(expectedFor).flatMap(({ type, expected }) => {
    const ours = legalizationOf(target, type);
    return ours === expected ? [] : `${type}: ${ours}, but LLVM has ${expected}`;
  });
