// Functions of the runtime that a module exports under their own names, with its tables as the first argument.
import type * as runtime from "legalgen/runtime";
import { call, fromRuntime, type Member, type Parameter, type RuntimeName, type Value } from "../member.js";

/** `parameters` is TypeScript text, such as `type: Type, bank?: RegisterBank`. */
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

/** Tables that are unpacked when they are first asked for. */
export const lazyTable = (name: string, load: RuntimeName, ...inputs: Value[]): Member => ({
  kind: "constant",
  name,
  value: call("lazily", fromRuntime(load), ...inputs),
});
