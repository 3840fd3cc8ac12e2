import { isRing, type Result, sliceBlocks } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import { Card } from '../../../ui/card.tsx';
import { cn } from '../../../ui/cn.ts';
import { Tabs } from '../../../ui/tabs.tsx';
import { useSearchParam } from '../../../ui/use-search-param.ts';
import { DemandTable } from '../../plans/demand-table.tsx';
import { FixtureTable } from '../../plans/fixture-table.tsx';
import { ShortageTable } from '../../plans/shortage-table.tsx';
import { WhatMoved } from '../../replan/what-moved.tsx';
import { ColourTable } from '../../results/colour-table.tsx';
import { ConflictCards } from '../../results/conflict-cards.tsx';
import { ConvergenceCard } from '../../results/convergence-card.tsx';
import type { HistoryPoint } from '../../results/curves.ts';
import type { FaultLinks } from '../../results/fault-links.ts';
import { InputView } from '../../results/input-view.tsx';
import { SequencePicture } from '../../results/sequence-picture.tsx';
import { useSkidsBefore } from '../../results/skid-numbers.ts';
import { SkidTable } from '../../results/skid-table.tsx';
import { VerdictCard } from '../../results/verdict-card.tsx';
import { ViolationList } from '../../results/violation-list.tsx';
import { drawnSequence, LoadedRun, type RunContent } from '../run-content.tsx';

type Tab = 'moved' | 'demand' | 'fixtures' | 'colours' | 'blocks' | 'skids' | 'search' | 'input';

/** How many skids on either side of a pressed one the list shows. */
const NEIGHBOURS = 4;

interface ResultViewProps {
  run: RunContent;
  result: Result;
  history: readonly HistoryPoint[];
  links: FaultLinks;
  /** Go under the verdict. */
  notices: ReactNode;
  /** The run that this one replans or adjusts. */
  changedFrom: string | undefined;
}

/** The verdict, then the picture, then the details. */
export function ResultView({
  run,
  result,
  history,
  links,
  notices,
  changedFrom,
}: ResultViewProps): ReactElement {
  const t = useTranslations('results');
  const { problem } = run;
  const { closest, conflict, shortages } = result;
  const sequence = drawnSequence(result);
  const plan = problem.kind === 'plan' && sequence && { problem, sequence };
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState<number>();
  const selection = useMemo(
    () => (picked === undefined ? undefined : { start: picked, end: picked + 1 }),
    [picked],
  );
  const details = useRef<HTMLDivElement>(null);
  const skidsBefore = useSkidsBefore();
  const hasSidePanel = isRing(problem);

  function search(text: string): void {
    setQuery(text);
    setPicked(undefined);
  }
  const list = sequence && { problem, sequence, query, picked, onQuery: search };

  const panels: Record<Tab, ReactNode> = {
    moved: changedFrom && sequence && (
      <LoadedRun id={changedFrom}>
        {(parent) => {
          const before = drawnSequence(parent.result) ?? [];
          // A replan from the line begins part-way through its parent.
          const passed = Math.max(0, run.firstNumber - parent.firstNumber);
          return (
            <WhatMoved
              parentNumber={parent.number}
              before={{ problem: parent.problem, sequence: sliceBlocks(before, passed) }}
              after={{ problem, sequence }}
            />
          );
        }}
      </LoadedRun>
    ),
    demand: plan && <DemandTable {...plan} />,
    fixtures: plan && <FixtureTable {...plan} />,
    blocks: list && <SkidTable rowsAre="blocks" {...list} />,
    skids: list && <SkidTable rowsAre="skids" {...list} />,
    colours: !hasSidePanel && sequence && <ColourTable problem={problem} sequence={sequence} />,
    search: run.kind === 'SOLVE' && <ConvergenceCard history={history} />,
    input: <InputView problem={problem} settings={run.settings} solverVersion={run.solverVersion} />,
  };
  const tabs = (Object.keys(panels) as Tab[]).filter((name) => panels[name]);
  const [tab, setTab] = useSearchParam<Tab>('tab', tabs[0], tabs);

  function pick(position: number): void {
    setPicked(position);
    const number = skidsBefore + position + 1;
    setQuery(`${Math.max(1, number - NEIGHBOURS)}-${number + NEIGHBOURS}`);
    setTab('skids');
    details.current?.scrollIntoView({ behavior: 'smooth', block: 'nearest' });
  }

  return (
    <>
      <VerdictCard problem={problem} result={result} />
      {notices}
      {conflict && <ConflictCards problem={problem} conflict={conflict} links={links} />}
      {shortages && shortages.length > 0 && (
        <ShortageTable problem={problem} shortages={shortages} links={links} />
      )}
      {sequence && (
        <div className={cn('grid gap-4', hasSidePanel && 'lg:grid-cols-[2fr_minmax(20rem,1fr)]')}>
          <SequencePicture
            title={t(`picture.${closest ? 'closest' : problem.kind}`)}
            description={closest && t('picture.closestHint')}
            problem={problem}
            sequence={sequence}
            violations={closest?.violations}
            selection={selection}
            onPick={pick}
          />
          {closest ? (
            <Card title={t('figure.brokenRules')}>
              <ViolationList problem={problem} violations={closest.violations} onPick={pick} />
            </Card>
          ) : (
            hasSidePanel && <ColourTable problem={problem} sequence={sequence} />
          )}
        </div>
      )}
      <div ref={details}>
        <Tabs
          label={t('tab.label')}
          value={tab}
          onChange={setTab}
          tabs={tabs.map((value) => ({ value, label: t(`tab.${value}`) }))}
        >
          {panels[tab]}
        </Tabs>
      </div>
    </>
  );
}
