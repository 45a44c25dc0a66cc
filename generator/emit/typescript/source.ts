// Prints the members of a module as TypeScript.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type {
  CodeBlockWriter,
  FunctionDeclarationOverloadStructure,
  OptionalKind,
  StatementStructures,
  WriterFunction,
} from "ts-morph";
import { packageFile } from "../../support/files.js";
import type { FunctionType, Member, ReexportMember, Value } from "./member.js";

const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

export const stringLiteral = (text: string): string =>
  JSON.stringify(text).replace(/<(?=[/!]|script)|[^ -~]/gi, escaped);

/** Escapes text so that it stays on one line and cannot end a comment or an HTML script element. */
export const commentText = (text: string): string =>
  text.replace(/(?<=[*<])\/|<(?=!|script)|[^ -~]/gi, escaped);

export function propertyKey(key: string | number): string {
  // Only a computed `__proto__` key creates a property. Any other form of it sets the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return typeof key === "number" || /^[A-Za-z_$][\w$]*$/.test(key) ? `${key}` : stringLiteral(key);
}

/** Loads ts-morph on demand. That takes half a second, which commands that print no TypeScript should not pay. */
export const loadTsMorph = (): typeof import("ts-morph") => createRequire(import.meta.url)("ts-morph");

/**
 * The name of a standalone module's copy of the runtime's values. The runtime's types are in the namespace `runtime`.
 */
export const INLINED = "inlined";

/**
 * The path of a file that bundle-runtime.ts writes: `types.d.ts`, or `LAYOUT.js`, the runtime with only that layout's
 * lookups.
 */
export const bundlePath = (name: string): string => packageFile(`dist/standalone/${name}`);

const bundle = (name: string) => readFileSync(bundlePath(name), "utf8").trim();

export const runtimeTypes = (): string => `declare namespace runtime {\n${bundle("types.d.ts")}\n}\n`;

export const runtimeValues = (layout: string, format: "ts" | "js"): string =>
  `const ${INLINED}${format === "ts" ? ": typeof runtime" : ""} = ${bundle(`${layout}.js`)}\n`;

const RUNTIME_SPECIFIER = "legalgen/runtime";

type Statement = StatementStructures | WriterFunction;

/** `runtime` is the name of the object that holds the runtime's values. */
function writeValue(writer: CodeBlockWriter, value: Value, runtime: string): void {
  const writeList = (open: string, items: readonly Value[], close: string) => {
    writer.write(open);
    items.forEach((item, index) => void writeValue(writer.conditionalWrite(index > 0, ", "), item, runtime));
    writer.write(close);
  };
  if (typeof value !== "object") writer.write(typeof value === "string" ? stringLiteral(value) : `${value}`);
  else if (!("kind" in value)) writeList("[", value, "]");
  else if (value.kind === "functions")
    writer.write(`[${value.texts.map((text) => `\n  ${text},`).join("")}\n]`);
  else if (value.kind === "member") writer.write(value.name);
  else if (value.kind === "runtime") writer.write(`${runtime}.${value.name}`);
  else if (value.kind === "call") writeList(`/* @__PURE__ */ ${runtime}.${value.callee}(`, value.args, ")");
  else {
    writer.inlineBlock(() => {
      for (const [key, entry] of value.entries) {
        writeValue(writer.write(`${propertyKey(key)}: `), entry, runtime);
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

function reexports({ values, types }: ReexportMember): Statement[] {
  const exportOf = (names: readonly string[], isTypeOnly: boolean): Statement => ({
    kind: loadTsMorph().StructureKind.ExportDeclaration,
    moduleSpecifier: RUNTIME_SPECIFIER,
    namedExports: [...names],
    isTypeOnly,
    leadingTrivia: (writer) => writer.blankLineIfLastNot(),
  });
  return [values, types].flatMap((names) => (names.length > 0 ? exportOf(names, names === types) : []));
}

/** A standalone module has no runtime to re-export from, so it declares the same names itself. */
const redeclared = ({ values, types }: ReexportMember): Member[] => [
  ...values.map(
    (name): Member => ({
      kind: "constant",
      name,
      isExported: true,
      type: `typeof runtime.${name}`,
      value: { kind: "runtime", name },
    }),
  ),
  // An enumeration such as `Action` is a type too.
  ...[...values.filter((name) => /^[A-Z][a-z]/.test(name)), ...types].map(
    (name): Member => ({ kind: "type", name, isExported: true, definition: `runtime.${name}` }),
  ),
];

function statementsOf(member: Member, runtime: string): Statement[] {
  if (member.kind === "reexport") {
    return runtime === INLINED
      ? redeclared(member).flatMap((each) => statementsOf(each, runtime))
      : reexports(member);
  }
  const { StructureKind } = loadTsMorph();
  const { name, isExported } = member;
  const docs = member.doc ? [commentText(member.doc)] : [];
  const common = {
    isExported,
    docs,
    leadingTrivia: (writer: CodeBlockWriter) => writer.blankLineIfLastNot(),
  };
  switch (member.kind) {
    case "type":
      return [
        {
          ...common,
          kind: StructureKind.TypeAlias,
          name,
          typeParameters: [...(member.typeParameters ?? [])],
          type: member.definition,
        },
      ];
    case "constant":
      // Written as text, because ts-morph would indent the initializer of a structure as a continuation line.
      return [
        (writer) => {
          writer.blankLineIfLastNot().conditionalWriteLine(docs.length > 0, `/** ${docs[0]} */`);
          writer.conditionalWrite(isExported, "export ").write(`const ${name}`);
          writeValue(
            writer.conditionalWrite(!!member.type, `: ${member.type}`).write(" = "),
            member.value,
            runtime,
          );
          writer.conditionalWrite(isExported && !member.type, " as const").write(";");
        },
      ];
    case "bound": {
      const statements = (writer: CodeBlockWriter) => {
        writer.write(`return ${runtime}.${member.callee}(`);
        const own = member.parameters.map(
          (each): Value => ({ kind: "member", name: `${each.isRest ? "..." : ""}${each.name}` }),
        );
        [...member.bound, ...own].forEach(
          (value, index) => void writeValue(writer.conditionalWrite(index > 0, ", "), value, runtime),
        );
        writer.write(");");
      };
      return [{ ...common, ...signatureOf(member), kind: StructureKind.Function, name, statements }];
    }
    case "function":
      return [
        {
          kind: StructureKind.Function,
          name,
          isExported,
          overloads: [{ ...common, ...signatureOf(member.declared) }],
          parameters: member.parameters.map((text) => ({ name: text })),
          returnType: member.returnType,
          statements: [...member.statements],
        },
      ];
  }
}

export function printMembers(members: readonly Member[], standalone: boolean): string {
  const { IndentationText, Project, StructureKind } = loadTsMorph();
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  const statements = members.flatMap((member) => statementsOf(member, standalone ? INLINED : "runtime"));
  if (!standalone)
    statements.unshift({
      kind: StructureKind.ImportDeclaration,
      namespaceImport: "runtime",
      moduleSpecifier: RUNTIME_SPECIFIER,
    });
  return project.createSourceFile("module.ts", { statements }).getFullText();
}
