// A generated module as data: source.ts prints it, and module.ts builds the same thing in memory.
// Text from a description enters only as a string, a key or a comment, and is escaped when it is printed.
import type * as runtime from "legalgen/runtime";

export type RuntimeName = keyof typeof runtime;

export type Value =
  | number
  | string
  | boolean
  | readonly Value[]
  | { readonly kind: "record"; readonly entries: readonly (readonly [key: string | number, value: Value])[] }
  /** An array of functions, both as source text that refers only to earlier members, and in callable form. */
  | {
      readonly kind: "functions";
      readonly texts: readonly string[];
      readonly instantiate: () => readonly unknown[];
    }
  /** An earlier member of the module. */
  | { readonly kind: "member"; readonly name: string }
  | { readonly kind: "runtime"; readonly name: RuntimeName }
  /** A call without side effects, which a bundler drops if its result is unused. */
  | { readonly kind: "call"; readonly callee: RuntimeName; readonly args: readonly Value[] };

export const record = (entries: Iterable<readonly [string | number, Value]>): Value => ({
  kind: "record",
  entries: [...entries],
});
export const member = (name: string): Value => ({ kind: "member", name });
export const fromRuntime = (name: RuntimeName): Value => ({ kind: "runtime", name });
export const call = (callee: RuntimeName, ...args: Value[]): Value => ({ kind: "call", callee, args });

/** In TypeScript text, the runtime's exports are members of `runtime`, as in `runtime.Step`. */
export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly isOptional?: boolean;
  readonly isRest?: boolean;
}

export interface FunctionType {
  readonly typeParameters?: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly returnType: string;
}

interface MemberBase {
  readonly name: string;
  readonly doc?: string;
  readonly isExported?: boolean;
}

export interface ConstantMember extends MemberBase {
  readonly kind: "constant";
  readonly value: Value;
  /** Required for an exported constant, unless its value consists only of literals, which keep their exact types. */
  readonly type?: string;
}

/** A function that calls a runtime function with the `bound` values, followed by its own arguments. */
export interface BoundMember extends MemberBase, FunctionType {
  readonly kind: "bound";
  readonly callee: RuntimeName;
  readonly bound: readonly Value[];
}

/** A function whose body is printed in the module, for speed. `declared` is the signature that callers see. */
export interface FunctionMember extends MemberBase {
  readonly kind: "function";
  readonly declared: FunctionType;
  readonly parameters: readonly string[];
  readonly returnType: string;
  readonly statements: readonly string[];
  /** Builds the same function in memory, from the values of the earlier members. */
  readonly instantiate: (members: ReadonlyMap<string, unknown>) => unknown;
}

export interface TypeMember extends MemberBase {
  readonly kind: "type";
  readonly typeParameters?: readonly string[];
  readonly definition: string;
}

/** Exports of the runtime that the module re-exports. */
export interface ReexportMember {
  readonly kind: "reexport";
  readonly values: readonly RuntimeName[];
  readonly types: readonly string[];
}

export type Member = ConstantMember | BoundMember | FunctionMember | TypeMember | ReexportMember;

/** Declares a bound function. `parameters` is TypeScript text, such as `type: Type, bank?: RegisterBank`. */
export type Declaration = readonly [parameters: string, returnType: string, doc: string];

export type Declarations = { readonly [Name in RuntimeName]?: Declaration };

export type Bound<Name extends RuntimeName> = {
  readonly [Each in Name]: (typeof runtime)[Each] extends (tables: never, ...rest: infer Rest) => infer Result
    ? (...rest: Rest) => Result
    : never;
};

export const parametersIn = (text: string): Parameter[] =>
  Array.from(text.matchAll(/(\.{3})?(\w+)(\?)?: ([^,]+)/g), ([, rest, name, mark, type]) => ({
    name: name!,
    type: type!,
    isOptional: !!mark,
    isRest: !!rest,
  }));

export const boundMembers = (declarations: Declarations, ...bound: Value[]): Member[] =>
  Object.entries(declarations).map(([name, [parameters, returnType, doc]]) => ({
    kind: "bound",
    name,
    doc,
    isExported: true,
    callee: name as RuntimeName,
    bound,
    parameters: parametersIn(parameters),
    returnType,
  }));

/** A constant for a table that is unpacked on first use. */
export const lazyTable = (name: string, load: RuntimeName, ...inputs: Value[]): Member => ({
  kind: "constant",
  name,
  value: call("lazily", fromRuntime(load), ...inputs),
});
