import type { Message, Result, StudyReport } from '@paintloop/model';
import type { Snapshot } from '../../runs/queue/stored-input.ts';
import type { PartColumns } from '../../runs/result-columns.ts';

export interface ThreadLimits {
  maxThreads: number;
  solverMemoryMb: number;
  /** For work with no time limit of its own: a study, or a solve limited by generations. */
  maxSeconds: number;
}

export type ToThread = { type: 'start'; input: string } | { type: 'cancel' };

export interface Answer {
  result: Result | StudyReport;
  parts?: PartColumns;
  snapshot: Snapshot | undefined;
  wasCancelled: boolean;
}

export type FromThread =
  | { type: 'progress'; snapshot: Snapshot }
  /** By when the solver should have ended by itself. */
  | { type: 'deadline'; inMs: number }
  | { type: 'answered'; answer: Answer; memoryMb: number }
  /** The solver cannot take this input, and would say so again. */
  | { type: 'refused'; reason: Message };

/** The exit code of a thread that found itself past its memory cap. */
export const OUT_OF_MEMORY = 12;
