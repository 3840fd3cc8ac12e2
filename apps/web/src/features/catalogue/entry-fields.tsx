import { LOCAL_NAMES, otherSpellings } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useLabels } from '../../i18n/use-labels.ts';
import type { Column } from '../../ui/data-table.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, Textarea } from '../../ui/input.tsx';
import type { Entry, NameFields } from './entry-names.ts';

interface EntryFieldsProps {
  value: NameFields;
  onChange: (fields: Partial<NameFields>) => void;
  errorOf: (field: keyof NameFields) => string | undefined;
}

export function EntryFields({ value, onChange, errorOf }: EntryFieldsProps): ReactElement {
  const t = useTranslations();
  const labels = useLabels();
  return (
    <>
      <div className="grid grid-cols-[2fr_1fr] gap-3">
        <Field label={t('common.name')} error={errorOf('name')}>
          <Input required value={value.name} onChange={({ target }) => onChange({ name: target.value })} />
        </Field>
        <Field label={t('catalogue.code')} error={errorOf('code')}>
          <Input
            placeholder={t('common.optional')}
            value={value.code}
            onChange={({ target }) => onChange({ code: target.value })}
          />
        </Field>
      </div>
      <div className="grid grid-cols-2 gap-x-3 gap-y-1.5">
        {LOCAL_NAMES.map((field) => (
          <Field key={field} label={labels[field]} error={errorOf(field)}>
            <Input
              placeholder={value.name}
              value={value[field]}
              onChange={({ target }) => onChange({ [field]: target.value })}
            />
          </Field>
        ))}
        <p className="col-span-2 text-muted text-xs">{t('catalogue.localNamesHint')}</p>
      </div>
      <Field label={t('catalogue.aliases')} hint={t('catalogue.aliasesHint')} error={errorOf('aliases')}>
        <Textarea value={value.aliases} onChange={({ target }) => onChange({ aliases: target.value })} />
      </Field>
    </>
  );
}

/** The columns that follow an entry's name. */
export function useEntryColumns(): Column<Entry>[] {
  const t = useTranslations('catalogue');
  return [
    {
      id: 'code',
      header: t('code'),
      sortBy: ({ code }) => code,
      cell: ({ code }) => code,
      className: 'tabular-nums',
    },
    {
      id: 'aliases',
      header: t('otherNames'),
      cell: (entry) => {
        const others = new Set(
          otherSpellings({ ...entry, code: null }).filter((text) => text !== entry.name),
        );
        return <span className="wrap-anywhere line-clamp-1 text-muted">{[...others].join(' · ')}</span>;
      },
    },
  ];
}
