import { LIMITS } from '@paintloop/model';
import { Minus, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useId, useState } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Input, NumberInput } from '../../ui/input.tsx';

interface ReportDialogProps {
  title: string;
  countLabel: string;
  countHint?: string;
  most: number;
  onReport: (count: number, note: string | null) => void;
  onClose: () => void;
  /** The fields that say what is counted. */
  children: ReactNode;
}

/** Asks how many, with controls for a gloved hand. Enter alone reports one. */
export function ReportDialog(props: ReportDialogProps): ReactElement {
  const { title, countLabel, countHint, onReport, onClose, children } = props;
  const t = useTranslations();
  const formId = useId();
  const [count, setCount] = useState<number | null>(1);
  const [note, setNote] = useState('');
  const most = Math.min(props.most, LIMITS.parts);
  const stepBy = (step: number): void => setCount(Math.max(1, Math.min(most, (count ?? 0) + step)));

  function submit(): void {
    if (count === null) return;
    onReport(count, note.trim() || null);
    onClose();
  }

  return (
    <Dialog
      title={title}
      onClose={onClose}
      footer={
        <div className="grid w-full grid-cols-[1fr_2fr] gap-3 text-lg *:h-14!">
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          <Button autoFocus type="submit" form={formId} variant="primary">
            {t('station.report.send')}
          </Button>
        </div>
      }
    >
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
          <Input value={note} maxLength={200} onChange={({ target }) => setNote(target.value)} />
        </Field>
      </Form>
    </Dialog>
  );
}
