import { Play } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type Failure, FailureNotice } from '../../../graphql/failure.tsx';
import { Loaded } from '../../../graphql/loaded.tsx';
import { Button } from '../../../ui/button.tsx';
import { Card } from '../../../ui/card.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { Form } from '../../../ui/form.tsx';
import { SourceFields } from './source-fields.tsx';
import { SourcePreview } from './source-preview.tsx';
import type { Source } from './use-source.ts';

interface StartFormProps {
  source: Source;
  submitLabel: string;
  onSubmit: (chosen: NonNullable<Source['chosen']>) => void;
  pending: boolean;
  failure: Failure | undefined;
  /** The paths whose faults the fields show themselves. */
  paths: readonly string[];
  /** Cells of a grid, behind "Advanced". */
  advanced: ReactNode;
  children?: ReactNode;
}

/** The form that starts a run or a study, beside a preview of what it would solve. */
export function StartForm({
  source,
  submitLabel,
  onSubmit,
  pending,
  failure,
  paths,
  advanced,
  children,
}: StartFormProps): ReactElement {
  const { chosen } = source;
  return (
    <Loaded query={source.query}>
      {() => (
        <Form
          onSubmit={() => chosen && onSubmit(chosen)}
          className="grid items-start lg:grid-cols-[minmax(24rem,2fr)_3fr]"
        >
          <Card>
            <div className="flex flex-col gap-4">
              <SourceFields source={source} />
              {children}
              <Advanced failure={failure}>{advanced}</Advanced>
            </div>
          </Card>
          {/* The button follows the warnings, so that nobody starts without passing them. */}
          <div className="flex min-w-0 flex-col gap-4">
            <SourcePreview chosen={chosen} />
            <FailureNotice failure={failure} fields={paths} />
            <Button
              type="submit"
              variant="primary"
              size="lg"
              icon={Play}
              pending={pending}
              disabled={!chosen}
              className="min-w-40 self-end"
            >
              {submitLabel}
            </Button>
          </div>
        </Form>
      )}
    </Loaded>
  );
}

/** Opens by itself when the server has refused a setting. */
export function Advanced({
  failure,
  children,
}: {
  failure: Failure | undefined;
  children: ReactNode;
}): ReactElement {
  const t = useTranslations('runs.start');
  return (
    <Disclosure
      label={t('advanced')}
      open={failure?.faults.some(({ path }) => path.startsWith('settings')) || undefined}
    >
      <div className="grid max-w-2xl grid-cols-2 gap-4">{children}</div>
    </Disclosure>
  );
}
