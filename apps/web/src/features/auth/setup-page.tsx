'use client';

import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { plantPath } from '../../shell/plant.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Input } from '../../ui/input.tsx';
import { browserTimeZone, TimeZoneField } from '../plants/time-zone-field.tsx';
import { Entrance } from './entrance.tsx';
import { installationQuery } from './installation.ts';
import { PasswordField } from './password-field.tsx';
import { useEnter } from './use-enter.ts';

const completeSetup = graphql(
  `
    mutation CompleteSetup($token: String!, $input: SetupInput!) {
      completeSetup(token: $token, input: $input) {
        __typename
        ...Failure
        ... on Plant {
          id
        }
      }
    }
  `,
  [failureFragment],
);

export function SetupPage(): ReactElement {
  const t = useTranslations('auth');
  const token = useSearchParams().get('token');
  return (
    <Loaded query={useData(installationQuery, {})}>
      {({ installation }) => {
        if (!installation.needsSetup) {
          return (
            <Entrance title={t('setup.doneTitle')} description={t('setup.done')}>
              <ButtonLink href="/" variant="primary" size="lg">
                {t('open')}
              </ButtonLink>
            </Entrance>
          );
        }
        return token ? (
          <SetupForm token={token} />
        ) : (
          <Entrance title={t('setup.waitingTitle')} description={t('setup.waiting')} />
        );
      }}
    </Loaded>
  );
}

function SetupForm({ token }: { token: string }): ReactElement {
  const t = useTranslations('auth');
  const setup = useAction(completeSetup, { refresh: false });
  const { enter, isEntering } = useEnter();
  const [input, setInput] = useState({
    name: '',
    email: '',
    password: '',
    plantName: '',
    timeZone: browserTimeZone(),
  });
  const update = (fields: Partial<typeof input>): void => setInput((current) => ({ ...current, ...fields }));

  async function submit(): Promise<void> {
    const plant = await setup.run({ token, input });
    if (plant) await enter({ email: input.email, password: input.password }, plantPath(plant.id));
  }

  return (
    <Entrance title={t('setup.title')} description={t('setup.description')}>
      <Form onSubmit={submit}>
        <Field label={t('yourName')} error={setup.faultAt('name')}>
          <Input
            required
            autoFocus
            autoComplete="name"
            value={input.name}
            onChange={({ target }) => update({ name: target.value })}
          />
        </Field>
        <Field label={t('email')} error={setup.faultAt('email')}>
          <Input
            required
            type="email"
            autoComplete="username"
            value={input.email}
            onChange={({ target }) => update({ email: target.value })}
          />
        </Field>
        <PasswordField
          isNew
          label={t('password')}
          error={setup.faultAt('password')}
          value={input.password}
          onChange={(password) => update({ password })}
        />
        <Field label={t('setup.plantName')} error={setup.faultAt('plantName')}>
          <Input
            required
            value={input.plantName}
            onChange={({ target }) => update({ plantName: target.value })}
          />
        </Field>
        <TimeZoneField
          error={setup.faultAt('timeZone')}
          value={input.timeZone}
          onChange={(timeZone) => update({ timeZone })}
        />
        <FailureNotice failure={setup.failure} fields={Object.keys(input)} />
        <Button type="submit" variant="primary" size="lg" pending={setup.pending || isEntering}>
          {t('setup.submit')}
        </Button>
      </Form>
    </Entrance>
  );
}
