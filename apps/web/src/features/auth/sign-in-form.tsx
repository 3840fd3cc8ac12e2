import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice } from '../../graphql/failure.tsx';
import { Button } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Input } from '../../ui/input.tsx';
import { CompanySignIn } from './company-sign-in.tsx';
import { PasswordField } from './password-field.tsx';
import { useAuthRequest } from './use-auth-request.ts';

interface SignInFormProps {
  /** Set when only one person will do. */
  email?: string;
  /** Where the company's sign-in comes back to. */
  returnTo: string;
  onSignedIn: () => void;
}

export function SignInForm({ email: fixedEmail, returnTo, onSignedIn }: SignInFormProps): ReactElement {
  const t = useTranslations('auth');
  const [email, setEmail] = useState(fixedEmail ?? '');
  const [password, setPassword] = useState('');
  const { send, pending, failure } = useAuthRequest('sign-in/email');
  return (
    <Form onSubmit={async () => (await send({ email, password })) && onSignedIn()}>
      <Field label={t('email')}>
        <Input
          required
          type="email"
          autoComplete="username"
          disabled={fixedEmail !== undefined}
          autoFocus={fixedEmail === undefined}
          value={email}
          onChange={({ target }) => setEmail(target.value)}
        />
      </Field>
      <PasswordField label={t('password')} value={password} onChange={setPassword} />
      <FailureNotice failure={failure} />
      <Button type="submit" variant="primary" size="lg" pending={pending}>
        {t('signIn')}
      </Button>
      <CompanySignIn returnTo={returnTo} />
    </Form>
  );
}
