'use client';

import { Columns2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Callout } from '../../ui/callout.tsx';
import { Card } from '../../ui/card.tsx';
import { Select } from '../../ui/input.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { useRunName } from '../runs/run-name.ts';
import { MOST_COMPARED } from './compare-address.ts';
import { Comparison, comparisonFragment } from './comparison.tsx';

const choicesQuery = graphql(`
  query CompareChoices($plantId: ID!) {
    plant(id: $plantId) {
      runs(first: 100, filter: { kinds: [SOLVE, MANUAL], states: [COMPLETED, CANCELLED] }) {
        nodes {
          id
          number
          name
        }
      }
    }
  }
`);

const runsQuery = graphql(
  `
    query ComparedRuns($plantId: ID!, $ids: [ID!]!, $most: Int!) {
      plant(id: $plantId) {
        runs(first: $most, filter: { ids: $ids, kinds: [SOLVE, MANUAL] }) {
          nodes {
            id
            ...Comparison
          }
        }
      }
    }
  `,
  [comparisonFragment],
);

export function ComparePage(): ReactElement {
  const t = useTranslations();
  const plant = usePlant();
  const runName = useRunName();
  const [param, setParam] = useSearchParam('runs', '');
  const ids = [...new Set(param.split(',').filter(Boolean))].slice(0, MOST_COMPARED);
  const choices = useData(choicesQuery, { plantId: plant.id }, { live: true }).data?.plant?.runs.nodes ?? [];
  return (
    <>
      <PageHeader
        title={t('compare.title')}
        back={{ href: plant.path('runs'), label: t('runs.list.title') }}
        actions={
          <Select
            aria-label={t('compare.add')}
            className="w-64"
            value=""
            disabled={ids.length === MOST_COMPARED}
            onChange={({ target }) => setParam([...ids, target.value].join())}
          >
            <option value="">{t('compare.add')}</option>
            {choices
              .filter(({ id }) => !ids.includes(id))
              .map((run) => (
                <option key={run.id} value={run.id}>
                  {runName(run)}
                </option>
              ))}
          </Select>
        }
      />
      {ids.length === 0 ? (
        <Card>
          <EmptyState
            icon={Columns2}
            title={t('compare.empty')}
            description={t('compare.emptyHint', { most: MOST_COMPARED })}
          />
        </Card>
      ) : (
        <ComparedRuns ids={ids} onRemove={(removed) => setParam(ids.filter((id) => id !== removed).join())} />
      )}
    </>
  );
}

function ComparedRuns({ ids, onRemove }: { ids: string[]; onRemove: (id: string) => void }): ReactElement {
  const t = useTranslations('compare');
  const query = useData(runsQuery, { plantId: usePlant().id, ids, most: MOST_COMPARED });
  return (
    <Loaded query={query}>
      {({ plant }) => {
        const runs = ids.flatMap((id) => plant?.runs.nodes.find((run) => run.id === id) ?? []);
        return (
          <>
            {runs.length < 2 && !query.fetching && <Callout>{t('addAnother')}</Callout>}
            {runs.length > 0 && <Comparison runs={runs} onRemove={onRemove} />}
          </>
        );
      }}
    </Loaded>
  );
}
