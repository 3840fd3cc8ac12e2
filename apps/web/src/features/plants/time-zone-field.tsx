import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { Field } from '../../ui/field.tsx';
import { Select } from '../../ui/input.tsx';

export function browserTimeZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

interface TimeZoneFieldProps {
  value: string;
  error?: string;
  onChange: (value: string) => void;
}

export function TimeZoneField({ value, error, onChange }: TimeZoneFieldProps): ReactElement {
  const t = useTranslations('plants');
  // Browsers differ on UTC, and on which of a zone's names they list.
  const [zones] = useState(() => [...new Set([value, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort());
  return (
    <Field label={t('timeZone')} hint={t('timeZoneHint')} error={error}>
      <Select value={value} onChange={({ target }) => onChange(target.value)}>
        {zones.map((zone) => (
          <option key={zone} value={zone}>
            {zone.replaceAll('_', ' ')}
          </option>
        ))}
      </Select>
    </Field>
  );
}
