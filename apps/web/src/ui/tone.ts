import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';

export type Tone = 'neutral' | 'accent' | 'info' | 'success' | 'warning' | 'danger';

/** Each tone has a shape as well as a colour. */
export const TONES: Record<Tone, { text: string; fill: string; icon: LucideIcon }> = {
  neutral: { text: 'text-muted', fill: 'bg-sunken', icon: Info },
  accent: { text: 'text-accent', fill: 'bg-accent-soft', icon: Info },
  info: { text: 'text-info', fill: 'bg-info-soft', icon: Info },
  success: { text: 'text-success', fill: 'bg-success-soft', icon: CircleCheck },
  warning: { text: 'text-warning', fill: 'bg-warning-soft', icon: TriangleAlert },
  danger: { text: 'text-danger', fill: 'bg-danger-soft', icon: CircleAlert },
};
