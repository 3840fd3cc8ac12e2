import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Button } from '../../ui/button.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { Section } from './section.tsx';
import { useSheetFieldNames } from './sheet-fields.ts';
import type { Sheet } from './use-sheet.ts';

export const newNameFragment = graphql(`
  fragment NewName on NewName @_unmask {
    subject
    name
    suggestion
  }
`);

type NewName = ResultOf<typeof newNameFragment>;

export function readAs(sheet: Sheet, subject: NewName['subject'], from: string, to: string): void {
  sheet.answer({ renames: [...(sheet.source?.renames ?? []), { subject, from, to }] });
}

/** Names that the catalogue lacks, the likely misspellings first. */
export function NewNames({ names, sheet }: { names: readonly NewName[]; sheet: Sheet }): ReactNode {
  const t = useTranslations('imports');
  const fieldNames = useSheetFieldNames();
  if (names.length === 0) return null;
  const title = t('newNames', { count: names.length });
  return (
    <Section title={title}>
      <DataTable
        label={title}
        rows={names.toSorted((a, b) => Number(!a.suggestion) - Number(!b.suggestion))}
        rowKey={({ subject, name }) => subject + name}
        maxHeight={180}
        columns={[
          {
            id: 'name',
            header: t('name'),
            cell: ({ subject, name }) => (subject === 'COLOUR' ? <ColourName name={name} /> : name),
          },
          { id: 'subject', header: t('subject'), cell: ({ subject }) => fieldNames[subject] },
          {
            id: 'suggestion',
            header: t('suggestion'),
            cell: ({ subject, name, suggestion }) =>
              suggestion ? (
                <Button size="sm" onClick={() => readAs(sheet, subject, name, suggestion)}>
                  {t('use', { name: suggestion })}
                </Button>
              ) : (
                <span className="text-muted">–</span>
              ),
          },
        ]}
      />
    </Section>
  );
}
