// Computes the legality matrix.
//
// An opcode's answer depends on several operands, but a table has only two dimensions. So an opcode gets a row for each
// operand, and each cell shows one real query in which that operand has the column's type. Every well-formed
// combination of candidate types is queried, and a cell shows the combination with the best answer.
import {
  Action,
  actionOf,
  isFloat,
  isScalar,
  type Memory,
  Ordering,
  type Step,
  type Type,
} from "legalgen/runtime";
import { bitOf, fieldsRead } from "../core/bounds.js";
import { all, type Expr, MEMORY } from "../core/expr.js";
import { evaluatorFor } from "../core/interpreter.js";
import type { OpcodeRules, Target } from "../core/model.js";
import type { Query } from "../core/query.js";
import { conjunctsOf, isWellFormed, naturalAccess, tuplesOf } from "../core/well-formed.js";
import { badnessOf, changesAnother } from "./actions.js";
import { accessedOperand, immediateChoicesOf, operandsIn, typeAt } from "./operands.js";
import type { Sheet } from "./sheet.js";

export type Ask = (query: Query) => Step;

export interface MatrixCell {
  readonly query: Query;
  readonly step: Step;
}

export interface MatrixRow {
  /** Undefined if the opcode has no types, in which case the row has a single cell. */
  readonly operand: number | undefined;
  /** One cell for each column. Undefined where no well-formed query has the column's type. */
  readonly cells: readonly (MatrixCell | undefined)[];
  /**
   * The query whose operand is varied along the row's strip of sizes. Undefined if the operand is never an `sN` or
   * `iN`.
   */
  readonly sized: Query | undefined;
}

/** Above this many queries for one opcode, only the first well-formed memory access is tried, and fewer immediates. */
const MOST_QUERIES = 300_000;
const ORDERINGS_TRIED = [Ordering.NotAtomic, Ordering.Monotonic, Ordering.SequentiallyConsistent];

export const hasAnySize = (type: Type): boolean => isScalar(type) && !isFloat(type);

const readsAccessedType = ({ rules }: OpcodeRules) =>
  rules.some(({ condition }) => fieldsRead(condition) & (bitOf(MEMORY, "bits") | bitOf(MEMORY, "size")));

/** The naturally aligned accesses that meet the condition `fits`, keyed by the accessed type. */
function accessesThatFit(
  fits: Expr,
  types: readonly Type[],
  tried: readonly Type[],
  ordering: Ordering,
): Map<Type, Memory> {
  const accesses = tried.map((type) => [type, naturalAccess(type, ordering)] as const);
  return new Map(accesses.filter(([, memory]) => evaluatorFor({ opcode: 0, types, memory })(fits)));
}

/** The well-formed queries of an opcode over the candidate types, without their immediates. */
function queriesOf(target: Target, opcode: number, tried: readonly Type[]): Query[] {
  const opcodeRules = target.opcodes[opcode]!;
  const { signature, rules } = opcodeRules;
  const tuples = tuplesOf(signature, tried);
  const needsMemory =
    signature.memory === "required" ||
    (signature.memory === "optional" && rules.some(({ origin }) => origin.mentions & (1 << MEMORY)));
  if (!needsMemory) return tuples.map((types) => ({ opcode, types }));

  const triesAll = readsAccessedType(opcodeRules) && tuples.length * tried.length <= MOST_QUERIES;
  const fits = all(conjunctsOf(signature.wellFormed).filter(({ operands }) => operands >> MEMORY === 1));
  for (const ordering of ORDERINGS_TRIED) {
    // The valid accesses seldom depend on the address's type, so tuples that differ only in that type share one result.
    const known = new Map<string, Map<Type, Memory>>();
    const queries = tuples.flatMap((types) => {
      const key = `${types.filter((_, operand) => fits.operands & (1 << operand))}`;
      if (!known.has(key)) known.set(key, accessesThatFit(fits, types, tried, ordering));
      const accesses = [...new Set([...types, ...tried])].flatMap((type) => known.get(key)!.get(type) ?? []);
      return accesses.slice(0, triesAll ? undefined : 1).map((memory) => ({ opcode, types, memory }));
    });
    if (queries.length > 0) return queries;
  }
  return [];
}

/** Statistics over all columns for one choice of types for the other operands. */
interface Partners {
  leastBadness: number;
  legalCount: number;
  /** The number of scalar columns in which this choice gets the action that the cell shows. */
  agreements: number;
}

function rowOf(answers: readonly MatrixCell[], operand: number, columns: readonly Type[]): MatrixRow {
  const byKey = new Map<string, Partners>();
  const candidates = answers.map((cell) => {
    const { query, step } = cell;
    const whole = operand === MEMORY ? -1 : accessedOperand(query);
    const access = operand === MEMORY || whole === operand ? 0 : query.memory;
    const key = `${query.types.toSpliced(operand, 1)} ${access}`;
    const partners = byKey.get(key) ?? { leastBadness: Infinity, legalCount: 0, agreements: 0 };
    byKey.set(key, partners);
    partners.leastBadness = Math.min(partners.leastBadness, badnessOf(actionOf(step)));
    partners.legalCount += +(actionOf(step) === Action.Legal);
    // A cell is about the whole value, so an extending load or a truncating store ranks below a full-width access.
    return { cell, partners, isPartial: operand !== MEMORY && !!query.memory && whole < 0 };
  });

  type Candidate = (typeof candidates)[number];
  const compare = (a: Candidate, b: Candidate) =>
    +a.isPartial - +b.isPartial ||
    a.partners.leastBadness - b.partners.leastBadness ||
    +changesAnother(a.cell.step, operand) - +changesAnother(b.cell.step, operand) ||
    badnessOf(actionOf(a.cell.step)) - badnessOf(actionOf(b.cell.step)) ||
    b.partners.legalCount - a.partners.legalCount;
  const best = new Map<Type, Candidate>();
  for (const candidate of candidates) {
    const type = typeAt(candidate.cell.query, operand);
    if (!best.has(type) || compare(candidate, best.get(type)!) < 0) best.set(type, candidate);
  }

  // A strip keeps the other operands fixed, so choose the types for them that agree with the most cells in the row.
  const scalars = candidates.filter(({ cell }) => hasAnySize(typeAt(cell.query, operand)));
  for (const { cell, partners } of scalars) {
    const shown = best.get(typeAt(cell.query, operand))!.cell;
    partners.agreements += +(actionOf(cell.step) === actionOf(shown.step));
  }
  const [sized] = scalars.sort(
    (a, b) =>
      +a.isPartial - +b.isPartial ||
      a.partners.leastBadness - b.partners.leastBadness ||
      b.partners.agreements - a.partners.agreements ||
      compare(a, b),
  );
  return { operand, cells: columns.map((type) => best.get(type)?.cell), sized: sized?.cell.query };
}

export function rowsOf({ target, columns, tried }: Sheet, opcode: number, ask: Ask): MatrixRow[] {
  const opcodeRules = target.opcodes[opcode]!;
  const bareQueries = queriesOf(target, opcode, tried);
  const choicesOf = immediateChoicesOf(opcodeRules, MOST_QUERIES / bareQueries.length);
  const answers = bareQueries.flatMap((bare) =>
    choicesOf(bare)
      .filter((query) => !query.immediates || isWellFormed(opcodeRules.signature, query))
      .map((query) => ({ query, step: ask(query) }))
      .sort((a, b) => badnessOf(actionOf(a.step)) - badnessOf(actionOf(b.step)))
      .slice(0, 1),
  );
  const operands = Array.from({ length: opcodeRules.signature.typeCount }, (_, operand) => operand);
  if (answers[0] && operandsIn(answers[0].query).includes(MEMORY) && readsAccessedType(opcodeRules))
    operands.push(MEMORY);
  if (operands.length === 0) return [{ operand: undefined, cells: [answers[0]], sized: undefined }];
  return operands.map((operand) => rowOf(answers, operand, columns));
}
