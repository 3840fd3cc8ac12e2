import { type Locale, localise, type Message, message, type Wording } from './message.ts';

/** One thing wrong with a user's input. */
export interface Fault extends Message {
  /** Where it is, such as `items[3].skids`; empty when it concerns the input as a whole. */
  path: string;
}

export function fault(path: string, code: string, wording: Wording): Fault {
  return { path, ...message(code, wording) };
}

const FAULTS_IN_MESSAGE = 20;

/** A line for each of the first few. */
export function explainFaults(faults: readonly Fault[], locale: Locale): string {
  const lines = faults
    .slice(0, FAULTS_IN_MESSAGE)
    .map((fault) => (fault.path ? `${fault.path}: ` : '') + localise(fault, locale));
  const more = faults.length - lines.length;
  if (more > 0) lines.push({ en: `… and ${more} more.`, zh: `……另有 ${more} 处。` }[locale]);
  return lines.join('\n');
}

/** Input that the user can mend. Any other error is a defect or an outage. */
export class InputError<F extends Fault = Fault> extends Error {
  override readonly name = 'InputError';
  readonly faults: readonly F[];

  constructor(faults: readonly F[]) {
    super(explainFaults(faults, 'en'));
    this.faults = faults;
  }
}
