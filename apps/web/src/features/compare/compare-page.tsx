'use client';

import { Columns2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Callout } from '../../ui/callout.tsx';
import { Card } from '../../ui/card.tsx';
import { Select } from '../../ui/input.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { useRunName } from '../runs/run-name.ts';
import { useStateChange } from '../runs/view/use-state-change.ts';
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

const runQuery = graphql(
  `
    query ComparedRun($id: ID!) {
      run(id: $id) {
        id
        kind
        state
        plant {
          id
        }
        ...Comparison
      }
    }
  `,
  [comparisonFragment],
);

/** Small, so it can be asked at every event, where the run itself is loaded again only as its state changes. */
const stateQuery = graphql(`
  query ComparedState($id: ID!) {
    run(id: $id) {
      state
    }
  }
`);

type ComparedRun = NonNullable<ResultOf<typeof runQuery>['run']>;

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
        <ComparedRuns
          key={ids[0]}
          ids={ids}
          onRemove={(removed) => setParam(ids.filter((id) => id !== removed).join())}
        />
      )}
    </>
  );
}

interface ComparedRunsProps {
  ids: readonly string[];
  loaded?: ComparedRun[];
  onRemove: (id: string) => void;
}

/** Loads the first of `ids` and hands on the rest, so that adding a run does not load the others again. */
function ComparedRuns({ ids: [id, ...rest], loaded = [], onRemove }: ComparedRunsProps): ReactElement {
  const t = useTranslations('compare');
  const plant = usePlant();
  const query = useData(runQuery, { id });
  const shown = query.data?.run?.state;
  const latest = useData(stateQuery, { id }, { live: true }).data?.run?.state;
  useStateChange(shown ?? '', shown && latest, query.reload);
  return (
    <Loaded query={query}>
      {({ run }) => {
        const runs = run?.plant.id === plant.id && run.kind !== 'STUDY' ? [...loaded, run] : loaded;
        if (rest.length > 0)
          return <ComparedRuns key={rest[0]} ids={rest} loaded={runs} onRemove={onRemove} />;
        if (runs.length === 0) return <NotFoundState />;
        return (
          <>
            {runs.length === 1 && <Callout>{t('addAnother')}</Callout>}
            <Comparison runs={runs} onRemove={onRemove} />
          </>
        );
      }}
    </Loaded>
  );
}
