import {
  describeRule,
  type Item,
  type PlanItem,
  type Problem,
  quantityOf,
  ROW_FIELDS,
  type Rule,
  type Settings,
  TERMS,
  type Term,
  UNIT_OF,
} from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { hasReferences } from './block-label.tsx';
import { LineInput } from './line-input.tsx';
import { fieldsOf } from './problem-fields.ts';
import { useInputNames } from './use-input-names.ts';
import { useTermColumns } from './use-term-columns.ts';
import { useValueText } from './use-value-text.ts';

interface InputViewProps {
  problem: Problem;
  settings: Partial<Settings>;
  solverVersion: string;
}

/** What a run was given. Later edits to its order or rule set do not change this. */
export function InputView({ problem, settings, solverVersion }: InputViewProps): ReactElement {
  const t = useTranslations('results');
  const names = useInputNames();
  const format = useFormat();
  const valueText = useValueText();
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <ItemTable problem={problem} />
      <div className={isWide(problem) ? 'contents' : 'flex min-w-0 flex-col gap-4'}>
        <RuleTable problem={problem} />
        <Card title={t('input.settings')}>
          <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-1">
            {fieldsOf(problem, format, settings).map(([field, value]) => (
              <div key={field} className="contents">
                <dt className="text-muted">{names[field]}</dt>
                <dd className="wrap-anywhere">{valueText(value)}</dd>
              </div>
            ))}
            <dt className="text-muted">{t('input.solverVersion')}</dt>
            <dd>{solverVersion}</dd>
          </dl>
        </Card>
        <LineInput problem={problem} />
      </div>
    </div>
  );
}

/** Dates and prices take more room than half the page has. */
function isWide(problem: Problem): boolean {
  return (
    problem.kind === 'plan' &&
    problem.items.some((item) => TERMS.some((term) => ROW_FIELDS[term].type !== 'lap' && term in item))
  );
}

function ItemTable({ problem }: { problem: Problem }): ReactElement {
  const t = useTranslations('results');
  const labels = useLabels();
  const format = useFormat();
  const rows: readonly (Item & Pick<PlanItem, Term>)[] = problem.items;
  const termColumns = useTermColumns(rows);
  const columns: (Column<(typeof rows)[number]> | false)[] = [
    {
      id: 'category',
      header: labels.category,
      sortBy: (row) => row.category,
      cell: (row) => row.category,
    },
    {
      id: 'colour',
      header: labels.colour,
      sortBy: (row) => row.colour,
      cell: (row) => <ColourName name={row.colour} />,
    },
    hasReferences(problem) && {
      id: 'reference',
      header: labels.reference,
      cell: (row) => row.reference,
    },
    {
      id: 'quantity',
      header: labels[UNIT_OF[problem.kind]],
      numeric: true,
      sortBy: quantityOf,
      cell: (row) => format.number(quantityOf(row)),
    },
    ...termColumns,
  ];
  return (
    <Card flush title={t('input.items')} className={cn(isWide(problem) && 'lg:col-span-2')}>
      <DataTable label={t('input.items')} rows={rows} columns={columns} maxHeight={480} />
    </Card>
  );
}

function RuleTable({ problem: { rules } }: { problem: Problem }): ReactElement {
  const t = useTranslations('results.input');
  const locale = useLocale();
  const columns: Column<Rule>[] = [
    {
      id: 'rule',
      header: t('rule'),
      cell: (rule) => (
        <div className="wrap-anywhere py-1">
          {rule.name && <p className="font-medium">{rule.name}</p>}
          <p>{describeRule(rule)[locale]}</p>
        </div>
      ),
    },
  ];
  return (
    <Card flush title={t('rules')}>
      <DataTable
        label={t('rules')}
        rows={rules}
        columns={columns}
        maxHeight={320}
        empty={<p className="p-4 text-muted">{t('noRules')}</p>}
      />
    </Card>
  );
}
