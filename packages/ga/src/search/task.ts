/**
 * Long work, written as a generator that yields wherever it may be paused or given up. The solver
 * lets a cancel arrive between yields; a thread just runs it to the end.
 */
export type Task<Outcome = void> = Generator<void, Outcome, void>;

export function complete<Outcome>(task: Task<Outcome>): Outcome {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** When tasks must pause and stop. The search is one, and `Search.scheduler` gives variants of it. */
export interface Scheduler {
  isInterrupted(): boolean;
  isDueToPause(): boolean;
  pause(): Promise<void>;
}

/** The one way to drive a task: to its outcome, or to undefined as soon as it is interrupted or `isDone`. */
export async function run<Outcome>(
  task: Task<Outcome>,
  scheduler: Scheduler,
  isDone?: () => boolean,
): Promise<Outcome | undefined> {
  while (!isDone?.() && !scheduler.isInterrupted()) {
    const step = task.next();
    if (step.done) return step.value;
    if (scheduler.isDueToPause()) await scheduler.pause();
  }
  // Lets the task hand over what it has so far, from a `finally`.
  task.return(undefined as never);
  return undefined;
}

/** `run`, but the first step is taken even after an interruption, so a task that never yields is done whole. */
export async function runEagerly<Outcome>(
  task: Task<Outcome>,
  scheduler: Scheduler,
): Promise<Outcome | undefined> {
  const first = task.next();
  if (first.done) return first.value;
  if (scheduler.isDueToPause()) await scheduler.pause();
  return run(task, scheduler);
}

/** The rows of a table that are filled between two yields. */
const ROWS_PER_STEP = 128;

/** Yields ahead of work on a huge table. An everyday order has none, and so is always set up whole. */
export function* beforeRows(rows: number): Task {
  if (rows > ROWS_PER_STEP) yield;
}

/** Calls `fill` for each row of a table that may be huge. */
export function* byRows(rows: number, fill: (row: number) => void): Task {
  for (let row = 0; row < rows; row++) {
    if (row % ROWS_PER_STEP === 0) yield* beforeRows(rows);
    fill(row);
  }
}
