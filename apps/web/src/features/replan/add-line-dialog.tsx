import { LIMITS, type Problem, ROW_FIELDS, type RuleSubject, UNIT_OF } from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactElement, useId, useState } from 'react';
import { useLabels } from '../../i18n/use-labels.ts';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput } from '../../ui/input.tsx';
import { DetailInput, detailsOf } from './detail-input.tsx';
import type { OrderLine } from './order-change.ts';

interface AddLineDialogProps {
  problem: Problem;
  onAdd: (line: OrderLine) => void;
  onClose: () => void;
}

export function AddLineDialog({ problem, onAdd, onClose }: AddLineDialogProps): ReactElement {
  const t = useTranslations('replan.order');
  const labels = useLabels();
  const locale = useLocale();
  const id = useId();
  const [line, setLine] = useState<OrderLine>({ category: '', colour: '', quantity: null });
  const update = (fields: Partial<OrderLine>): void => setLine({ ...line, ...fields });
  const nameField = (subject: RuleSubject): ReactElement => (
    <Field label={labels[subject]}>
      <Input
        required
        maxLength={LIMITS.nameLength}
        list={`${id}-${subject}`}
        value={line[subject]}
        onChange={({ target }) => update({ [subject]: target.value })}
      />
      <datalist id={`${id}-${subject}`}>
        {[...new Set(problem.items.map((item) => item[subject]))].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </Field>
  );
  return (
    <FormDialog title={t('add')} submitLabel={t('addSubmit')} onSubmit={() => onAdd(line)} onClose={onClose}>
      <div className="grid grid-cols-2 gap-4">
        {nameField('category')}
        {nameField('colour')}
        <Field label={labels[UNIT_OF[problem.kind]]}>
          <NumberInput required min={1} value={line.quantity} onChange={(quantity) => update({ quantity })} />
        </Field>
        <Field label={labels.reference}>
          <Input
            maxLength={LIMITS.nameLength}
            value={line.reference ?? ''}
            onChange={({ target }) => update({ reference: target.value || undefined })}
          />
        </Field>
        {detailsOf(problem).map((field) => {
          const { type, hint } = ROW_FIELDS[field];
          const input = <DetailInput field={field} label={labels[field]} line={line} onChange={update} />;
          return type === 'flag' ? (
            <div key={field}>
              {input}
              <p className="text-muted text-xs">{hint[locale]}</p>
            </div>
          ) : (
            <Field key={field} label={labels[field]} hint={hint[locale]} className="col-span-2">
              {input}
            </Field>
          );
        })}
      </div>
    </FormDialog>
  );
}
