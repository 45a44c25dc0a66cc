// What the checks work with: the opcodes to look at, and where to put what they find.

import type { Description } from "../core/description.js";
import { type Allowance, fullNameOf, type Query, type Target } from "../core/model.js";
import { formatQuery } from "../core/query-text.js";
import { couplingOf } from "../core/steps.js";
import { type Diagnostic, InputError } from "../support/diagnostic.js";
import { type Explanation, explain } from "./explain.js";
import { keyOf, meaningKey } from "./keys.js";
import { Spaces } from "./space.js";
import { Subject } from "./subject.js";
import { isSmaller } from "./variables.js";
import { type Vocabulary, vocabularyOf } from "./vocabulary.js";

export const STEPS_IN_FINDING = 1000;

export interface Finding extends Diagnostic {
  /** The smallest query that shows it, as a line of a case file. */
  readonly witness?: string;
  /** The subtarget of the witness. */
  readonly subtarget?: string | undefined;
  readonly chain?: Explanation;
}

/** That an opcode has no finding of this code in a subtarget, beyond those that are allowed. */
export interface Claim {
  readonly code: string;
  readonly opcode: string;
  readonly subtarget: string | undefined;
  /** `searched`: samples showed no fault, which proves nothing. */
  readonly status: "proved" | "searched" | "refuted";
}

export interface Progress {
  readonly code: string;
  readonly opcode: string;
  /** From 0 to 1. */
  readonly fraction: number;
}

export interface Check {
  readonly code: string;
  run(audit: Audit): void;
}

const allowancesKey = (allowances: readonly Allowance[]) =>
  allowances.map(({ code, where }) => code + where.id);

/** Opcodes with the same key get the same findings. */
function subjectKey(target: Target, opcode: number, vocabulary: Vocabulary): string {
  const { signature, rules, entry } = target.opcodes[opcode]!;
  return JSON.stringify([
    [vocabulary, couplingOf(signature), signature.memory, signature.wellFormed.id],
    [
      keyOf(entry!.position),
      entry!.mustHandle?.condition.id,
      entry!.written.map(({ position }) => keyOf(position!)),
    ],
    allowancesKey([...target.allow, ...entry!.allow]),
    meaningKey(rules),
    rules.map(({ origin }) => [origin.position?.offset, origin.mentions, allowancesKey(origin.allow)]),
  ]);
}

function subjectsOf(spaces: Spaces, targets: readonly Target[]): Subject[] {
  const own = targets.map(vocabularyOf);
  const hasKinds = own.some((vocabulary) => vocabulary.hasKinds);
  const subjects = new Map<string, Subject>();
  targets.forEach((target, index) => {
    const vocabulary = { ...own[index]!, hasKinds };
    target.opcodes.forEach((own, opcode) => {
      for (const space of own.entry ? spaces.ofOpcode([own]) : []) {
        const key = subjectKey(target, opcode, vocabulary) + space.operands;
        if (!subjects.has(key)) subjects.set(key, new Subject(target, opcode, vocabulary, space));
        subjects.get(key)!.standsFor.push({ target, opcode });
      }
    });
  });
  return [...subjects.values()];
}

function likelyTargetsOf({ targets, features, select }: Description): Target[] {
  const hasChoices = targets[0]!.subtarget === undefined && features.length > 0;
  const choices = hasChoices ? [features, ...features.map((feature) => [feature])] : [];
  const chosen = choices.flatMap((choice) => {
    try {
      return select({ features: choice });
    } catch (error) {
      // Some features do not go together.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return [...targets, ...chosen];
}

const BEST_FIRST: readonly Claim["status"][] = ["proved", "searched", "refuted"];

interface Filed {
  readonly diagnostic: Diagnostic;
  readonly shown: { readonly subject: Subject; readonly query: Query } | undefined;
  readonly subjects: readonly Subject[];
}

function listed(names: readonly string[]): string {
  const unique = [...new Set(names)];
  return unique.length > 6
    ? `${unique.slice(0, 5).join(", ")} and ${unique.length - 5} more`
    : unique.join(", ");
}

export class Audit {
  readonly spaces = new Spaces();
  readonly subjects: readonly Subject[];
  private readonly claimed = new Map<string, Claim>();
  private readonly filed = new Map<string, Filed>();

  constructor(
    readonly description: Description,
    /** The subtargets that were asked for. */
    readonly targets: readonly Target[],
    private readonly onSubject: (subject: Subject, fraction: number) => void,
  ) {
    this.subjects = subjectsOf(this.spaces, targets);
  }

  /** The subjects, with progress shown. */
  *eachSubject(subjects = this.subjects): Generator<Subject> {
    for (const [index, subject] of subjects.entries()) {
      this.onSubject(subject, index / subjects.length);
      yield subject;
    }
  }

  /** The subjects of every subtarget, also if only one was asked for. Without subtargets, also those of each feature. */
  allSubjects(): readonly Subject[] {
    const others = likelyTargetsOf(this.description).filter((target) => !this.targets.includes(target));
    return others.length > 0 ? subjectsOf(this.spaces, [...this.targets, ...others]) : this.subjects;
  }

  /** Of several claims about one opcode, the worst stands. */
  claim(code: string, { standsFor }: Subject, status: Claim["status"]): void {
    for (const { target, opcode } of standsFor.filter((each) => this.targets.includes(each.target))) {
      const { name } = target.opcodes[opcode]!.signature;
      const key = `${code} ${opcode} ${target.subtarget}`;
      if (BEST_FIRST.indexOf(status) >= BEST_FIRST.indexOf(this.claimed.get(key)?.status ?? "proved"))
        this.claimed.set(key, { code, opcode: name, subtarget: target.subtarget, status });
    }
  }

  get claims(): Claim[] {
    return [...this.claimed.values()];
  }

  /** A place has one finding of each code, with the smallest witness of all its opcodes and subtargets. */
  report(diagnostic: Diagnostic, subject?: Subject, query?: Query): void {
    const key = `${diagnostic.code} ${keyOf(diagnostic.position)}`;
    const earlier = this.filed.get(key);
    const shown = subject && query && { subject, query };
    const isBetter = !earlier || (query && earlier.shown && isSmaller(query, earlier.shown.query));
    const subjects = [...(earlier?.subjects ?? []), ...(subject ? [subject] : [])];
    this.filed.set(key, { ...(isBetter ? { diagnostic, shown } : earlier), subjects });
  }

  private extentOf(subjects: readonly Subject[]): string {
    const all = subjects.flatMap(({ standsFor }) => standsFor);
    const opcodes = all.map(({ target, opcode }) => target.opcodes[opcode]!.signature.name);
    const targets = new Set(all.map(({ target }) => fullNameOf(target)));
    const where = targets.size < this.description.targets.length ? ` in ${listed([...targets])}` : "";
    return all.length > 0 ? `${listed(opcodes)}${where}: ` : "";
  }

  get findings(): Finding[] {
    return [...this.filed.values()].map(({ diagnostic, shown, subjects }) => {
      const finding = { ...diagnostic, message: this.extentOf(subjects) + diagnostic.message };
      if (!shown) return finding;
      const { target } = shown.subject;
      const witness = formatQuery(target, shown.query);
      const chain = explain(target, shown.query, STEPS_IN_FINDING);
      return { ...finding, witness, subtarget: target.subtarget, chain };
    });
  }
}
