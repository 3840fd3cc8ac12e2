import { type Message, message, type Wording } from './message.ts';

/** One thing wrong with a user's input. */
export interface Fault extends Message {
  /** Where it is, such as `items[3].skids`; empty when it concerns the input as a whole. */
  path: string;
}

export function fault(path: string, code: string, wording: Wording): Fault {
  return { path, ...message(code, wording) };
}

const FAULTS_IN_MESSAGE = 20;

/** Input that the user can mend. Any other error is a defect or an outage. */
export class InputError<F extends Fault = Fault> extends Error {
  override readonly name = 'InputError';
  readonly faults: readonly F[];

  constructor(faults: readonly F[]) {
    const lines = faults
      .slice(0, FAULTS_IN_MESSAGE)
      .map(({ path, message: text }) => (path ? `${path}: ${text}` : text));
    if (faults.length > lines.length) lines.push(`… and ${faults.length - lines.length} more.`);
    super(lines.join('\n'));
    this.faults = faults;
  }
}
