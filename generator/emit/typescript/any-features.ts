// The members of a module whose features are chosen at run time.
import { FORMAT_VERSION } from "../../../runtime/format.js";
import { encodeCommon } from "../../tables/encode/javascript/common.js";
import { encodeGraph } from "../../tables/encode/javascript/graph.js";
import { layoutNamed } from "../../tables/layouts.js";
import { readsImmediates } from "../../tables/operand-masks.js";
import { signaturesByRoot, type VariantTables, valuesOf } from "../../tables/variant-tables.js";
import { fromRuntime, type Member, member, parametersIn, record } from "./member.js";
import { programMembers } from "./members/actions.js";
import { couplingMembers } from "./members/chain.js";
import { opcodeMembers } from "./members/opcodes.js";
import { TYPE_REEXPORTS } from "./members/types.js";

/** Choosing among variants needs a table that is unpacked one opcode at a time, which only this layout has. */
export const LAYOUT_FOR_FEATURES = layoutNamed("auto");

const GET_ACTION = "<O extends number>(opcode: O, ...operands: Operands<O>) => runtime.Step";

/** An opcode's immediates must be given if any of its variants reads them. */
function opcodeTypes({ opcodes, choices, graph }: VariantTables): Member[] {
  const reads = readsImmediates(graph);
  const roots = opcodes.map(({ choice }) => {
    const variants = valuesOf(choices, choice);
    return graph.roots[variants.find((variant) => reads[variant]) ?? variants[0]!]!;
  });
  return opcodeMembers({ opcodes, graph: { ...graph, roots } });
}

export function membersForAnyFeatures(tables: VariantTables): Member[] {
  const { features, choices, opcodes, addressSpaces, graph, common } = tables;
  const layout = LAYOUT_FOR_FEATURES;
  const { packed, programs } = encodeGraph({ graph, opcodes: signaturesByRoot(tables) }, layout);
  const variants = {
    features: member("FEATURES"),
    implies: features.map(({ implies }) => implies),
    choices: choices.map((choice) => [choice.feature, choice.without, choice.with]).join(),
    opcodes: opcodes.map(({ choice }) => choice).join(),
    addressSpaces: addressSpaces.map(({ number, choice }) => [number, choice]),
    version: FORMAT_VERSION,
    find: fromRuntime(layout.search.find),
    graph: record(Object.entries(packed)),
    programs: member("PROGRAMS"),
    trie: encodeCommon(common, layout.common!),
    loadTrie: fromRuntime(layout.common!.load),
    probe: fromRuntime(layout.common!.probe),
    couplings: member("COUPLINGS"),
  };
  return [
    TYPE_REEXPORTS,
    ...opcodeTypes(tables),
    { kind: "constant", name: "FEATURES", isExported: true, value: features.map(({ name }) => name) },
    { kind: "type", name: "Feature", isExported: true, definition: "(typeof FEATURES)[number]" },
    {
      kind: "type",
      name: "Subtarget",
      isExported: true,
      definition: `runtime.Subtarget<Feature, ${GET_ACTION}>`,
    },
    ...programMembers(programs),
    ...couplingMembers(tables),
    { kind: "constant", name: "VARIANTS", type: "runtime.Variants", value: record(Object.entries(variants)) },
    {
      kind: "bound",
      name: "select",
      isExported: true,
      doc: "The target with these features, and those that they imply. Call it once, and keep the result.",
      callee: "selectSubtarget",
      bound: [member("VARIANTS")],
      parameters: parametersIn("features: Iterable<Feature>"),
      returnType: "Subtarget",
    },
  ];
}
