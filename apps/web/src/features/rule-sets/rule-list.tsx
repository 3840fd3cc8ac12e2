import { describeRule, nameKey, namesInRule, type Rule } from '@paintloop/model';
import { ListChecks, Pencil, Plus, SearchX, Trash2, TriangleAlert } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { SearchInput } from '../../ui/input.tsx';
import { EmptyState } from '../../ui/states.tsx';
import type { Dictionary } from '../editing/names.ts';
import type { Edit } from '../editing/use-edit.ts';
import type { RuleSetContent } from './content.ts';
import { RuleDialog } from './rule-dialog.tsx';

const SEARCH_FROM_RULES = 10;

interface RuleListProps {
  edit: Edit<RuleSetContent>;
  canEdit: boolean;
  dictionary: Dictionary;
  /** Places in the edited list of rules. */
  atFault: ReadonlySet<number>;
}

export function RuleList({ edit, canEdit, dictionary, atFault }: RuleListProps): ReactElement {
  const t = useTranslations('ruleSets');
  const words = useTranslations('common');
  const locale = useLocale();
  const { rules } = edit.content;
  const [search, setSearch] = useState('');
  /** The place of the rule in the dialog; past the end for a new one. */
  const [editing, setEditing] = useState<number>();

  const wanted = nameKey(search);
  const rows = rules
    .map((rule, index) => ({ rule, index }))
    .filter(
      ({ rule }) => !wanted || nameKey(`${rule.name ?? ''} ${describeRule(rule)[locale]}`).includes(wanted),
    )
    .sort((a, b) => Number(atFault.has(b.index)) - Number(atFault.has(a.index)));

  /** A misspelt name in a rule protects nothing. An empty catalogue has no say. */
  function unknownIn(rule: Rule): string[] {
    const { inUse, isKnown } = dictionary[rule.on];
    return inUse.length > 0 ? namesInRule(rule).filter((name) => !isKnown(name)) : [];
  }

  const columns: Column<(typeof rows)[number]>[] = [
    {
      id: 'number',
      header: t('number'),
      numeric: true,
      className: 'w-0 whitespace-nowrap pr-0 text-muted',
      cell: ({ index }) => index + 1,
    },
    {
      id: 'rule',
      header: t('rule.title'),
      cell: ({ rule, index }) => {
        const unknown = unknownIn(rule);
        const sentence = describeRule(rule)[locale];
        return (
          <div className="wrap-anywhere py-1">
            <p className="line-clamp-6" title={sentence}>
              {sentence}
            </p>
            <p className="text-muted text-xs">
              {[t(`rule.subject.${rule.on}`), rule.name].filter(Boolean).join(' · ')}
            </p>
            {unknown.length > 0 && (
              <p className="line-clamp-2 text-warning text-xs">
                {t('unknown', { names: unknown.join(', ') })}
              </p>
            )}
            {atFault.has(index) && (
              <Badge tone="warning" icon={TriangleAlert} className="px-0">
                {t('inConflict')}
              </Badge>
            )}
          </div>
        );
      },
    },
    {
      id: 'actions',
      header: words('actions'),
      hideHeader: true,
      className: 'w-0 pl-0 last:pr-2',
      cell: ({ index }) => (
        <span className="flex">
          <IconButton
            size="sm"
            icon={Pencil}
            label={t('editRule', { number: index + 1 })}
            onClick={() => setEditing(index)}
          />
          <IconButton
            size="sm"
            icon={Trash2}
            label={t('removeRule', { number: index + 1 })}
            onClick={() => edit.update({ rules: rules.toSpliced(index, 1) })}
          />
        </span>
      ),
    },
  ];

  return (
    <Card
      flush
      title={t('rules')}
      actions={
        <>
          {(rules.length >= SEARCH_FROM_RULES || search) && (
            <SearchInput label={words('search')} className="w-28" value={search} onChange={setSearch} />
          )}
          {canEdit && (
            <Button icon={Plus} onClick={() => setEditing(rules.length)}>
              {t('rule.add')}
            </Button>
          )}
        </>
      }
    >
      <DataTable
        label={t('rules')}
        rows={rows}
        columns={canEdit ? columns : columns.slice(0, -1)}
        rowKey={({ index }) => String(index)}
        maxHeight="max(32rem, 100dvh - 23rem)"
        onRowClick={canEdit ? ({ index }) => setEditing(index) : undefined}
        rowClassName={({ index }) => atFault.has(index) && 'bg-warning-soft hover:bg-warning-soft'}
        empty={
          search ? (
            <EmptyState icon={SearchX} title={words('noMatches')} />
          ) : (
            <EmptyState icon={ListChecks} title={t('noRules')} description={t('noRulesHint')} />
          )
        }
      />
      {editing !== undefined && (
        <RuleDialog
          rule={rules.at(editing)}
          content={edit.content}
          dictionary={dictionary}
          onClose={() => setEditing(undefined)}
          onSubmit={(rule) => {
            edit.update({ rules: rules.toSpliced(editing, 1, rule) });
            setEditing(undefined);
            setSearch('');
          }}
        />
      )}
    </Card>
  );
}
