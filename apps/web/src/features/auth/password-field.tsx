import { Eye, EyeOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';

interface PasswordFieldProps {
  label: string;
  /** One that is being chosen, and so must be long enough. */
  isNew?: boolean;
  error?: string;
  value: string;
  onChange: (value: string) => void;
}

export function PasswordField({ label, isNew, error, value, onChange }: PasswordFieldProps): ReactElement {
  const t = useTranslations('auth');
  const [isShown, setShown] = useState(false);
  return (
    <Field label={label} hint={isNew && t('passwordHint')} error={error}>
      <div className="relative">
        <Input
          required
          type={isShown ? 'text' : 'password'}
          autoComplete={isNew ? 'new-password' : 'current-password'}
          className="pr-10"
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
        <IconButton
          icon={isShown ? EyeOff : Eye}
          label={t(isShown ? 'hidePassword' : 'showPassword')}
          size="sm"
          className="absolute top-0.5 right-0.5"
          onClick={() => setShown(!isShown)}
        />
      </div>
    </Field>
  );
}
