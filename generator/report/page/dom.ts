// Helpers that build DOM elements. Strings are always inserted as text, never as markup.
/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import type { Action } from "legalgen/runtime";
import { lookOf } from "../actions.js";

export type Child = Node | string | undefined | false;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const name in attributes) made.setAttribute(name, attributes[name]!);
  for (const child of children) if (child) made.append(child);
  return made;
}

export const byId = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;

export const fill = (id: string, children: readonly Child[]): void =>
  byId(id).replaceChildren(...children.filter((child): child is Node | string => !!child));

export function button(attributes: Record<string, string>, onClick: () => void, ...children: Child[]) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/** The CSS class that gives an action its colour and pattern. */
export const classOf = (action: Action): string => lookOf(action).name.toLowerCase();

/** The mark for a range of sizes in which several actions alternate. */
export const VARIES_MARK = "V";

export const variesBadge = (): HTMLElement =>
  element("span", { class: "badge varies", "aria-hidden": "true" }, VARIES_MARK);

export const badge = (action: Action): HTMLElement =>
  element("span", { class: `badge ${classOf(action)}`, "aria-hidden": "true" }, lookOf(action).mark);
