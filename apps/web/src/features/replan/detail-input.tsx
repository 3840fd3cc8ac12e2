import { LIMITS, ROW_FIELDS, type Term } from '@paintloop/model';
import type { ReactElement } from 'react';
import { Input, NumberInput } from '../../ui/input.tsx';
import type { OrderLine } from './order-change.ts';

interface DetailInputProps {
  field: Term | 'reference';
  line: OrderLine;
  onChange: (fields: Partial<OrderLine>) => void;
  placeholder?: string;
  'aria-label'?: string;
}

/** Edits one of the fields that a line may leave empty. */
export function DetailInput({ field, line, onChange, ...input }: DetailInputProps): ReactElement {
  const value = line[field];
  switch (ROW_FIELDS[field].type) {
    case 'text':
    case 'time':
      return (
        <Input
          {...input}
          maxLength={LIMITS.nameLength}
          value={value ?? ''}
          onChange={({ target }) => onChange({ [field]: target.value || undefined })}
        />
      );
    case 'lap':
    case 'cost':
    case 'weight':
      return (
        <NumberInput
          {...input}
          min={1}
          value={typeof value === 'number' ? value : null}
          onChange={(lap) => onChange({ [field]: lap ?? undefined })}
        />
      );
  }
}
