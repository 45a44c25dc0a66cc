// Lists the differences between two targets that no answer shows: in pointer sizes, opcode declarations, registers,
// features and the `llvm` key.
import type { PointerSizes } from "legalgen/runtime";
import type { Description } from "../../core/description.js";
import type { OpcodeSignature, Target } from "../../core/model.js";
import type { RegisterFile, RegisterInfo } from "../../core/registers.js";

export interface DeclarationChange {
  readonly text: string;
  /** The opcode whose declaration changed, if any. */
  readonly opcode?: string;
}

/** Registers, classes, banks and subregister indices as plain data, keyed by a phrase such as "class GPR". */
type PartsByName = ReadonlyMap<string, object>;

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const spaced = (key: string) => key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

function pointerChanges(a: PointerSizes, b: PointerSizes): string[] {
  const sized = (bits: number | undefined) => (bits ? `${bits} bits` : "no size");
  return Object.keys({ ...a, ...b })
    .map(Number)
    .filter((space) => a[space] !== b[space])
    .map((space) => `p${space} had ${sized(a[space])} and has ${sized(b[space])}`);
}

function signatureChanges(a: OpcodeSignature | undefined, b: OpcodeSignature | undefined): string[] {
  if (!a || !b) return [a ? "is gone" : "is new"];
  const differ = (part: (signature: OpcodeSignature) => unknown) => !isSame(part(a), part(b));
  const coupled = ({ sameLanes }: OpcodeSignature) =>
    new Set(sameLanes).size > 1 ? [...new Set(sameLanes)].sort() : [];
  return [
    ...(differ(({ operands, memory }) => [operands, memory]) ? ["takes other operands"] : []),
    ...(differ(coupled) ? ["has other sameLanes"] : []),
    ...(differ(({ alsoWidens = [] }) => alsoWidens.toSorted()) ? ["has other alsoWidens"] : []),
    ...(differ(({ endsAfter }) => [...new Set(endsAfter)].sort()) ? ["has other endsAfter"] : []),
  ];
}

/** Refers to registers by name rather than by number, so that inserting one does not make all the later ones differ. */
function namedParts(file: RegisterFile | undefined): PartsByName {
  if (!file) return new Map();
  const { registers, indices, classes, banks, reserved, calleeSaved, typeActions } = file;
  const names = (numbers: readonly number[], among: readonly { name: string }[] = registers) =>
    numbers.map((number) => among[number]!.name);
  const partsOf = ({ parts }: RegisterInfo) =>
    parts.map(({ register, offset, index }) => [
      names([register]),
      offset,
      index !== undefined && names([index], indices),
    ]);
  return new Map<string, object>([
    ...registers.map((each) => [`register ${each.name}`, { ...each, parts: partsOf(each) }] as const),
    ...indices.map((each) => [`subregister index ${each.name}`, each] as const),
    ...classes.map(
      (each) =>
        [`class ${each.name}`, { ...each, members: names(each.members), order: names(each.order) }] as const,
    ),
    ...banks.map((each) => [`bank ${each.name}`, { classes: names(each.classes, classes) }] as const),
    [
      "the register file",
      { reservedRegisters: names(reserved).sort(), calleeSavedRegisters: names(calleeSaved), typeActions },
    ],
  ]);
}

function registerChanges(before: RegisterFile | undefined, after: RegisterFile | undefined): string[] {
  const [first, second] = [namedParts(before), namedParts(after)];
  const changes = [...new Set([...first.keys(), ...second.keys()])].flatMap((name) => {
    const [a, b] = [first.get(name), second.get(name)] as (Record<string, unknown> | undefined)[];
    if (!a || !b) return `${name} is ${a ? "gone" : "new"}`;
    const keys = Object.keys({ ...a, ...b }).filter((key) => !isSame(a[key], b[key]));
    return keys.length > 0 ? `${name} differs in its ${keys.map(spaced).join(", ")}` : [];
  });
  if (changes.length > 0 || isSame([...first.keys()], [...second.keys()])) return changes;
  return ["the registers, classes or banks come in another order, and so have other numbers"];
}

/** The changes that matter between two versions of one subtarget, but are expected between two different subtargets. */
function subtargetChanges(before: Target, after: Target): string[] {
  if (before.subtarget !== after.subtarget) return [];
  const [lost, gained] = [
    before.features.filter((feature) => !after.features.includes(feature)),
    after.features.filter((feature) => !before.features.includes(feature)),
  ];
  const isNamed = before.subtarget !== undefined;
  if (!isNamed && lost.length + gained.length > 0) return [];
  // Of two attributes with one name the later wins. Otherwise their order does not matter.
  const attributesOf = ({ llvm }: Target) => [
    ...new Map(llvm?.attributes.split(",").map((each) => [each.slice(1), each])).values(),
  ];
  const [first, second] = [attributesOf(before), attributesOf(after)];
  const llvmKeys = [
    ["triple", before.llvm?.triple, after.llvm?.triple],
    ["cpu", before.llvm?.cpu, after.llvm?.cpu],
    [
      "attributes",
      `${first.filter((each) => !second.includes(each))}`,
      `${second.filter((each) => !first.includes(each))}`,
    ],
  ];
  return [
    ...(lost.length > 0 ? [`the subtarget no longer has ${lost.join(", ")}`] : []),
    ...(gained.length > 0 ? [`the subtarget now has ${gained.join(", ")}`] : []),
    ...llvmKeys.flatMap(([key, was, is]) =>
      (was || "") === (is || "")
        ? []
        : `llvm.${key} had ${was || "nothing"} where it now has ${is || "nothing"}`,
    ),
  ];
}

/**
 * Changes that belong to no one subtarget, but change a module or a plugin that takes its features at run time: the
 * declared features, what they imply, how they are recognized in LLVM, and what a plugin requires of a subtarget.
 */
export function changedFeatures(before: Description, after: Description): string[] {
  const sides = [before, after];
  const ofFeatures = [...new Set(sides.flatMap(({ features }) => features))].flatMap((feature) => {
    const [a, b] = sides.map(
      (side) => side.features.includes(feature) && side.featureUse().withImplied([feature]).sort().join(),
    );
    if (!a || !b) return `feature ${feature} is ${a ? "gone" : "new"}`;
    const [was, is] = sides.map(({ llvm }) =>
      Object.entries(llvm?.features.get(feature) ?? {})
        .map(([key, value]) => (key === "name" ? value : `${key} ${[value].flat().sort().join(", ")}`))
        .join(" and "),
    );
    return [
      ...(a === b ? [] : [`feature ${feature} implies other features`]),
      ...(was && is && was !== is ? [`llvm.features.${feature} was ${was} and is ${is}`] : []),
    ];
  });
  const [was, is] = sides.map(({ llvm }) => {
    const { attributes = [], codeModels = [] } = llvm?.requires ?? {};
    const requirements = [...attributes, codeModels].map((anyOf) => anyOf.toSorted().join(" or "));
    return [...new Set(requirements)].filter(Boolean).sort().join(", ") || "empty";
  });
  return was === is ? ofFeatures : [...ofFeatures, `llvm.requires was ${was} and is ${is}`];
}

export function changedDeclarations(before: Target, after: Target): DeclarationChange[] {
  const [first, second] = [before, after].map(
    ({ opcodes }) => new Map(opcodes.map(({ signature }) => [signature.name, signature])),
  );
  const ofOpcodes = [...new Set([...first!.keys(), ...second!.keys()])].flatMap((opcode) =>
    signatureChanges(first!.get(opcode), second!.get(opcode)).map((text) => ({
      text: `${opcode} ${text}`,
      opcode,
    })),
  );
  return [
    ...[...pointerChanges(before.pointers, after.pointers), ...subtargetChanges(before, after)].map(
      (text) => ({ text }),
    ),
    ...ofOpcodes,
    ...registerChanges(before.registerFile, after.registerFile).map((text) => ({ text })),
  ];
}
