import type {
  Block,
  Message,
  Problem,
  Progress,
  Result,
  Settings,
  StudyReport,
  StudySettings,
} from '@paintloop/model';

export type HistoryPoint = Omit<Progress, 'sequence'>;

/** Where a run stands: what is saved for viewers, and for the next attempt. */
export interface Snapshot {
  progress: Progress | StudyReport;
  history: HistoryPoint[];
}

export interface SolveInput {
  kind: 'SOLVE';
  problem: Problem;
  settings: Settings;
  startFrom: Block[] | null;
  /** Saved by an earlier attempt. */
  progress: Progress | null;
  history: HistoryPoint[];
}

export interface StudyInput {
  kind: 'STUDY';
  problem: Problem;
  settings: StudySettings;
  progress: StudyReport | null;
}

export type StoredInput = SolveInput | StudyInput;

export interface ThreadLimits {
  maxThreads: number;
  solverMemoryMb: number;
  /** For work with no time limit of its own: a study, or a solve limited by generations. */
  maxSeconds: number;
}

export type ToThread = { type: 'start'; input: string } | { type: 'cancel' };

export interface Answer {
  result: Result | StudyReport;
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
