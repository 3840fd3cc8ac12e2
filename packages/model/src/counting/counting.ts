import type { Backlog, OpenItem } from '../backlog/backlog.ts';
import type { ListFault } from '../from-line/judge-list.ts';
import type { Message, Wording } from '../message.ts';
import type { CompiledProblem, RuleTables } from '../rules/compile.ts';
import type { RuleSubject } from '../rules/rule-type.ts';
import type { Block, LoadedBlock } from '../schema/block.ts';
import type { PlanProblem, Problem } from '../schema/problem.ts';

/** What counting skids shows of one primitive, with no search. Finding nothing proves nothing. */
export interface Counting {
  impossibilities(tally: Tally): Iterable<Finding>;
  /** @param due in order of deadline, not yet past it, and with fixtures to hang on */
  overloads(
    problem: PlanProblem,
    compiled: CompiledProblem,
    backlog: Backlog,
    due: OpenItem[],
  ): RuleOverload[];
  /** What an order inherits from the skids loaded ahead of it. */
  warnings?(compiled: CompiledProblem): Iterable<InheritedWarning>;
  /** What open demand holds too little of for a line that goes on. */
  notices?(problem: Problem): Message[];
  /** What `rest` may do by itself, but not behind a line's past. Positions are in `rest`. */
  cautions?(problem: Problem, past: readonly LoadedBlock[], rest: readonly Block[]): Caution[];
}

/** Why no sequence keeps some rules, by counting alone. */
export interface Impossibility {
  /** In rising order. They cannot hold together; of two, one may be impossible by itself for another reason. */
  rules: number[];
  subject: RuleSubject;
  /** The value, if it is about just one. */
  name?: string;
  /** A whole sentence. */
  why: Wording;
}

export type Finding = Omit<Impossibility, 'subject'>;

/** An order as the rules on one subject count it. */
export interface Tally {
  ring: boolean;
  tables: RuleTables;
  /** By value, frozen ones included. */
  skids: number[];
  length: number;
  /** The value of each frozen skid. */
  frozen: number[];
}

/** Items of a plan that some rules keep from being painted in full. */
export interface RuleOverload {
  kind: 'rule';
  items: OpenItem[];
  last: OpenItem;
  /** In rising order. */
  rules: number[];
  subject: RuleSubject;
  /** Of those with one topic, the one that lacks most skids is enough of a warning. */
  topic: string;
  skidsLacking: number;
  /** Whether a later deadline or a longer plan would mend it. */
  isOfTime: boolean;
  /** A clause, given the words for the deadline of `last`. */
  why(by: Wording): Wording;
}

export interface InheritedWarning extends Message {
  subject: RuleSubject;
  name: string;
}

export interface Caution extends ListFault {
  /** What the skid does, as a clause, and what to do about it. */
  lead: Wording;
  remedy: Wording;
}
