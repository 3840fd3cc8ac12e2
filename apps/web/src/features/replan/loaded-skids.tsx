import { type Block, countSkids, LIMITS, type Problem, timetableOf } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Field } from '../../ui/field.tsx';
import { NumberInput } from '../../ui/input.tsx';
import { SequencePicture } from '../results/sequence-picture.tsx';
import { usePlaceName } from '../results/use-place-name.ts';
import type { OrderChange } from './order-change.ts';

interface LoadedSkidsProps {
  problem: Problem;
  sequence: readonly Block[];
  change: OrderChange;
  onChange: (fields: Partial<OrderChange>) => void;
}

export function LoadedSkids({ problem, sequence, change, onChange }: LoadedSkidsProps): ReactElement {
  const t = useTranslations('replan.loaded');
  const placeName = usePlaceName(problem.kind === 'plan' ? problem.line.skidsPerLap : undefined);
  const format = useFormat();
  const timetable = timetableOf(problem);
  const skids = countSkids(sequence);
  const loaded = Math.max(0, Math.min(Math.floor(change.loadedSkids ?? 0), skids));
  return (
    <SequencePicture
      title={t('title')}
      description={t('hint')}
      problem={problem}
      sequence={sequence}
      ringAs="strip"
      loaded={loaded}
      onPick={(position) => onChange({ loadedSkids: position + 1 })}
    >
      <div className="flex flex-wrap gap-4">
        <Field
          label={t('label')}
          hint={
            <>
              {loaded > 0 ? t('upTo', { place: placeName(loaded - 1) }) : t('none')}
              {timetable && (
                <span className="block">
                  {t('nextAt', { time: format.moment(timetable.loadedAt(loaded)) })}
                </span>
              )}
            </>
          }
          className="w-64"
        >
          <NumberInput
            min={0}
            max={skids}
            value={change.loadedSkids}
            onChange={(loadedSkids) => onChange({ loadedSkids })}
          />
        </Field>
        {problem.kind === 'plan' && (
          <Field label={t('laps')} className="w-32">
            <NumberInput
              min={1}
              max={LIMITS.skids}
              value={change.laps}
              onChange={(laps) => onChange({ laps })}
            />
          </Field>
        )}
      </div>
    </SequencePicture>
  );
}
