import type { Problem } from '@paintloop/model';
import { PackageCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { type Query, useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Callout } from '../../ui/callout.tsx';
import { Card } from '../../ui/card.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { usePlaceName } from '../results/use-place-name.ts';
import { MessageList, Warnings } from '../runs/warnings.tsx';
import type { FromLineInput } from './use-choices.ts';

const previewQuery = graphql(
  `
    query PreviewFromLine($source: FromLineInput!) {
      preview: previewFromLine(source: $source) {
        __typename
        ...Failure
        ... on InputError {
          faults {
            code
          }
        }
        ... on FromLinePreview {
          problem
          kind
          isReplan
          quantity
          laps
          firstNumber
          frozenSkids
          start
          orders {
            quantity
            order {
              id
              name
            }
          }
          ruleSet {
            id
            name
          }
          notices {
            message
          }
          warnings {
            message
          }
        }
      }
    }
  `,
  [failureFragment],
);

type Answer = ResultOf<typeof previewQuery>['preview'];
export type Preview = Extract<Answer, { __typename: 'FromLinePreview' }>;
type PreviewQuery = Query<ResultOf<typeof previewQuery>>;

const CHECK_DELAY_MS = 250;

/** Follows the line and the choices. `preview` is absent while they are refused. */
export function useFromLinePreview(source: FromLineInput): { query: PreviewQuery; preview?: Preview } {
  const text = JSON.stringify(source);
  const settled = useSettled(text, CHECK_DELAY_MS);
  const query = useData(previewQuery, { source: JSON.parse(settled) }, { live: true });
  const answer = query.data?.preview;
  return {
    query: { ...query, fetching: query.fetching || settled !== text },
    preview: answer?.__typename === 'FromLinePreview' ? answer : undefined,
  };
}

/** What a plan from the line would take, and anything about it that deserves a second look. */
export function FromLinePreview({ query }: { query: PreviewQuery }): ReactElement {
  const t = useTranslations('runs.preview');
  return (
    <Card title={t('title')}>
      <div
        aria-busy={query.fetching}
        className="transition-opacity delay-500 not-aria-busy:delay-0 aria-busy:opacity-60"
      >
        <Loaded query={query}>
          {({ preview }) =>
            preview.__typename === 'FromLinePreview' ? (
              <Summary preview={preview} />
            ) : (
              <Refusal answer={preview} />
            )
          }
        </Loaded>
      </div>
    </Card>
  );
}

function Refusal({ answer }: { answer: Exclude<Answer, Preview> }): ReactElement {
  const t = useTranslations();
  const faults = 'faults' in answer ? answer.faults : [{ code: '', message: answer.message }];
  if (faults[0]?.code === 'nothingOpen') {
    return (
      <EmptyState icon={PackageCheck} title={t('replan.preview.nothing')} description={faults[0].message} />
    );
  }
  return (
    <Callout tone="danger" title={t('runs.preview.refused')}>
      <MessageList of={faults} />
    </Callout>
  );
}

function Summary({ preview }: { preview: Preview }): ReactElement {
  const t = useTranslations('replan.preview');
  const words = useTranslations();
  const labels = useLabels();
  const format = useFormat();
  const { firstNumber, frozenSkids, laps, start, ruleSet } = preview;
  const problem = preview.problem as Problem;
  const placeName = usePlaceName(problem.kind === 'plan' ? problem.line.skidsPerLap : undefined);
  const places = { first: placeName(firstNumber - 1), free: placeName(firstNumber - 1 + frozenSkids) };
  return (
    <div className="flex flex-col gap-4">
      <Stats className="gap-x-8">
        <Stat
          label={labels[preview.kind === 'PLAN' ? 'parts' : 'skids']}
          value={format.number(preview.quantity)}
        />
        {laps !== null && <Stat label={words('results.field.laps')} value={format.number(laps)} />}
        {preview.isReplan && <Stat label={labels.frozenSkids} value={format.number(frozenSkids)} />}
        <Stat
          label={words('results.input.rules')}
          value={format.number(problem.rules.length)}
          note={ruleSet?.name}
        />
        {start && <Stat label={words('runs.preview.start')} value={format.moment(start)} />}
      </Stats>
      <p>{t(preview.isReplan ? (frozenSkids > 0 ? 'frozen' : 'unfrozen') : 'next', places)}</p>
      {preview.notices.map(({ message }) => (
        <Callout key={message} tone="warning">
          {message}
        </Callout>
      ))}
      {(preview.warnings.length > 0 || preview.notices.length === 0) && (
        <Warnings warnings={preview.warnings} problem={problem} />
      )}
    </div>
  );
}
