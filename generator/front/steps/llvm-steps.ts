// Loads LLVM's step facts. This happens on first use, so commands that follow no emitted instruction do not pay for it.
import { orThrow, type Reporter } from "../../support/diagnostic.js";
import { packageFile, readSource } from "../../support/files.js";
import type { Position } from "../../support/position.js";
import type { ExpressionValue } from "../expression/value.js";
import { type Definition, type Locals, readDefinitions } from "../resolve/definitions.js";
import { FeatureSet } from "../resolve/features.js";
import { Scope } from "../resolve/scope.js";
import { type Document, loadDocuments } from "../schema/documents.js";

export interface LlvmSteps {
  readonly documents: readonly Document[];
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly stepLists: ReadonlyMap<string, Definition>;
}

/** The names in this file say how back ends differ, so a description may redefine them. */
const BACK_END_FILE = "back-end.yaml";

let loaded: LlvmSteps | undefined;

export function llvmSteps(): LlvmSteps {
  loaded ??= orThrow((reporter) => {
    const documents = loadDocuments(readSource(packageFile("descriptions/llvm/steps.yaml")), reporter) ?? [];
    return {
      documents,
      definitions: readDefinitions(documents, ["types", "conditions"], reporter),
      stepLists: readDefinitions(documents, ["stepLists"], reporter),
    };
  });
  return loaded;
}

/** The namespace of LLVM's facts. A description's own names are visible only where they redefine one from the back-end file. */
export class LlvmScope extends Scope {
  constructor(
    private readonly described: Scope,
    reporter: Reporter,
  ) {
    const pointers = { 0: 64, ...described.pointers };
    super(new FeatureSet(new Map(), new Set()), pointers, llvmSteps().definitions, reporter);
  }

  override valueOfDefinition(definition: Definition, usedAt: Position, locals?: Locals): ExpressionValue {
    const own =
      definition.position.source.name.endsWith(BACK_END_FILE) &&
      this.described.definitions.get(definition.name);
    return own && own.parameters.length === 0
      ? this.described.valueOfDefinition(own, own.position)
      : super.valueOfDefinition(definition, usedAt, locals);
  }
}
