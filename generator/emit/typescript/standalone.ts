// Copies into a module those declarations of the runtime that it needs, so that it imports nothing.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { ts } from "ts-morph";
import { packageFile } from "../../support/files.js";
import { RUNTIME_SPECIFIER } from "./source.js";

/** A name at the top level of a runtime file. */
interface Binding {
  readonly file: RuntimeFile;
  readonly name: string;
}

const isLink = (node: ts.Node): node is ts.ImportDeclaration | ts.ExportDeclaration =>
  ts.isImportDeclaration(node) || ts.isExportDeclaration(node);

function namesDeclaredBy(statement: ts.Statement): string[] {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return declarations.flatMap((each) => ts.getNameOfDeclaration(each as ts.Declaration)?.getText() ?? []);
}

function visitAll(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => visitAll(child, visit));
}

/** False for the name of a property, which no renaming of variables may touch. */
function isVariable(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName !== node;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isNamedTupleMember(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isPropertyAssignment(parent);
  return !isMember || parent.name !== node;
}

const isShorthand = ({ parent }: ts.Identifier, name: ts.Node) =>
  ts.isShorthandPropertyAssignment(parent) ||
  (ts.isBindingElement(parent) &&
    parent.name === name &&
    !parent.propertyName &&
    ts.isObjectBindingPattern(parent.parent));

/** The node's text with its comments, and with each node for which `replace` gives a text replaced by it. */
function rewritten(root: ts.Node, replace: (node: ts.Node) => string | undefined): string {
  const { text } = root.getSourceFile();
  let [result, at] = ["", root.getFullStart()];
  const visit = (node: ts.Node): void => {
    const replacement = replace(node);
    if (replacement === undefined) return void node.forEachChild(visit);
    result += text.slice(at, node.getStart()) + replacement;
    at = node.getEnd() + (replacement === "" && text[node.getEnd()] === " " ? 1 : 0);
  };
  visit(root);
  return result + text.slice(at, root.getEnd());
}

const parse = (path: string, text: string) => ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);

class RuntimeFile {
  readonly statements: readonly ts.Statement[];
  private readonly bindings = new Map<string, Binding>();

  /** Adds itself to `files` after all that it imports, which is the order in which they must run. */
  constructor(path: string, files: Map<string, RuntimeFile>) {
    const source = parse(path, readFileSync(packageFile(path), "utf8"));
    this.statements = source.statements.filter((statement) => !isLink(statement));
    for (const link of source.statements.filter(isLink)) {
      const otherPath = posix.join(
        posix.dirname(path),
        (link.moduleSpecifier as ts.StringLiteral).text.replace(/js$/, "ts"),
      );
      const other = files.get(otherPath) ?? new RuntimeFile(otherPath, files);
      if (ts.isExportDeclaration(link) && !link.exportClause)
        for (const entry of other.bindings) this.bindings.set(...entry);
      visitAll(link, (node) => {
        if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node))
          this.bindings.set(node.name.text, other.bindingOf((node.propertyName ?? node.name).text)!);
      });
    }
    for (const name of this.statements.flatMap(namesDeclaredBy))
      this.bindings.set(name, { file: this, name });
    files.set(path, this);
  }

  bindingOf(name: string): Binding | undefined {
    return this.bindings.get(name);
  }
}

export function withRuntimeInside(moduleText: string): string {
  const files = new Map<string, RuntimeFile>();
  const index = new RuntimeFile("runtime/index.ts", files);
  const copies = new Map<ts.Statement, string>();
  const names = new Map<Binding, string>();

  // A name with a $ meets no local variable and no name of the module's own.
  function nameOf(binding: Binding): string {
    if (!names.has(binding)) {
      let name = `$${binding.name}`;
      while ([...names.values()].includes(name)) name += "_";
      names.set(binding, name);
      for (const statement of binding.file.statements) {
        if (namesDeclaredBy(statement).includes(binding.name) || ts.isExpressionStatement(statement))
          copy(statement, binding.file);
      }
    }
    return names.get(binding)!;
  }

  function copy(statement: ts.Statement, file: RuntimeFile): void {
    if (copies.has(statement)) return;
    copies.set(statement, "");
    const text = rewritten(statement, (node) => {
      if (node.kind === ts.SyntaxKind.ExportKeyword) return "";
      const binding = ts.isIdentifier(node) && isVariable(node) && file.bindingOf(node.text);
      if (!binding) return undefined;
      return isShorthand(node, node) ? `${node.text}: ${nameOf(binding)}` : nameOf(binding);
    });
    copies.set(statement, text);
  }

  const own = rewritten(parse("module.ts", moduleText), (node) => {
    if (ts.isImportDeclaration(node)) return "";
    if (
      ts.isExportDeclaration(node) &&
      (node.moduleSpecifier as ts.StringLiteral | undefined)?.text === RUNTIME_SPECIFIER
    ) {
      const specifiers = (node.exportClause as ts.NamedExports).elements.map(
        ({ name, isTypeOnly }) =>
          `${isTypeOnly || node.isTypeOnly ? "type " : ""}${nameOf(index.bindingOf(name.text)!)} as ${name.text}`,
      );
      return `export { ${specifiers.join(", ")} };`;
    }
    const [left, right] = ts.isPropertyAccessExpression(node)
      ? [node.expression, node.name]
      : ts.isQualifiedName(node)
        ? [node.left, node.right]
        : [];
    return left?.getText() === "runtime" ? nameOf(index.bindingOf(right!.text)!) : undefined;
  });
  const runtime = [...files.values()].flatMap(({ statements }) =>
    statements.flatMap((each) => copies.get(each)?.trim() ?? []),
  );
  return `${runtime.join("\n")}\n\n${own.trimStart()}`;
}
