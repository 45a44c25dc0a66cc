// Prints the parts of a module as TypeScript.
import {
  type CodeBlockWriter,
  type FunctionDeclarationOverloadStructure,
  IndentationText,
  type OptionalKind,
  Project,
  type StatementStructures,
  StructureKind,
  VariableDeclarationKind,
} from "ts-morph";
import type { FunctionType, Part, Value } from "./part.js";
import { commentText, propertyKey, stringLiteral } from "./text.js";

export const RUNTIME_SPECIFIER = "legalgen/runtime";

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

function statementsOf(part: Part): StatementStructures[] {
  if (part.kind === "reexport") {
    const namedExports = [...part.values, ...part.types.map((name) => ({ name, isTypeOnly: true }))];
    return [
      {
        kind: StructureKind.ExportDeclaration,
        moduleSpecifier: RUNTIME_SPECIFIER,
        namedExports,
        leadingTrivia: (writer) => writer.blankLine(),
      },
    ];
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
    case "constant": {
      const initializer = (writer: CodeBlockWriter) => {
        writeValue(writer, part.value);
        writer.conditionalWrite(isExported && !part.type, " as const");
      };
      return [
        {
          ...common,
          kind: StructureKind.VariableStatement,
          declarationKind: VariableDeclarationKind.Const,
          declarations: [{ name, type: part.type, initializer }],
        },
      ];
    }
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
  const statements: StatementStructures[] = [
    { kind: StructureKind.ImportDeclaration, namespaceImport: "runtime", moduleSpecifier: RUNTIME_SPECIFIER },
    ...parts.flatMap(statementsOf),
  ];
  return project.createSourceFile("module.ts", { statements }).getFullText();
}
