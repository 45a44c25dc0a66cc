// The entry point of the front end. It reads a description's YAML, and resolves it into a Target for each subtarget, or
// for any other set of features on request.

import type { Description, FeatureUse, Selection } from "../core/description.js";
import type { Target } from "../core/model.js";
import { InputError, orThrow, type Reporter, SelectionError } from "../support/diagnostic.js";
import { normalizeText, readSource } from "../support/files.js";
import { MAX_DESCRIPTION_BYTES, maxParts } from "../support/limits.js";
import { type Source, startOf } from "../support/position.js";
import { suggest } from "../support/suggest.js";
import { Budget } from "./expression/budget.js";
import { readAllowances, readAssumption } from "./lower/check-settings.js";
import { lowerEntries } from "./lower/entries.js";
import type { RuleEmits } from "./lower/rules.js";
import { classTypeSets } from "./registers/classes.js";
import { readRegisterFile } from "./registers/register-file.js";
import { opcodeNumbers, readDefinitions } from "./resolve/definitions.js";
import { FeatureLog, LLVM_SUBTARGET, REGISTER_FILE, WHOLE_TARGET } from "./resolve/feature-use.js";
import { FeatureSet, readFeatures, readSubtargets, withImplied } from "./resolve/features.js";
import { readLlvmNames, readLlvmSubtarget } from "./resolve/llvm.js";
import { readPointers } from "./resolve/pointers.js";
import { Scope } from "./resolve/scope.js";
import { readSignatures } from "./resolve/signatures.js";
import { loadDocuments } from "./schema/documents.js";
import { readStepModel } from "./steps/described-steps.js";
import { get, textOf } from "./yaml/tree.js";

function describe(source: Source, reporter: Reporter, onInclude?: (path: string) => void): Description {
  const documents = loadDocuments(source, reporter, onInclude);
  if (!documents) throw new InputError(reporter.diagnostics);
  const nameNode = documents.map(({ root }) => get(root, "target")).findLast((node) => node !== undefined);
  if (!nameNode)
    reporter.error(
      startOf(source),
      "no-target",
      "the description names no target",
      'add a line such as "target: mychip"',
    );
  const name = (nameNode && reporter.attempt(() => textOf(nameNode))) ?? "";
  const graph = readFeatures(documents, reporter);
  const subtargets = readSubtargets(documents, graph, reporter);
  const llvmNames = readLlvmNames(documents, graph, reporter);
  const definitions = readDefinitions(documents, ["types", "conditions"], reporter);
  for (const set of classTypeSets(documents)) definitions.set(set.name, set);
  const ruleLists = readDefinitions(documents, ["ruleLists"], reporter);

  const characters = documents.reduce((sum, { root }) => sum + root.position.source.text.length, 0);

  const log = new FeatureLog();
  const resolve = (subtarget: string | undefined, chosen: readonly string[], reporter: Reporter): Target => {
    const features = withImplied(graph, chosen);
    const featureSet = new FeatureSet(graph, new Set(features), log);
    const pointers = readPointers(documents, featureSet, reporter);
    const scope = new Scope(featureSet, pointers, definitions, reporter, new Budget(maxParts(characters)));
    const signatures = readSignatures(scope, documents);
    scope.opcodeNumberOf = opcodeNumbers(signatures);
    for (const definition of definitions.values()) {
      const read = () => scope.valueOfDefinition(definition, definition.position);
      if (definition.parameters.length === 0) log.recordFor([], () => scope.dryRun(read));
    }
    const ruleEmits: RuleEmits = new Map();
    const opcodes = lowerEntries(scope, documents, signatures, ruleLists, ruleEmits);
    const steps = readStepModel(scope, documents, opcodes, ruleEmits);
    const allow = documents.flatMap(({ root }) => readAllowances(scope, root));
    const assume = reporter.attempt(() => readAssumption(scope, documents));
    const registerFile = log.recordFor([REGISTER_FILE], () => readRegisterFile(scope, documents));
    const llvm =
      llvmNames &&
      log.recordFor([LLVM_SUBTARGET], () =>
        reporter.attempt(() => readLlvmSubtarget(documents, llvmNames, subtarget, featureSet)),
      );
    return { name, subtarget, features, pointers, opcodes, registerFile, steps, llvm, allow, assume };
  };

  const targets =
    subtargets.size > 0
      ? [...subtargets].map(([subtarget, features]) => resolve(subtarget, features, reporter))
      : [resolve(undefined, [], reporter)];

  function select({ subtarget, features }: Selection = {}): Target {
    if (features && subtarget !== undefined)
      throw new SelectionError("choose a subtarget or features, not both");
    if (features) {
      const unknown = features.find((feature) => !graph.has(feature));
      if (unknown === undefined) return orThrow((own) => resolve(undefined, features, own));
      throw new SelectionError(
        `${name} has no feature "${unknown}"; ${suggest(unknown, graph.keys()) ?? 'see its "features"'}`,
      );
    }
    if (subtarget === undefined) {
      if (targets.length === 1) return targets[0]!;
      throw new SelectionError(
        `${name} has several subtargets; choose one of: ${[...subtargets.keys()].join(", ")}`,
      );
    }
    const found = targets.find((target) => target.subtarget === subtarget);
    if (found) return found;
    throw new SelectionError(
      `${name} has no subtarget "${subtarget}"; ${suggest(subtarget, subtargets.keys()) ?? 'see its "subtargets"'}`,
    );
  }

  const readBy = (...parts: string[]) =>
    [...graph.keys()].filter((feature) => parts.some((part) => log.isReadBy(part, feature)));
  const use: FeatureUse = {
    get ofTarget() {
      return readBy(WHOLE_TARGET);
    },
    get ofRegisters() {
      return readBy(REGISTER_FILE);
    },
    get ofLlvmSubtarget() {
      return readBy(LLVM_SUBTARGET);
    },
    ofOpcode: (opcode) => readBy(WHOLE_TARGET, opcode),
    withImplied: (features) => withImplied(graph, features),
  };

  const files = documents.map(({ root }) => root.position.source.name);
  return {
    name,
    files,
    features: [...graph.keys()],
    targets,
    llvm: llvmNames,
    warnings: reporter.diagnostics,
    select,
    featureUse: () => use,
  };
}

/**
 * Reads a description from a file, or throws an InputError that lists all its errors. `onInclude` is called with each
 * included path even if reading then fails, so that a watcher knows which files to watch.
 */
export const loadDescription = (path: string, onInclude?: (path: string) => void): Description =>
  orThrow((reporter) => describe(readSource(path, undefined, MAX_DESCRIPTION_BYTES), reporter, onInclude));

/** Reads a description from text. Messages use `fileName`, and includes are resolved relative to it. */
export const parseDescription = (text: string, fileName = "description.yaml"): Description =>
  orThrow((reporter) => describe({ name: fileName, text: normalizeText(text) }, reporter));
