import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { Disclosure } from '../../ui/disclosure.tsx';
import { Field } from '../../ui/field.tsx';
import { NumberInput, Select } from '../../ui/input.tsx';
import type { Reading } from './reading.tsx';
import type { Sheet } from './use-sheet.ts';

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-kr',
  'windows-1250',
  'windows-1251',
  'windows-1252',
];

interface ReadingOptionsProps {
  reading: Reading;
  sheet: Sheet;
  children: ReactNode;
}

/** What the reader works out by itself, for the rare file where it is wrong. */
export function ReadingOptions({ reading, sheet, children }: ReadingOptionsProps): ReactElement {
  const t = useTranslations('imports.options');
  const { headerRow, encoding, decimalMark, file } = sheet.source ?? {};
  return (
    <Disclosure label={t('title')}>
      <div className="grid gap-3 sm:grid-cols-3">
        <Field label={t('headerRow')} hint={t('headerRowHint')}>
          <NumberInput
            min={0}
            placeholder={String(reading.headerRow ?? '')}
            value={headerRow ?? null}
            onChange={(row) =>
              sheet.answer({ headerRow: row === null ? undefined : Math.abs(Math.trunc(row)) })
            }
          />
        </Field>
        <Field label={t('decimalMark')}>
          <Select
            value={decimalMark ?? ''}
            onChange={({ target }) =>
              sheet.answer({ decimalMark: (target.value as typeof decimalMark) || undefined })
            }
          >
            <option value="">{t('automatic')}</option>
            <option value="POINT">1,234.5</option>
            <option value="COMMA">1.234,5</option>
          </Select>
        </Field>
        {file && (encoding || reading.encoding) && (
          <Field label={t('encoding')} hint={reading.encoding}>
            <Select
              value={encoding ?? ''}
              onChange={({ target }) => sheet.answer({ encoding: target.value || undefined })}
            >
              <option value="">{t('automatic')}</option>
              {ENCODINGS.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </Select>
          </Field>
        )}
        {children}
      </div>
    </Disclosure>
  );
}
