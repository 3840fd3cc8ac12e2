export interface BenchOptions {
  /** Fewer seeds and shorter limits: shows that the suite works, and gives no figures to quote. */
  quick: boolean;
  /** The folder that holds `tsplib/` and `roadef/`, which may not be redistributed. */
  dataDir?: string;
  /** The folder that holds `lot-sizing.jsonl`, `planted.jsonl` and `renault-days.jsonl`. */
  casesDir?: string;
  /** In the suites `plans`, `days` and `beside`, a pattern that selects the rows to run by their names. */
  only?: string;
  /** A module whose `check(problem, result)` returns `{ faults }`: a second judge of each result. */
  checker?: string;
  /** A built copy of another commit, for the suite `beside`. */
  besideDir?: string;
}

export interface Table {
  title: string;
  /** What was measured and how, in a sentence or two. */
  method: string;
  columns: string[];
  rows: (string | number)[][];
}

export type Suite = (options: BenchOptions) => Promise<Table[]>;
