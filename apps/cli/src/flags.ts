import { InputError, type Settings } from '@paintloop/model';
import { InvalidArgumentError, Option } from 'commander';

export function toNumber(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

export function toNumbers(text: string): number[] {
  return text.split(',').map(toNumber);
}

export function toDate(text: string): Date {
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  // Date.parse would take 30 February for a day in March.
  if (!day || Number.isNaN(Date.parse(text)) || !new Date(day).toJSON()?.startsWith(day)) {
    throw new InvalidArgumentError('It must be a date, such as 2030-01-31.');
  }
  return new Date(text);
}

export function weightsOption(): Option {
  return new Option(
    '--weights <w1,w2,w3>',
    "the paper algorithm's weights for colour changes, colour rules and category rules",
  ).argParser((text): Settings['weights'] => {
    const weights = toNumbers(text);
    if (weights.length !== 3) throw new InvalidArgumentError('Give three numbers, such as 0.2,0.4,0.4.');
    return { changeover: weights[0], colourRules: weights[1], categoryRules: weights[2] };
  });
}

const FLAG_OF_SETTING: Record<string, string> = {
  timeLimitSeconds: 'time-limit',
  algorithms: 'algorithm',
  populations: 'population',
};

/** Parses settings that came from flags, so that a fault names the flag that the user typed. */
export function parseFlags<Parsed>(parse: (input: unknown) => Parsed, settings: object): Parsed {
  try {
    return parse(settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.faults.map((fault) => {
        const [setting] = fault.path.split(/\W/);
        return { ...fault, path: `--${FLAG_OF_SETTING[setting] ?? setting}` };
      }),
    );
  }
}
