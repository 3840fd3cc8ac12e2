import { LIMITS } from '@paintloop/model';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useId, useState, useTransition } from 'react';
import { client } from '../../../graphql/client.ts';
import { FailureNotice, failureFragment } from '../../../graphql/failure.tsx';
import { type FragmentOf, graphql, type ResultOf, readFragment } from '../../../graphql/graphql.ts';
import { Loaded } from '../../../graphql/loaded.tsx';
import { useAction } from '../../../graphql/use-action.ts';
import { useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Button } from '../../../ui/button.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { Field } from '../../../ui/field.tsx';
import { Form } from '../../../ui/form.tsx';
import { Input, NamedOptions, Select } from '../../../ui/input.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { RadioCards } from '../../../ui/radio-cards.tsx';
import { toast } from '../../../ui/toast.tsx';
import { fromLinePage, isUnfinished, TIMINGS, type Timing } from '../../replan/from-line-address.ts';
import { useRunName } from '../run-name.ts';
import { isCoveredBy, ReleaseFindings, releaseCheckFragment } from './release-check.tsx';

export const releaseDialogFragment = graphql(`
  fragment ReleaseDialog on Run {
    id
    number
    shortParts
    lateParts
    waitingParts
    order {
      id
    }
    line {
      id
      name
    }
  }
`);

const linesQuery = graphql(`
  query ReleaseLines($plantId: ID!) {
    plant(id: $plantId) {
      lines {
        id
        name
        currentRelease {
          skids
          loadedSkids
          lastReportAt
          run {
            number
            name
          }
        }
      }
    }
  }
`);

const checkQuery = graphql(
  `
    query CheckRelease($runId: ID!, $lineId: ID, $hasChoice: Boolean!) {
      run(id: $runId) {
        usual: releaseCheck(lineId: $lineId) {
          ...ReleaseCheck
        }
        NOW: releaseCheck(lineId: $lineId, when: NOW) @include(if: $hasChoice) {
          ...ReleaseCheck
        }
        AFTER_CURRENT: releaseCheck(lineId: $lineId, when: AFTER_CURRENT) @include(if: $hasChoice) {
          ...ReleaseCheck
        }
      }
    }
  `,
  [releaseCheckFragment],
);

const releaseMutation = graphql(
  `
    mutation ReleaseRun($runId: ID!, $lineId: ID, $note: String, $when: ReleaseTiming, $acceptWarnings: Boolean!) {
      releaseRun(runId: $runId, lineId: $lineId, note: $note, when: $when, acceptWarnings: $acceptWarnings) {
        __typename
        ...Failure
        ... on Release {
          state
          line {
            id
            name
          }
        }
      }
    }
  `,
  [failureFragment],
);

type Checks = NonNullable<ResultOf<typeof checkQuery>['run']>;

/** Whether the timing that is not the usual one is open to this run as well. */
function hasOtherTiming(checks: Checks): boolean {
  return TIMINGS.some(
    (when) => when !== checks.usual.when && checks[when]?.when === when && checks[when].refusals.length === 0,
  );
}

interface ReleaseDialogProps {
  run: FragmentOf<typeof releaseDialogFragment>;
  /** Set when it has been chosen already. */
  when?: Timing;
  onClose: () => void;
}

export function ReleaseDialog({ run: masked, when: asked, onClose }: ReleaseDialogProps): ReactElement {
  const t = useTranslations('runs.release');
  const words = useTranslations();
  const run = readFragment(releaseDialogFragment, masked);
  const plant = usePlant();
  const router = useRouter();
  const runName = useRunName();
  const formId = useId();
  const [chosenId, setChosenId] = useState(run.line?.id);
  const [when, setWhen] = useState(asked);
  const [note, setNote] = useState('');
  const [hasMoved, setMoved] = useState(false);
  const [isPending, startPending] = useTransition();
  const release = useAction(releaseMutation);

  const lineQuery = useData(linesQuery, { plantId: plant.id }, { live: true });
  const lines = lineQuery.data?.plant?.lines ?? [];
  const lineId = chosenId ?? lines.at(0)?.id;
  const current = lines.find(({ id }) => id === lineId)?.currentRelease;
  const variables = { runId: run.id, lineId, hasChoice: isUnfinished(current) };
  const query = useData(checkQuery, variables, { live: true, pause: !lineQuery.data || !lineId });
  const checks = query.data?.run;
  const checkIn = (all: Checks): Checks['usual'] => (when && all[when]) ?? all.usual;
  const check = checks && checkIn(checks);
  const isRefused = Boolean(check?.refusals.length);
  const hasWarnings = !isRefused && Boolean(check?.warnings.length);

  async function submit(): Promise<void> {
    if (!check || isRefused) return;
    const fresh = (await client.query(checkQuery, variables)).data?.run;
    const isOutdated = Boolean(fresh && !isCoveredBy(checkIn(fresh), check));
    setMoved(isOutdated);
    if (isOutdated) return;
    const made = await release.run({ runId: run.id, lineId, note, when, acceptWarnings: hasWarnings });
    if (!made) return query.reload();
    const openLine = (): void => router.push(plant.path(`lines/${made.line.id}`));
    toast(t(made.state === 'QUEUED' ? 'queued' : 'done', { line: made.line.name }), {
      action: { label: words('lineDay.open'), onClick: openLine },
    });
    onClose();
  }

  return (
    <Dialog
      title={t('title', { number: run.number })}
      description={t(`description.${check?.when ?? 'NOW'}`)}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>{words('common.cancel')}</Button>
          <Button
            type="submit"
            form={formId}
            variant="primary"
            pending={isPending}
            disabled={!check || isRefused}
          >
            {t(hasWarnings ? 'submitAnyway' : 'submit')}
          </Button>
        </>
      }
    >
      <Form id={formId} onSubmit={() => startPending(submit)}>
        <Loaded query={lineQuery}>
          {() =>
            lineId ? (
              <Field label={t('line')} hint={current ? t('isOn', { run: runName(current.run) }) : t('first')}>
                <Select
                  value={lineId}
                  disabled={run.line !== null}
                  onChange={({ target }) => setChosenId(target.value)}
                >
                  <NamedOptions of={run.line ? [run.line] : lines} />
                </Select>
              </Field>
            ) : (
              <Callout tone="warning">
                {t('noLines')} <TextLink href={plant.path('lines')}>{t('toLines')}</TextLink>
              </Callout>
            )
          }
        </Loaded>
        {check && !asked && (when || hasOtherTiming(checks)) && (
          <RadioCards
            label={t('when.label')}
            value={check.when}
            // The usual timing is not sent, as the server infers more from its absence.
            onChange={(next) => setWhen(next === checks.usual.when ? undefined : next)}
            options={TIMINGS.map((value) => ({
              value,
              label: t(`when.${value}`),
              description: t(`when.${value}_HINT`),
            }))}
          />
        )}
        {hasMoved && !isRefused && <Callout tone="warning">{t('moved')}</Callout>}
        {lineId && lineQuery.data && (
          <Loaded query={query}>
            {() =>
              check && (
                <ReleaseFindings
                  check={check}
                  planHref={plant.path(fromLinePage(lineId, { when: check.when, order: run.order?.id }))}
                />
              )
            }
          </Loaded>
        )}
        {!isRefused && (
          <>
            {check?.when === 'AFTER_CURRENT' && !current?.lastReportAt && (
              <Callout>{t('unreported')}</Callout>
            )}
            {Boolean(run.shortParts) && (
              <Callout tone="warning">{t('short', { parts: run.shortParts ?? 0 })}</Callout>
            )}
            {run.lateParts > 0 && <Callout tone="warning">{t('late', { parts: run.lateParts })}</Callout>}
            {run.waitingParts > 0 && <Callout>{t('waiting', { parts: run.waitingParts })}</Callout>}
            <Field label={t('note')} hint={t('noteHint')} error={release.faultAt('note')}>
              <Input
                maxLength={LIMITS.nameLength}
                value={note}
                onChange={({ target }) => setNote(target.value)}
              />
            </Field>
            {!isPending && <FailureNotice failure={release.failure} fields={['note']} />}
          </>
        )}
      </Form>
    </Dialog>
  );
}
