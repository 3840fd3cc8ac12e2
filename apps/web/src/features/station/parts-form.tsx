import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { Field } from '../../ui/field.tsx';
import { Select } from '../../ui/input.tsx';
import { CountForm } from './count-form.tsx';
import { type List, paintedSkids, reportableLots } from './lists.ts';
import { type Report, spread } from './reports.ts';
import { useLotWords } from './use-lot-words.ts';

interface PartsFormProps {
  formId: string;
  kind: 'SCRAPPED' | 'MISSING';
  lists: readonly List[];
  position: number;
  onReport: (report: Report) => void;
}

/** Reports scrap or missing parts. As it opens, it says one part of the last skid loaded. */
export function PartsForm({ formId, kind, lists, position, onReport }: PartsFormProps): ReactElement {
  const t = useTranslations('station');
  const words = useLotWords();
  const lots = reportableLots(lists, position);
  const [chosen, setChosen] = useState({ lot: 0, skid: 0 });
  const { list, lot, span } = lots[chosen.lot];
  const skids = paintedSkids(lot, span);
  const reach = skids.slice(chosen.skid);

  function report(parts: number, note: string | null): void {
    const shared = { kind, releaseId: list.id, category: lot.category?.name ?? '', note };
    for (const { skid, parts: count } of spread(parts, reach) ?? []) {
      onReport({ ...shared, skid, count, position: list.startsAt + skid });
    }
  }

  return (
    <CountForm
      formId={formId}
      countLabel={t('parts')}
      countHint={t('report.spread', { load: reach[0].load })}
      most={reach.reduce((sum, { load }) => sum + load, 0)}
      onReport={report}
    >
      <Field label={t('lot')} hint={t('report.loadedOnly')}>
        <Select
          value={chosen.lot}
          onChange={({ target }) => setChosen({ lot: Number(target.value), skid: 0 })}
        >
          {[...new Set(lots.map((each) => each.list))].map((group) => (
            <optgroup key={group.id} label={words.list(group)}>
              {lots.map(
                (each, index) =>
                  each.list === group && (
                    <option key={each.lot.start} value={index}>
                      {`${words.part(each.lot)} · ${words.place(each.lot, each.span)}`}
                    </option>
                  ),
              )}
            </optgroup>
          ))}
        </Select>
      </Field>
      <Field label={t('skid')}>
        <Select
          value={chosen.skid}
          onChange={({ target }) => setChosen({ ...chosen, skid: Number(target.value) })}
        >
          {skids.map(({ skid }, index) => (
            <option key={skid} value={index}>
              {words.place(lot, { start: skid, skids: 1 })}
            </option>
          ))}
        </Select>
      </Field>
    </CountForm>
  );
}
