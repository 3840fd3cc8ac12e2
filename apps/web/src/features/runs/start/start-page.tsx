'use client';

import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../../graphql/failure.tsx';
import { graphql } from '../../../graphql/graphql.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { RequireRole } from '../../../shell/require-role.tsx';
import { PageHeader } from '../../../ui/page-header.tsx';
import { ToLineOfRun } from '../../replan/redirects.tsx';
import { startedFragment, useStart } from '../use-start.ts';
import { MidListNotice } from './mid-list-notice.tsx';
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

export function StartPage(): ReactElement {
  const params = useSearchParams();
  const after = params.get('after');
  if (after) return <ToLineOfRun runId={after} when="AFTER_CURRENT" order={params.get('order')} />;
  return (
    <RequireRole needs="PLANNER">
      <Start />
    </RequireRole>
  );
}

function Start(): ReactElement {
  const t = useTranslations('runs');
  const plant = usePlant();
  const source = useSource();
  const [settings, setSettings] = useState<SettingsDraft>({});
  const [fromOrder, fromFile] = [useStart(orderMutation), useStart(fileMutation)];
  const { pending, failure } = source.from === 'order' ? fromOrder : fromFile;

  function start(chosen: NonNullable<Source['chosen']>): void {
    if ('source' in chosen) fromOrder.run({ ...chosen, settings });
    else fromFile.run({ ...chosen, settings });
  }

  return (
    <>
      <PageHeader
        title={t('start.title')}
        description={t('start.description')}
        back={{ href: plant.path('runs'), label: t('list.title') }}
      />
      {source.line.id && (
        <MidListNotice lineId={source.line.id} orderId={source.from === 'order' ? source.order.id : null} />
      )}
      <StartForm
        source={source}
        submitLabel={t('start.submit')}
        onSubmit={start}
        pending={pending}
        failure={failure}
        paths={SETTINGS_PATHS}
        advanced={
          <>
            <CircumstanceFields source={source} />
            <SettingsFields value={settings} onChange={setSettings} failure={failure} />
          </>
        }
      />
    </>
  );
}
