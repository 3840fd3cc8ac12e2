import { LIMITS, type Problem, type RuleSubject } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useId, useState } from 'react';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput } from '../../ui/input.tsx';
import type { OrderLine } from './order-change.ts';

interface AddLineDialogProps {
  problem: Problem;
  onAdd: (line: OrderLine) => void;
  onClose: () => void;
}

export function AddLineDialog({ problem, onAdd, onClose }: AddLineDialogProps): ReactElement {
  const t = useTranslations('replan.order');
  const heading = useTranslations('results.column');
  const id = useId();
  const [line, setLine] = useState<OrderLine>({ category: '', colour: '', quantity: null });
  const update = (fields: Partial<OrderLine>): void => setLine({ ...line, ...fields });
  const nameField = (subject: RuleSubject): ReactElement => (
    <Field label={heading(subject)}>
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
        <Field label={heading(problem.kind === 'plan' ? 'parts' : 'skids')}>
          <NumberInput required min={1} value={line.quantity} onChange={(quantity) => update({ quantity })} />
        </Field>
        <Field label={heading('reference')}>
          <Input
            maxLength={LIMITS.nameLength}
            value={line.reference ?? ''}
            onChange={({ target }) => update({ reference: target.value || undefined })}
          />
        </Field>
        {problem.kind === 'plan' && (
          <Field label={heading('dueLap')} hint={t('dueLapHint')}>
            <NumberInput
              min={1}
              value={line.dueLap ?? null}
              onChange={(dueLap) => update({ dueLap: dueLap ?? undefined })}
            />
          </Field>
        )}
      </div>
    </FormDialog>
  );
}
