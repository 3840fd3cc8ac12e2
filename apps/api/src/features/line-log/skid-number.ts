import type { Release } from '../../platform/database/generated/client.ts';

/** The station's running number, in a release's list, for the skid at a position of the line. */
export function numberAt(
  { startsAt, firstNumber }: Pick<Release, 'startsAt' | 'firstNumber'>,
  position: number,
): number {
  return position - startsAt + firstNumber;
}
