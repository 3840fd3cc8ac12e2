import { LIMITS } from '@paintloop/model';
import { type ComponentProps, type ReactElement, useState } from 'react';
import { NumberInput } from '../../ui/input.tsx';

/** Passes on only costs that can be stored. An emptied field stays empty until it is left. */
export function CostInput({ value, onChange, ...props }: ComponentProps<typeof NumberInput>): ReactElement {
  const [isEmptied, setEmptied] = useState(false);
  return (
    <NumberInput
      {...props}
      min={0}
      step="any"
      value={isEmptied ? null : value}
      onBlur={() => setEmptied(false)}
      onChange={(cost) => {
        setEmptied(cost === null);
        onChange(cost && Math.min(Math.abs(cost), LIMITS.cost));
      }}
    />
  );
}
