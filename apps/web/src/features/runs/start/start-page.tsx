'use client';

import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../../graphql/failure.tsx';
import { graphql } from '../../../graphql/graphql.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { RequireRole } from '../../../shell/require-role.tsx';
import { PageHeader } from '../../../ui/page-header.tsx';
import { runPage } from '../run-name.ts';
import { startedFragment, useStart } from '../use-start.ts';
import { FollowsNotice } from './follows-notice.tsx';
import { SETTINGS_PATHS, type SettingsDraft, SettingsFields } from './settings-fields.tsx';
import { CircumstanceFields } from './source-fields.tsx';
import { StartForm } from './start-form.tsx';
import { type Source, useSource } from './use-source.ts';

const orderMutation = graphql(
  `
    mutation StartRun($source: RunSourceInput!, $settings: SettingsInput, $idempotencyKey: String!) {
      startRun(source: $source, settings: $settings, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

const fileMutation = graphql(
  `
    mutation StartRunFromProblem($plantId: ID!, $problem: JSON!, $lineId: ID, $settings: SettingsInput, $idempotencyKey: String!) {
      startRunFromProblem(plantId: $plantId, problem: $problem, lineId: $lineId, settings: $settings, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

const nextShiftMutation = graphql(
  `
    mutation StartNextShift($parentId: ID!, $source: RunSourceInput, $problem: JSON, $settings: SettingsInput, $idempotencyKey: String!) {
      startNextShift(parentId: $parentId, source: $source, problem: $problem, settings: $settings, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

export function StartPage(): ReactElement {
  return (
    <RequireRole needs="PLANNER">
      <Start />
    </RequireRole>
  );
}

function Start(): ReactElement {
  const t = useTranslations('runs');
  const plant = usePlant();
  const parentId = useSearchParams().get('after');
  const source = useSource();
  const [settings, setSettings] = useState<SettingsDraft>({});
  const [fromOrder, fromFile, nextShift] = [
    useStart(orderMutation),
    useStart(fileMutation),
    useStart(nextShiftMutation),
  ];
  const { pending, failure } = parentId ? nextShift : source.from === 'order' ? fromOrder : fromFile;

  function start(chosen: NonNullable<Source['chosen']>): void {
    if (parentId)
      nextShift.run({ parentId, settings, ...('source' in chosen ? chosen : { problem: chosen.problem }) });
    else if ('source' in chosen) fromOrder.run({ ...chosen, settings });
    else fromFile.run({ ...chosen, settings });
  }

  return (
    <>
      <PageHeader
        title={t(parentId ? 'action.nextShift' : 'start.title')}
        description={t('start.description')}
        back={{
          href: plant.path(parentId ? runPage({ id: parentId }) : 'runs'),
          label: t(parentId ? 'start.backToRun' : 'list.title'),
        }}
      />
      {parentId && <FollowsNotice runId={parentId} />}
      <StartForm
        source={source}
        submitLabel={t('start.submit')}
        onSubmit={start}
        pending={pending}
        failure={failure}
        paths={SETTINGS_PATHS}
        advanced={
          <>
            <CircumstanceFields source={source} followsRun={parentId !== null} />
            <SettingsFields value={settings} onChange={setSettings} failure={failure} />
          </>
        }
      />
    </>
  );
}
