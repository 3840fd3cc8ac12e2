import { z } from 'zod';
import type { Fault } from '../input-error.ts';
import type { Wording } from '../message.ts';
import { textSchema } from '../schema/fields.ts';
import type { Primitive } from './primitives.ts';
import type { Track } from './track.ts';

export const RULE_SUBJECTS = ['colour', 'category'] as const;
export type RuleSubject = (typeof RULE_SUBJECTS)[number];

/** What the schema of every rule begins with. */
export const ruleHead = { name: textSchema.optional(), on: z.enum(RULE_SUBJECTS) };

/** The columns that hold a rule's fields in a sheet, in order. */
export const RULE_COLUMNS = ['from', 'to', 'value'] as const;
export type RuleColumn = (typeof RULE_COLUMNS)[number];

interface Field<Key> {
  key: Key;
  /** In the rule editor. */
  label: Wording;
  /** Where a sheet has it. Two counts in one column are a ratio: "1 in 4". */
  column: RuleColumn;
  /** The editor asks for it first, since the rule's sentence begins with it. */
  leads?: boolean;
}

/** Colours or categories, whichever the rule is on. Their order and repeats mean nothing. */
export interface NamesField<Key = string> extends Field<Key> {
  kind: 'names';
  /** A second column whose names a sheet's reader takes as well. */
  alsoIn?: RuleColumn;
  /** What it means to choose none. Without this, the editor and sheets ask for at least one. */
  whenEmpty?: Wording;
  /** With none chosen, the rule has no such key. */
  optional?: boolean;
}

/** A number of skids, at least 1. */
export interface CountField<Key = string> extends Field<Key> {
  kind: 'count';
  /** The largest that its schema accepts, if it has a limit. */
  largest?: number;
  /** Whether it asks for at least so many, where others allow at most so many. */
  isMinimum?: boolean;
}

export type RuleField<Key = string> = NamesField<Key> | CountField<Key>;

/** A place where a sequence breaks a rule. */
interface Breach {
  code: string;
  position: number;
  /** What is there, as a clause: "Red runs for 12 skids". */
  what: Wording;
}

/** The check of a rule that concerns two neighbours and nothing else. */
interface StepCheck<R> {
  /**
   * Whether `to` may not directly follow `from`. `from` is undefined when nothing is ahead: at the
   * start of an open line and, for categories, after a primer or empty skid.
   */
  forbids(rule: R, from: string | undefined, to: string): boolean;
  /** Rules that forbid every step that `rule` does, but for this one. Some may be left with an empty list. */
  allowing(rule: R, from: string, to: string): R[];
}

/** The check of any other rule. It reads the rule itself, so that a fault in compiling shows. */
interface TrackCheck<R> {
  breaches(rule: R, track: Track): Iterable<Breach>;
}

/** All that Paintloop knows of a type of rule. Its names, their respelling and its identity follow from `fields`. */
export interface RuleType<R, Key = keyof R> {
  /** Its one name in the editor, in sheets and in messages. Exported sheets hold it, so it must stay readable. */
  label: Wording;
  /** Other names that plants' own sheets give it. */
  aliases?: readonly string[];
  /** What the sentence leaves unsaid, for the editor. */
  hint: Wording;
  /** In the order of its schema. */
  fields: readonly RuleField<Key>[];
  /** Without a full stop. `anyOf` words a list of names. */
  sentence(rule: R, anyOf: (names: readonly string[]) => Wording): Wording;
  /** Why a rule allows everything, when its numbers look like a slip. A sentence. */
  whyIdle?(rule: R): Wording | undefined;
  /** Refuses so many rules of this type on a line of so many skids, if checking them would take too long. */
  limitFault?(rules: number, skids: number): Fault | undefined;
  check: StepCheck<R> | TrackCheck<R>;
  primitives(rule: R): Primitive[];
}
