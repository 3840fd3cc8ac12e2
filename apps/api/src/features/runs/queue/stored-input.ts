import type { Block, Problem, Progress, Settings, StudyReport, StudySettings } from '@paintloop/model';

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
