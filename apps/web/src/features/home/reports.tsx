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
const PeriodChart = dynamic(async () => (await import('./period-chart.tsx')).PeriodChart, {
  ssr: false,
  loading: LoadingState,
});

const reportsQuery = graphql(`
  query HomeReports($plantId: ID!, $period: Period!, $filter: ReportFilter!, $days: LineTotalsFilter!) {
    plant(id: $plantId) {
      lineTotals(period: $period, filter: $days) {
        start
        skids
        plannedSkids
        postponedSkids
        presumedSkids
        colourChanges
        plannedColourChanges
        fixtureChanges
        plannedFixtureChanges
        goodParts
        plannedGoodParts
        scrappedParts
        missingParts
        dueParts
        onTimeParts
      }
      totals(period: $period, filter: $filter) {
        start
        runs
        colourChanges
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

const AGAINST_PLAN = [
  ['skids', 'plannedSkids'],
  ['goodParts', 'plannedGoodParts'],
  ['colourChanges', 'plannedColourChanges'],
  ['fixtureChanges', 'plannedFixtureChanges'],
] as const;

/** Only released runs count: ten trials of one order saved its colour changes once. */
export function Reports(): ReactElement {
  const t = useTranslations('home');
  const { id: plantId, timeZone } = usePlant();
  const download = useDownload();
  const [period, setPeriod] = useSearchParam('period', 'DAY', PERIODS);
  const range = reportRange(period, timeZone, new Date());
  const query = useData(
    reportsQuery,
    { plantId, period, filter: { ...range, released: true }, days: range },
    { live: true },
  );
  const transitions = query.data?.plant?.colourTransitions ?? [];

  function csvButton(file: string, more: Record<string, string>): ReactElement {
    const parameters = new URLSearchParams({ ...range, ...more });
    return (
      <IconButton
        icon={Download}
        label={t('downloadCsv')}
        onClick={() => download(`/downloads/${plantId}/${file}?${parameters}`)}
      />
    );
  }

  return (
    <>
      <Card
        title={t('done.title')}
        description={t('done.description')}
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
            {csvButton('line-totals.csv', { period: period.toLowerCase() })}
          </>
        }
      >
        <Loaded query={query}>
          {({ plant }) => plant && <Done period={period} totals={plant.lineTotals} />}
        </Loaded>
      </Card>
      <div className="flex gap-4 max-lg:flex-col">
        <Card
          className="flex-1"
          title={t('savings.title')}
          description={t('savings.description')}
          actions={csvButton('totals.csv', { period: period.toLowerCase(), released: 'true' })}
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
            actions={csvButton('transitions.csv', { released: 'true' })}
          >
            <Transitions transitions={transitions} />
          </Card>
        )}
      </div>
    </>
  );
}

function Done({ period, totals }: { period: Period; totals: Report['lineTotals'] }): ReactElement {
  const t = useTranslations('home.done');
  const format = useFormat();
  const sum = (figure: Exclude<keyof Report['lineTotals'][number], 'start'>): number =>
    totals.reduce((total, each) => total + each[figure], 0);
  if (sum('skids') === 0 && sum('plannedSkids') === 0) {
    return <EmptyState icon={ChartColumn} title={t('none')} description={t('noneHint')} />;
  }
  const days = totals.map((each) => ({ ...each, plan: each.plannedSkids + each.postponedSkids }));
  const [presumed, postponed, due] = [sum('presumedSkids'), sum('postponedSkids'), sum('dueParts')];
  return (
    <>
      <Stats className="max-sm:grid max-sm:grid-cols-2 max-sm:gap-x-4">
        {AGAINST_PLAN.map(([done, planned]) => (
          <Stat
            key={done}
            label={t(done)}
            value={format.number(sum(done))}
            note={t('ofPlanned', { count: sum(planned) })}
          />
        ))}
        <Stat
          label={t('scrap')}
          value={format.number(sum('scrappedParts'))}
          note={t('missing', { count: sum('missingParts') })}
        />
        {due > 0 && (
          <Stat
            label={t('onTime')}
            value={format.percent(sum('onTimeParts') / due)}
            note={t('ofDue', { count: due })}
          />
        )}
      </Stats>
      <div className="mt-3 h-48">
        <PeriodChart
          title={t('title')}
          period={period}
          totals={days}
          bars={[
            { figure: 'plan', name: t('planned'), isPlan: true },
            { figure: 'skids', name: t('skids') },
          ]}
        />
      </div>
      {presumed > 0 && <p className="mt-2 text-muted text-xs">{t('presumed', { count: presumed })}</p>}
      {postponed > 0 && <p className="mt-2 text-muted text-xs">{t('postponed', { count: postponed })}</p>}
    </>
  );
}

function Savings({ period, totals }: { period: Period; totals: Report['totals'] }): ReactElement {
  const t = useTranslations('home.savings');
  const format = useFormat();
  const [runs, changes, entered, saved] = (
    ['runs', 'colourChanges', 'enteredColourChanges', 'colourChangesSaved'] as const
  ).map((figure) => totals.reduce((sum, each) => sum + each[figure], 0));
  if (runs === 0) return <EmptyState icon={ChartColumn} title={t('none')} description={t('noneHint')} />;
  return (
    <>
      <Stats>
        <Stat
          label={t('saved')}
          value={entered === 0 && saved === 0 && changes > 0 ? t('noBaseline') : format.number(saved)}
        />
        {entered > 0 && <Stat label={t('share')} value={format.percent(saved / entered)} />}
        <Stat label={t('runs')} value={format.number(runs)} />
      </Stats>
      <div className="mt-3 h-44">
        <PeriodChart
          title={t('title')}
          period={period}
          totals={totals}
          bars={[{ figure: 'colourChangesSaved', name: t('saved') }]}
        />
      </div>
      <p className="mt-2 text-muted text-xs">{t('baseline')}</p>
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
