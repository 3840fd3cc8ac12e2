import { LIMITS } from '@paintloop/model';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../../graphql/failure.tsx';
import { type FragmentOf, graphql, readFragment } from '../../../graphql/graphql.ts';
import { Loaded } from '../../../graphql/loaded.tsx';
import { useAction } from '../../../graphql/use-action.ts';
import { useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { FormDialog } from '../../../ui/dialog.tsx';
import { Field } from '../../../ui/field.tsx';
import { Input, Select } from '../../../ui/input.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { toast } from '../../../ui/toast.tsx';
import { useRunName } from '../run-name.ts';

export const releaseDialogFragment = graphql(`
  fragment ReleaseDialog on Run {
    id
    number
    shortParts
    lateParts
    waitingParts
    line {
      id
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
          run {
            number
            name
          }
        }
      }
    }
  }
`);

const releaseMutation = graphql(
  `
    mutation ReleaseRun($runId: ID!, $lineId: ID, $note: String) {
      releaseRun(runId: $runId, lineId: $lineId, note: $note) {
        __typename
        ...Failure
        ... on Release {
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

interface ReleaseDialogProps {
  run: FragmentOf<typeof releaseDialogFragment>;
  onClose: () => void;
}

export function ReleaseDialog({ run: masked, onClose }: ReleaseDialogProps): ReactElement {
  const t = useTranslations('runs.release');
  const run = readFragment(releaseDialogFragment, masked);
  const plant = usePlant();
  const router = useRouter();
  const runName = useRunName();
  const query = useData(linesQuery, { plantId: plant.id }, { live: true });
  const release = useAction(releaseMutation);
  const [chosenId, setChosenId] = useState(run.line?.id);
  const [note, setNote] = useState('');
  const lines = query.data?.plant?.lines ?? [];
  const lineId = chosenId ?? lines.at(0)?.id;
  const current = lines.find(({ id }) => id === lineId)?.currentRelease;

  async function submit(): Promise<void> {
    const made = await release.run({ runId: run.id, lineId, note });
    if (!made) return;
    const openStation = (): void => router.push(plant.path(`lines/${made.line.id}/station`));
    toast(t('done', { line: made.line.name }), { action: { label: t('openStation'), onClick: openStation } });
    onClose();
  }

  return (
    <FormDialog
      title={t('title', { number: run.number })}
      description={t('description')}
      submitLabel={t('submit')}
      pending={release.pending}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded query={query}>
        {() =>
          lines.length === 0 ? (
            <Callout tone="warning">
              {t('noLines')} <TextLink href={plant.path('lines')}>{t('toLines')}</TextLink>
            </Callout>
          ) : (
            <Field
              label={t('line')}
              hint={current ? t('replaces', { run: runName(current.run) }) : t('first')}
            >
              <Select
                value={lineId}
                disabled={run.line !== null}
                onChange={({ target }) => setChosenId(target.value)}
              >
                {lines.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </Select>
            </Field>
          )
        }
      </Loaded>
      <Field label={t('note')} hint={t('noteHint')} error={release.faultAt('note')}>
        <Input maxLength={LIMITS.nameLength} value={note} onChange={({ target }) => setNote(target.value)} />
      </Field>
      {Boolean(run.shortParts) && (
        <Callout tone="warning">{t('short', { parts: run.shortParts ?? 0 })}</Callout>
      )}
      {run.lateParts > 0 && <Callout tone="warning">{t('late', { parts: run.lateParts })}</Callout>}
      {run.waitingParts > 0 && <Callout>{t('waiting', { parts: run.waitingParts })}</Callout>}
      <FailureNotice failure={release.failure} fields={['note']} />
    </FormDialog>
  );
}
