// Compares the keys of two targets that change no answer and that only `check` reads: `assume`, `allow`,
// `mustHandle`, `wellFormed` and the step facts.
import { all, any, type Expr, FALSE, not, TRUE } from "../../core/expr.js";
import type { Allowance, OpcodeRules, Target } from "../../core/model.js";
import { isCarriedOut } from "../../core/step-tree.js";
import { answerKey } from "../queries/rule-regions.js";
import type { Space, Spaces } from "../queries/space.js";
import type { DeclarationChange } from "./declarations.js";

/** Conditions that the solver cannot quickly prove equal count as different. */
const areEquivalent = (spaces: readonly Space[], a: Expr, b: Expr): boolean =>
  a === b || spaces.every((space) => space.isEmpty(any([all([a, not(b)]), all([not(a), b])])));

function allowTheSame(spaces: readonly Space[], a: readonly Allowance[], b: readonly Allowance[]): boolean {
  const allowedBy = (allowances: readonly Allowance[], code: string) =>
    any(allowances.filter((each) => each.code === code).map(({ where }) => where));
  return [...a, ...b].every(({ code }) => areEquivalent(spaces, allowedBy(a, code), allowedBy(b, code)));
}

const allowancesOf = ({ entry }: OpcodeRules): Allowance[] =>
  entry ? [entry, ...entry.written].flatMap(({ allow }) => allow) : [];

/** The opcode's step facts as text, keyed by the step that they describe. */
function stepFactsOf({ opcodes, steps }: Target, opcode: number): Map<string, string> {
  const withoutIdentity = (key: string, value: unknown) => {
    if (key === "opcode") return opcodes[value as number]!.signature.name;
    return key === "reason" ? undefined : ((value as Partial<Expr> | undefined)?.id ?? value);
  };
  const facts = new Map<string, Set<string>>();
  if (!steps) return new Map();
  facts.set("", new Set([`${steps.isArtifact(opcode)} ${steps.wellFormed(opcode).id}`]));
  for (const rule of opcodes[opcode]!.rules.filter(({ action }) => isCarriedOut(action))) {
    const text = JSON.stringify(steps.factsOf(opcode, rule), withoutIdentity);
    facts.set(answerKey(rule), (facts.get(answerKey(rule)) ?? new Set()).add(text));
  }
  return new Map([...facts].map(([step, texts]) => [step, [...texts].sort().join()]));
}

function haveSameStepFacts(before: Target, a: number, after: Target, b: number): boolean {
  if (!before.steps?.hasOwnFacts?.(a) && !after.steps?.hasOwnFacts?.(b)) return true;
  const others = stepFactsOf(after, b);
  return [...stepFactsOf(before, a)].every(([step, text]) => (others.get(step) ?? text) === text);
}

export function changedCheckKeys(before: Target, after: Target, spaces: Spaces): DeclarationChange[] {
  const changes: DeclarationChange[] = [];
  if (!areEquivalent([spaces.of(1, false)], before.assume ?? TRUE, after.assume ?? TRUE))
    changes.push({ text: '"assume" differs' });
  if (!allowTheSame([spaces.of(3, true, 2)], before.allow, after.allow))
    changes.push({ text: 'the top-level "allow" differs' });

  const numbers = new Map(after.opcodes.map(({ signature }, number) => [signature.name, number]));
  before.opcodes.forEach((a, number) => {
    const opcode = a.signature.name;
    const other = numbers.get(opcode);
    if (other === undefined) return;
    const b = after.opcodes[other]!;
    const own = spaces.ofOpcode([a, b]);
    const promiseOf = ({ entry }: OpcodeRules) => entry?.mustHandle?.condition ?? FALSE;
    const isSame = {
      '"mustHandle"': areEquivalent(own, promiseOf(a), promiseOf(b)),
      '"wellFormed"': areEquivalent(own, a.signature.wellFormed, b.signature.wellFormed),
      '"allow"': allowTheSame(own, allowancesOf(a), allowancesOf(b)),
      "step facts": haveSameStepFacts(before, number, after, other),
    };
    const changed = Object.entries(isSame).flatMap(([key, same]) => (same ? [] : key));
    if (changed.length > 0) changes.push({ text: `${opcode} differs in its ${changed.join(", ")}`, opcode });
  });
  return changes;
}
