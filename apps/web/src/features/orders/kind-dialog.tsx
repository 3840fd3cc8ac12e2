import { LIMITS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { useLabels } from '../../i18n/use-labels.ts';
import { Callout } from '../../ui/callout.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { NumberInput } from '../../ui/input.tsx';
import { RadioCards } from '../../ui/radio-cards.tsx';
import type { Edit } from '../editing/use-edit.ts';
import { type Capacity, convertRows, fittingLaps } from './capacity.ts';
import { countIn, FIELDS, fieldsInUse, type Kind, type OrderContent, type Row, readRows } from './rows.ts';

interface KindDialogProps {
  edit: Edit<OrderContent>;
  capacity: Capacity;
  onClose: () => void;
}

/** Gives an order the other kind, and asks what becomes of its quantities. */
export function KindDialog({ edit, capacity, onClose }: KindDialogProps): ReactElement {
  const t = useTranslations('orders');
  const labels = useLabels();
  const { content } = edit;
  const kind = content.kind === 'PLAN' ? 'SEQUENCE' : 'PLAN';
  const [way, setWay] = useState<'convert' | 'keep'>('convert');
  const [typed, setTyped] = useState<number | null>(null);
  const known = convertRows(content.rows, kind, capacity);
  const converted = known ?? convertRows(content.rows, kind, { ...capacity, partsPerSkid: typed });
  const amount = (rows: readonly Row[], unit: Kind): string =>
    t(`amount.${unit}`, { count: rows.reduce((sum, row) => sum + (countIn(row.quantity) ?? 0), 0) });
  const before = amount(content.rows, content.kind);
  const losesTerms = fieldsInUse(content.kind, content.rows).some((field) => !FIELDS[kind].includes(field));

  function submit(): void {
    const rows = way === 'keep' ? content.rows : converted;
    if (!rows) return;
    const fitting =
      kind === 'PLAN' ? fittingLaps(readRows({ ...content, kind, rows }).items, capacity) : undefined;
    edit.update({ kind, rows, laps: content.laps ?? fitting ?? null });
    onClose();
  }

  return (
    <FormDialog
      title={t(`changeKind.to.${kind}`)}
      description={t('changeKind.description')}
      submitLabel={t(`changeKind.to.${kind}`)}
      onSubmit={submit}
      onClose={onClose}
    >
      <RadioCards
        label={t('changeKind.quantities')}
        value={way}
        onChange={setWay}
        options={[
          {
            value: 'convert',
            label: converted
              ? t('changeKind.convert', { before, after: amount(converted, kind) })
              : t('changeKind.convertUnknown', { before }),
            description: t(`changeKind.how.${kind}`),
          },
          {
            value: 'keep',
            label: t('changeKind.keep', { after: amount(content.rows, kind) }),
            description: t(`changeKind.keepHint.${kind}`),
          },
        ]}
      />
      {!known && way === 'convert' && (
        <Field label={labels.partsPerSkid} hint={t('changeKind.partsPerSkidHint')}>
          <NumberInput
            required
            min={1}
            className="max-w-44"
            value={typed}
            onChange={(count) => setTyped(Math.min(Math.abs(Math.trunc(count ?? 0)), LIMITS.parts) || null)}
          />
        </Field>
      )}
      {losesTerms && <Callout tone="warning">{t('changeKind.losesTerms')}</Callout>}
    </FormDialog>
  );
}
