'use client';

import { ListChecks, Plus, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { Checkbox } from '../../ui/input.tsx';
import { ActionsMenu } from '../../ui/menu.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { ArchiveMenuItem, RecordLink } from '../editing/archiving.tsx';
import { NameDialog } from '../editing/name-dialog.tsx';
import { PROPOSED_FIXTURE_SHARE } from './content.ts';
import { RuleImport } from './rule-import.tsx';
import { createRuleSet, useRuleSetActions } from './use-rule-set-actions.ts';

const ruleSetsQuery = graphql(`
  query RuleSets($plantId: ID!, $includeArchived: Boolean!) {
    plant(id: $plantId) {
      ruleSets(includeArchived: $includeArchived) {
        id
        name
        version
        archivedAt
        currentVersion {
          ruleCount
          createdAt
          author {
            name
          }
        }
      }
    }
  }
`);

type RuleSet = NonNullable<ResultOf<typeof ruleSetsQuery>['plant']>['ruleSets'][number];

export function RuleSetsPage(): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const { id: plantId, canEdit, path } = usePlant();
  const [includeArchived, setIncludeArchived] = useState(false);
  const query = useData(ruleSetsQuery, { plantId, includeArchived });
  const [dialog, setDialog] = useState<'new' | 'import'>();
  const creating = useAction(createRuleSet, { refresh: false });
  const { archiving, open } = useRuleSetActions();
  const title = t('shell.sections.ruleSets');

  const columns: Column<RuleSet>[] = [
    {
      id: 'name',
      header: t('common.name'),
      cell: (ruleSet) => <RecordLink record={ruleSet} href={path(`rule-sets/${ruleSet.id}`)} />,
    },
    {
      id: 'rules',
      header: t('ruleSets.rules'),
      numeric: true,
      cell: ({ currentVersion }) => format.number(currentVersion.ruleCount),
    },
    { id: 'version', header: t('ruleSets.version'), numeric: true, cell: ({ version }) => version },
    {
      id: 'author',
      header: t('editing.savedBy'),
      className: 'pl-10',
      cell: ({ currentVersion }) => currentVersion.author?.name ?? '–',
    },
    {
      id: 'saved',
      header: t('editing.savedAt'),
      className: 'whitespace-nowrap text-muted',
      cell: ({ currentVersion }) => format.dateTime(currentVersion.createdAt),
    },
    {
      id: 'actions',
      header: t('common.actions'),
      hideHeader: true,
      className: 'w-0',
      cell: (ruleSet) => (
        <ActionsMenu label={t('common.actionsFor', { name: ruleSet.name })}>
          <ArchiveMenuItem record={ruleSet} archiving={archiving} />
        </ActionsMenu>
      ),
    },
  ];

  return (
    <>
      <PageHeader
        title={title}
        description={t('ruleSets.description')}
        actions={
          canEdit && (
            <>
              <Button icon={Upload} onClick={() => setDialog('import')}>
                {t('imports.import')}
              </Button>
              <Button variant="primary" icon={Plus} onClick={() => setDialog('new')}>
                {t('ruleSets.new')}
              </Button>
            </>
          )
        }
      />
      <Card
        flush
        actions={
          <Checkbox
            label={t('common.showArchived')}
            checked={includeArchived}
            onChange={setIncludeArchived}
          />
        }
      >
        <Loaded query={query}>
          {({ plant }) => (
            <DataTable
              label={title}
              rows={plant?.ruleSets ?? []}
              columns={canEdit ? columns : columns.slice(0, -1)}
              rowKey={({ id }) => id}
              onRowClick={open}
              rowClassName={({ archivedAt }) => Boolean(archivedAt) && 'text-muted'}
              empty={
                <EmptyState
                  icon={ListChecks}
                  title={t('ruleSets.none')}
                  description={t('ruleSets.noneHint')}
                />
              }
            />
          )}
        </Loaded>
      </Card>
      {dialog === 'import' && <RuleImport onClose={() => setDialog(undefined)} />}
      {dialog === 'new' && (
        <NameDialog
          title={t('ruleSets.new')}
          submitLabel={t('editing.create')}
          saving={creating}
          onClose={() => setDialog(undefined)}
          onSubmit={async (name) => {
            const ruleSet = await creating.run({
              plantId,
              input: { name, fixtureChangeCost: PROPOSED_FIXTURE_SHARE },
            });
            if (!ruleSet) return;
            setDialog(undefined);
            open(ruleSet);
          }}
        />
      )}
    </>
  );
}
