import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { Button } from '../../ui/button.tsx';
import { FormDialog } from '../../ui/dialog.tsx';

const withdrawMutation = graphql(
  `
    mutation WithdrawRelease($releaseId: ID!) {
      withdrawRelease(releaseId: $releaseId) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

interface WithdrawProps {
  release: { id: string; run: { number: number } };
  list: 'current' | 'queued';
}

export function WithdrawButton({ release: { id: releaseId, run }, list }: WithdrawProps): ReactElement {
  const t = useTranslations('lineDay.withdraw');
  const withdraw = useAction(withdrawMutation);
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button size="sm" onClick={() => setAsking(true)}>
        {t('action')}
      </Button>
      {isAsking && (
        <FormDialog
          title={t('title', { number: run.number })}
          description={t(list)}
          submitLabel={t('action')}
          pending={withdraw.pending}
          onSubmit={() => withdraw.run({ releaseId })}
          onClose={() => setAsking(false)}
        >
          <FailureNotice failure={withdraw.failure} />
        </FormDialog>
      )}
    </>
  );
}
