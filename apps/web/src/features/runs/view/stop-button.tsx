import { CircleStop } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { failureFragment } from '../../../graphql/failure.tsx';
import { graphql } from '../../../graphql/graphql.ts';
import { useAction } from '../../../graphql/use-action.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Button } from '../../../ui/button.tsx';

const cancelMutation = graphql(
  `
    mutation CancelRun($id: ID!) {
      cancelRun(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

interface StopButtonProps {
  run: { id: string; state: string; cancelRequested: boolean };
  label: string;
}

export function StopButton({ run, label }: StopButtonProps): ReactNode {
  const t = useTranslations('runs.action');
  const cancel = useAction(cancelMutation, { toastFailure: true });
  if (!usePlant().canEdit) return null;
  return (
    <Button
      variant="primary"
      icon={CircleStop}
      pending={cancel.pending || run.cancelRequested}
      onClick={() => cancel.run({ id: run.id })}
    >
      {run.state === 'QUEUED' ? t('withdraw') : label}
    </Button>
  );
}
