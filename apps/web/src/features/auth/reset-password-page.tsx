'use client';

import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { Button } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Input } from '../../ui/input.tsx';
import { DeadLink } from './dead-link.tsx';
import { Entrance } from './entrance.tsx';
import { PasswordField } from './password-field.tsx';
import { useEnter } from './use-enter.ts';

const passwordResetQuery = graphql(`
  query PasswordReset($token: String!) {
    passwordReset(token: $token) {
      email
    }
  }
`);

const resetPassword = graphql(
  `
    mutation ResetPassword($token: String!, $password: String!) {
      resetPassword(token: $token, password: $password) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function ResetPasswordPage(): ReactElement {
  const { token } = useParams<{ token: string }>();
  return (
    <Loaded query={useData(passwordResetQuery, { token })}>
      {({ passwordReset }) =>
        passwordReset ? <ResetForm token={token} email={passwordReset.email} /> : <DeadLink />
      }
    </Loaded>
  );
}

function ResetForm({ token, email }: { token: string; email: string }): ReactElement {
  const t = useTranslations('auth');
  const reset = useAction(resetPassword, { refresh: false });
  const { enter, isEntering } = useEnter();
  const [password, setPassword] = useState('');
  return (
    <Entrance title={t('reset.title')} description={t('reset.description')}>
      <Form onSubmit={async () => (await reset.run({ token, password })) && enter({ email, password }, '/')}>
        <Field label={t('email')}>
          <Input disabled autoComplete="username" value={email} />
        </Field>
        <PasswordField
          isNew
          label={t('newPassword')}
          error={reset.faultAt('password')}
          value={password}
          onChange={setPassword}
        />
        <FailureNotice failure={reset.failure} fields={['password']} />
        <Button type="submit" variant="primary" size="lg" pending={reset.pending || isEntering}>
          {t('reset.submit')}
        </Button>
      </Form>
    </Entrance>
  );
}
