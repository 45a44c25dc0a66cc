// Shows the tree of everything that a query's step leads to: the instructions that it emits, their steps, and so on.
import { actionOf, formatStep } from "legalgen/runtime";
import type { Target } from "../../core/model.js";
import { formatQuery, type Query } from "../../core/query.js";
import { isFailure, remarkOn, type StepTree, stepTree } from "../../core/step-tree.js";
import { badge, button, type Child, element } from "./dom.js";
import { placeOfRule } from "./inspector.js";

const hasFailure = (node: StepTree): boolean => isFailure(node) || node.children.some(hasFailure);

function itemOf(target: Target, node: StepTree, choose: (query: Query) => void): HTMLElement {
  const remark = remarkOn(node);
  return element(
    "li",
    {},
    button(
      { class: isFailure(node) ? "fault" : "" },
      () => choose(node.query),
      badge(actionOf(node.step)),
      element(
        "span",
        { class: "case" },
        `${formatQuery(target, node.query)} → ${formatStep(target.pointers, node.step)}`,
      ),
      element("cite", {}, placeOfRule(node.rule.origin)),
      remark !== undefined && element("em", {}, remark),
    ),
    node.children.length > 0 &&
      element("ul", {}, ...node.children.map((child) => itemOf(target, child, choose))),
  );
}

/** Returns no elements if the query takes no step. */
export function treeOf(target: Target, query: Query, choose: (query: Query) => void): Child[] {
  const tree = stepTree(target, query);
  if (!tree.result) return [];
  return [
    element(
      "h2",
      {},
      hasFailure(tree) ? "Emitted instructions (legalization fails)" : "Emitted instructions",
    ),
    element("ul", {}, itemOf(target, tree, choose)),
  ];
}
