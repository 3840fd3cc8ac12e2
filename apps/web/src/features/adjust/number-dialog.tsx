import { type ReactElement, useState } from 'react';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { NumberInput } from '../../ui/input.tsx';

interface NumberDialogProps {
  title: string;
  label: string;
  hint: string;
  submitLabel: string;
  initial: number;
  min: number;
  max: number;
  onSubmit: (value: number) => void;
  onClose: () => void;
}

/** Asks for one whole number, which typing replaces and Enter confirms. */
export function NumberDialog({
  label,
  hint,
  initial,
  min,
  max,
  onSubmit,
  ...dialog
}: NumberDialogProps): ReactElement {
  const [value, setValue] = useState<number | null>(initial);
  return (
    <FormDialog {...dialog} size="sm" onSubmit={() => value !== null && onSubmit(value)}>
      <Field label={label} hint={hint}>
        <NumberInput required min={min} max={max} value={value} onChange={setValue} />
      </Field>
    </FormDialog>
  );
}
