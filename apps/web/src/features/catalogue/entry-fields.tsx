import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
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
      header: t('aliases'),
      cell: ({ aliases }) => (
        <span className="wrap-anywhere line-clamp-1 text-muted">{aliases.join(' · ')}</span>
      ),
    },
  ];
}
