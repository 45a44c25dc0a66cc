// Prints the parts of a module as TypeScript.
import {
  type CodeBlockWriter,
  type FunctionDeclarationOverloadStructure,
  IndentationText,
  type OptionalKind,
  Project,
  type StatementStructures,
  StructureKind,
  type WriterFunction,
} from "ts-morph";
import type { FunctionType, Part, Value } from "./member.js";
import { commentText, propertyKey, stringLiteral } from "./text.js";

export const RUNTIME_SPECIFIER = "legalgen/runtime";

type Statement = StatementStructures | WriterFunction;

function writeValue(writer: CodeBlockWriter, value: Value): void {
  const writeList = (open: string, items: readonly Value[], close: string) => {
    writer.write(open);
    items.forEach((item, index) => void writeValue(writer.conditionalWrite(index > 0, ", "), item));
    writer.write(close);
  };
  if (typeof value !== "object") writer.write(typeof value === "string" ? stringLiteral(value) : `${value}`);
  else if (!("kind" in value)) writeList("[", value, "]");
  else if (value.kind === "part") writer.write(value.name);
  else if (value.kind === "runtime") writer.write(`runtime.${value.name}`);
  else if (value.kind === "call") writeList(`/* @__PURE__ */ runtime.${value.callee}(`, value.args, ")");
  else {
    writer.inlineBlock(() => {
      for (const [key, entry] of value.entries) {
        writeValue(writer.write(`${propertyKey(key)}: `), entry);
        writer.write(",").newLine();
      }
    });
  }
}

const signatureOf = ({
  typeParameters = [],
  parameters,
  returnType,
}: FunctionType): OptionalKind<FunctionDeclarationOverloadStructure> => ({
  typeParameters: [...typeParameters],
  parameters: parameters.map(({ name, type, isOptional, isRest }) => ({
    name,
    type,
    hasQuestionToken: isOptional,
    isRestParameter: isRest,
  })),
  returnType,
});

function statementsOf(part: Part): Statement[] {
  if (part.kind === "reexport") {
    const exportOf = (names: readonly string[], isTypeOnly: boolean): Statement => ({
      kind: StructureKind.ExportDeclaration,
      moduleSpecifier: RUNTIME_SPECIFIER,
      namedExports: [...names],
      isTypeOnly,
      leadingTrivia: (writer) => writer.blankLineIfLastNot(),
    });
    const values = part.values.length > 0 ? [exportOf(part.values, false)] : [];
    return part.types.length > 0 ? [...values, exportOf(part.types, true)] : values;
  }
  const { name, isExported } = part;
  const docs = part.doc ? [commentText(part.doc)] : [];
  const common = {
    isExported,
    docs,
    leadingTrivia: (writer: CodeBlockWriter) => writer.blankLineIfLastNot(),
  };
  switch (part.kind) {
    case "type":
      return [
        {
          ...common,
          kind: StructureKind.TypeAlias,
          name,
          typeParameters: [...(part.typeParameters ?? [])],
          type: part.definition,
        },
      ];
    case "constant":
      // Not a structure, whose initializer ts-morph would indent as a continued line.
      return [
        (writer) => {
          writer.blankLineIfLastNot().conditionalWriteLine(docs.length > 0, `/** ${docs[0]} */`);
          writer.conditionalWrite(isExported, "export ").write(`const ${name}`);
          writeValue(writer.conditionalWrite(!!part.type, `: ${part.type}`).write(" = "), part.value);
          writer.conditionalWrite(isExported && !part.type, " as const").write(";");
        },
      ];
    case "bound": {
      const statements = (writer: CodeBlockWriter) => {
        writer.write(`return runtime.${part.callee}(`);
        const own = part.parameters.map(
          (each): Value => ({ kind: "part", name: `${each.isRest ? "..." : ""}${each.name}` }),
        );
        [...part.bound, ...own].forEach(
          (value, index) => void writeValue(writer.conditionalWrite(index > 0, ", "), value),
        );
        writer.write(");");
      };
      return [{ ...common, ...signatureOf(part), kind: StructureKind.Function, name, statements }];
    }
    case "function":
      return [
        {
          kind: StructureKind.Function,
          name,
          isExported,
          overloads: [{ ...common, ...signatureOf(part.declared) }],
          parameters: part.parameters.map((text) => ({ name: text })),
          returnType: part.returnType,
          statements: [...part.statements],
        },
      ];
  }
}

export function printParts(parts: readonly Part[]): string {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  const statements: Statement[] = [
    { kind: StructureKind.ImportDeclaration, namespaceImport: "runtime", moduleSpecifier: RUNTIME_SPECIFIER },
    ...parts.flatMap(statementsOf),
  ];
  return project.createSourceFile("module.ts", { statements }).getFullText();
}
