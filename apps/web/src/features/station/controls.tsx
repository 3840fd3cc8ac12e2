import {
  Check,
  CheckCheck,
  Ellipsis,
  type LucideIcon,
  PackageX,
  RotateCcw,
  Trash2,
  Undo2,
  Wrench,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Button } from '../../ui/button.tsx';
import { cn } from '../../ui/cn.ts';
import type { Incident } from './reports.ts';
import { useKeys } from './use-keys.ts';
import { useSingleTaps } from './use-single-taps.ts';

/** Undefined while it cannot be done. */
type Action = (() => void) | undefined;

export type Actions = Record<'undo' | 'skid' | 'lot' | 'other' | Incident['kind'], Action>;

const CONTROLS: Record<keyof Actions, { icon: LucideIcon; code: string; key: string }> = {
  SCRAPPED: { icon: Trash2, code: 'KeyS', key: 'S' },
  MISSING: { icon: PackageX, code: 'KeyM', key: 'M' },
  FIXTURES_OUT: { icon: Wrench, code: 'KeyF', key: 'F' },
  FIXTURES_BACK: { icon: RotateCcw, code: 'KeyB', key: 'B' },
  other: { icon: Ellipsis, code: 'KeyO', key: 'O' },
  undo: { icon: Undo2, code: 'ArrowLeft', key: '←' },
  skid: { icon: Check, code: 'ArrowRight', key: '→' },
  lot: { icon: CheckCheck, code: 'KeyL', key: 'L' },
};
const NAMES = Object.keys(CONTROLS) as (keyof Actions)[];

interface ControlsProps {
  actions: Actions;
  /** Whether Undo takes back a report, and not a confirmation. */
  undoesReport: boolean;
}

/** Every action at one touch or key, in places that never move. */
export function Controls({ actions, undoesReport }: ControlsProps): ReactElement {
  const t = useTranslations('station.controls');
  useKeys(Object.fromEntries(NAMES.map((name) => [CONTROLS[name].code, actions[name]])));
  useSingleTaps();

  function control(name: keyof Actions): ReactElement {
    const { icon, code, key } = CONTROLS[name];
    const isTakeBack = name === 'undo' && undoesReport;
    return (
      <Button
        key={name}
        icon={isTakeBack ? undefined : icon}
        variant={name === 'lot' ? 'primary' : 'secondary'}
        // Not `disabled`, which would take the focus away.
        aria-disabled={!actions[name]}
        aria-keyshortcuts={code.replace('Key', '')}
        onClick={actions[name]}
        className={cn(
          'h-full! min-w-0 touch-manipulation whitespace-normal! px-1! leading-tight',
          !actions[name] && 'opacity-50',
        )}
      >
        {t(isTakeBack ? 'undoReport' : name)}
        <kbd
          aria-hidden
          className="ml-1 rounded border border-current px-1 font-sans text-xs pointer-coarse:hidden max-md:hidden"
        >
          {key}
        </kbd>
      </Button>
    );
  }

  return (
    <div className="grid gap-2 xl:grid-cols-2 xl:gap-4">
      <div className="grid h-12 grid-cols-5 gap-1.5 sm:gap-2 sm:text-base xl:order-last xl:h-18 max-lg:[&_svg]:hidden xl:max-2xl:*:flex-col xl:max-2xl:[&_svg]:hidden">
        {NAMES.slice(0, 5).map(control)}
      </div>
      <div className="grid h-16 grid-cols-[2fr_3fr_3fr] gap-2 text-base sm:text-xl xl:h-18 sm:[&_svg]:size-6!">
        {NAMES.slice(5).map(control)}
      </div>
    </div>
  );
}
