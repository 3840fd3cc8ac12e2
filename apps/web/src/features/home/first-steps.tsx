import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { runPage } from '../runs/run-name.ts';
import { ExampleCard } from './example-card.tsx';

export const firstStepsFragment = graphql(`
  fragment FirstSteps on Plant {
    lines {
      currentRelease {
        createdAt
      }
    }
    ruleSets {
      id
    }
    orders(first: 1) {
      nodes {
        id
      }
    }
    solved: runs(first: 10, filter: { statuses: [OPTIMAL, FEASIBLE] }) {
      nodes {
        id
      }
    }
  }
`);

/** A plant that has solved this many times knows its way, even if it never releases. */
const RUNS_OF_A_HABIT = 10;

/** Leads a new plant from its first order to its first release. */
export function FirstSteps(props: { plant: FragmentOf<typeof firstStepsFragment> }): ReactNode {
  const t = useTranslations('home.steps');
  const { path } = usePlant();
  const { lines, ruleSets, orders, solved } = readFragment(firstStepsFragment, props.plant);
  if (lines.some((line) => line.currentRelease) || solved.nodes.length >= RUNS_OF_A_HABIT) return null;

  const order = orders.nodes.at(0);
  const run = solved.nodes.at(0);
  const steps = [
    { name: 'line', isDone: lines.length > 0, page: 'lines' },
    { name: 'order', isDone: Boolean(order), page: 'orders' },
    { name: 'rules', isDone: ruleSets.length > 0, page: 'rule-sets' },
    { name: 'solve', isDone: Boolean(run), page: order && `runs/new?order=${order.id}` },
    { name: 'release', isDone: false, page: run && runPage(run) },
  ] as const;

  return (
    <div className={cn('grid gap-4', !order && 'lg:grid-cols-[2fr_3fr]')}>
      {!order && <ExampleCard />}
      <Card flush title={t('title')} description={t('description')}>
        <ol className="divide-y">
          {steps.map(({ name, isDone, page }, index) => (
            <li key={name} className={cn('flex items-center gap-3 px-4', isDone ? 'py-2' : 'py-3')}>
              <span
                className={cn(
                  'grid size-6 shrink-0 place-items-center rounded-full font-semibold text-xs',
                  isDone ? 'bg-success-soft text-success' : 'border border-border-strong text-muted',
                )}
              >
                {isDone ? (
                  <Check role="img" aria-label={t('done')} className="size-3.5" strokeWidth={3} />
                ) : (
                  index + 1
                )}
              </span>
              <div className="flex-1">
                <p className={cn('font-medium', isDone && 'text-muted')}>{t(`${name}.title`)}</p>
                {!isDone && <p className="text-muted text-xs">{t(`${name}.hint`)}</p>}
              </div>
              {!isDone && page && <ButtonLink href={path(page)}>{t(`${name}.action`)}</ButtonLink>}
            </li>
          ))}
        </ol>
      </Card>
    </div>
  );
}
