import type { RuleSubject } from '@paintloop/model';
import type { ReactElement } from 'react';
import { ColourName } from '../../shell/swatches.tsx';

/** A colour with its swatch, or a category. */
export function SubjectName({ subject, name }: { subject: RuleSubject; name: string }): ReactElement {
  return subject === 'colour' ? <ColourName name={name} /> : <span className="truncate">{name}</span>;
}
