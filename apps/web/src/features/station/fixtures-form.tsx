import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { useLabels } from '../../i18n/use-labels.ts';
import { Field } from '../../ui/field.tsx';
import { Select } from '../../ui/input.tsx';
import { CountForm } from './count-form.tsx';
import type { Report } from './reports.ts';

interface FixturesFormProps {
  formId: string;
  kind: 'FIXTURES_OUT' | 'FIXTURES_BACK';
  /** The likeliest first, each with the most that can be reported. */
  categories: readonly { name: string; localName: string; most: number }[];
  onReport: (report: Report) => void;
}

export function FixturesForm({ formId, kind, categories, onReport }: FixturesFormProps): ReactElement {
  const t = useTranslations('station');
  const labels = useLabels();
  const [chosen, setChosen] = useState(0);
  const { name: category, most } = categories[chosen];
  return (
    <CountForm
      formId={formId}
      countLabel={t('report.fixtures')}
      countHint={kind === 'FIXTURES_BACK' ? t('report.outNow', { fixtures: most }) : t('report.outHint')}
      most={most}
      onReport={(count, note) => onReport({ kind, category, count, note, position: null })}
    >
      <Field label={labels.category}>
        <Select value={chosen} onChange={({ target }) => setChosen(Number(target.value))}>
          {categories.map(({ name, localName }, index) => (
            <option key={name} value={index}>
              {localName}
            </option>
          ))}
        </Select>
      </Field>
    </CountForm>
  );
}
