import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { Select } from '../../ui/input.tsx';
import { answerQuestion, mapColumn } from './answers.ts';
import { Section } from './section.tsx';
import { useSheetFieldNames } from './sheet-fields.ts';
import type { Sheet, SheetField } from './use-sheet.ts';

export const readingFragment = graphql(`
  fragment Reading on SheetReading @_unmask {
    ok
    sheets
    sheet
    headerRow
    encoding
    columns {
      letter
      header
      field
      quantitiesOf
      samples
    }
    statuses {
      status
      isRead
      isClosed
    }
    notices {
      code
      message
    }
    faultCount
    faults {
      sheet
      row
      column
      message
    }
    questions {
      row
      column
      message
      option
      field
      choices {
        value
        label
      }
    }
  }
`);

export type Reading = ResultOf<typeof readingFragment>;

export function Questions({ reading, sheet }: { reading: Reading; sheet: Sheet }): ReactNode {
  const t = useTranslations('imports');
  return reading.questions.map((question) => (
    <Callout key={question.message} tone="warning" title={question.message}>
      {question.row !== null && question.column !== null && (
        <p>{t('place', { row: question.row, column: question.column })}</p>
      )}
      <div className="mt-2 flex flex-wrap gap-2">
        {question.choices.map(({ value, label }) => (
          <Button
            key={String(value)}
            size="sm"
            className="max-w-full"
            onClick={() => sheet.answer(answerQuestion(sheet.source ?? {}, question, value))}
          >
            <span className="truncate">{label}</span>
          </Button>
        ))}
      </div>
    </Callout>
  ));
}

export function Faults({ reading: { faults, faultCount } }: { reading: Reading }): ReactNode {
  const t = useTranslations('imports.faults');
  if (faultCount === 0) return null;
  if (faultCount === 1 && faults[0].row === null) return <Callout tone="danger">{faults[0].message}</Callout>;
  return (
    <>
      <Callout tone="danger" title={t('count', { count: faultCount })}>
        {t('hint')} {faultCount > faults.length && t('first', { count: faults.length })}
      </Callout>
      <Section title={t('title')}>
        <DataTable
          label={t('title')}
          rows={faults}
          maxHeight={220}
          columns={[
            faults.some(({ sheet }) => sheet) && {
              id: 'sheet',
              header: t('sheet'),
              cell: ({ sheet }) => sheet,
            },
            { id: 'row', header: t('row'), numeric: true, cell: ({ row }) => row },
            { id: 'column', header: t('column'), cell: ({ column }) => column },
            { id: 'message', header: t('fault'), className: 'w-full', cell: ({ message }) => message },
          ]}
        />
      </Section>
    </>
  );
}

export function Notices({ reading }: { reading: Reading }): ReactNode {
  // The profile has a line of its own, with a button.
  const notices = reading.notices.filter(({ code }) => code !== 'profileApplied');
  return (
    notices.length > 0 && (
      <Callout>
        <ul className="flex flex-col gap-1">
          {[...new Set(notices.map(({ message }) => message))].map((message) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      </Callout>
    )
  );
}

interface ColumnsProps {
  reading: Reading;
  sheet: Sheet;
  fields: readonly SheetField[];
}

export function Columns({ reading, sheet, fields }: ColumnsProps): ReactElement {
  const t = useTranslations('imports');
  const fieldNames = useSheetFieldNames();
  const otherUse = ({ quantitiesOf }: Reading['columns'][number]): string =>
    t(`columns.${quantitiesOf ?? 'unread'}`);
  // The columns of a grid are names, and there is nothing to map them to.
  const isGrid = reading.columns.some(({ quantitiesOf }) => quantitiesOf && quantitiesOf !== 'DAY');
  return (
    <Section title={t('columns.title')}>
      <DataTable
        label={t('columns.title')}
        rows={reading.columns}
        rowKey={({ letter }) => letter}
        maxHeight={260}
        columns={[
          {
            id: 'header',
            header: t('faults.column'),
            cell: ({ letter, header }) => (
              <span className="block max-w-48 truncate">
                <span className="mr-2 text-muted">{letter}</span>
                {header}
              </span>
            ),
          },
          {
            id: 'samples',
            header: t('columns.samples'),
            className: 'w-full max-w-0 truncate text-muted max-sm:hidden',
            cell: ({ samples }) => samples.join(' · '),
          },
          {
            id: 'field',
            header: t('columns.readAs'),
            className: 'whitespace-nowrap',
            cell: (column) =>
              isGrid ? (
                ((column.field && fieldNames[column.field]) ?? otherUse(column))
              ) : (
                <Select
                  aria-label={t('columns.readColumnAs', { letter: column.letter })}
                  className="w-40"
                  value={column.field ?? ''}
                  onChange={({ target }) =>
                    sheet.answer(mapColumn(sheet.source ?? {}, column, (target.value as SheetField) || null))
                  }
                >
                  <option value="">{otherUse(column)}</option>
                  {fields.map((field) => (
                    <option key={field} value={field}>
                      {fieldNames[field]}
                    </option>
                  ))}
                </Select>
              ),
          },
        ]}
      />
    </Section>
  );
}
