import { ArrowRight, ChartColumn, Download } from 'lucide-react';
import dynamic from 'next/dynamic';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { useDownload } from '../../graphql/use-download.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ColourName } from '../../shell/swatches.tsx';
import { IconButton } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { EmptyState, LoadingState } from '../../ui/states.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { PERIODS, PERIODS_SHOWN, type Period, reportRange } from './report-range.ts';

// The chart library is the largest thing on Home, and the rest need not wait for it.
const SavingsChart = dynamic(async () => (await import('./savings-chart.tsx')).SavingsChart, {
  ssr: false,
  loading: LoadingState,
});

const reportsQuery = graphql(`
  query HomeReports($plantId: ID!, $period: Period!, $filter: ReportFilter!) {
    plant(id: $plantId) {
      totals(period: $period, filter: $filter) {
        start
        runs
        skids
        enteredColourChanges
        colourChangesSaved
      }
      colourTransitions(filter: $filter, first: 7) {
        from
        to
        count
      }
    }
  }
`);

type Report = NonNullable<ResultOf<typeof reportsQuery>['plant']>;

/** Only released runs count: ten trials of one order saved its colour changes once. */
export function Reports(): ReactElement {
  const t = useTranslations('home');
  const { id: plantId, timeZone } = usePlant();
  const download = useDownload();
  const [period, setPeriod] = useSearchParam('period', 'DAY', PERIODS);
  const range = reportRange(period, timeZone, new Date());
  const query = useData(
    reportsQuery,
    { plantId, period, filter: { ...range, released: true } },
    { live: true },
  );
  const transitions = query.data?.plant?.colourTransitions ?? [];

  function csvButton(file: string, more: Record<string, string> = {}): ReactElement {
    const parameters = new URLSearchParams({ ...range, released: 'true', ...more });
    return (
      <IconButton
        icon={Download}
        label={t('downloadCsv')}
        onClick={() => download(`/downloads/${plantId}/${file}?${parameters}`)}
      />
    );
  }

  return (
    <div className="flex gap-4 max-lg:flex-col">
      <Card
        className="flex-1"
        title={t('savings.title')}
        description={t('savings.description')}
        actions={
          <>
            <Segmented
              label={t('savings.range')}
              value={period}
              onChange={setPeriod}
              options={PERIODS.map((value) => ({
                value,
                label: t(`savings.periods.${value}`, { count: PERIODS_SHOWN[value] }),
              }))}
            />
            {csvButton('totals.csv', { period: period.toLowerCase() })}
          </>
        }
      >
        <Loaded query={query}>
          {({ plant }) => plant && <Savings period={period} totals={plant.totals} />}
        </Loaded>
      </Card>
      {transitions.length > 0 && (
        <Card
          className="lg:w-88"
          title={t('transitions.title')}
          description={t('transitions.description')}
          actions={csvButton('transitions.csv')}
        >
          <Transitions transitions={transitions} />
        </Card>
      )}
    </div>
  );
}

function Savings({ period, totals }: { period: Period; totals: Report['totals'] }): ReactElement {
  const t = useTranslations('home.savings');
  const format = useFormat();
  const [runs, skids, entered, saved] = (
    ['runs', 'skids', 'enteredColourChanges', 'colourChangesSaved'] as const
  ).map((figure) => totals.reduce((sum, each) => sum + each[figure], 0));
  if (runs === 0) return <EmptyState icon={ChartColumn} title={t('none')} description={t('noneHint')} />;
  return (
    <>
      <Stats>
        <Stat label={t('saved')} value={format.number(saved)} />
        {entered > 0 && <Stat label={t('share')} value={format.percent(saved / entered)} />}
        <Stat label={t('runs')} value={format.number(runs)} />
        <Stat label={t('skids')} value={format.number(skids)} />
      </Stats>
      <div className="mt-3 h-44">
        <SavingsChart period={period} totals={totals} />
      </div>
    </>
  );
}

function Transitions({ transitions }: { transitions: Report['colourTransitions'] }): ReactElement {
  const t = useTranslations('home.transitions');
  const format = useFormat();
  return (
    <ol className="grid grid-cols-[minmax(0,max-content)_auto_minmax(0,1fr)_auto] gap-x-2 divide-y">
      {transitions.map(({ from, to, count }) => (
        <li key={`${from}\n${to}`} className="col-span-full grid h-8.5 grid-cols-subgrid items-center">
          <ColourName name={from} />
          <ArrowRight role="img" aria-label={t('to')} className="size-3.5 text-muted" />
          <ColourName name={to} />
          <span className="text-right font-medium tabular-nums">{format.number(count)}</span>
        </li>
      ))}
    </ol>
  );
}
