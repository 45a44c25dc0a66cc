// The inspector pane. It shows a query's chain of steps, the rule behind each step, and the answers for similar
// queries.
import { type Action, actionOf, formatStep, formatType, sizeOf, type Type } from "legalgen/runtime";
import { IMMEDIATE_0 } from "../../core/expr.js";
import { formatQuery, type Query } from "../../core/query.js";
import { isWellFormed } from "../../core/well-formed.js";
import { closingLines, type TracedStep, trace } from "../../verify/explain.js";
import { LOOKS } from "../actions.js";
import type { CitedOrigin } from "../citations.js";
import { hasAnySize } from "../matrix.js";
import {
  immediatesRead,
  nameOfOperand,
  operandsIn,
  typeAt,
  withImmediate,
  withOperand,
} from "../operands.js";
import { actionsText, rangeText, type StripRun, withSize } from "../strip.js";
import { badge, button, type Child, element, variesBadge } from "./dom.js";
import { caseText, type Spot } from "./grid.js";
import type { PageSubtarget } from "./subtarget.js";

/** A longer chain is shown with its middle steps omitted. */
const MOST_STEPS = 24;
const MOST_RUNS = 200;

type Choose = (spot: Spot) => void;

export const placeOfRule = ({ citation }: CitedOrigin) =>
  citation ? `${citation.file}:${citation.line}` : "";

function stepItem({ target }: PageSubtarget, { query, rule, step }: TracedStep): HTMLElement {
  const origin: CitedOrigin = rule.origin;
  return element(
    "li",
    {},
    badge(actionOf(step)),
    element(
      "p",
      { class: "case" },
      `${formatQuery(target, query)} → `,
      element("strong", {}, formatStep(target.pointers, step)),
    ),
    element("cite", {}, placeOfRule(origin)),
    origin.kind !== "rule" && element("p", { class: "why" }, origin.name),
    origin.citation && origin.kind !== "default" && element("pre", {}, origin.citation.text),
  );
}

export function chainOf(subtarget: PageSubtarget, query: Query): HTMLElement[] {
  const { target, ask } = subtarget;
  const traced = trace(target, query, undefined, (_, each) => ask(each));
  const skipped = Math.max(0, traced.steps.length - MOST_STEPS);
  const items = traced.steps.toSpliced(MOST_STEPS / 2, skipped).map((step) => stepItem(subtarget, step));
  const note = (text: string, kind = "note") => element("li", { class: kind }, text);
  if (skipped) items.splice(MOST_STEPS / 2, 0, note(`… ${skipped.toLocaleString("en")} more steps`));
  items.push(...closingLines(traced).map((line) => note(line, "note fault")));
  if (!isWellFormed(target.opcodes[query.opcode]!.signature, query))
    items.push(note("no real instruction has these operands"));
  return items;
}

/** The query's text, with N in place of the sizes that vary. */
function patternOf({ target }: PageSubtarget, query: Query, operand: number): string {
  const [before, after] = [3, 5000].map((bits) =>
    formatQuery(target, withSize(query, operand, bits)).split(/(\d+)/),
  );
  return before!
    .map((part, index) => (part === after![index] ? part : before![index - 1] === "," ? "aligned" : "N"))
    .join("");
}

/** The number that varies over a list of ranges: an operand's size, or the value of an immediate. */
interface Varied {
  readonly operand: number;
  readonly current: number;
  readonly title: Child[];
  queryWith(value: number): Query;
}

function runsOf(
  subtarget: PageSubtarget,
  spot: Spot,
  { operand, current, title, queryWith }: Varied,
  choose: Choose,
): Child[] {
  const runs = subtarget.stripOf(spot.query, operand).filter(({ rulings }) => rulings.some(Boolean));
  const here = runs.findLastIndex(({ least }) => least <= current);
  const first = Math.max(0, Math.min(here - MOST_RUNS / 2, runs.length - MOST_RUNS));
  const answerAt = (value: number) => formatStep(subtarget.target.pointers, subtarget.ask(queryWith(value)));

  const runItem = (run: StripRun): HTMLElement => {
    const { least, most, rulings } = run;
    const only = rulings.length === 1 ? rulings[0] : undefined;
    const [low, high] = [answerAt(least), answerAt(most)];
    const answer = low === high ? low : `${low} … ${high.split(" ").at(-1)}`;
    return button(
      { class: "run", "aria-current": `${least <= current && current <= most}` },
      () => choose({ ...spot, query: queryWith(least > 0 ? least : Math.min(most, 0)) }),
      only ? badge(only.action) : variesBadge(),
      element("span", {}, rangeText(run)),
      element("span", {}, only ? answer : `${actionsText(run)}, by arithmetic`),
      element("cite", {}, only && placeOfRule(only.rule.origin)),
    );
  };
  if (runs.length === 0) return [];
  const shown = runs.slice(first, first + MOST_RUNS);
  return [
    element("h2", {}, ...title),
    element("div", { class: "runs" }, ...shown.map(runItem)),
    runs.length > shown.length &&
      element(
        "p",
        { class: "note" },
        `the nearest ${MOST_RUNS} of ${runs.length.toLocaleString("en")} ranges`,
      ),
  ];
}

export function sizesOf(subtarget: PageSubtarget, spot: Spot, choose: Choose): Child[] {
  const { query, operand } = spot;
  if (operand === undefined || !hasAnySize(typeAt(query, operand))) return [];
  const title = ["Every size N in ", element("code", {}, patternOf(subtarget, query, operand))];
  const queryWith = (bits: number) => withSize(query, operand, bits);
  return runsOf(
    subtarget,
    spot,
    { operand, current: sizeOf(typeAt(query, operand)), title, queryWith },
    choose,
  );
}

function valuesOf(subtarget: PageSubtarget, spot: Spot, operand: number, choose: Choose): Child[] {
  const current = spot.query.immediates?.[operand - IMMEDIATE_0];
  if (current === undefined) return [];
  const queryWith = (value: number) => withImmediate(spot.query, operand, value);
  return runsOf(
    subtarget,
    spot,
    { operand, current, title: [`With another ${nameOfOperand(operand)}`], queryWith },
    choose,
  );
}

/** Lists the answers when one other operand takes each candidate type in turn. */
function alternativesTo(subtarget: PageSubtarget, spot: Spot, operand: number, choose: Choose): Child[] {
  const { target, tried, ask } = subtarget;
  const { signature } = target.opcodes[spot.query.opcode]!;
  const queryFor = (type: Type) => withOperand(spot.query, operand, type);
  const possible = tried.filter((type) => isWellFormed(signature, queryFor(type)));
  const chip = (type: Type) =>
    button(
      {
        title: caseText(subtarget, queryFor(type)),
        "aria-current": `${type === typeAt(spot.query, operand)}`,
      },
      () => choose({ ...spot, query: queryFor(type) }),
      formatType(target.pointers, type),
    );
  const typesWith = (action: Action) => possible.filter((type) => actionOf(ask(queryFor(type))) === action);
  const groups = LOOKS.map(({ action, name }) => ({ action, name, types: typesWith(action) }))
    .filter(({ types }) => types.length > 0)
    .map(({ action, name, types }) =>
      element(
        "p",
        { class: "partners" },
        badge(action),
        element("span", {}, name),
        element("span", {}, ...types.map(chip)),
      ),
    );
  return possible.length > 1 ? [element("h2", {}, `With another ${nameOfOperand(operand)}`), ...groups] : [];
}

export const partnersOf = (subtarget: PageSubtarget, spot: Spot, choose: Choose): Child[] => [
  ...immediatesRead(subtarget.target.opcodes[spot.query.opcode]!).flatMap((each) =>
    valuesOf(subtarget, spot, each, choose),
  ),
  ...operandsIn(spot.query)
    .filter((other) => other !== spot.operand)
    .flatMap((other) => alternativesTo(subtarget, spot, other, choose)),
];
