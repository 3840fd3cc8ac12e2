'use client';

import { useParams, usePathname, useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { plantPath } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Input } from '../../ui/input.tsx';
import { CompanySignIn } from './company-sign-in.tsx';
import { DeadLink } from './dead-link.tsx';
import { Entrance } from './entrance.tsx';
import { PasswordField } from './password-field.tsx';
import { SignInForm } from './sign-in-form.tsx';
import { useEnter } from './use-enter.ts';

const invitationQuery = graphql(`
  query Invitation($token: String!) {
    invitation(token: $token) {
      email
      role
      plantName
      hasAccount
    }
    viewer {
      email
    }
  }
`);

const acceptInvitation = graphql(
  `
    mutation AcceptInvitation($token: String!, $account: NewAccountInput) {
      acceptInvitation(token: $token, account: $account) {
        __typename
        ...Failure
        ... on AcceptedInvitation {
          plantId
        }
      }
    }
  `,
  [failureFragment],
);

export function InvitationPage(): ReactElement {
  const t = useTranslations();
  const { token } = useParams<{ token: string }>();
  return (
    <Loaded query={useData(invitationQuery, { token })}>
      {({ invitation, viewer }) =>
        invitation ? (
          <Entrance
            title={t('auth.invitation.title', { plant: invitation.plantName })}
            description={t(`auth.invitation.as.${invitation.role}`)}
          >
            {invitation.hasAccount ? (
              <JoinWithAccount
                token={token}
                email={invitation.email}
                wasSignedIn={viewer?.email === invitation.email}
              />
            ) : (
              <JoinAsNewcomer token={token} email={invitation.email} />
            )}
          </Entrance>
        ) : (
          <DeadLink />
        )
      }
    </Loaded>
  );
}

interface JoinProps {
  token: string;
  email: string;
}

function JoinWithAccount({ token, email, wasSignedIn }: JoinProps & { wasSignedIn: boolean }): ReactElement {
  const t = useTranslations('auth');
  const router = useRouter();
  const pathname = usePathname();
  const accept = useAction(acceptInvitation, { refresh: false });
  const [isSignedIn, setSignedIn] = useState(wasSignedIn);

  async function join(): Promise<void> {
    setSignedIn(true);
    const accepted = await accept.run({ token });
    if (accepted) router.replace(plantPath(accepted.plantId));
  }

  if (!isSignedIn) return <SignInForm email={email} returnTo={pathname} onSignedIn={join} />;
  return (
    <>
      <FailureNotice failure={accept.failure} />
      <Button variant="primary" size="lg" pending={accept.pending} onClick={join}>
        {t('invitation.join')}
      </Button>
    </>
  );
}

function JoinAsNewcomer({ token, email }: JoinProps): ReactElement {
  const t = useTranslations('auth');
  const accept = useAction(acceptInvitation, { refresh: false });
  const { enter, isEntering } = useEnter();
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');

  async function join(): Promise<void> {
    const accepted = await accept.run({ token, account: { name, password } });
    if (accepted) await enter({ email, password }, plantPath(accepted.plantId));
  }

  return (
    <Form onSubmit={join}>
      <Field label={t('email')}>
        <Input disabled autoComplete="username" value={email} />
      </Field>
      <Field label={t('yourName')} error={accept.faultAt('account.name')}>
        <Input
          required
          autoFocus
          autoComplete="name"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <PasswordField
        isNew
        label={t('password')}
        error={accept.faultAt('account.password')}
        value={password}
        onChange={setPassword}
      />
      <FailureNotice failure={accept.failure} fields={['account.name', 'account.password']} />
      <Button type="submit" variant="primary" size="lg" pending={accept.pending || isEntering}>
        {t('invitation.join')}
      </Button>
      <CompanySignIn returnTo={usePathname()} />
    </Form>
  );
}
