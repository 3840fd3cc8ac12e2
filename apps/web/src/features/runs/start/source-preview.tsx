import { type Problem, quantityOf, sequenceAsEntered } from '@paintloop/model';
import { ScanSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { failureFragment } from '../../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { Loaded } from '../../../graphql/loaded.tsx';
import { useData } from '../../../graphql/use-data.ts';
import { useFormat } from '../../../i18n/use-format.ts';
import { useLabels } from '../../../i18n/use-labels.ts';
import { Callout } from '../../../ui/callout.tsx';
import { Card } from '../../../ui/card.tsx';
import { EmptyState } from '../../../ui/states.tsx';
import { Stat, Stats } from '../../../ui/stats.tsx';
import { CompactStrip } from '../../results/compact-strip.tsx';
import { MessageList, Warnings } from '../warnings.tsx';
import type { RunSourceInput, Source } from './use-source.ts';

const previewFragment = graphql(`
  fragment SourcePreview on ProblemPreview @_unmask {
    problem
    skids
    enteredColourChanges
    warnings {
      message
    }
  }
`);

const orderQuery = graphql(
  `
    query PreviewRun($source: RunSourceInput!) {
      preview: previewRun(source: $source) {
        __typename
        ...Failure
        ...SourcePreview
      }
    }
  `,
  [failureFragment, previewFragment],
);

const fileQuery = graphql(
  `
    query PreviewProblem($plantId: ID!, $problem: JSON!) {
      preview: previewProblem(plantId: $plantId, problem: $problem) {
        __typename
        ...Failure
        ...SourcePreview
      }
    }
  `,
  [failureFragment, previewFragment],
);

/** What is about to be solved, and anything about it that deserves a second look. */
export function SourcePreview({ chosen }: Pick<Source, 'chosen'>): ReactElement {
  const t = useTranslations('runs.preview');
  return (
    <Card title={t('title')}>
      {!chosen ? (
        <EmptyState icon={ScanSearch} title={t('empty')} description={t('emptyHint')} />
      ) : 'source' in chosen ? (
        <OrderPreview source={chosen.source} />
      ) : (
        <FilePreview plantId={chosen.plantId} problem={chosen.problem} />
      )}
    </Card>
  );
}

function OrderPreview({ source }: { source: RunSourceInput }): ReactElement {
  return (
    <Loaded query={useData(orderQuery, { source })}>{({ preview }) => <Answer preview={preview} />}</Loaded>
  );
}

function FilePreview(file: { plantId: string; problem: unknown }): ReactElement {
  return <Loaded query={useData(fileQuery, file)}>{({ preview }) => <Answer preview={preview} />}</Loaded>;
}

function Answer({ preview }: Pick<ResultOf<typeof orderQuery>, 'preview'>): ReactElement {
  const t = useTranslations('runs.preview');
  if (preview.__typename === 'ProblemPreview') return <Summary preview={preview} />;
  const faults = 'faults' in preview ? preview.faults : [{ path: '', message: preview.message }];
  // In a file, the path is the only way to find the place; a field of this form needs none.
  const placed = faults.map(({ path, message }) => ({
    message: /^(\w+Id|laps|start|items)?$/.test(path) ? message : `${path}: ${message}`,
  }));
  return (
    <Callout tone="danger" title={t('refused')}>
      <MessageList of={placed} />
    </Callout>
  );
}

function Summary({ preview }: { preview: ResultOf<typeof previewFragment> }): ReactElement {
  const t = useTranslations('runs.preview');
  const labels = useLabels();
  const words = useTranslations('results');
  const format = useFormat();
  const problem = preview.problem as Problem;
  const entered = useMemo(() => problem.kind === 'sequence' && sequenceAsEntered(problem), [problem]);
  return (
    <div className="flex flex-col gap-4">
      <Stats className="gap-x-8">
        <Stat label={words('figure.skids')} value={format.number(preview.skids)} />
        {problem.kind === 'plan' && (
          <>
            <Stat label={words('field.laps')} value={format.number(problem.line.laps)} />
            <Stat
              label={labels.parts}
              value={format.number(problem.items.reduce((sum, item) => sum + quantityOf(item), 0))}
            />
          </>
        )}
        <Stat label={words('input.items')} value={format.number(problem.items.length)} />
        <Stat
          label={t('colours')}
          value={format.number(new Set(problem.items.map(({ colour }) => colour)).size)}
        />
        <Stat label={words('input.rules')} value={format.number(problem.rules.length)} />
        {problem.line.clock && <Stat label={t('start')} value={format.dateTime(problem.line.clock.start)} />}
      </Stats>
      {entered && (
        <div className="flex flex-col gap-1.5">
          <p className="text-muted text-xs">{t('entered', { changes: preview.enteredColourChanges ?? 0 })}</p>
          <CompactStrip sequence={entered} height={40} />
        </div>
      )}
      <Warnings warnings={preview.warnings} problem={problem} />
    </div>
  );
}
