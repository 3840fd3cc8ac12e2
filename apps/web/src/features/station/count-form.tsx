import { LIMITS } from '@paintloop/model';
import { Minus, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useState } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Input, NumberInput } from '../../ui/input.tsx';

interface CountFormProps {
  formId: string;
  countLabel: string;
  countHint?: string;
  most: number;
  onReport: (count: number, note: string | null) => void;
  /** The fields that say what is counted. */
  children: ReactNode;
}

/** Asks how many, with controls for a gloved hand. */
export function CountForm(props: CountFormProps): ReactElement {
  const { formId, countLabel, countHint, onReport, children } = props;
  const t = useTranslations();
  const [count, setCount] = useState<number | null>(1);
  const [note, setNote] = useState('');
  const most = Math.min(props.most, LIMITS.parts);
  const stepBy = (step: number): void => setCount(Math.max(1, Math.min(most, (count ?? 0) + step)));

  function submit(): void {
    if (count !== null) onReport(count, note.trim() || null);
  }

  return (
    <Form id={formId} onSubmit={submit} className="text-lg [&_input]:h-12! [&_select]:h-12!">
      {children}
      <Field label={countLabel} hint={countHint}>
        <div className="flex gap-3 [&_button]:h-12! [&_button]:w-16">
          <IconButton
            variant="secondary"
            icon={Minus}
            label={t('station.report.fewer')}
            onClick={() => stepBy(-1)}
          />
          <NumberInput
            required
            min={1}
            max={most}
            inputMode="numeric"
            value={count}
            onChange={setCount}
            className="text-center"
          />
          <IconButton
            variant="secondary"
            icon={Plus}
            label={t('station.report.more')}
            onClick={() => stepBy(1)}
          />
        </div>
      </Field>
      <Field label={t('station.report.note')}>
        <Input value={note} maxLength={LIMITS.nameLength} onChange={({ target }) => setNote(target.value)} />
      </Field>
    </Form>
  );
}
