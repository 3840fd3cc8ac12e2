import type { Status } from '@paintloop/model';
import type { Tone } from '../../ui/tone.ts';

export const STATUS_TONES: Record<Status, Tone> = {
  optimal: 'success',
  feasible: 'info',
  infeasible: 'danger',
  unknown: 'warning',
};
